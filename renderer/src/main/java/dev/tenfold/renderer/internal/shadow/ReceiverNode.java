package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.view.EyeSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node of the BVH over a tile's receivers. A leaf is a few neighbours at about one depth. */
final class ReceiverNode extends SweptBox {
  @Nullable ReceiverNode parent;
  @Nullable ReceiverNode first;
  @Nullable ReceiverNode second;

  /** A leaf's receivers that any light still reaches. */
  ShadedReceiver[] receivers = new ShadedReceiver[16];

  int count;

  /** Whether any receiver below is such a one. */
  boolean lit;

  /** The sum of its half sides, and the width of the smallest pixel in it, in {@link EyeSpace}. */
  double girth;

  double pixel;

  /** The greatest such width among its leaves. */
  double coarsest;

  /** The id of the solid that all its receivers are part of; else 0. */
  long solid;

  /** How much further out any of its rays start, for a caster that is small. */
  double start;

  /**
   * While a leaf is gathered: the nearness of its first receiver, and the next leaf of its block.
   */
  double nearness;

  @Nullable ReceiverNode next;

  /** The casters that it has been tried against since it was made. */
  int visits;

  void reset() {
    visits = 0;
    clear();
    parent = null;
    first = null;
    second = null;
    count = 0;
    lit = true;
    start = 0;
    pixel = Double.POSITIVE_INFINITY;
  }

  /** Adds a receiver that lies within a leaf's bounds. */
  void append(ShadedReceiver receiver) {
    receivers = count == receivers.length ? Arrays.copyOf(receivers, 2 * count) : receivers;
    receivers[count++] = receiver;
  }

  void add(ShadedReceiver receiver) {
    append(receiver);
    include(receiver);
    start = Math.max(start, receiver.receiver().measured - receiver.receiver().start);
    pixel = Math.min(pixel, receiver.pixel);
    coarsest = pixel;
    solid = count == 1 || solid == receiver.receiver().solid ? receiver.receiver().solid : 0;
  }

  void findGirth(Sunlight sun) {
    girth =
        ((highX - lowX) * Math.abs(sun.toward[0])
                + (highY - lowY) * Math.abs(sun.toward[1])
                + (highZ - lowZ) * Math.abs(sun.toward[2]))
            / 2;
  }

  /** Takes a dark receiver out of a leaf. The last one takes its place. */
  void remove(int index) {
    receivers[index] = receivers[--count];
    for (ReceiverNode at = this; at != null && at.isDark(); at = at.parent) {
      at.lit = false;
    }
  }

  private boolean isDark() {
    return (first == null || second == null) ? count == 0 : (!first.lit && !second.lit);
  }
}
