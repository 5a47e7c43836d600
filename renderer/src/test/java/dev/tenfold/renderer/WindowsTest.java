package dev.tenfold.renderer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Haze;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Sky;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The windows of a frame join into its picture. */
class WindowsTest {
  private static final int WIDTH = 61;
  private static final int HEIGHT = 45;
  private static final int SIDE = 32;

  static IntStream seeds() {
    return IntStream.range(0, 48);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void underEveryFadeAndFilter(int seed) {
    boolean hazy = seed >= 36;
    boolean shaped = seed % 5 == 0;
    RandomScenes random = new RandomScenes(seed, shaped, seed % 7 == 0);
    Scene scene =
        random.scene.withLighting(
            random
                .scene
                .lighting()
                .withSky(new Sky(Rgb.BLACK, Rgb.WHITE))
                .withHaze(hazy ? new Haze(50, Rgb.GREY) : null));
    RenderSettings settings =
        RenderSettings.of(WIDTH, HEIGHT)
            .withFade(Fade.MEASURED.withRule(List.of(Fade.Rule.values()).get(seed % 4)))
            .withFilter(Filter.named(List.of("box", "tent", "mitchell").get(seed % 3)));
    Renderer renderer = new Renderer();
    Picture whole = renderer.render(scene, random.camera, settings);
    double worst = 0;
    for (int top = 0; top < HEIGHT; top += SIDE) {
      for (int left = 0; left < WIDTH; left += SIDE) {
        RenderSettings part =
            settings.withSize(Math.min(SIDE, WIDTH - left), Math.min(SIDE, HEIGHT - top));
        Picture window =
            renderer.renderWindow(
                scene, random.camera, part, left, top, WIDTH, HEIGHT, Progress.NONE);
        for (int i = 0; i < 3 * part.width() * part.height(); i++) {
          int x = i / 3 % part.width();
          int y = i / 3 / part.width();
          double difference = window.get(x, y, i % 3) - whole.get(left + x, top + y, i % 3);
          worst = Math.max(worst, Math.abs(difference));
        }
      }
    }
    // The errors of facets, masks and haze depend on how a picture is cut into tiles.
    boolean exact = !shaped && !hazy && settings.fade().rule() != Fade.Rule.MEASURED;
    assertThat(worst).isLessThan(exact ? 1e-5 : 5e-3);
  }
}
