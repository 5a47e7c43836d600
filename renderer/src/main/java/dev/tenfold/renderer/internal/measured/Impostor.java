package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import org.jspecify.annotations.Nullable;

/**
 * An impostor, in Maciel and Shirley's sense: the box that is drawn in place of a small BVH node.
 * Its edges are three families of parallel lines, so its sides in a pixel take a few table
 * look-ups. One object serves for all.
 */
final class Impostor {
  /** The area of each front side, in pixels. */
  double areaX;

  double areaY;
  double areaZ;

  /** After {@link #cover}: the pixel's points in each front side, and those that the box stops. */
  long sideX;

  long sideY;
  long sideZ;
  long stopped;

  private final Edges alongX = new Edges();
  private final Edges alongY = new Edges();
  private final Edges alongZ = new Edges();

  /** The four edges along one axis: two of the outline, one between front sides, one behind. */
  private static final class Edges {
    /** Offsets are in the masks' steps, in fixed point, so that a pixel needs no conversion. */
    private static final int FRACTION = 24;

    private static final double ONE = 1 << FRACTION;

    int lines;
    long outline;
    long inner;

    /** The offset of the box's centre in the first pixel, and its change to the next. */
    long first;

    long byColumn;
    long byRow;

    void set(LocalProjection.Axis axis, double half, double nextArea, double lastArea) {
      double scale = ONE * axis.offsetByArea / half;
      lines = axis.lines;
      outline = (long) ((lastArea + nextArea) * scale);
      inner = (long) ((lastArea - nextArea) * scale);
    }

    void place(LocalProjection.Axis axis, double dx, double dy) {
      first = (long) (ONE * (CoverageMasks.offset(0) + axis.normalX * dx + axis.normalY * dy));
      byColumn = (long) (-ONE * axis.normalX);
      byRow = (long) (-ONE * axis.normalY);
    }

    long centre(int column, int row) {
      return first + column * byColumn + row * byRow;
    }

    long below(long offset) {
      return CoverageMasks.belowStep(lines, (int) (offset >> FRACTION));
    }

    long between(long centre) {
      return below(centre + outline) & ~below(centre - outline);
    }
  }

  double area(int axis) {
    return axis == 0 ? areaX : axis == 1 ? areaY : areaZ;
  }

  long side(int axis) {
    return axis == 0 ? sideX : axis == 1 ? sideY : sideZ;
  }

  /** Makes this a box whose centre lies at (dx, dy) from that of the first pixel. */
  void set(LocalProjection projection, CentredBox box, double dx, double dy) {
    areaX = projection.x.area * box.halfY * box.halfZ;
    areaY = projection.y.area * box.halfZ * box.halfX;
    areaZ = projection.z.area * box.halfX * box.halfY;
    alongX.set(projection.x, box.halfX, areaY, areaZ);
    alongY.set(projection.y, box.halfY, areaZ, areaX);
    alongZ.set(projection.z, box.halfZ, areaX, areaY);
    alongX.place(projection.x, dx, dy);
    alongY.place(projection.y, dx, dy);
    alongZ.place(projection.z, dx, dy);
  }

  /**
   * Finds the box's points in a pixel, counted from the first, and tells whether any of them is
   * among {@code wanted}. With no appearance, it stops them all.
   */
  boolean cover(int column, int row, long wanted, @Nullable Appearance appearance) {
    long cx = alongX.centre(column, row);
    long cy = alongY.centre(column, row);
    long cz = alongZ.centre(column, row);
    long inside = alongX.between(cx) & alongY.between(cy) & alongZ.between(cz);
    if ((inside & wanted) == 0) {
      return false;
    }
    long frontZ = alongZ.below(cz + alongZ.inner);
    sideX = inside & alongY.below(cy + alongY.inner) & ~frontZ;
    sideY = inside & frontZ & ~alongX.below(cx + alongX.inner);
    sideZ = inside & ~sideX & ~sideY;
    stopped =
        appearance == null || appearance.opaque
            ? inside
            : findStopped(cx, cy, cz, appearance.stopped);

    return true;
  }

  private long findStopped(long cx, long cy, long cz, byte[] counts) {
    long backZ = alongZ.below(cz - alongZ.inner);
    long exitX = backZ & ~alongY.below(cy - alongY.inner);
    long exitY = ~backZ & alongX.below(cx - alongX.inner);
    // Any number that differs from box to box will do to scatter their points independently.
    int seed = (int) ((cx * 977 + cy * 419 + cz * 127) >> Edges.FRACTION);
    return (exitX & stoppedBefore(counts, 0, seed))
        | (exitY & stoppedBefore(counts, 1, seed))
        | (~(exitX | exitY) & stoppedBefore(counts, 2, seed));
  }

  private long stoppedBefore(byte[] counts, int exit, int seed) {
    return (sideX & CoverageMasks.scattered(counts[exit], seed))
        | (sideY & CoverageMasks.scattered(counts[3 + exit], seed))
        | (sideZ & CoverageMasks.scattered(counts[6 + exit], seed));
  }
}
