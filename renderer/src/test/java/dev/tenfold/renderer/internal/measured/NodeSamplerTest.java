package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.TestNodes.FROM_FRONT;
import static dev.tenfold.renderer.internal.measured.TestNodes.GREEN;
import static dev.tenfold.renderer.internal.measured.TestNodes.RED;
import static dev.tenfold.renderer.internal.measured.TestNodes.slab;
import static dev.tenfold.renderer.internal.measured.TestNodes.top;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.renderer.internal.bvh.BvhNode;
import org.junit.jupiter.api.Test;

class NodeSamplerTest {

  /** One number of the lobes, summed, as a share of the node's front side. */
  private static double seen(BvhNode node, int offset) {
    float[] values =
        new NodeSampler(node, FROM_FRONT, new RayBudget(0, false), null, 1).run(0).values();
    double sum = 0;
    for (int at = Measurement.FIRST_LOBE; at < values.length; at += Measurement.LOBE) {
      sum += values[at + offset];
    }
    return sum * node.area() / node.sideArea(2);
  }

  @Test
  void coverageAndColourAreThoseOfTheAreasSeen() {
    BvhNode node = top(slab(0, 0.3, 0, 1, RED), slab(0.8, 0.2, 0, 1, GREEN));
    assertThat(seen(node, Measurement.AREA)).isCloseTo(0.5, within(0.02));
    assertThat(seen(node, Measurement.COLOR)).isCloseTo(0.3, within(0.02));
    assertThat(seen(node, Measurement.COLOR + 1)).isCloseTo(0.2, within(0.02));
  }

  @Test
  void whatIsHiddenDoesNotCount() {
    BvhNode node = top(slab(0, 1, 0, 0.5, RED), slab(0, 0.75, 0.5, 0.5, GREEN));
    assertThat(seen(node, Measurement.COLOR)).isCloseTo(0.25, within(0.02));
  }

  @Test
  void sparseDetailIsAimedAtAndKeepsItsArea() {
    BvhNode node = top(slab(0, 1e-4, 0, 1e-4, RED), slab(0.9, 3e-4, 0.9, 1e-4, RED));
    assertThat(seen(node, Measurement.AREA) * node.sideArea(2)).isCloseTo(4e-4, within(4e-6));
  }

  @Test
  void inheritedPaintIsKeptApartFromColour() {
    BvhNode node = top(slab(0, 0.5, 0, 1, RED), slab(0.5, 0.5, 0, 1, null));
    assertThat(seen(node, Measurement.PAINT)).isCloseTo(0.5, within(0.02));
  }

  @Test
  void aNodeIsMeasuredOnceForEachDirection() {
    BvhNode node = top(slab(0, 0.3, 0, 1, RED), slab(0.8, 0.2, 0, 1, GREEN));
    MeasurementCache cache = new MeasurementCache();
    Measurement first = cache.of(node, FROM_FRONT, new RayBudget(0, false), null, 1);
    assertThat(cache.of(node, FROM_FRONT, new RayBudget(0, false), null, 1)).isSameAs(first);
    cache.of(node, FROM_FRONT + 1, new RayBudget(0, false), null, 1);
    assertThat(cache.count()).isEqualTo(2);
  }
}
