package dev.tenfold.cli;

import dev.tenfold.inspector.FilmShots;
import dev.tenfold.inspector.Flicker;
import dev.tenfold.inspector.GroundTruth;
import dev.tenfold.inspector.Inspection;
import dev.tenfold.inspector.Inspector;
import dev.tenfold.inspector.Pixel;
import dev.tenfold.inspector.Report;
import dev.tenfold.inspector.Shot;
import dev.tenfold.inspector.SizeCurve;
import dev.tenfold.inspector.Sweep;
import dev.tenfold.inspector.sheet.Sheet;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inspect",
    description = {
      "Reports what fades in a view, and what that costs the picture.",
      "Without --size, it looks at 640x360 pixels, and at 320x180 for a film."
    },
    footer = {
      "  tenfold inspect city -o report.png",
      "  tenfold inspect city --fade paper --sweep -o report.json",
      "  tenfold inspect city --film zoom --step 30 -o flicker.png"
    })
final class InspectCommand extends Subcommand {

  @Mixin SceneArgument source = new SceneArgument().without("--step");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The sheet as .png, or the figures as .json. May be given for both.")
  List<Path> outputs = new ArrayList<>();

  @Mixin CameraOption view = new CameraOption();
  @Mixin RenderOptions options = new RenderOptions();

  @Option(
      names = "--sweep",
      arity = "0..1",
      paramLabel = "RANGES",
      description = "Plots error against time for LOW:HIGH,... Default: 1/12:1/4 doubled to 8/3:8.")
  @Nullable String sweep;

  @Option(
      names = "--film",
      paramLabel = "NAME",
      description =
          "Finds each frame's flicker. The view is then the worst frame, unless --camera is given.")
  @Nullable String film;

  @Option(names = "--fps", paramLabel = "N", description = "Of the film. Default: 30.")
  @Nullable Double fps;

  @Option(
      names = "--frames",
      paramLabel = "FIRST:LAST",
      description = "Only these frames: from 0, inclusive.")
  @Nullable String frames;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "Only every Nth frame, each against the one just before it. Default: 1.")
  int step = 1;

  @Option(
      names = "--volume",
      paramLabel = "PATH",
      description = "Plots this volume's size and t against distance, or the film's frames.")
  @Nullable String volume;

  @Option(names = "--pixel", paramLabel = "X,Y", description = "Shows this pixel's depth list.")
  @Nullable String pixel;

  @Option(
      names = "--truth",
      paramLabel = "WAY",
      description =
          "How the unfaded picture is found: off, rays, or auto (default) for the cheaper.")
  GroundTruth.Method truth = GroundTruth.Method.AUTO;

  @Option(
      names = "--rays",
      paramLabel = "N",
      description = "For each pixel of the truth. Default: 64, and 16 for a film.")
  @Nullable Integer rays;

  private final Inspector inspector = new Inspector(new Renderer());

  @Override
  public void run() {
    RenderSettings settings = settings();
    List<Fade> ranges = asCall(this::ranges);
    GroundTruth.Options stillTruth = truthOptions(GroundTruth.Options.DEFAULT);
    require(
        film != null || (fps == null && frames == null && step == 1),
        "--fps, --frames and --step need --film");
    require(step >= 1, "--step must be 1 or more, not " + step);
    int[] at = pixel == null ? null : Pairs.pixel(line(), "--pixel", pixel, settings);
    outputs.forEach(output -> checkOutput(output, settings));
    Scene scene = view.shown(options.scene(source));
    Shot shot = new Shot(scene, view.in(scene, settings), settings);
    ScenePath path = volume == null ? null : ScenePath.parse(volume);
    Flicker flicker = null;
    SizeCurve curve = null;
    String title = title(source, view);
    if (film != null) {
      FilmShots shots =
          FilmShots.of(shot, film, Objects.requireNonNullElse(fps, FilmShots.DEFAULT_FPS));
      int[] ends = ends(shots);
      curve = path == null ? null : SizeCurve.byFrame(shots::shot, ends[0], ends[1], path);
      GroundTruth.Options filmTruth = truthOptions(GroundTruth.Options.QUICK);
      flicker =
          showing(
              "film",
              bar -> inspector.flicker(shots::shot, ends[0], ends[1], step, filmTruth, bar));
      title += ", film " + film;
      if (view.name == null) {
        shot = shots.shot(flicker.worst().number());
        title += ", frame " + flicker.worst().number();
      }
    } else if (path != null) {
      curve = SizeCurve.byDistance(shot, path);
    }
    Shot still = shot;
    Inspection inspection = showing("inspecting", bar -> inspector.inspect(still, stillTruth, bar));
    Sweep swept =
        ranges.isEmpty()
            ? null
            : showing("sweeping", bar -> inspector.sweep(inspection, ranges, bar));
    Pixel depthList = at == null ? null : Pixel.of(still, at[0], at[1]);
    write(new Report(title, inspection, swept, flicker, curve, depthList));
  }

  /** Without the scene's folder, since sheets are passed on. */
  static String title(SceneArgument source, CameraOption view) {
    return Path.of(source.name).getFileName() + (view.name == null ? "" : ", camera " + view.name);
  }

  private RenderSettings settings() {
    int width = film == null ? 640 : 320;
    return line().getParseResult().hasMatchedOption("--size")
        ? options.settings()
        : options.settings().withSize(width, width * 9 / 16);
  }

  private GroundTruth.Options truthOptions(GroundTruth.Options usual) {
    return asCall(
        () -> new GroundTruth.Options(truth, Objects.requireNonNullElse(rays, usual.rays())));
  }

  private List<Fade> ranges() {
    if (sweep == null) {
      return List.of();
    }
    return sweep.isEmpty()
        ? Sweep.RANGES
        : Stream.of(sweep.split(",", -1))
            .map(range -> RenderOptions.withRange(Fade.MEASURED, range.strip()))
            .distinct()
            .toList();
  }

  private int[] ends(FilmShots shots) {
    if (frames == null) {
      return new int[] {0, shots.count() - 1};
    }
    int[] ends = Pairs.frames(line(), frames);
    require(ends[0] < ends[1], "--frames needs FIRST under LAST, not " + frames);
    if (ends[1] >= shots.count()) {
      throw new SceneException(
          "there is no frame " + ends[1] + "; the film has 0 to " + (shots.count() - 1));
    }
    return ends;
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private void checkOutput(Path output, RenderSettings settings) {
    if (endsWith(output, ".png")) {
      Sheet.checkDrawable(settings);
    } else if (!endsWith(output, ".json")) {
      throw new SceneException(output + ": a report's name must end in .png or .json");
    }
    AtomicFile.checkWritable(output);
    if (Files.exists(output) && sameFile(output, Path.of(source.name))) {
      throw new SceneException(output + ": the report would overwrite its own scene");
    }
  }

  private static boolean sameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  private void write(Report report) {
    for (Path output : outputs) {
      if (endsWith(output, ".png")) {
        AtomicFile.write(output, Sheet.ofReport(report)::writePng);
      } else {
        AtomicFile.write(
            output,
            out ->
                out.write(
                    (JsonPrinter.of(report.figures()) + "\n").getBytes(StandardCharsets.UTF_8)));
      }
    }
    report.summary().forEach(out()::println);
  }

  private <T> T showing(String label, Function<Progress, T> work) {
    try (ProgressBar bar = new ProgressBar(err(), label)) {
      return work.apply(bar);
    }
  }
}
