package dev.tenfold.cli;

import dev.tenfold.inspector.ProgressSteps;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RayCaster;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import dev.tenfold.renderer.poster.PosterJob;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "render",
    description = "Renders one picture.",
    footer = {
      "  tenfold render city -o city.png",
      "  tenfold render room.tfs --camera door --size 1920x1080 --fade paper -o door.pfm",
      "  tenfold render city --size 32000x18000 -o poster.dzi"
    })
final class RenderCommand extends Subcommand {
  enum RendererKind {
    SCANLINE,
    RAYS
  }

  @Mixin SceneArgument source = new SceneArgument();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "The picture: .png or .pfm; or .dzi for a poster of any size, with a page to view it.")
  Path output = Path.of("");

  @Mixin CameraOption view = new CameraOption();
  @Mixin RenderOptions options = new RenderOptions();
  @Mixin EncodingOptions png = new EncodingOptions();
  @Mixin ScaleBarOptions scaleBar = new ScaleBarOptions();

  @Option(
      names = "--renderer",
      paramLabel = "KIND",
      description = "scanline (default), or rays: the slow ray caster, to check against.")
  RendererKind renderer = RendererKind.SCANLINE;

  @Option(names = "--overwrite", description = "Replaces the files of another poster.")
  boolean overwrite;

  private final Renderer scanline = new Renderer();

  @Override
  public void run() {
    if (PosterJob.handles(output)) {
      poster();
      return;
    }
    PictureFiles.checkWritable(output);
    boolean isPng = output.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    require(isPng || !options.isTransparent(), "--background transparent needs a .png");
    Encoding encoding = png.encoding(isPng);
    RenderSettings settings = options.settings();
    Scene scene =
        view.shown(options.isTransparent() ? options.load(source) : options.scene(source));
    Camera camera = view.in(scene, settings);
    Consumer<Picture> caption = caption(scene, camera, settings);
    try (ProgressBar bar = new ProgressBar(err(), "rendering")) {
      Picture picture;
      if (options.isTransparent()) {
        ProgressSteps passes = new ProgressSteps(bar, 2);
        Picture overBlack =
            render(RenderOptions.over(scene, Rgb.BLACK), camera, settings, passes.next(1));
        Picture overWhite =
            render(RenderOptions.over(scene, Rgb.WHITE), camera, settings, passes.next(1));
        List.of(overBlack, overWhite).forEach(caption);
        picture = Picture.matte(overBlack, overWhite);
      } else {
        picture = render(scene, camera, settings, bar);
        caption.accept(picture);
      }
      PictureFiles.write(picture, output, encoding);
    }
  }

  private void poster() {
    require(!options.isTransparent(), "--background transparent needs a .png");
    require(renderer == RendererKind.SCANLINE, "--renderer rays is not for a poster");
    require(png.encoding(true).equals(Encoding.SRGB), "--bits and --gamma are not for a poster");
    require(!scaleBar.isWanted(), "--scale-bar is not for a poster");
    int width = options.width;
    int height = options.height;
    require(
        Math.min(width, height) >= 1 && Math.max(width, height) <= PosterJob.MAX_SIDE,
        "a poster's size is 1 to " + PosterJob.MAX_SIDE + " a side");
    RenderSettings settings = options.unsized();
    AtomicFile.checkWritable(output);
    Scene scene = view.shown(options.scene(source));
    Camera camera = view.in(scene, (double) width / height);
    PosterJob job = new PosterJob(scene, camera, settings, width, height);
    Path page;
    try (ProgressBar bar = new ProgressBar(err(), "rendering")) {
      page = job.write(output, InspectCommand.title(source, view), overwrite, bar);
    }
    out().println(page);
  }

  private Consumer<Picture> caption(Scene scene, Camera camera, RenderSettings settings) {
    if (!scaleBar.isWanted()) {
      return picture -> {};
    }
    double unit = asCall(() -> scaleBar.caption("", scene)).metresAUnit();
    return new StillScaleBar(scene, camera, (double) settings.width() / settings.height(), unit)
        ::drawOn;
  }

  private Picture render(Scene scene, Camera camera, RenderSettings settings, Progress progress) {
    return renderer == RendererKind.RAYS
        ? new RayCaster(scene, camera, settings).render(progress)
        : scanline.render(scene, camera, settings, progress);
  }
}
