package dev.tenfold.exchange.internal.faces;

import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The side of an ancestor's box. What has a {@link #height} below 0 is cut away.
 *
 * @param slack heights nearer to 0 than this are only rounding
 */
record Plane(Vector3dc normal, double offset, double slack) {
  private static final double FLUSH = 1e-12;
  private static final double ROUNDING = 1e-15;

  /** Side 2 k is the low one along axis k, and the next is the high one. */
  static Plane side(Vector3dc size, int side) {
    boolean high = side % 2 == 1;
    double length = size.get(side / 2);
    return new Plane(
        new Vector3d().setComponent(side / 2, high ? -1 : 1), high ? length : 0, FLUSH * length);
  }

  double height(Vector3dc p) {
    return normal.dot(p) + offset;
  }

  /** The same plane in the coordinates of a child. */
  Plane inChild(Matrix4x3dc toParent) {
    Vector3d column = new Vector3d();
    Vector3d turned = new Vector3d();
    for (int k = 0; k < 3; k++) {
      turned.setComponent(k, normal.dot(toParent.getColumn(k, column)));
    }
    double shift = normal.dot(toParent.getColumn(3, column));
    double terms = normal.absolute(new Vector3d()).dot(column.absolute()) + Math.abs(offset);
    return new Plane(turned, shift + offset, slack + ROUNDING * terms);
  }

  /** The least height in the box from the origin to {@code size}. */
  double lowest(Vector3dc size) {
    return offset + normal.min(new Vector3d(), new Vector3d()).dot(size);
  }

  double highest(Vector3dc size) {
    return offset + normal.max(new Vector3d(), new Vector3d()).dot(size);
  }
}
