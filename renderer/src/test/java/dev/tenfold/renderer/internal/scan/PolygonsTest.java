package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.scan.Polygons.BORDER;
import static dev.tenfold.renderer.internal.scan.Polygons.OWN;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolygonsTest {
  /** A hair that lost both of its long edges would take the whole cell beside it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 2e-11})
  void aLineStandsInOnlyForTheEdgeThatItBounds(double width) {
    Polygons polygons = new Polygons();
    int end = polygons.rectangle(0.5, 0, 0.5 + width, 1, OWN, 0);
    polygons.disown(0, end, 1, 0, -0.5);
    double[] p = polygons.v;
    assertThat(new double[] {p[2], p[5], p[8], p[11]}).containsExactly(OWN, OWN, OWN, BORDER);
  }
}
