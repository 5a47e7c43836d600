package dev.tenfold.exchange.internal.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a region with only level and upright edges into rectangles that do not overlap, by a plane
 * sweep. A rectangle lasts for as long as its stretch of the sweep line stays the same.
 */
final class RectangleSweep {
  /** A mesh of n wires has n² pieces, and is better left as it is. */
  private static final int MOST_PIECES_AN_EDGE = 2;

  private static final long MOST_STEPS_AN_EDGE = 2000;

  /**
   * An edge across the sweep: where it is, its two ends, and what it adds to the winding number.
   */
  private static final int STRIDE = 4;

  private final boolean alongY;
  private final double[] edges;
  private int count;

  private RectangleSweep(boolean alongY, int capacity) {
    this.alongY = alongY;
    edges = new double[STRIDE * capacity];
  }

  /** Adds the inside of a polygon; or nothing, and returns false, if it is no such region. */
  static boolean fill(double[] points, Rectangles into) {
    int n = points.length;
    for (int i = 0; i < n; i += 2) {
      if (points[i] != points[(i + 2) % n] && points[i + 1] != points[(i + 3) % n]) {
        return false;
      }
    }
    boolean fourCorners = n == 8 || (n == 10 && points[0] == points[8] && points[1] == points[9]);
    if (fourCorners && points[2] != points[6] && points[3] != points[7]) {
      into.add(points[0], points[1], points[4], points[5]);
      return true;
    }
    return addBetter(ofPolygon(points, false), ofPolygon(points, true), into);
  }

  /** Adds the union of rectangles; or nothing, and returns false, if it is too intricate. */
  static boolean unite(Rectangles parts, Rectangles into) {
    return addBetter(ofRectangles(parts, false), ofRectangles(parts, true), into);
  }

  private static RectangleSweep ofPolygon(double[] points, boolean alongY) {
    RectangleSweep sweep = new RectangleSweep(alongY, points.length / 2);
    int along = alongY ? 1 : 0;
    for (int i = 0; i < points.length; i += 2) {
      double from = points[i + 1 - along];
      double to = points[(i + 2) % points.length + 1 - along];
      if (from != to) {
        sweep.addEdge(
            points[i + along], Math.min(from, to), Math.max(from, to), from < to ? 1 : -1);
      }
    }
    return sweep;
  }

  private static RectangleSweep ofRectangles(Rectangles parts, boolean alongY) {
    RectangleSweep sweep = new RectangleSweep(alongY, 2 * parts.size());
    for (int i = 0; i < parts.size(); i++) {
      double low = alongY ? parts.x0(i) : parts.y0(i);
      double high = alongY ? parts.x1(i) : parts.y1(i);
      sweep.addEdge(alongY ? parts.y0(i) : parts.x0(i), low, high, 1);
      sweep.addEdge(alongY ? parts.y1(i) : parts.x1(i), low, high, -1);
    }
    return sweep;
  }

  /** A sweep along a wire keeps it whole, where one across it would slit it at every bump. */
  private static boolean addBetter(RectangleSweep first, RectangleSweep second, Rectangles into) {
    Rectangles best = first.run();
    Rectangles other = best != null && best.size() <= 1 ? null : second.run();
    if (best == null || (other != null && cost(other) < cost(best))) {
      best = other;
    }
    if (best != null) {
      into.addAll(best, 0, 0);
    }
    return best != null;
  }

  private static double cost(Rectangles pieces) {
    return pieces.size() * pieces.girth();
  }

  private void addEdge(double at, double low, double high, int winding) {
    int i = STRIDE * count++;
    // Adding 0 turns -0 into 0, which sorts apart from it.
    edges[i] = at + 0.0;
    edges[i + 1] = low + 0.0;
    edges[i + 2] = high + 0.0;
    edges[i + 3] = winding;
  }

  private @Nullable Rectangles run() {
    double[] stops = distinct(0, 1);
    SweepLine line = new SweepLine(distinct(1, 2));
    long[] order = new long[count];
    for (int i = 0; i < count; i++) {
      order[i] = (long) Arrays.binarySearch(stops, edges[STRIDE * i]) << 32 | i;
    }
    Arrays.sort(order);
    for (int k = 0; k < count; k++) {
      int i = STRIDE * (int) order[k];
      line.wind(edges[i + 1], edges[i + 2], (int) edges[i + 3]);
      if (k + 1 == count || order[k + 1] >> 32 != order[k] >> 32) {
        line.settle(edges[i]);
      }
      if (line.steps > MOST_STEPS_AN_EDGE * count
          || line.done.size() > MOST_PIECES_AN_EDGE * count) {
        return null;
      }
    }
    return line.done;
  }

  /** The different values in some columns of the edges, in order. */
  private double[] distinct(int firstColumn, int columns) {
    double[] values = new double[columns * count];
    for (int i = 0; i < values.length; i++) {
      values[i] = edges[STRIDE * (i / columns) + firstColumn + i % columns];
    }
    Arrays.sort(values);
    int kept = 0;
    for (int i = 0; i < values.length; i++) {
      if (kept == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    return Arrays.copyOf(values, kept);
  }

  /** The sweep line, in rows from one level to the next. */
  private final class SweepLine {
    final Rectangles done = new Rectangles();
    long steps;

    private final double[] levels;
    private final int[] winding;

    /** For the first row of each open rectangle: the row after its last, and where it began. */
    private final int[] openEnd;

    private final double[] openSince;
    private int firstChanged = Integer.MAX_VALUE;
    private int endChanged;

    SweepLine(double[] levels) {
      this.levels = levels;
      winding = new int[levels.length];
      openEnd = new int[levels.length];
      openSince = new double[levels.length];
    }

    void wind(double low, double high, int change) {
      int first = Arrays.binarySearch(levels, low);
      int end = Arrays.binarySearch(levels, high);
      for (int row = first; row < end; row++) {
        winding[row] += change;
      }
      steps += end - first;
      firstChanged = Math.min(firstChanged, first);
      endChanged = Math.max(endChanged, end);
    }

    /** Closes the rectangles whose stretch has changed, and opens the new ones. */
    void settle(double at) {
      int first = firstChanged;
      while (first > 0 && winding[first - 1] != 0) {
        first--;
      }
      int end = endOfStretch(endChanged);
      for (int row = first; row < end; row++) {
        boolean starts = winding[row] != 0 && (row == 0 || winding[row - 1] == 0);
        int newEnd = starts ? endOfStretch(row) : 0;
        if (newEnd != openEnd[row]) {
          close(row, at);
          openEnd[row] = newEnd;
          openSince[row] = at;
        }
      }
      steps += end - first;
      firstChanged = Integer.MAX_VALUE;
      endChanged = 0;
    }

    private int endOfStretch(int row) {
      int end = row;
      while (winding[end] != 0) {
        end++;
      }
      return end;
    }

    private void close(int row, double at) {
      if (openEnd[row] != 0 && alongY) {
        done.add(levels[row], openSince[row], levels[openEnd[row]], at);
      } else if (openEnd[row] != 0) {
        done.add(openSince[row], levels[row], at, levels[openEnd[row]]);
      }
    }
  }
}
