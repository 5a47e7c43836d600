package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.Coverage;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The built-in test patterns have the measures that their papers give. */
class PatternsTest {
  private static final RenderSettings EXACT = RenderSettings.of(256, 256);

  private static Picture render(String name, RenderSettings settings) {
    Scene scene = BuiltInScenes.find(name).orElseThrow();
    return new Renderer().render(scene, scene.defaultCamera(1), settings);
  }

  private static double light(Picture picture, int left, int top, int width, int height) {
    return IntStream.range(0, width * height)
        .mapToDouble(i -> picture.get(left + i % width, top + i / width, 0))
        .sum();
  }

  @Test
  void thereAre21CirclesOnePixelWide() {
    Picture picture = render("circles", EXACT);
    assertThat(light(picture, 128, 128, 128, 1)).isCloseTo(21, within(0.05));
    assertThat(light(picture, 0, 0, 256, 256))
        .isCloseTo(21 * 2 * Math.PI * 72, withinPercentage(0.2));
  }

  @Test
  void theTrianglesCoverAFifthOfTheirDisc() {
    double radius = 5 * 156 / (2 * Math.PI);
    assertThat(light(render("triangles", EXACT), 0, 0, 256, 256))
        .isCloseTo(Math.PI * radius * radius / 5, withinPercentage(0.01));
  }

  @Test
  void theParabolasCrowdTogetherAtAnEvenGrey() {
    Picture picture = render("parabolas", EXACT);
    assertThat(light(picture, 0, 255, 128, 1) / 128).isCloseTo(0.25, within(0.015));
    assertThat(light(picture, 128, 255, 128, 1) / 128).isCloseTo(0.25, within(0.015));
  }

  @Test
  void eachColumnCrossesAllTheLines() {
    Picture picture = render("lines", EXACT);
    for (int x = 0; x < 256; x++) {
      assertThat(light(picture, x, 0, 1, 256)).isCloseTo(7 * 3.5, within(1e-4));
    }
  }

  @Test
  void theBarCrawlsAndBlinksOnlyWithoutAFilter() {
    Picture exact = render("bar", EXACT);
    Picture points = render("bar", EXACT.withCoverage(Coverage.POINT));
    List<Integer> rows = IntStream.range(0, 11).mapToObj(frame -> 4 * frame).toList();
    assertThat(rows).allMatch(y -> Math.abs(light(exact, 0, y, 16, 1) - 2.4) < 1e-5);
    assertThat(rows.stream().map(y -> light(points, 0, y, 16, 1))).containsOnly(2.0, 3.0);
    assertThat(rows.stream().map(y -> light(points, 32, y, 16, 1))).containsOnly(0.0, 1.0);
  }
}
