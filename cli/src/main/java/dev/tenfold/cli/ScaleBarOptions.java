package dev.tenfold.cli;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.film.Caption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether a picture or a film gets a scale bar, and what the scene's unit is. */
final class ScaleBarOptions {
  @Option(names = "--scale-bar", description = "Draws a scale bar, true at the camera's target.")
  boolean asked;

  @Option(
      names = "--unit",
      paramLabel = "METRES",
      description =
          "The length of the scene's unit, for the scale bar. Default: 1, and 1e-6 for a chip.")
  @Nullable Double unit;

  boolean isWanted() {
    return asked || unit != null;
  }

  Caption caption(String title, Scene scene) {
    return new Caption(
        title, unit != null ? unit : ChipScene.of(scene).isPresent() ? ChipScene.METRES_A_UNIT : 1);
  }
}
