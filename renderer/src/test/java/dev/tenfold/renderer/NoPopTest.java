package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Backs away from an object on black in steps of 1%, from full view to under a pixel, and compares
 * the light that it adds to the picture with what it adds unfaded.
 */
class NoPopTest {
  private static final int SIDE = 32;
  private static final double FOCAL = 400;

  static Stream<Arguments> views() {
    return Stream.of(FineDetail.values())
        .flatMap(
            detail ->
                Stream.of(v(0.2, 0.15, 1), v(1, 0.8, 0.9), v(-0.9, 0.3, 0.4))
                    .map(from -> Arguments.of(detail, from)));
  }

  @ParameterizedTest
  @MethodSource("views")
  void anObjectKeepsItsWeightAllTheWayOut(FineDetail detail, Vector3d from) {
    Volume object = detail.build(new Random(5));
    Scene scene = Scene.of(object);
    Renderer renderer = new Renderer();
    RenderSettings settings = RenderSettings.of(SIDE, SIDE);
    double previous = Double.NaN;
    double truth = 0;
    int step = 0;

    for (double size = SIDE - 3; size > 0.5; size /= 1.01, step++) {
      Camera camera = showing(object, from, size);
      if (step % 16 == 0) {
        // From this far the unfaded sum goes as the square of the size, so it is not found each
        // time.
        truth =
            Pixels.of(renderer, scene, camera, settings.withFade(Fade.OFF)).sum() / (size * size);
      }
      double ratio = Pixels.of(renderer, scene, camera, settings).sum() / (truth * size * size);
      if (size >= 8) {
        assertThat(ratio).as("at %.2f pixels", size).isCloseTo(1, within(0.05));
        assertThat(step == 0 ? 0 : ratio - previous)
            .as("step at %.2f", size)
            .isCloseTo(0, within(0.02));
      } else {
        assertThat(ratio).as("at %.2f pixels", size).isBetween(0.7, 1.4);
      }
      previous = ratio;
    }
  }

  /** A camera in which the object's box is about {@code size} pixels on its longer side. */
  private static Camera showing(Volume object, Vector3d from, double size) {
    Vector3d back = from.normalize(new Vector3d());
    Vector3d right = v(0, 1, 0).cross(back).normalize();
    Vector3d up = back.cross(right, new Vector3d());
    double extent = Math.max(right.absolute().dot(object.size()), up.absolute().dot(object.size()));
    Vector3d centre = object.size().mul(0.5, new Vector3d());
    double fov = Math.toDegrees(2 * Math.atan(SIDE / 2.0 / FOCAL));
    return Camera.of(back.mul(FOCAL * extent / size).add(centre), centre)
        .withLens(new Lens.Perspective(fov));
  }
}
