package dev.tenfold.renderer.internal.bvh;

import static dev.tenfold.model.internal.geometry.PackedAabbs.HIGH;
import static dev.tenfold.model.internal.geometry.PackedAabbs.LOW;
import static dev.tenfold.renderer.internal.bvh.BvhPrimitives.WIDTH;

import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.model.internal.geometry.SahSplit;
import java.util.function.IntPredicate;

/**
 * Parts a range of children in two: by the surface area heuristic, or into the walls, which hide
 * much, and the rest.
 */
final class BvhSplitter {
  /** A solid with this share of its node's area is a wall, a floor or a body. */
  private static final double WALL = 0.2;

  private static final int WALLS = 0;
  private static final int REST = PackedAabbs.STRIDE;

  private final BvhPrimitives children;
  private final double[] rows;
  private final int from;
  private final int to;

  BvhSplitter(BvhPrimitives children, int from, int to) {
    this.children = children;
    this.rows = children.rows;
    this.from = from;
    this.to = to;
  }

  BvhSplit split(double area) {
    IntPredicate isWall =
        i -> rows[i * WIDTH + BvhPrimitives.AREA] > WALL * area && children.isOpaqueBox(i);
    SahSplit sah = new SahSplit(rows, WIDTH, from, to);
    boolean wallsFirst = partsWalls(isWall, sah);
    IntPredicate first = wallsFirst ? isWall : sah.best();
    int middle = first == null ? (from + to) >>> 1 : partition(first);
    return new BvhSplit(children.node(from, middle), children.node(middle, to), wallsFirst);
  }

  private boolean partsWalls(IntPredicate isWall, SahSplit sah) {
    double[] bounds = PackedAabbs.empty(2);
    int walls = 0;
    for (int i = from; i < to; i++) {
      boolean wall = isWall.test(i);
      walls += wall ? 1 : 0;
      PackedAabbs.include(bounds, wall ? WALLS : REST, rows, i * WIDTH);
    }
    if (walls == 0 || walls == to - from) {
      return false;
    }
    // A floor goes first of all, so that what stands on it is parted as if it were alone.
    boolean apart = PackedAabbs.overlap(bounds, WALLS, bounds, REST) == 0;
    return (apart && to - from > SahSplit.BINS / 2)
        || encloses(bounds, walls)
        || sah.cost(bounds, WALLS, walls, bounds, REST) < sah.cost();
  }

  /** Whether several walls stand round all the rest, which they may then hide from any side. */
  private static boolean encloses(double[] bounds, int walls) {
    boolean within = walls > 2;
    for (int k = 0; k < 3; k++) {
      within &=
          bounds[WALLS + LOW + k] <= bounds[REST + LOW + k]
              && bounds[WALLS + HIGH + k] >= bounds[REST + HIGH + k];
    }
    return within;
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
