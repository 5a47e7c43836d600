package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;
import static dev.tenfold.renderer.internal.raster.PolygonStack.OWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BspClipperTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 6, 62, 64, 66, 130})
  void aLineThroughTheMiddleHalvesARegularPolygon(int corners) {
    PolygonStack polygons = new PolygonStack();
    int end = 0;
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      end = PolygonStack.put(polygons.v, end, Math.cos(angle), Math.sin(angle), OWN);
    }
    double half = polygons.area(0, end) / 2;
    BspClipper parting = new BspClipper(polygons);
    for (int degrees = 0; degrees < 360; degrees += 15) {
      double a = Math.cos(Math.toRadians(degrees));
      double b = Math.sin(Math.toRadians(degrees));
      assertThat(parting.sides(0, end, a, b, 0)).isEqualTo(3);
      int between = parting.split(0, end, a, b, 0);
      assertThat(polygons.area(end, between)).isCloseTo(half, within(1e-12));
      assertThat(polygons.area(between, parting.positiveEnd)).isCloseTo(half, within(1e-12));
      assertThat(parting.sides(end, between, a, b, 0)).isEqualTo(2);
      assertThat(parting.sides(between, parting.positiveEnd, a, b, 0)).isEqualTo(1);
    }
  }

  /** A hair that lost both of its long edges would take the whole cell beside it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 2e-11})
  void aLineStandsInOnlyForTheEdgeThatItBounds(double width) {
    PolygonStack polygons = new PolygonStack();
    int end = polygons.rectangle(0.5, 0, 0.5 + width, 1, OWN, 0);
    new BspClipper(polygons).disown(0, end, 1, 0, -0.5);
    double[] p = polygons.v;
    assertThat(new double[] {p[2], p[5], p[8], p[11]}).containsExactly(OWN, OWN, OWN, BORDER);
  }
}
