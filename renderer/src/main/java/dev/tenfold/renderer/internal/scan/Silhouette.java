package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.View;

/**
 * The part of a band that a closed node may show in. Each edge of a box's outline joins a side that
 * faces the eye to one that does not, so the outline follows from the planes alone, also for a box
 * that reaches behind the eye.
 */
final class Silhouette {
  /** Under this size the rectangle is nearly as good as the outline, and far cheaper. */
  private static final double SMALL = 8;

  /** The end of the outline on the stack. */
  int end;

  private int at;

  /** The scanline from whose top its y counts. */
  private int origin;

  private final View view;
  private final PolygonStack polygons;

  Silhouette(View view, PolygonStack polygons) {
    this.view = view;
    this.polygons = polygons;
  }

  /**
   * Finds the outline in the scanlines from {@code y} up to {@code below}, if it has any part
   * there.
   */
  boolean outline(ClosedNode closed, int y, int below) {
    origin = y;
    double left = closed.left > 0 ? closed.left : 0;
    double right = closed.right < view.width ? closed.right : view.width;
    double top = closed.top > y ? closed.top - y : 0;
    double bottom = closed.bottom < below ? closed.bottom - y : below - y;
    at = 0;
    end = polygons.rectangle(left, top, right, bottom, PolygonStack.BORDER, at);
    if (right - left > SMALL || closed.bottom - closed.top > SMALL) {
      for (int k = 0; k < 3; k++) {
        int i = (k + 1) % 3;
        if (!clip(closed, k, i, y) || !clip(closed, i, k, y)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes after the outline its slice in a scanline, and returns the end of that. */
  int slice(int y) {
    return polygons.slice(at, end, y - origin, end);
  }

  /**
   * Clips by the edges between the side across {@code front} that faces the eye, and those across
   * {@code back} that do not.
   */
  private boolean clip(ClosedNode closed, int front, int back, int y) {
    double[] m = closed.group.toLocal;
    BvhNode box = closed.node;
    double frontSign = byNearness(m, box, front, 1) < 0 ? 1 : -1;
    double frontSlope = byNearness(m, box, front, frontSign);
    for (int sign = -1; sign <= 1 && frontSlope < 0; sign += 2) {
      double backSlope = byNearness(m, box, back, sign);
      if (backSlope >= 0) {
        double f = backSlope * frontSign;
        double g = -frontSlope * sign;
        double a = f * m[4 * front] + g * m[4 * back];
        double b = f * m[4 * front + 1] + g * m[4 * back + 1];
        double c =
            f * constant(m, box, front, frontSign) + g * constant(m, box, back, sign) + b * y;
        if ((polygons.sides(at, end, a, b, c, 0) & 2) != 0) {
          int kept = polygons.clip(at, end, a, b, c, PolygonStack.BORDER);
          at = end;
          end = kept;
          if (PolygonStack.isEmpty(at, end)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** How the inside of the low side (sign 1) or the high side (-1) grows with nearness. */
  private double byNearness(double[] m, BvhNode box, int axis, double sign) {
    return sign * (view.orthographic ? -m[4 * axis + 2] : offset(m, box, axis, sign));
  }

  private double constant(double[] m, BvhNode box, int axis, double sign) {
    return view.orthographic ? offset(m, box, axis, sign) : m[4 * axis + 2];
  }

  private static double offset(double[] m, BvhNode box, int axis, double sign) {
    return m[4 * axis + 3] - (box.centre(axis) - sign * box.half(axis));
  }
}
