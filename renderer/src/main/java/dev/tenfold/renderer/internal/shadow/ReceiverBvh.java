package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.deferred.Receivers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The BVH over a tile's receivers. As in an irregular Z-buffer, the light is sampled just where the
 * eye has looked, so there is no map to be too coarse. Leaves and blocks are halved as casters
 * need.
 */
final class ReceiverBvh {
  /** A leaf starts with the receivers of a square of this many pixels each way. */
  private static final int SQUARE = 4;

  /** They are no further apart in depth than this many pixels, but for their slope. */
  private static final double DEEP = 8;

  /** A leaf with more receivers than this is halved once so many small casters have met it. */
  private static final int CROWD = 12;

  private static final int VISITS = 3;

  private final int width;
  private final int squaresAcross;
  private final Sunlight sun;
  private final Tangents tangents = new Tangents();
  private final @Nullable ReceiverNode[] squares;
  private final List<ReceiverNode> nodes = new ArrayList<>();
  private ReceiverNode[] leaves = {};
  private int used;
  private @Nullable Receivers receivers;
  private ShadedReceiver[] shaded = {};
  private int count;

  ReceiverBvh(int width, int rows, Sunlight sun) {
    this.width = width;
    this.sun = sun;
    squaresAcross = (width + SQUARE - 1) / SQUARE;
    squares = new ReceiverNode[squaresAcross * ((rows + SQUARE - 1) / SQUARE)];
  }

  /** Its root; null if there are no receivers. The next call uses its nodes again. */
  @Nullable ReceiverNode build(Receivers all) {
    receivers = all;
    used = 0;
    count = 0;
    Arrays.fill(squares, null);
    for (int i = 0; i < all.count(); i++) {
      Receiver receiver = all.get(i);
      if (receiver.red + receiver.green + receiver.blue > 0) {
        (receiver.isBlock() ? newNode() : leafOf(receiver)).add(start(receiver));
      }
    }
    leaves = nodes.subList(0, used).toArray(leaves);
    return used == 0 ? null : node(0, used);
  }

  int count() {
    return count;
  }

  ShadedReceiver get(int index) {
    return shaded[index];
  }

  private ShadedReceiver start(Receiver receiver) {
    if (count == shaded.length) {
      shaded = Arrays.copyOf(shaded, count + count / 2 + 1024);
      Arrays.setAll(shaded, i -> i < count ? shaded[i] : new ShadedReceiver());
    }
    ShadedReceiver started = shaded[count++];
    started.start(receiver);
    started.place(sun, tangents);
    return started;
  }

  private ReceiverNode leafOf(Receiver receiver) {
    int row = receiver.cell / width;
    int square = row / SQUARE * squaresAcross + (receiver.cell - row * width) / SQUARE;
    double nearness = receiver.nearness;
    nearness =
        nearness > receiver.nearest
            ? receiver.nearest
            : nearness < receiver.farthest ? receiver.farthest : nearness;
    double slope = SQUARE * (Math.abs(receiver.a) + Math.abs(receiver.b));
    double range = receiver.nearest - receiver.farthest;
    double reach =
        (slope < range ? slope : range) + DEEP / sun.focal * (sun.orthographic ? 1 : nearness);
    for (ReceiverNode leaf = squares[square]; leaf != null; leaf = leaf.next) {
      if (Math.abs(leaf.nearness - nearness) <= reach) {
        return leaf;
      }
    }
    ReceiverNode leaf = newNode();
    leaf.nearness = nearness;
    leaf.next = squares[square];
    squares[square] = leaf;
    return leaf;
  }

  private ReceiverNode newNode() {
    if (used == nodes.size()) {
      nodes.add(new ReceiverNode());
    }
    ReceiverNode node = nodes.get(used++);
    node.reset();
    return node;
  }

  private ReceiverNode node(int from, int to) {
    if (to - from == 1) {
      leaves[from].findGirth(sun);
      return leaves[from];
    }
    int middle = split(leaves, from, to);
    return join(newNode(), node(from, middle), node(middle, to));
  }

  private ReceiverNode join(ReceiverNode node, ReceiverNode first, ReceiverNode second) {
    first.parent = node;
    second.parent = node;
    node.first = first;
    node.second = second;
    node.clear();
    node.include(first);
    node.include(second);
    node.pixel = Math.min(first.pixel, second.pixel);
    node.coarsest = Math.max(first.coarsest, second.coarsest);
    node.solid = first.solid == second.solid ? first.solid : 0;
    node.start = Math.max(first.start, second.start);
    node.findGirth(sun);
    return node;
  }

  /** Halves a leaf that is crowded, and that small casters keep meeting. */
  void refine(ReceiverNode leaf, double casterGirth) {
    if (leaf.count > CROWD && casterGirth < 2 * leaf.girth && ++leaf.visits >= VISITS) {
      int middle = split(leaf.receivers, 0, leaf.count);
      ReceiverNode first = newNode();
      ReceiverNode second = newNode();
      for (int i = 0; i < leaf.count; i++) {
        (i < middle ? first : second).add(leaf.receivers[i]);
      }
      first.findGirth(sun);
      second.findGirth(sun);
      leaf.count = 0;
      join(leaf, first, second);
    }
  }

  /** Halves a block that a shadow's edge crosses. Its other half joins the same leaf. */
  void halve(ReceiverNode leaf, ShadedReceiver block) {
    ShadedReceiver other = start(Objects.requireNonNull(receivers).halve(block.receiver()));
    other.even = block.even;
    block.place(sun, tangents);
    leaf.append(other);
  }

  /** Parts some boxes in the middle of the axis along which they spread most. */
  private <T extends SweptBox> int split(T[] boxes, int from, int to) {
    int axis = 0;
    double widest = -1;
    double position = 0;
    for (int k = 0; k < 3; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      // A few of many tell well enough.
      for (int i = from, step = 1 + (to - from) / 12; i < to; i += step) {
        double twice = boxes[i].low(k) + boxes[i].high(k);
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
      T box = boxes[i];
      if (box.low(axis) + box.high(axis) < position) {
        boxes[i] = boxes[middle];
        boxes[middle++] = box;
      }
    }
    // A few far from the rest must not make a chain of the tree.
    return Math.max(from + 1 + (to - from) / 32, Math.min(to - 1 - (to - from) / 32, middle));
  }
}
