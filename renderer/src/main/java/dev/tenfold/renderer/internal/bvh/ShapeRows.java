package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.renderer.internal.shape.Primitives;

/** The rows of {@link BvhPrimitives} for those pieces of a shape that reach into its box. */
final class ShapeRows {
  final double[] rows;
  int count;

  /** The sides of the box that cut any piece, a bit each. */
  int crossedSides;

  ShapeRows(CentredBox box, Primitives shape) {
    rows = new double[shape.count() * BvhPrimitives.WIDTH];
    for (int piece = 0; piece < shape.count(); piece++) {
      int row = count * BvhPrimitives.WIDTH;
      double area = shape.bounds(piece, rows, row);
      if (area > 0 && crop(row, box)) {
        rows[row + BvhPrimitives.AREA] = Math.min(area, PackedAabbs.area(rows, row));
        rows[row + BvhPrimitives.SOLIDS] = 1;
        rows[row + BvhPrimitives.INDEX] = piece;
        count++;
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      setFeatures(axis);
    }
  }

  private boolean crop(int row, CentredBox box) {
    int crossed = 0;
    for (int k = 0; k < 3; k++) {
      double size = 2 * box.half(k);
      double flush = BvhPrimitives.FLUSH * size;
      double low = rows[row + PackedAabbs.LOW + k];
      double high = rows[row + PackedAabbs.HIGH + k];
      if (high < -flush || low > size + flush) {
        return false;
      }
      crossed |= ((low < -flush ? 1 : 0) | (high > size + flush ? 2 : 0)) << (2 * k);
      rows[row + PackedAabbs.LOW + k] = Math.max(0, Math.min(size, low));
      rows[row + PackedAabbs.HIGH + k] = Math.max(0, Math.min(size, high));
    }
    crossedSides |= crossed;
    return true;
  }

  /**
   * No piece counts as finer than the mean, or impostors would dot a surface that is drawn exactly.
   */
  private void setFeatures(int axis) {
    double sum = 0;
    for (int row = 0; row < count * BvhPrimitives.WIDTH; row += BvhPrimitives.WIDTH) {
      sum += PackedAabbs.side(rows, row, axis);
    }
    for (int row = 0; row < count * BvhPrimitives.WIDTH; row += BvhPrimitives.WIDTH) {
      rows[row + BvhPrimitives.FEATURE + axis] =
          Math.max(sum / count, PackedAabbs.side(rows, row, axis));
    }
  }
}
