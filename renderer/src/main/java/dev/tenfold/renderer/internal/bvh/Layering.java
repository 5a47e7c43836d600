package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.internal.geometry.CentredBox;

/**
 * Finds out whether a group is built as a chip is: of upright, opaque solids, in cells that all
 * stand on one floor. Such solids are wires, which are long however fine they are.
 */
final class Layering {
  /** Fewer wires are drawn exactly, which is closer to the truth and takes seconds at most. */
  private static final double MANY_SOLIDS = 1_000_000;

  /** The least ratio of the group's longer side to its height. */
  private static final double FLAT = 8;

  private boolean layered = true;
  private double solids;

  /** The sum of the inverses of the solids' widths. */
  private double fineness;

  /** Takes in a child under a map. */
  void add(PreparedVolume child, double[] m, boolean hasGlass) {
    layered &= !hasGlass && m[1] == 0 && m[4] == 0 && m[6] == 0 && m[9] == 0;
    if (layered && child.solid) {
      solids++;
      double along = child.box.halfX * (Math.abs(m[0]) + Math.abs(m[8]));
      double across = child.box.halfZ * (Math.abs(m[2]) + Math.abs(m[10]));
      fineness += 0.5 / Math.min(along, across);
    } else if (layered && child.top != null) {
      Layering below = child.top.children.layering;
      layered = below.layered && m[5] == 1 && m[7] == 0;
      solids += below.solids;
      fineness += below.fineness / Math.sqrt(Math.abs(m[0] * m[10] - m[2] * m[8]));
    }
  }

  /** The harmonic mean of the solids' widths; infinite unless they are layered, many and flat. */
  double wireWidth(CentredBox group) {
    return layered
            && solids >= MANY_SOLIDS
            && Math.max(group.halfX, group.halfZ) >= FLAT * group.halfY
        ? solids / fineness
        : Double.POSITIVE_INFINITY;
  }
}
