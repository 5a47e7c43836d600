package dev.tenfold.cli;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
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

  /** A chip's section needs the chip cut open. */
  Scene shown(Scene scene) {
    return name == null ? scene : seenBy(name, scene);
  }

  static Scene seenBy(String camera, Scene scene) {
    return ChipScene.of(scene).map(chip -> chip.seenBy(camera)).orElse(scene);
  }

  Camera in(Scene scene, RenderSettings settings) {
    return in(scene, (double) settings.width() / settings.height());
  }

  Camera in(Scene scene, double aspect) {
    return name == null ? scene.defaultCamera(aspect) : scene.camera(name);
  }
}
