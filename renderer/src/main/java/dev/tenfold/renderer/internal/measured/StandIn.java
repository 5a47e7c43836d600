package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.levels.Box;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.Surface;

/**
 * The box that is drawn in place of a small level. It is too small for perspective to bend it, so
 * its edges are three families of parallel lines, and its sides are found with a few table
 * look-ups. One object serves for box after box.
 */
final class StandIn {
  /** The direction toward the eye, in the box's coordinates. */
  final double[] toEye = new double[3];

  /** The area of each front side, in pixels. */
  final double[] areas = new double[3];

  /** From the centre to the middle of each front side, in pixels. */
  final double[] towardX = new double[3];

  final double[] towardY = new double[3];

  double x;
  double y;
  double depth;

  /** After {@link #cover}: the points of the pixel in each front side, and those that it stops. */
  long side0;

  long side1;
  long side2;
  long stopped;

  /** After {@link #compare}: the share of each front side that is in front of the surface. */
  final double[] inFront = new double[3];

  private final boolean flat;
  private final Lines first = new Lines();
  private final Lines second = new Lines();
  private final Lines third = new Lines();
  private final double[] leads = new double[3];
  private double turn;

  /**
   * The edges along one axis: two of the outline, one between front sides, one between back sides.
   */
  private static final class Lines {
    int direction;
    double a;
    double b;
    double outline;
    double inner;

    void set(double alongX, double alongY, double turn, double nextArea, double lastArea) {
      double scale = 1 / (Math.abs(alongX) + Math.abs(alongY));
      double normalX = -turn * alongY * scale;
      double normalY = turn * alongX * scale;
      direction = Masks.direction(normalX, normalY);
      a = normalX * Masks.POINTS;
      b = normalY * Masks.POINTS;
      outline = (lastArea + nextArea) * scale * (Masks.POINTS / 4);
      inner = (lastArea - nextArea) * scale * (Masks.POINTS / 4);
    }

    /** The offset of the box's centre, which lies at (dx, dy) from a pixel's. */
    double centre(double dx, double dy) {
      return Masks.offset(0) + a * dx + b * dy;
    }

    long between(double centre) {
      return Masks.below(direction, centre + outline) & ~Masks.below(direction, centre - outline);
    }
  }

  StandIn(boolean flat) {
    this.flat = flat;
  }

  /** Takes the place and the direction of a box whose extent has just been found. */
  void place(Extent extent, double[] toScreen, Box box) {
    x = extent.x;
    y = extent.y;
    depth = extent.depth;
    // The one local direction that does not move on the screen is the line of sight.
    double sightX = extent.xByY * extent.yByZ - extent.yByY * extent.xByZ;
    double sightY = extent.xByZ * extent.yByX - extent.yByZ * extent.xByX;
    double sightZ = extent.xByX * extent.yByY - extent.yByX * extent.xByY;
    double way = sightX * toScreen[8] + sightY * toScreen[9] + sightZ * toScreen[10] < 0 ? 1 : -1;
    turn = way;
    face(0, way * sightX, extent.xByX, extent.yByX, box.halfX, box.halfY * box.halfZ);
    face(1, way * sightY, extent.xByY, extent.yByY, box.halfY, box.halfZ * box.halfX);
    face(2, way * sightZ, extent.xByZ, extent.yByZ, box.halfZ, box.halfX * box.halfY);
  }

  private void face(int axis, double sight, double byX, double byY, double half, double quarter) {
    double sign = sight < 0 ? -1 : 1;
    toEye[axis] = sight;
    areas[axis] = 4 * Math.abs(sight) * quarter;
    towardX[axis] = sign * half * byX;
    towardY[axis] = sign * half * byY;
    turn *= sign;
  }

  /** Makes ready for {@link #cover}. */
  void findEdges() {
    findEdges(first, 0, 1, 2);
    findEdges(second, 1, 2, 0);
    findEdges(third, 2, 0, 1);
  }

  private void findEdges(Lines lines, int axis, int next, int last) {
    if (Math.abs(towardX[axis]) + Math.abs(towardY[axis]) > 1e-9) {
      lines.set(towardX[axis], towardY[axis], turn, areas[next], areas[last]);
    } else {
      // Seen end-on, the edges are points: take the front side's diagonal, which bounds nothing.
      double alongX = -towardX[next] - towardX[last];
      double alongY = -towardY[next] - towardY[last];
      lines.set(alongX, alongY, turn, areas[axis], areas[axis]);
    }
  }

  /** Finds the box's points in a pixel, and tells whether it has any. */
  boolean cover(int column, int row, Look look) {
    double dx = x - 0.5 - column;
    double dy = y - 0.5 - row;
    double c0 = first.centre(dx, dy);
    double c1 = second.centre(dx, dy);
    double c2 = third.centre(dx, dy);
    long inside = first.between(c0) & second.between(c1) & third.between(c2);
    if (inside == 0) {
      return false;
    }
    long front0 = Masks.below(first.direction, c0 + first.inner);
    long front1 = Masks.below(second.direction, c1 + second.inner);
    long front2 = Masks.below(third.direction, c2 + third.inner);
    side0 = inside & front1 & ~front2;
    side1 = inside & front2 & ~front0;
    side2 = inside & ~side0 & ~side1;
    stopped = inside;
    if (!look.opaque) {
      long back0 = Masks.below(first.direction, c0 - first.inner);
      long back1 = Masks.below(second.direction, c1 - second.inner);
      long back2 = Masks.below(third.direction, c2 - third.inner);
      int seed = (int) (c0 * 977 + c1 * 419 + c2 * 127);
      long exit0 = back2 & ~back1;
      long exit1 = back0 & ~back2;
      stopped =
          (side0 & stops(look, 0, exit0, exit1, seed))
              | (side1 & stops(look, 3, exit0, exit1, seed))
              | (side2 & stops(look, 6, exit0, exit1, seed));
    }
    return true;
  }

  private static long stops(Look look, int pair, long exit0, long exit1, int seed) {
    return (exit0 & Masks.scattered(look.stopped[pair], seed))
        | (exit1 & Masks.scattered(look.stopped[pair + 1], seed))
        | (~(exit0 | exit1) & Masks.scattered(look.stopped[pair + 2], seed));
  }

  /** Finds how much of each front side is in front of a surface's plane. */
  void compare(Surface surface, Subject subject) {
    Instance solid = surface.solid;
    if (solid == null) {
      inFront[0] = 1;
      inFront[1] = 1;
      inFront[2] = 1;
      return;
    }
    double centre = surface.lead(flat, subject.toScreen, 3);
    double reach = 0;
    for (int k = 0; k < 3; k++) {
      double slope = surface.lead(flat, subject.toScreen, k);
      centre += slope * subject.box.centre(k);
      leads[k] = slope * Math.copySign(subject.box.half(k), toEye[k]);
      reach += Math.abs(leads[k]);
    }
    double flush = Surface.FLUSH * (flat ? depth : 1);
    for (int k = 0; k < 3; k++) {
      double lead = centre + leads[k];
      double spread = reach - Math.abs(leads[k]);
      if (Math.abs(lead) + spread <= flush) {
        inFront[k] = subject.group.childFollows(subject.index, solid) ? 1 : 0;
      } else {
        inFront[k] = lead >= spread ? 1 : lead <= -spread ? 0 : (lead + spread) / (2 * spread);
      }
    }
  }
}
