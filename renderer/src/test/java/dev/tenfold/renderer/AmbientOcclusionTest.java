package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Soft light in corners, on a white floor and wall under ambient light alone. */
class AmbientOcclusionTest {
  private static final int SIDE = 64;
  private static final int REACH = 16;
  private static final RenderSettings SETTINGS = RenderSettings.of(SIDE, SIDE);

  private static Scene corner(double size) {
    return Shapes.unlit(
            group(
                "room",
                v(40, 20, 20).mul(size),
                box(v(0, 0, 0), v(40, 1, 20).mul(size), Rgb.WHITE),
                box(v(0, 0, 0), v(40, 20, 1).mul(size), Rgb.WHITE)))
        .withOcclusion(REACH);
  }

  /** Looks into the corner, which then lies so many pixels under the middle of the picture. */
  private static Camera camera(double size, double pixels) {
    Vector3d target = v(0, 1, -1).mul(pixels / 8 / Math.sqrt(2)).add(20, 1, 1).mul(size);
    return Camera.of(v(0, 10, 10).mul(size).add(target), target)
        .withLens(new Lens.Orthographic(8 * size));
  }

  @Test
  void aCornerDarkensSmoothlyWithinTheReachAndAPlaneNotAtAll() {
    Pixels pixels = Pixels.of(corner(1), camera(1, 0), SETTINGS);
    assertThat(pixels.get(30, SIDE / 2, 0)).isBetween(0.3, 0.65);
    for (int y = SIDE / 2 + 1; y < SIDE; y++) {
      assertThat(pixels.get(30, y, 0) - pixels.get(30, y - 1, 0)).isBetween(0.0, 0.2);
      for (int x = 0; x < SIDE; x++) {
        assertThat(pixels.get(x, y, 0))
            .isCloseTo(y > SIDE / 2 + REACH ? 1 : pixels.get(30, y, 0), within(0.01));
      }
    }
  }

  @Test
  void itIsTheSameAtEveryScale() {
    assertThat(
            Pixels.of(corner(1e-30), camera(1e-30, 0), SETTINGS)
                .worstDifference(Pixels.of(corner(1), camera(1, 0), SETTINGS)))
        .isLessThan(1e-6);
  }

  @Test
  void itMovesWithTheSceneEvenWhereTheCornerHasLeftTheFrame() {
    Pixels first = Pixels.of(corner(1), camera(1, 0), SETTINGS);
    for (int shift = 1; shift < SIDE / 2 + 6; shift++) {
      Pixels moved = Pixels.of(corner(1), camera(1, shift), SETTINGS);
      for (int y = shift; y < SIDE; y++) {
        assertThat(moved.get(9, y, 0))
            .as("row %d after %d", y, shift)
            .isCloseTo(first.get(9, y - shift, 0), within(0.04));
      }
    }
  }

  @Test
  void onlyAmbientLightIsDimmed() {
    Scene lit = corner(1).withLighting(Lighting.DEFAULT.withAmbient(0));
    assertThat(Pixels.of(lit, camera(1, 0), SETTINGS).values)
        .containsExactly(
            Pixels.of(lit.withOcclusion(0), camera(1, 0), SETTINGS).values, within(1e-12));
  }

  @Test
  void theWindowsOfAFrameJoin() {
    Camera camera = Camera.of(v(24, 6, 9), v(20, 1, 1));
    Renderer renderer = new Renderer();
    Picture whole = renderer.render(corner(1), camera, SETTINGS);
    Picture window =
        renderer.renderWindow(
            corner(1), camera, SETTINGS.withSize(20, 20), 13, 29, SIDE, SIDE, Progress.NONE);
    for (int i = 0; i < 400; i++) {
      assertThat(window.get(i % 20, i / 20, 0))
          .isCloseTo(whole.get(13 + i % 20, 29 + i / 20, 0), within(1e-3f));
    }
  }
}
