package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BLUE;
import static dev.tenfold.renderer.Shapes.BOX;
import static dev.tenfold.renderer.Shapes.GREEN;
import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.plan;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pixels against areas that have a closed form. */
class AreaTest {
  private static final Offset<Double> EXACTLY = within(1e-9);

  private static Pixels planOf(Placement... children) {
    return Pixels.exact(unlit(group("root", v(16, 16, 16), children)), plan(16), 16);
  }

  private static double overlap(double from, double to, int cell) {
    return Math.max(0, Math.min(to, cell + 1) - Math.max(from, cell));
  }

  @Test
  void eachPixelOfARectangleIsItsOverlap() {
    Pixels pixels = planOf(box(v(2.3, 4.85, 0), v(7.4, 3.05, 1), RED));
    for (int y = 0; y < 16; y++) {
      for (int x = 0; x < 16; x++) {
        assertThat(pixels.get(x, y, 0))
            .isCloseTo(overlap(2.3, 9.7, x) * overlap(4.85, 7.9, 15 - y), EXACTLY);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 17, 45, 89.999, 133})
  void aTurnedRectangleKeepsItsArea(double degrees) {
    assertThat(planOf(box(v(8, 8, 0), v(5.1, 0.37, 1), v(0, 0, degrees), RED)).sum(0))
        .isCloseTo(5.1 * 0.37, EXACTLY);
  }

  @Test
  void aDiagonalCutsItsPixelsInHalf() {
    Placement sheared = Placement.of(BOX, Transform.ofRows(-8, -8, 0, 8, 0, 8, 0, 0, 0, 0, 1, 0));
    Pixels pixels =
        planOf(place(group("triangle", v(8, 8, 1), sheared), v(2, 2, 0)).withPaint(RED));
    assertThat(pixels.sum(0)).isCloseTo(32, EXACTLY);
    assertThat(pixels.get(5, 9, 0)).isCloseTo(0.5, EXACTLY);
  }

  @Test
  void onlyTheVisiblePartOfAFaceCountsWithinOnePixel() {
    Pixels pixels =
        planOf(
            box(v(3.1, 3.1, 0), v(0.6, 0.6, 1), RED), box(v(3.4, 3.3, 2), v(0.5, 0.5, 1), GREEN));
    assertThat(pixels.get(3, 12, 0)).isCloseTo(0.36 - 0.3 * 0.4, EXACTLY);
    assertThat(pixels.get(3, 12, 1)).isCloseTo(0.25, EXACTLY);
  }

  @Test
  void piercingFacesPartAlongTheirCrossing() {
    // The ramp's top rises through the slab's, which is at z = 5, where x = 2 + 3 / tan 40°.
    Volume ramp = group("ramp", v(10, 4, 12), box(v(0, 0, 2), v(30, 4, -9), v(0, -40, 0), GREEN));
    Pixels pixels = planOf(box(v(2, 2, 0), v(10, 4, 5), RED), place(ramp, v(2, 2, 0)));
    double red = 4 * 3 / Math.tan(Math.toRadians(40));
    assertThat(pixels.sum(0)).isCloseTo(red, EXACTLY);
    assertThat(pixels.sum(1)).isCloseTo(40 - red, EXACTLY);
  }

  @Test
  void aFloorInPerspectiveIsATrapezoid() {
    // From 1 above the floor with a focal length of 16, depth z is 16 / z rows below the horizon.
    Scene scene = unlit(group("root", v(2, 1, 3), box(v(0, 0, 0), v(2, 1, 3), RED)));
    Camera camera = Camera.of(v(1, 2, 7), v(1, 2, 0)).withLens(new Lens.Perspective(90));
    double top = (32 / 4.0 + 32 / 7.0) / 2 * (16 / 4.0 - 16 / 7.0);
    assertThat(Pixels.exact(scene, camera, 32).sum(0)).isCloseTo(top + 8 * 4, EXACTLY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2.4})
  void aSlidingBarKeepsItsBrightness(double width) {
    for (int step = 0; step < 37; step++) {
      assertThat(planOf(box(v(4 + step / 37.0, 3, 0), v(width, 10, 1), RED)).sum(0))
          .isCloseTo(10 * width, EXACTLY);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noBackgroundShowsThroughTheSeamsOfTiles(boolean flat) {
    List<Placement> tiles = new ArrayList<>();
    for (int x = 0; x < 60; x++) {
      for (int y = 0; y < 60; y++) {
        tiles.add(box(v(x * 0.1, y * 0.1, 0), v(0.1, 0.1, 0.3), RED));
      }
    }
    Volume wall = Volume.group("wall", v(6, 6, 0.3), tiles);
    Scene scene =
        unlit(
            group(
                "root",
                v(30, 30, 30),
                place(wall, v(9, 9, 9), v(1, 1, 1), v(7, 22, 11)).withName("wall")));
    scene = scene.withLighting(scene.lighting().withBackground(BLUE));
    Camera camera =
        Camera.of(v(3.7, 3.4, 4), v(3, 3, 0))
            .withIn(ScenePath.parse("wall"))
            .withLens(flat ? new Lens.Orthographic(3) : Lens.DEFAULT);
    Pixels pixels = Pixels.exact(scene, camera, 24);
    for (int i = 0; i < pixels.values.length; i += 3) {
      assertThat(pixels.values[i]).isCloseTo(1, EXACTLY);
      assertThat(pixels.values[i + 2]).isCloseTo(0, EXACTLY);
    }
  }

  /** True areas add up, whatever the pixels cut; rays could not check this so closely. */
  @Test
  void aPixelIsTheMeanOfItsNineParts() {
    for (int seed = 0; seed < 150; seed++) {
      RandomScenes random = new RandomScenes(seed);
      Pixels coarse = Pixels.exact(random.scene, random.camera, 8);
      Pixels fine = Pixels.exact(random.scene, random.camera, 24);
      double[] means = new double[coarse.values.length];
      for (int i = 0; i < fine.values.length; i++) {
        means[3 * (i / 3 / 24 / 3 * 8 + i / 3 % 24 / 3) + i % 3] += fine.values[i] / 9;
      }
      assertThat(coarse.values).as("seed %d", seed).containsExactly(means, within(1e-8));
    }
  }

  @Test
  void thousandsOfSliversInAPixelAreExactAndFarFromQuadratic() {
    Pixels few = slivers(2_000);
    Pixels many = slivers(16_000);
    assertThat(few.get(3, 12, 0)).isCloseTo(0.4, EXACTLY);
    assertThat(many.get(3, 12, 0)).isCloseTo(0.4, EXACTLY);
    assertThat(many.work).isLessThan(16 * few.work);
  }

  private static Pixels slivers(int count) {
    Placement[] slivers = new Placement[count];
    for (int i = 0; i < count; i++) {
      slivers[i] = box(v(3 + (double) i / count, 2.5, 0), v(0.4 / count, 2, 1), Rgb.WHITE);
    }
    return planOf(slivers);
  }
}
