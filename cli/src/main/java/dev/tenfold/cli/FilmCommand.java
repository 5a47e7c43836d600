package dev.tenfold.cli;

import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.film.Farm;
import dev.tenfold.renderer.film.FilmJob;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "film",
    description = "Renders a zoom. Run again after a stop, it goes on from the finished frames.",
    footer = {
      "  tenfold film city -o zoom.mp4 --caption",
      "  tenfold film room.tfs --to desk/pen --seconds 4 --size 480x270 -o pen.gif",
      "  tenfold film city --frames 0:99 -o frames/"
    })
final class FilmCommand extends Subcommand {

  enum FrameFormat {
    PNG,
    PFM
  }

  @Mixin SceneArgument source = new SceneArgument();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE|FOLDER/",
      description = "An .mp4 or .gif file, or a folder for numbered frames.")
  String output = "";

  @Mixin PathOptions move = new PathOptions();

  @Option(names = "--fps", paramLabel = "N", description = "Default: 30, and 25 for a GIF.")
  @Nullable Double fps;

  @Option(
      names = "--frames",
      paramLabel = "FIRST:LAST",
      description = "Only these frames: from 0, inclusive.")
  @Nullable String frames;

  @Option(names = "--fields", description = "Interlaces two fields a frame, the top one first.")
  boolean fields;

  @Mixin ScaleBarOptions scaleBar = new ScaleBarOptions();

  @Option(names = "--caption", description = "The same as --scale-bar.")
  boolean caption;

  @Option(names = "--title", paramLabel = "TEXT", description = "A line above the scale bar.")
  @Nullable String title;

  @Option(
      names = "--format",
      paramLabel = "KIND",
      description = "Of the frames in a folder: png (default) or pfm.")
  FrameFormat format = FrameFormat.PNG;

  @Option(
      names = "--frame-folder",
      paramLabel = "FOLDER",
      description = "Takes a file's frames from here, adds those it lacks, and keeps them.")
  @Nullable Path frameFolder;

  @Option(names = "--overwrite", description = "Deletes another film's frames from the folder.")
  boolean overwrite;

  @Option(
      names = "--gif-loss",
      paramLabel = "N",
      description = "From 0 to 100: more makes a GIF smaller and grainier. Default: 12.")
  @Nullable Integer gifLoss;

  @Mixin FarmOptions where = new FarmOptions();
  @Mixin RenderOptions options = new RenderOptions();
  @Mixin EncodingOptions png = new EncodingOptions();

  @Override
  public void run() {
    boolean gif = endsWith(".gif");
    boolean file = gif || endsWith(".mp4");
    checkOutput(file);
    require(file || frameFolder == null, "--frame-folder is for a .gif or .mp4 output");
    require(!file || format == FrameFormat.PNG, "--format is for a folder of frames");
    require(gif || gifLoss == null, "--gif-loss is for a .gif output");
    move.check(line());
    Encoding encoding = png.encoding(!file && format == FrameFormat.PNG);
    RenderSettings settings = options.settings();
    Farm farm = where.farm(line());
    Scene scene = move.shown(options.scene(source));
    FilmJob job = new FilmJob(scene, move.path(scene, settings), settings).farm(farm);
    asCall(() -> configure(format == FrameFormat.PFM ? job.pfm() : job.png(encoding), scene, gif));
    FilmJob.Result result;
    try (ProgressBar bar = new ProgressBar(err(), "filming")) {
      result = job.write(Path.of(output), bar);
    }
    String reused = result.reused() == 0 ? "" : ", " + result.reused() + " from an earlier run";
    String count = result.frames() + (frames == null ? "" : " of " + job.frameCount());
    out().println(output + ": " + count + (count.equals("1") ? " frame" : " frames") + reused);
  }

  private boolean endsWith(String ending) {
    return output.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** A folder named zoom.avi is never what was meant. */
  private void checkOutput(boolean file) {
    String name = new File(output).getName();
    boolean marked = output.endsWith("/") || output.endsWith(File.separator);
    require(!output.isEmpty(), "--output needs a name");
    if (marked && name.matches("(?is).*\\.(gif|mp4)")) {
      throw new SceneException(output + ": a folder's name must not end in .gif or .mp4");
    }
    if (!file && !marked && name.contains(".") && !Files.isDirectory(Path.of(output))) {
      throw new SceneException(
          output + ": a film's name must end in .mp4, .gif, or / for a folder");
    }
  }

  private FilmJob configure(FilmJob job, Scene scene, boolean gif) {
    job.fps(Objects.requireNonNullElse(fps, gif ? 25.0 : 30.0)).fields(fields).overwrite(overwrite);
    if (frames != null) {
      int[] ends = Pairs.frames(line(), frames);
      job.frames(ends[0], ends[1]);
    }
    if (caption || title != null || scaleBar.isWanted()) {
      job.caption(scaleBar.caption(Objects.requireNonNullElse(title, ""), scene));
    }
    if (frameFolder != null) {
      job.frameFolder(frameFolder);
    }
    if (gifLoss != null) {
      job.gifLoss(gifLoss);
    }
    return job;
  }
}
