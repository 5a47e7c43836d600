package dev.tenfold.cli;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.RenderSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of one of a scene's cameras. */
final class CameraOption {
  @Option(
      names = "--camera",
      paramLabel = "NAME",
      description = "Default: the first, or one that frames the scene.")
  @Nullable String name;

  Camera in(Scene scene, RenderSettings settings) {
    return in(scene, (double) settings.width() / settings.height());
  }

  Camera in(Scene scene, double aspect) {
    return name == null ? scene.defaultCamera(aspect) : scene.camera(name);
  }
}
