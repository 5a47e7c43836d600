package dev.tenfold.renderer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chip's wires fade though they are long, and the picture stays that of the unfaded scene. */
class WireFadeTest {
  private static final double TILE = 8;

  /** Two layers of wires that cross, with a rail that each tile shares with the next. */
  private static Scene wires() {
    Volume lower =
        Volume.solid("lower", new Vector3d(TILE, 0.3, 0.2)).withColor(new Rgb(0.1, 0.3, 0.9));
    Volume upper =
        Volume.solid("upper", new Vector3d(0.2, 0.3, TILE)).withColor(new Rgb(0.9, 0.5, 0.1));
    List<Placement> wires = new ArrayList<>();
    for (int i = 0; i <= 16; i++) {
      wires.add(Placement.of(lower, Transform.at(0, 0, 0.5 * i)));
    }
    for (int i = 0; i < 16; i += 2) {
      wires.add(Placement.of(upper, Transform.at(0.5 * i, 0.6, 0)));
    }
    Volume block = Volume.group("tile", new Vector3d(TILE, 0.9, TILE + 0.2), wires);
    for (double side = TILE; side < 256 * TILE; side *= 2) {
      List<Placement> quarters = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        quarters.add(Placement.of(block, Transform.at(i % 2 * side, 0, i < 2 ? 0 : side)));
      }
      block = Volume.group("block " + side, new Vector3d(2 * side, 0.9, 2 * side + 0.2), quarters);
    }
    return Scene.of(block);
  }

  /** At 3, just six wires fall in each pixel, which is the worst case for its 64 points. */
  @ParameterizedTest
  @CsvSource({"0.15, 0.01", "0.7, 0.02", "3, 0.04"})
  void wiresOfAnyFinenessKeepTheirColour(double pixel, double error) {
    Scene scene = wires();
    Vector3d target = new Vector3d(900, 0, 900);
    Camera camera =
        Camera.of(new Vector3d(target).add(200, 600, 500), target)
            .withLens(new Lens.Orthographic(32 * pixel));
    RenderSettings settings = RenderSettings.of(32, 32);
    Picture faded = new Renderer().render(scene, camera, settings);
    Picture exact = new Renderer().render(scene, camera, settings.withFade(Fade.OFF));
    double squares = 0;
    for (int i = 0; i < 32 * 32 * 3; i++) {
      int y = Math.floorDiv(i, 96);
      int x = Math.floorDiv(i % 96, 3);
      squares += Math.pow(faded.get(x, y, i % 3) - exact.get(x, y, i % 3), 2);
    }
    assertThat(Math.sqrt(squares / (32 * 32 * 3))).isPositive().isLessThan(error);
  }
}
