package dev.tenfold.model.edit;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import java.util.List;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes of some level. */
record Extent(Vector3dc min, Vector3dc max) {
  /** Lengths that differ by less than this share of a box are the same up to rounding. */
  static final double ROUNDING = 1e-11;

  static Extent of(Volume volume) {
    return new Extent(new Vector3d(), volume.size());
  }

  static Extent of(Volume volume, Matrix4x3dc placed) {
    Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
    Vector3d corner = new Vector3d();
    for (int i = 0; i < 8; i++) {
      placed.transformPosition(corner.set(i & 1, (i >> 1) & 1, i >> 2).mul(volume.size()));
      min.min(corner);
      max.max(corner);
    }
    return new Extent(min, max);
  }

  static Extent of(List<Placement> placements) {
    return placements.stream()
        .map(p -> of(p.volume(), Geometry.matrix(p)))
        .reduce(Extent::union)
        .orElseThrow();
  }

  Extent union(Extent other) {
    return new Extent(min.min(other.min, new Vector3d()), max.max(other.max, new Vector3d()));
  }

  Vector3d size() {
    return max.sub(min, new Vector3d());
  }

  boolean holds(Extent other) {
    for (int k = 0; k < 3; k++) {
      double slack = ROUNDING * (max.get(k) - min.get(k));
      if (other.min.get(k) < min.get(k) - slack || other.max.get(k) > max.get(k) + slack) {
        return false;
      }
    }
    return true;
  }

  /** Whether the two share some volume; boxes that only touch do not. */
  boolean overlaps(Extent other) {
    return overlap(min.x(), max.x(), other.min.x(), other.max.x())
        && overlap(min.z(), max.z(), other.min.z(), other.max.z())
        && overlap(min.y(), max.y(), other.min.y(), other.max.y());
  }

  private static boolean overlap(double a0, double a1, double b0, double b1) {
    return a0 < b1
        && b0 < a1
        && Math.min(a1, b1) - Math.max(a0, b0) > ROUNDING * Math.min(a1 - a0, b1 - b0);
  }
}
