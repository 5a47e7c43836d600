package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.ArrayGrid;
import dev.tenfold.exchange.internal.layout.Orientation;
import dev.tenfold.model.Volume;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector2d;

/**
 * Builds arrays of blocks that double in size, so that one costs the logarithm of its count. All
 * arrays of one volume with the same steps share their blocks.
 */
final class ArrayVolumes {
  /** So many copies are placed one by one. */
  private static final int FEW = 4;

  private record Block(Volume volume, Orientation turn, ArrayGrid grid) {}

  private final double unit;
  private final SafeNames names;
  private final Map<Block, LayoutVolume> blocks = new HashMap<>();

  ArrayVolumes(double unit, SafeNames names) {
    this.unit = unit;
    this.names = names;
  }

  /** Adds the copies of a volume, of which the first is shifted by (x, y). */
  void add(
      LayoutVolume part, Orientation turn, ArrayGrid grid, double x, double y, GroupContents into) {
    if (grid.count() <= FEW) {
      grid.forEach((dx, dy) -> into.add(part, turn, x + dx, y + dy, 0));
    } else {
      into.add(block(part, turn, grid), Orientation.UPRIGHT, x, y, 0);
    }
  }

  private LayoutVolume block(LayoutVolume part, Orientation turn, ArrayGrid grid) {
    Block key = new Block(part.volume(), turn, grid);
    LayoutVolume known = blocks.get(key);
    if (known == null) {
      GroupContents halves = new GroupContents(unit);
      addHalves(part, turn, grid, halves);
      known =
          halves.build(
              names.take(grid.columns() + "x" + grid.rows() + " of " + part.volume().name()));
      blocks.put(key, known);
    }
    return known;
  }

  /** Parts the longer way, and at a power of two, so that blocks are compact and recur. */
  private void addHalves(LayoutVolume part, Orientation turn, ArrayGrid all, GroupContents into) {
    long columns = all.columns();
    long rows = all.rows();
    if (columns * Vector2d.length(all.columnX(), all.columnY())
        >= rows * Vector2d.length(all.rowX(), all.rowY())) {
      long first = Long.highestOneBit(columns - 1);
      add(part, turn, all.withCounts(first, rows), 0, 0, into);
      add(
          part,
          turn,
          all.withCounts(columns - first, rows),
          first * all.columnX(),
          first * all.columnY(),
          into);
    } else {
      long first = Long.highestOneBit(rows - 1);
      add(part, turn, all.withCounts(columns, first), 0, 0, into);
      add(
          part,
          turn,
          all.withCounts(columns, rows - first),
          first * all.rowX(),
          first * all.rowY(),
          into);
    }
  }
}
