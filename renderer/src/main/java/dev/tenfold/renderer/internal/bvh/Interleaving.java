package dev.tenfold.renderer.internal.bvh;

import java.util.List;

/** Finds the planes in which sibling groups interleave: sides of their boxes that are flush. */
final class Interleaving {
  /** The share of the smaller box that must lie in both. */
  private static final double LEAST_SHARED = 0.25;

  private static final double FLUSH = 1e-6;

  private Interleaving() {}

  /** A bit for each such side of a leaf: 2 × axis for a low side, the next for a high one. */
  static int sides(BvhNode leaf, List<BvhNode> overlapping) {
    int sides = 0;
    for (BvhNode other : overlapping) {
      sides |= isRectilinearGroup(leaf) && isRectilinearGroup(other) ? sides(leaf, other) : 0;
    }
    return sides;
  }

  /** Turned solids and glass are not trimmed, so they do still hide each other. */
  private static boolean isRectilinearGroup(BvhNode node) {
    PreparedPlacement placement = node.placement;
    return node.solids > 1
        && !(placement == null
            ? node.children.hasGlass
            : placement.volume.hasGlass(placement.paint))
        && (placement == null
            ? node.children.rectilinear
            : BvhPrimitives.isRectilinear(placement.volume, placement.toParent));
  }

  private static int sides(BvhNode a, BvhNode b) {
    int sides = 0;
    double shared = 1;
    for (int k = 0; k < 3; k++) {
      double apart = a.centre(k) - b.centre(k);
      double wider = a.half(k) - b.half(k);
      double least = Math.min(a.half(k), b.half(k));
      shared *= Math.min(1, (a.half(k) + b.half(k) - Math.abs(apart)) / (2 * least));
      sides |= (Math.abs(apart - wider) < FLUSH * least ? 1 : 0) << (2 * k);
      sides |= (Math.abs(apart + wider) < FLUSH * least ? 2 : 0) << (2 * k);
    }
    return shared >= LEAST_SHARED ? sides : 0;
  }
}
