package dev.tenfold.exchange.internal.boxes;

import dev.tenfold.exchange.internal.Bounds;
import dev.tenfold.exchange.internal.DeepStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;

/** Builds a narrow hierarchy over many pieces, by halving them across their longest extent. */
final class Clusters {
  static final int WIDTH = 8;

  private final Assembly assembly;
  private final String name;
  private final List<Piece> pieces;
  private final int[] order;

  /** For each piece: its centre, then its longest side. */
  private final double[] keys;

  private final SplittableRandom pivots = new SplittableRandom(1);

  Clusters(Assembly assembly, String name, List<Piece> pieces) {
    this.assembly = assembly;
    this.name = name;
    this.pieces = pieces;
    order = new int[pieces.size()];
    keys = new double[4 * order.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
      Bounds bounds = pieces.get(i).bounds();
      Vector3d centre = bounds.centre();
      keys[4 * i] = centre.x;
      keys[4 * i + 1] = centre.y;
      keys[4 * i + 2] = centre.z;
      keys[4 * i + 3] = bounds.longest();
    }
  }

  List<Piece> top() {
    return level(0, order.length);
  }

  private List<Piece> level(int from, int to) {
    DeepStack.stopIfCancelled();
    List<Piece> level = new ArrayList<>();
    if (to - from <= WIDTH) {
      Arrays.sort(order, from, to);
    }
    // The lowest groups come out full, so that there are few of them.
    int shares = to - from <= WIDTH ? to - from : Math.min(WIDTH, (to - from - 1) / WIDTH + 1);
    divide(from, to, shares, level);
    return level;
  }

  private void divide(int from, int to, int shares, List<Piece> level) {
    if (to - from <= shares) {
      for (int i = from; i < to; i++) {
        level.add(pieces.get(order[i]));
      }
    } else if (shares == 1) {
      List<Piece> inside = level(from, to);
      // Round whole boxes, so that the renderer has no cuts to carry down.
      Bounds box = new Bounds();
      inside.forEach(piece -> box.add(piece.volume().size(), piece.matrix()));
      level.add(assembly.group(name, inside, box));
    } else {
      Bounds centres = new Bounds();
      Vector3d centre = new Vector3d();
      for (int i = from; i < to; i++) {
        centres.add(centre.set(keys[4 * order[i]], keys[4 * order[i] + 1], keys[4 * order[i] + 2]));
      }
      int large = largeFirst(from, to, centres.longest() / 2);
      boolean apart = large > 0 && large <= (to - from) / WIDTH;
      int first = apart ? 1 : shares / 2;
      int middle = from + (apart ? large : (int) ((long) (to - from) * first / shares));
      if (!apart) {
        select(from, to, middle, centres.size().maxComponent());
      }
      divide(from, middle, first, level);
      divide(middle, to, shares - first, level);
    }
  }

  /** Moves large pieces to the front and counts them: a floor would swell any group it joined. */
  private int largeFirst(int from, int to, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (keys[4 * order[i] + 3] > limit) {
        swap(i, end++);
      }
    }
    return end - from;
  }

  /** Hoare's selection: afterwards nothing before {@code middle} lies beyond anything after it. */
  private void select(int from, int to, int middle, int axis) {
    int low = from;
    int high = to - 1;
    while (low < high) {
      double pivot = keys[4 * order[pivots.nextInt(low, high + 1)] + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[4 * order[i] + axis] < pivot) {
          i++;
        }
        while (keys[4 * order[j] + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  private void swap(int a, int b) {
    int kept = order[a];
    order[a] = order[b];
    order[b] = kept;
  }
}
