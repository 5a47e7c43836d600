package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;

/** Where parallel rays enter and leave a box. */
final class BoxSides {
  /** The steps of the R2 sequence, which fills a square evenly however far it is taken. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = 0.5698402909980532;

  private BoxSides() {}

  /** The shadow of each front side along a direction, as a share of the box's area. */
  static double[] areas(CentredBox box, double[] toEye) {
    double[] areas = new double[3];
    for (int k = 0; k < 3; k++) {
      areas[k] = box.sideArea(k) * Math.abs(toEye[k]) / box.area();
    }
    return areas;
  }

  /** Shares rays among three sides by their areas. */
  static int[] shares(double[] areas, int rays, int least) {
    double total = areas[0] + areas[1] + areas[2];
    int[] shares = new int[3];
    for (int k = 0; k < 3; k++) {
      shares[k] = areas[k] > 0 ? Math.max(least, (int) Math.round(rays * areas[k] / total)) : 0;
    }
    return shares;
  }

  /** Writes point {@code n} of a side. */
  static void point(CentredBox box, int axis, boolean high, int n, double[] dest) {
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    double u = 0.5 + (n + 1) * STEP_U;
    double v = 0.5 + (n + 1) * STEP_V;
    dest[axis] = box.centre(axis) + (high ? box.half(axis) : -box.half(axis));
    dest[i] = box.centre(i) + (2 * (u - (int) u) - 1) * box.half(i);
    dest[j] = box.centre(j) + (2 * (v - (int) v) - 1) * box.half(j);
  }

  /** How far a ray from a point goes until it leaves, in lengths of its direction. */
  static double distanceOut(CentredBox box, double[] point, double[] direction) {
    int axis = axisOfLeaving(box, point, direction, 1);
    double side = box.centre(axis) + Math.copySign(box.half(axis), direction[axis]);
    return Math.max(0, (side - point[axis]) / direction[axis]);
  }

  /** The axis across which a ray from a point leaves, toward the eye (1) or away (-1). */
  static int axisOfLeaving(CentredBox box, double[] point, double[] toEye, int way) {
    int axis = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      double speed = way * toEye[k];
      double time = (box.centre(k) + Math.copySign(box.half(k), speed) - point[k]) / speed;
      if (speed != 0 && time < least) {
        least = time;
        axis = k;
      }
    }
    return axis;
  }
}
