package dev.tenfold.renderer.internal.levels;

import static dev.tenfold.renderer.internal.levels.Children.WIDTH;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Parts a range of children in two, by the surface area heuristic. Halves that overlap have no true
 * front and back, so they cost extra. Walls, which hide much, may also be parted from the rest.
 */
final class Splitter {
  private static final int BINS = 16;

  /** A solid with this share of its level's area is a wall, a floor or a body. */
  private static final double WALL = 0.2;

  /** The cost of any overlap, and of one half lying wholly in the other, as factors. */
  private static final double ANY_OVERLAP = 1.3;

  private static final double FULL_OVERLAP = 2;

  private final Children children;
  private final double[] rows;
  private final int from;
  private final int to;
  private double least = Double.POSITIVE_INFINITY;
  private @Nullable IntPredicate best;

  Splitter(Children children, int from, int to) {
    this.children = children;
    this.rows = children.rows;
    this.from = from;
    this.to = to;
  }

  Split split(double area) {
    IntPredicate isWall = i -> rows[i * WIDTH + Children.AREA] > WALL * area && children.isSolid(i);
    for (int axis = 0; axis < 3 && to - from > 2; axis++) {
      tryAlong(axis);
    }
    tryWalls(isWall);
    int middle = best == null ? (from + to) >>> 1 : partition(best);
    return new Split(children.level(from, middle), children.level(middle, to), isWall.equals(best));
  }

  private void tryWalls(IntPredicate isWall) {
    double[] bounds = Children.emptyBounds(2);
    int walls = 0;
    for (int i = from; i < to; i++) {
      boolean wall = isWall.test(i);
      walls += wall ? 1 : 0;
      Children.include(bounds, wall ? 0 : 6, rows, i * WIDTH);
    }
    if (walls > 0 && walls < to - from) {
      // A floor goes first of all, so that what stands on it is parted as if it were alone.
      boolean apart = Children.overlap(bounds, 0, bounds, 6) == 0;
      if ((apart && to - from > BINS / 2)
          || encloses(bounds, walls)
          || cost(bounds, 0, walls, bounds, 6) < least) {
        best = isWall;
      }
    }
  }

  /** Whether several walls stand round all the rest, which they may then hide from any side. */
  private static boolean encloses(double[] bounds, int walls) {
    boolean within = walls > 2;
    for (int k = 0; k < 3; k++) {
      within &= bounds[k] <= bounds[6 + k] && bounds[3 + k] >= bounds[9 + k];
    }
    return within;
  }

  /** Sorts the children into slots by their centres, and tries a part after each slot. */
  private void tryAlong(int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double centre = centre(i, axis);
      low = centre < low ? centre : low;
      high = centre > high ? centre : high;
    }
    double start = low;
    double scale = high > low ? BINS / (high - low) : 0;
    double[] bounds = Children.emptyBounds(BINS);
    int[] counts = new int[BINS];
    for (int i = from; i < to; i++) {
      int bin = Math.min(BINS - 1, (int) ((centre(i, axis) - start) * scale));
      counts[bin]++;
      Children.include(bounds, 6 * bin, rows, i * WIDTH);
    }
    double[] rest = bounds.clone();
    for (int bin = BINS - 2; bin > 0; bin--) {
      Children.include(rest, 6 * bin, rest, 6 * (bin + 1));
    }
    int count = 0;
    for (int bin = 0; bin < BINS - 1; bin++) {
      Children.include(bounds, 0, bounds, 6 * bin);
      count += counts[bin];
      if (counts[bin] > 0 && count < to - from) {
        double cost = cost(bounds, 0, count, rest, 6 * (bin + 1));
        if (cost < least) {
          int last = bin;
          least = cost;
          best = i -> (int) ((centre(i, axis) - start) * scale) <= last;
        }
      }
    }
  }

  private double cost(double[] first, int firstAt, int count, double[] second, int secondAt) {
    double overlap = Children.overlap(first, firstAt, second, secondAt);
    double factor = overlap == 0 ? 1 : ANY_OVERLAP + (FULL_OVERLAP - ANY_OVERLAP) * overlap;
    return factor
        * (count * Children.area(first, firstAt)
            + (to - from - count) * Children.area(second, secondAt));
  }

  private double centre(int i, int axis) {
    return rows[i * WIDTH + axis] + rows[i * WIDTH + 3 + axis];
  }

  /** Moves the rows that pass the test to the front, and returns where the others start. */
  private int partition(IntPredicate test) {
    int middle = from;
    for (int i = from; i < to; i++) {
      if (test.test(i)) {
        children.swap(i, middle++);
      }
    }
    return middle;
  }
}
