package dev.tenfold.renderer.internal.shadow;

import java.util.Arrays;

/**
 * A stack of lists of receiver nodes. The top one holds those that the caster being opened may
 * shade, each no larger than that caster or else a leaf.
 */
final class ActiveNodes {
  private ReceiverNode[] stack = new ReceiverNode[256];

  /** The top list. */
  int from;

  int to;

  void start(ReceiverNode root) {
    stack[0] = root;
    from = 0;
    to = 1;
  }

  ReceiverNode get(int index) {
    return stack[index];
  }

  /** Pushes what a box may shade of the top list, and tells whether that is anything. */
  boolean narrow(SweptBox box, double girth) {
    int start = from;
    from = to;
    for (int i = start; i < from; i++) {
      gather(stack[i], box, girth);
    }
    return to > from;
  }

  private void gather(ReceiverNode node, SweptBox box, double girth) {
    if (!node.lit || !box.shades(node)) {
      return;
    }
    if (node.girth > girth && node.first != null && node.second != null) {
      gather(node.first, box, girth);
      gather(node.second, box, girth);
    } else {
      stack = to == stack.length ? Arrays.copyOf(stack, 2 * to) : stack;
      stack[to++] = node;
    }
  }

  /** Takes a node out of the top list. The last one takes its place. */
  void remove(int index) {
    stack[index] = stack[--to];
  }

  /** Whether a box may shade a leaf at or below the top list. */
  boolean isShadedBy(SweptBox box) {
    for (int i = from; i < to; i++) {
      if (isShadedBy(stack[i], box)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShadedBy(ReceiverNode node, SweptBox box) {
    return node.lit
        && box.shades(node)
        && (node.first == null
            || node.second == null
            || isShadedBy(node.first, box)
            || isShadedBy(node.second, box));
  }

  /** The width of the smallest pixel in the top list. */
  double finestPixel() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = Math.min(least, stack[i].pixel);
    }
    return least;
  }

  /** Lets a caster shade the top list, and returns the work done. */
  int cast(Caster caster) {
    int steps = 0;
    for (int i = from; i < to; i++) {
      steps += caster.cast(stack[i]);
    }
    return steps;
  }
}
