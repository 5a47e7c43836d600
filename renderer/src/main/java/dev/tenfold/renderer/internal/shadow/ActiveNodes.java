package dev.tenfold.renderer.internal.shadow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;

/**
 * A stack of lists of receiver nodes. The top one holds those that the caster being opened may
 * shade, each no larger than that caster or else a leaf.
 */
final class ActiveNodes {
  /** Pixels whose widths differ by less than this factor are of one scale. */
  private static final double ALIKE = 3;

  private static final Comparator<ReceiverNode> BY_PIXEL =
      Comparator.comparingDouble(node -> node.pixel);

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
      push(node);
    }
  }

  private void push(ReceiverNode node) {
    stack = to == stack.length ? Arrays.copyOf(stack, 2 * to) : stack;
    stack[to++] = node;
  }

  /**
   * Parts the top list by the size of its pixels, and makes each part the top list in turn. So a
   * curve is opened finely only for the receivers that are near the eye.
   *
   * @param spared the id of a solid whose receivers are left out
   */
  void forEachScale(long spared, DoubleConsumer withFinestPixel) {
    int start = from;
    int first = to;
    for (int i = start; i < first; i++) {
      gatherAlike(stack[i], spared);
    }
    int end = to;
    Arrays.sort(stack, first, end, BY_PIXEL);
    for (from = first; from < end; from = to) {
      double finest = stack[from].pixel;
      to = from + 1;
      while (to < end && stack[to].pixel < ALIKE * finest) {
        to++;
      }
      withFinestPixel.accept(finest);
    }
    from = start;
    to = first;
  }

  private void gatherAlike(ReceiverNode node, long spared) {
    if (!node.lit || node.solid == spared) {
      return;
    }
    if (node.coarsest > ALIKE * node.pixel && node.first != null && node.second != null) {
      gatherAlike(node.first, spared);
      gatherAlike(node.second, spared);
    } else {
      push(node);
    }
  }

  /** Takes a node out of the top list. The last one takes its place. */
  void remove(int index) {
    stack[index] = stack[--to];
  }

  /** Whether a box may shade a leaf at or below the top list. */
  boolean isShadedBy(SweptBox box, long spared) {
    for (int i = from; i < to; i++) {
      if (isShadedBy(stack[i], box, spared)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShadedBy(ReceiverNode node, SweptBox box, long spared) {
    return node.lit
        && node.solid != spared
        && box.shades(node)
        && (node.first == null
            || node.second == null
            || isShadedBy(node.first, box, spared)
            || isShadedBy(node.second, box, spared));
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
