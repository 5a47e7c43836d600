package dev.tenfold.exchange.internal;

import dev.tenfold.model.Mesh;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes that grows to hold what it is given. It starts empty. */
public final class Bounds {
  public final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
  public final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

  public static Bounds of(Mesh mesh) {
    Bounds bounds = new Bounds();
    Vector3d point = new Vector3d();
    for (int i = 0; i < mesh.pointCount(); i++) {
      bounds.add(mesh.point(i, point));
    }
    return bounds;
  }

  public Bounds add(Vector3dc point) {
    min.min(point);
    max.max(point);
    return this;
  }

  /** Adds the box from the origin to {@code size}, placed by {@code m}. */
  public Bounds add(Vector3dc size, Matrix4x3dc m) {
    Vector3d low = Matrices.column(m, 3);
    Vector3d high = new Vector3d(low);
    Vector3d edge = new Vector3d();
    for (int k = 0; k < 3; k++) {
      m.getColumn(k, edge).mul(size.get(k));
      low.add(Math.min(0, edge.x), Math.min(0, edge.y), Math.min(0, edge.z));
      high.add(Math.max(0, edge.x), Math.max(0, edge.y), Math.max(0, edge.z));
    }
    return add(low).add(high);
  }

  public Bounds add(Bounds other, Matrix4x3dc m) {
    return other.isEmpty() ? this : add(other.size(), m.translate(other.min, new Matrix4x3d()));
  }

  public boolean isEmpty() {
    return min.x > max.x;
  }

  public boolean holds(Bounds other) {
    for (int k = 0; k < 3; k++) {
      if (other.min.get(k) < min.get(k) || other.max.get(k) > max.get(k)) {
        return false;
      }
    }
    return true;
  }

  public Vector3d size() {
    return max.sub(min, new Vector3d());
  }

  public Vector3d centre() {
    return max.add(min, new Vector3d()).mul(0.5);
  }

  public double longest() {
    return Math.max(max.x - min.x, Math.max(max.y - min.y, max.z - min.z));
  }

  /** The largest coordinate, whatever its sign. */
  public double reach() {
    return Math.max(Math.abs(min.get(min.maxComponent())), Math.abs(max.get(max.maxComponent())));
  }
}
