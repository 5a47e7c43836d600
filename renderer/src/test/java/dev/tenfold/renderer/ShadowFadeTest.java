package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.field;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.sponge;
import static dev.tenfold.renderer.Shapes.sunlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Under the measured fade, detail is as dark as its unfaded picture at every distance. The view is
 * orthographic, the worst case: all copies change their level in one frame.
 */
class ShadowFadeTest {
  private static final int SIDE = 32;

  /** Houses with windows and sills on their walls, in rows on a plain. */
  private static Volume town() {
    Volume window =
        group(
            "window",
            v(0.1, 0.12, 0.02),
            box(v(0, 0.01, 0), v(0.1, 0.11, 0.004), Rgb.hex("#2c4460")),
            box(v(0, 0, 0), v(0.1, 0.01, 0.02), Rgb.WHITE));
    List<Placement> parts =
        new ArrayList<>(List.of(box(v(0.2, 0, 0.2), v(0.6, 0.8, 0.5), Rgb.hex("#c99b6d"))));
    for (int i = 0; i < 16; i++) {
      int row = i / 4;
      parts.add(place(window, v(0.22 + i % 4 * 0.15, 0.05 + row * 0.19, 0.7)));
    }
    return group(
        "town",
        v(16, 2, 16),
        box(v(0, 0, 0), v(16, 0.2, 16), Rgb.hex("#a8a69c")),
        place(field(Volume.group("house", v(1, 1, 1), parts), 4), v(0, 0.2, 0)));
  }

  static Stream<Arguments> views() {
    return Stream.of(
            town(),
            sponge(3),
            FineDetail.STUDS.build(new Random(5)),
            FineDetail.BRICKS.build(new Random(5)))
        .flatMap(
            object -> Stream.of(v(1, 2, 1.5), v(-2, 1, 0.7)).map(sun -> Arguments.of(object, sun)));
  }

  @ParameterizedTest
  @MethodSource("views")
  void nothingPopsOnTheWayOut(Volume object, Vector3d sun) {
    Scene scene = sunlit(Scene.of(object), sun);
    Renderer renderer = new Renderer();
    RenderSettings settings = RenderSettings.of(SIDE, SIDE);
    Vector3d centre = object.size().mul(0.5, new Vector3d());
    Camera camera = Camera.of(v(0.5, 0.7, 1).mul(2 * object.size().length()).add(centre), centre);
    double widest = object.size().length();
    double truth =
        Pixels.byRays(scene, camera.withLens(new Lens.Orthographic(widest)), settings).sum();
    double previous = Double.NaN;
    for (double zoom = 1; zoom < 6; zoom *= 1.02) {
      Camera far = camera.withLens(new Lens.Orthographic(widest * zoom));
      double ratio = Pixels.of(renderer, scene, far, settings).sum() * zoom * zoom / truth;
      assertThat(ratio).as("at %.2f", zoom).isCloseTo(1, within(0.07));
      assertThat(zoom == 1 ? 0 : ratio - previous)
          .as("step at %.2f", zoom)
          .isCloseTo(0, within(0.045));
      previous = ratio;
    }
  }
}
