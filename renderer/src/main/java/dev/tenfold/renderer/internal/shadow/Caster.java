package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.view.EyeSpace;

/**
 * Something that is about to shade the receivers behind it. One object of each kind serves for all.
 */
abstract class Caster extends SweptBox {
  /** The sum of its half sides, in {@link EyeSpace}. */
  double girth;

  private final ReceiverBvh bvh;

  Caster(ReceiverBvh bvh) {
    this.bvh = bvh;
  }

  /** Shades the receivers at and below a node, and returns the work done. */
  int cast(ReceiverNode node) {
    if (!node.lit || !shades(node) || misses(node)) {
      return 1;
    }
    bvh.refine(node, girth);
    if (node.first != null && node.second != null) {
      return cast(node.first) + cast(node.second);
    }
    int steps = 1;
    for (int i = 0; i < node.count; steps++) {
      ShadedReceiver receiver = node.receivers[i];
      if (shades(receiver) && !cast(receiver)) {
        bvh.halve(node, receiver);
      } else if (receiver.lit == 0) {
        node.remove(i);
      } else {
        i++;
      }
    }
    return steps;
  }

  /** Whether a closer look shows that it shades nothing in a node. If not, that node is next. */
  boolean misses(ReceiverNode node) {
    return false;
  }

  /** Shades a receiver, and tells whether it could: a block must be all in one shade. */
  abstract boolean cast(ShadedReceiver receiver);
}
