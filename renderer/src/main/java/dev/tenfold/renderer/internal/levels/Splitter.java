package dev.tenfold.renderer.internal.levels;

import static dev.tenfold.renderer.internal.levels.Children.WIDTH;

import java.util.function.IntPredicate;

/** Parts a range of children in two: walls from the rest, or else by the surface area heuristic. */
final class Splitter {
  private static final int BINS = 16;

  /** A solid with this share of its level's area is a wall, a floor or a body. */
  private static final double WALL = 0.2;

  /** Among more children than this, or than a box has sides, a wall is nothing special. */
  private static final int MOST_WALLS = 8;

  private final Children children;
  private final double[] rows;
  private final int from;
  private final int to;

  Splitter(Children children, int from, int to) {
    this.children = children;
    this.rows = children.rows;
    this.from = from;
    this.to = to;
  }

  Split split(double area) {
    IntPredicate isWall = i -> rows[i * WIDTH + Children.AREA] > WALL * area && children.isSolid(i);
    int walls = 0;
    for (int i = from; i < to; i++) {
      walls += isWall.test(i) ? 1 : 0;
    }
    // A few solids side by side are better parted by place, which keeps them in order.
    boolean byWalls = walls > 0 && walls < to - from && walls <= MOST_WALLS && holdsGroup(walls);
    int middle = byWalls ? partition(isWall) : partitionByPlace();
    return new Split(children.level(from, middle), children.level(middle, to), byWalls);
  }

  private boolean holdsGroup(int walls) {
    boolean found = to - from > walls + MOST_WALLS;
    for (int i = from; i < to && !found; i++) {
      found = !children.isSolid(i);
    }
    return found;
  }

  private int partitionByPlace() {
    double least = Double.POSITIVE_INFINITY;
    IntPredicate best = null;
    for (int axis = 0; axis < 3 && to - from > 2; axis++) {
      Bins bins = new Bins(axis);
      for (int last = 0; last < BINS - 1; last++) {
        if (bins.costs[last] < least) {
          least = bins.costs[last];
          int limit = last;
          best = i -> bins.of(i) <= limit;
        }
      }
    }
    return best == null ? (from + to) >>> 1 : partition(best);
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

  /** The children sorted into slots by their centres along one axis. */
  private final class Bins {
    /** The cost of parting after each slot; infinite where one half would be empty. */
    final double[] costs = new double[BINS];

    private final int axis;
    private final double start;
    private final double scale;

    Bins(int axis) {
      this.axis = axis;
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, centre(i));
        high = Math.max(high, centre(i));
      }
      start = low;
      scale = high > low ? BINS / (high - low) : 0;
      double[] bounds = Children.emptyBounds(BINS);
      int[] counts = new int[BINS];
      for (int i = from; i < to; i++) {
        int bin = of(i);
        counts[bin]++;
        Children.include(bounds, 6 * bin, rows, i * WIDTH);
      }
      addCosts(bounds, counts, 0, 1);
      addCosts(bounds, counts, BINS - 1, -1);
    }

    private void addCosts(double[] bounds, int[] counts, int first, int step) {
      double[] union = Children.emptyBounds(1);
      int count = 0;
      for (int n = 0, bin = first; n < BINS - 1; n++, bin += step) {
        if (counts[bin] > 0) {
          Children.include(union, 0, bounds, 6 * bin);
          count += counts[bin];
        }
        double cost = count == 0 ? Double.POSITIVE_INFINITY : count * Children.area(union, 0);
        costs[step > 0 ? bin : bin - 1] += cost;
      }
    }

    int of(int i) {
      return Math.min(BINS - 1, (int) ((centre(i) - start) * scale));
    }

    private double centre(int i) {
      return rows[i * WIDTH + axis] + rows[i * WIDTH + 3 + axis];
    }
  }
}
