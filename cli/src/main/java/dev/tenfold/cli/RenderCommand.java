package dev.tenfold.cli;

import dev.tenfold.inspector.ProgressSteps;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RayCaster;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "render",
    description = "Renders one picture.",
    footer = {
      "  tenfold render city -o city.png",
      "  tenfold render room.tfs --camera door --size 1920x1080 --fade paper -o door.pfm"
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
      description = "The picture: .png or .pfm.")
  Path output = Path.of("");

  @Mixin CameraOption view = new CameraOption();
  @Mixin RenderOptions options = new RenderOptions();
  @Mixin EncodingOptions png = new EncodingOptions();

  @Option(
      names = "--renderer",
      paramLabel = "KIND",
      description = "scanline (default), or rays: the slow ray caster, to check against.")
  RendererKind renderer = RendererKind.SCANLINE;

  private final Renderer scanline = new Renderer();

  @Override
  public void run() {
    PictureFiles.checkWritable(output);
    boolean isPng = output.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    require(isPng || !options.isTransparent(), "--background transparent needs a .png");
    Encoding encoding = png.encoding(isPng);
    RenderSettings settings = options.settings();
    Scene scene =
        options.isTransparent() ? options.light.apply(source.load()) : options.scene(source);
    Camera camera = view.in(scene, settings);
    try (ProgressBar bar = new ProgressBar(err(), "rendering")) {
      Picture picture;
      if (options.isTransparent()) {
        ProgressSteps passes = new ProgressSteps(bar, 2);
        picture =
            Picture.matte(
                render(RenderOptions.over(scene, Rgb.BLACK), camera, settings, passes.next(1)),
                render(RenderOptions.over(scene, Rgb.WHITE), camera, settings, passes.next(1)));
      } else {
        picture = render(scene, camera, settings, bar);
      }
      PictureFiles.write(picture, output, encoding);
    }
  }

  private Picture render(Scene scene, Camera camera, RenderSettings settings, Progress progress) {
    return renderer == RendererKind.RAYS
        ? new RayCaster(scene, camera, settings).render(progress)
        : scanline.render(scene, camera, settings, progress);
  }
}
