package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
  private static final int SIDE = 8;
  private static final Camera PLAN =
      Camera.of(v(8, 8, 5), v(8, 8, 0)).withLens(new Lens.Orthographic(SIDE));

  @TempDir Path folder;

  /** A white rectangle on black, in pixels from the picture's top left corner. */
  private static Pixels rectangle(RenderSettings settings, double x, double y, double w, double h) {
    Volume root = group("root", v(16, 16, 1), box(v(4 + x, 12 - y - h, 0), v(w, h, 1), Rgb.WHITE));
    return Pixels.of(unlit(root), PLAN, settings);
  }

  private static RenderSettings under(Filter filter) {
    return RenderSettings.of(SIDE, SIDE).withFade(Fade.OFF).withFilter(filter);
  }

  private static RenderSettings under(String filter) {
    return under(Filter.named(filter));
  }

  @Test
  void sincHasBunkersTableOfWeights() {
    double[][] published = {
      {0.000919, 0.003021, 0.005009, 0.006214},
      {0.003021, 0.009937, 0.016475, 0.020439},
      {0.005009, 0.016475, 0.027316, 0.033888},
      {0.006214, 0.020439, 0.033888, 0.041736}
    };
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 4; column++) {
        Pixels pixels = rectangle(under("sinc"), 3.5 + column / 4.0, 3.5 + row / 4.0, 0.25, 0.25);
        assertThat(pixels.get(4, 4, 0) / published[row][column]).isCloseTo(1, within(0.01));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"sinc, 0.242, 0.01", "box, 0, 1e-9", "tent, 0, 1e-9", "mitchell, 0, 1e-9"})
  void aMovingSubpixelSwingsInBrightnessAsBunkerFound(String filter, double swing, double slack) {
    var brightness =
        IntStream.range(0, 16)
            .mapToDouble(
                i ->
                    16
                        * rectangle(under(filter), 3 + i % 4 / 4.0, 3 + (i >> 2) / 4.0, 0.25, 0.25)
                            .sum(0))
            .summaryStatistics();
    assertThat(brightness.getAverage()).isCloseTo(1, within(1e-9));
    assertThat(brightness.getMax() - brightness.getMin()).isCloseTo(swing, within(slack));
  }

  @Test
  void tentIsItsClosedFormOnAnEdgeAndPastTheFrame() {
    Pixels pixels = rectangle(under("tent"), -3, -3, 5.8, 14);
    assertThat(pixels.get(0, 0, 0)).isCloseTo(1, within(1e-9));
    assertThat(pixels.get(2, 7, 0)).isCloseTo(1 - 0.7 * 0.7 / 2, within(1e-9));
    assertThat(pixels.get(3, 7, 0)).isCloseTo(0.3 * 0.3 / 2, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("dev.tenfold.renderer.Filter#all")
  void agreesWithTheRayCasterOnAnyNumberOfThreads(Filter filter) {
    for (int seed = 0; seed < 2; seed++) {
      RandomScenes random = new RandomScenes(seed);
      Pixels exact = Pixels.of(random.scene, random.camera, under(filter).withThreads(1));
      RenderSettings grid = under(filter).withCoverage(new Coverage(12));
      Pixels rays = Pixels.byRays(random.scene, random.camera, grid);
      assertThat(exact.decibels(rays)).isGreaterThan(45);
      assertThat(Pixels.of(random.scene, random.camera, grid).decibels(rays)).isGreaterThan(60);
      assertThat(Pixels.of(random.scene, random.camera, under(filter).withThreads(3)).values)
          .isEqualTo(exact.values);
    }
  }

  @Test
  void aFadedSpeckIsWeighedAtItsOwnPlace() {
    for (double x = 3; x < 4; x += 0.07) {
      Pixels faded = rectangle(under("tent").withFade(Fade.MEASURED), x, 3.3, 0.3, 0.3);
      assertThat(faded.worstDifference(rectangle(under("tent"), x, 3.3, 0.3, 0.3)))
          .isLessThan(0.003);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pixels 2x1\n1.5 0.5",
        "\ufeffPixels 2 x 1;\r\n\r\n0,75;0,25;",
        "# Left.\npixels 2x1\n3,1"
      })
  void readsATableAsItLies(String text) throws IOException {
    Filter table = Filter.read(Files.writeString(folder.resolve("w.txt"), text));
    Pixels pixels = rectangle(under(table), 3.5, 3, 1, 1);
    assertThat(pixels.get(4, 3, 0)).isCloseTo(0.75, within(1e-9));
    assertThat(pixels.get(3, 3, 0)).isCloseTo(0.25, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1 2/3, line 2: 1 weights",
    "1 x, line 1: \"x\" is not",
    "1 -1, above 0",
    "'', above 0",
    "pixels 9x1/1, 1 to 4"
  })
  void refusesABadTable(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("w.txt"), text.replace('/', '\n'));
    assertThatThrownBy(() -> Filter.read(file))
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }
}
