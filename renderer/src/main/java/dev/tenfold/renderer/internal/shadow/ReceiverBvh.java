package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.deferred.Receiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the BVH over a tile's receivers. As in an irregular Z-buffer, the light is sampled just
 * where the eye has looked, so there is no map to be too coarse.
 */
final class ReceiverBvh {
  /** A leaf's receivers lie in one block of this many pixels each way. */
  private static final int BLOCK = 4;

  /** They are no further apart in depth than this many pixels, but for their slope. */
  private static final double DEEP = 8;

  private final int width;
  private final int blocksAcross;
  private final @Nullable ReceiverNode[] blocks;
  private final List<ReceiverNode> pool = new ArrayList<>();
  private ReceiverNode[] leaves = {};
  private int used;

  ReceiverBvh(int width, int rows) {
    this.width = width;
    blocksAcross = (width + BLOCK - 1) / BLOCK;
    blocks = new ReceiverNode[blocksAcross * ((rows + BLOCK - 1) / BLOCK)];
  }

  /** The root over some receivers, at least one. The next call uses its nodes again. */
  ReceiverNode build(ShadedReceiver[] receivers, int count, Sunlight sun) {
    used = 0;
    Arrays.fill(blocks, null);
    for (int i = 0; i < count; i++) {
      leafOf(receivers[i], sun).add(receivers[i]);
    }
    leaves = pool.subList(0, used).toArray(leaves);
    return node(0, used, sun);
  }

  private ReceiverNode leafOf(ShadedReceiver shaded, Sunlight sun) {
    Receiver receiver = shaded.receiver();
    int row = receiver.cell / width;
    int block = row / BLOCK * blocksAcross + (receiver.cell - row * width) / BLOCK;
    double nearness = Math.max(receiver.farthest, Math.min(receiver.nearest, receiver.nearness));
    double slope =
        Math.min(
            BLOCK * (Math.abs(receiver.a) + Math.abs(receiver.b)),
            receiver.nearest - receiver.farthest);
    double reach = slope + DEEP * (sun.orthographic ? 1 : nearness) / sun.focal;
    for (ReceiverNode leaf = blocks[block]; leaf != null; leaf = leaf.next) {
      if (Math.abs(leaf.nearness - nearness) <= reach) {
        return leaf;
      }
    }
    ReceiverNode leaf = take();
    leaf.nearness = nearness;
    leaf.next = blocks[block];
    blocks[block] = leaf;
    return leaf;
  }

  private ReceiverNode take() {
    if (used == pool.size()) {
      pool.add(new ReceiverNode());
    }
    ReceiverNode node = pool.get(used++);
    node.reset();
    return node;
  }

  private ReceiverNode node(int from, int to, Sunlight sun) {
    ReceiverNode node = to - from == 1 ? leaves[from] : take();
    if (to - from > 1) {
      int middle = split(from, to, sun);
      ReceiverNode first = node(from, middle, sun);
      ReceiverNode second = node(middle, to, sun);
      first.parent = node;
      second.parent = node;
      node.first = first;
      node.second = second;
      node.include(first);
      node.include(second);
      node.pixel = Math.min(first.pixel, second.pixel);
    }
    node.girth = 0;
    for (int k = 0; k < 3; k++) {
      node.girth += (node.high(k) - node.low(k)) * Math.abs(sun.toward[k]) / 2;
    }
    return node;
  }

  /** Parts some leaves in the middle of the axis along which they spread most. */
  private int split(int from, int to, Sunlight sun) {
    int axis = 0;
    double widest = -1;
    double position = 0;
    for (int k = 0; k < 3; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      // A few of many tell well enough.
      for (int i = from, step = 1 + (to - from) / 16; i < to; i += step) {
        double twice = leaves[i].low(k) + leaves[i].high(k);
        low = Math.min(low, twice);
        high = Math.max(high, twice);
      }
      if ((high - low) * Math.abs(sun.toward[k]) > widest) {
        widest = (high - low) * Math.abs(sun.toward[k]);
        axis = k;
        position = (low + high) / 2;
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      ReceiverNode leaf = leaves[i];
      if (leaf.low(axis) + leaf.high(axis) < position) {
        leaves[i] = leaves[middle];
        leaves[middle++] = leaf;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
  }
}
