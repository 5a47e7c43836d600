package dev.tenfold.exchange.internal.ldraw;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/** Mends the quadrilaterals that old parts have: crossed ones, and concave ones. */
final class Quads {
  private Quads() {}

  /** A triangle or a quadrilateral as convex polygons, turned over if it is {@code clockwise}. */
  static List<double[]> convex(double[] corners, boolean clockwise) {
    int count = corners.length / 3;
    if (count == 3) {
      return List.of(clockwise ? pick(corners, 0, 2, 1) : corners);
    }
    double[] quad = clockwise ? pick(corners, 0, 3, 2, 1) : corners;
    boolean first = parts(quad, 0, 2, 1, 3);
    boolean second = parts(quad, 1, 3, 2, 0);
    if (first && second) {
      return List.of(quad);
    } else if (first) {
      return List.of(pick(quad, 0, 1, 2), pick(quad, 0, 2, 3));
    } else if (second) {
      return List.of(pick(quad, 1, 2, 3), pick(quad, 1, 3, 0));
    }
    return List.of(parts(quad, 0, 1, 2, 3) ? pick(quad, 0, 2, 1, 3) : pick(quad, 0, 1, 3, 2));
  }

  /** Whether the line through two corners has the other two on different sides, or on it. */
  private static boolean parts(double[] quad, int from, int to, int one, int other) {
    Vector3d start = corner(quad, from);
    Vector3d along = corner(quad, to).sub(start);
    Vector3d side = corner(quad, one).sub(start).cross(along);
    return side.dot(corner(quad, other).sub(start).cross(along)) <= 0;
  }

  private static Vector3d corner(double[] corners, int index) {
    return new Vector3d(corners[3 * index], corners[3 * index + 1], corners[3 * index + 2]);
  }

  private static double[] pick(double[] corners, int... order) {
    double[] picked = new double[3 * order.length];
    Arrays.setAll(picked, i -> corners[3 * order[i / 3] + i % 3]);
    return picked;
  }
}
