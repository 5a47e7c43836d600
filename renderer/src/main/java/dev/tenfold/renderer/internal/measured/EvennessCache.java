package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.bvh.BvhNode;
import org.jspecify.annotations.Nullable;

/** Tells which nodes are so even that they need not be opened, and remembers one thread's last. */
final class EvennessCache {
  /** A node with fewer solids is seldom even, and cheap to open. */
  private static final double LEAST_SOLIDS = 256;

  private static final int SLOTS = 1 << 10;

  private final MeasurementCache measurements;
  private final double high;
  private final boolean affordable;
  private final @Nullable Slot[] slots = new Slot[SLOTS];

  private record Slot(BvhNode node, int direction, double opacity, double longestEdge) {}

  EvennessCache(
      MeasurementCache measurements, RayBudget rayBudget, boolean hasShadows, double high) {
    this.measurements = measurements;
    this.high = high;
    // Measured shadows are not even, and casters must close no later than what is seen.
    affordable = rayBudget.affordsEvenness() && !hasShadows;
  }

  /** Whether a node whose longest edge spans so many pixels can stay closed. */
  boolean isEven(BvhNode node, double opacity, double pixels, LocalProjection projection) {
    if (!affordable || node.solids < LEAST_SOLIDS || projection.instance.cuts.length > 0) {
      return false;
    }
    double edge = pixels / high;
    return edge < Evenness.LONGEST && edge < longestEdge(node, projection.coarseDirection, opacity);
  }

  private double longestEdge(BvhNode node, int direction, double opacity) {
    int index = (node.hash + 61 * direction) & (SLOTS - 1);
    Slot slot = slots[index];
    if (slot == null
        || !slot.node.equals(node)
        || slot.direction != direction
        || slot.opacity != opacity) {
      slot = new Slot(node, direction, opacity, measurements.longestEdge(node, direction, opacity));
      slots[index] = slot;
    }
    return slot.longestEdge;
  }
}
