package dev.tenfold.cli;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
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
  enum Kind {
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
  Kind renderer = Kind.SCANLINE;

  @Override
  public void run() {
    PictureFiles.checkWritable(output);
    Encoding encoding = png.encoding(output.toString().toLowerCase(Locale.ROOT).endsWith(".png"));
    RenderSettings settings = options.settings();
    Scene scene = source.load();
    Camera camera = view.in(scene, settings);
    try (ProgressBar bar = new ProgressBar(err(), "rendering")) {
      Picture picture =
          renderer == Kind.RAYS
              ? new RayCaster(scene, camera, settings).render(bar)
              : new Renderer().render(scene, camera, settings, bar);
      PictureFiles.write(picture, output, encoding);
    }
  }
}
