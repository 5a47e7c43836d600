package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.ScreenBounds;

/**
 * A paraperspective projection: how the three axes of a placed volume lie on the screen, within a
 * part so narrow that perspective does not turn them. All the impostors in that part share it.
 */
final class LocalProjection {
  /** A box that spans less than this angle, in any direction, is narrow. */
  static final double NARROW = 0.01;

  final Instance instance;
  final Axis x;
  final Axis y;
  final Axis z;

  /** The direction toward the eye, as {@link DirectionGrid#round} packs it. */
  final int direction;

  /** The same as {@link DirectionGrid#coarse} numbers it. */
  final int coarseDirection;

  /** The axis across the {@link CoplanarImpostors layers} in this part, if it has any. */
  final int layerAxis;

  /** One axis, and the family of parallel edges that run along it. */
  static final class Axis {
    /** 1 if the high side faces the eye, -1 if the low one does. */
    final double sign;

    /** The pixels that one unit along the axis moves, rightward and downward. */
    final double byX;

    final double byY;

    /** How far one unit along the axis reaches across the screen, down it, and in depth. */
    final double across;

    final double down;
    final double deep;

    /** The greater of {@link #across} and {@link #down}. */
    final double longer;

    /**
     * The area in pixels of a side across this axis, to one unit of the product of its half sides.
     */
    final double area;

    /** The edges' handle in {@link CoverageMasks}, and their normal in its steps. */
    final int lines;

    final double normalX;
    final double normalY;

    /** From the areas of the two sides along the edges to the edges' offsets. */
    final double offsetByArea;

    Axis(double byX, double byY, double byDepth, double sight, double turn) {
      sign = sight < 0 ? -1 : 1;
      this.byX = byX;
      this.byY = byY;
      across = Math.abs(byX);
      down = Math.abs(byY);
      deep = Math.abs(byDepth);
      longer = across > down ? across : down;
      area = 4 * Math.abs(sight);
      double scale = sign * turn / (across + down);
      lines = CoverageMasks.direction(-byY * scale, byX * scale);
      normalX = -byY * scale * CoverageMasks.POINTS;
      normalY = byX * scale * CoverageMasks.POINTS;
      offsetByArea = Math.abs(scale) * CoverageMasks.POINTS / 4;
    }
  }

  /** The projection at the centre of a box whose extent has just been found. */
  LocalProjection(Instance instance, ScreenBounds bounds, CentredBox box, int layerAxis) {
    this.layerAxis = layerAxis;
    this.instance = instance;
    // An axis seen end-on has no direction, so it is given a hair of length.
    double hair = 1e-15 * bounds.longest();
    double xByX = nudged(bounds.xByX, bounds.yByX, hair / box.halfX);
    double xByY = nudged(bounds.xByY, bounds.yByY, hair / box.halfY);
    double xByZ = nudged(bounds.xByZ, bounds.yByZ, hair / box.halfZ);
    // The one local direction that does not move on the screen is the line of sight.
    double sightX = xByY * bounds.yByZ - bounds.yByY * xByZ;
    double sightY = xByZ * bounds.yByX - bounds.yByZ * xByX;
    double sightZ = xByX * bounds.yByY - bounds.yByX * xByY;
    double[] m = instance.toScreen;
    double way = sightX * m[8] + sightY * m[9] + sightZ * m[10] < 0 ? 1 : -1;
    sightX *= way;
    sightY *= way;
    sightZ *= way;
    double turn = (sightX < 0) ^ (sightY < 0) ^ (sightZ < 0) ? -way : way;
    x = new Axis(xByX, bounds.yByX, m[8], sightX, turn);
    y = new Axis(xByY, bounds.yByY, m[9], sightY, turn);
    z = new Axis(xByZ, bounds.yByZ, m[10], sightZ, turn);
    direction = DirectionGrid.round(sightX, sightY, sightZ);
    coarseDirection = DirectionGrid.coarse(direction);
  }

  private static double nudged(double byX, double byY, double hair) {
    return Math.abs(byX) + Math.abs(byY) < hair ? hair : byX;
  }

  /** The pixels that a box's longest edge spans, across or down. */
  double longestEdge(CentredBox box) {
    double alongX = x.longer * box.halfX;
    double alongY = y.longer * box.halfY;
    double alongZ = z.longer * box.halfZ;
    double most = alongX > alongY ? alongX : alongY;
    return 2 * (most > alongZ ? most : alongZ);
  }

  Axis axis(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }
}
