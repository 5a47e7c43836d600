package dev.tenfold.cli;

import dev.tenfold.inspector.Shot;
import dev.tenfold.inspector.sheet.Sheet;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.RenderSettings;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "filters",
    description = {
      "Makes a labelled sheet of one view under every filter; --filter FILE adds a table.",
      "Without --size, each picture is 256x256, which the built-in test patterns are drawn for."
    },
    footer = {
      "  tenfold filters triangles -o sheet.png",
      "  tenfold filters city --size 320x180 --detail 160,90 -o sheet.png"
    })
final class FiltersCommand extends Subcommand {
  private static final int SIDE = 256;

  @Mixin SceneArgument source = new SceneArgument();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The sheet: .png.")
  Path output = Path.of("");

  @Mixin CameraOption view = new CameraOption();
  @Mixin RenderOptions options = new RenderOptions();

  @Option(
      names = "--detail",
      paramLabel = "X,Y",
      description = "The pixel to enlarge round. Default: where box and tent differ most.")
  @Nullable String detail;

  @Override
  public void run() {
    boolean sized = line().getParseResult().hasMatchedOption("--size");
    RenderSettings settings = sized ? options.settings() : options.settings().withSize(SIDE, SIDE);
    int[] centre = detail == null ? null : Pairs.pixel(line(), "--detail", detail, settings);
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new SceneException(output + ": a sheet's name must end in .png");
    }
    AtomicFile.checkWritable(output);
    Sheet.checkDrawable(settings);
    Scene scene = view.shown(options.scene(source));
    Shot shot = new Shot(scene, view.in(scene, settings), settings);
    String title = InspectCommand.title(source, view);
    try (ProgressBar bar = new ProgressBar(err(), "rendering")) {
      AtomicFile.write(output, Sheet.ofFilters(title, shot, centre, bar)::writePng);
    }
  }
}
