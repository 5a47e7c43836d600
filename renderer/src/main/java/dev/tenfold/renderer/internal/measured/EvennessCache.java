package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.view.Instance;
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

  EvennessCache(MeasurementCache measurements, RayBudget rayBudget, double high) {
    this.measurements = measurements;
    this.high = high;
    affordable = rayBudget.affordsEvenness();
  }

  /** Whether a node whose longest edge spans so many pixels can stay closed. */
  boolean isEven(BvhNode node, double opacity, double pixels, LocalProjection projection) {
    double edge = pixels / high;
    return mayBeEven(node, projection.instance)
        && edge < Evenness.LONGEST
        && edge < longestEdge(node, projection.coarseDirection, opacity);
  }

  boolean mayBeEven(BvhNode node, Instance group) {
    return affordable && node.solids >= LEAST_SOLIDS && group.cuts.length == 0;
  }

  /** The longest edge, in times the high size, up to which a node stays closed. */
  double longestEdge(BvhNode node, int direction, double opacity) {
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
