package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.raster.CoverageMasks;

/** One edge of a face, as it is stepped down the scanlines. */
final class ActiveEdge {
  /**
   * An upright edge is given this slope, so that one formula serves. Areas err by about as much.
   */
  private static final double LEAST_SLOPE = 1e-7;

  /** An edge shorter than this has no direction to speak of, and bounds nothing. */
  private static final double SHORTEST = 1e-12;

  /** Offsets into the masks' table are kept in fixed point, with this many bits of fraction. */
  private static final int FRACTION = 32;

  private static final double STEP = CoverageMasks.POINTS * (double) (1L << FRACTION);

  /** Its x at the top and the bottom of its part of the current scanline. */
  double upperX;

  double lowerX;

  /** The y at which it starts, the height that is left of it, and its x there. */
  private double top;

  private double height;
  private double startX;

  /** dx / dy, and the inverse of that, negated for an edge that runs up. */
  private double slope;

  private double weight;

  /** Its line's handle among the masks, and the line's offset from the centre of pixel (0, 0). */
  private int direction;

  private long offset;
  private long offsetByX;
  private long offsetByY;
  private long rowOffset;

  /** Starts on the edge between two points, from scanline {@code first} down. */
  void set(double x0, double y0, double x1, double y1, int first) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double half = Math.abs(dy) * 0.5;
    double middle = (y0 + y1) * 0.5;
    double skipped = positive(first - (middle - half));
    double sign = Math.copySign(1, dy);
    double byY = dx / (dy + sign * 1e-150);
    top = middle - half + skipped;
    height = positive(2 * half - skipped);
    startX = (x0 + x1 - sign * dx) * 0.5 + (2 * half - height) * byY;
    slope = byY + Math.copySign(LEAST_SLOPE, byY);
    weight = sign / slope;

    double length = Math.abs(dx) + 2 * half;
    double scale = length > SHORTEST ? 1 / length : 0;
    double a = dy * scale;
    double b = -dx * scale;
    double distance = length > SHORTEST ? a * (x0 - 0.5) + b * (y0 - 0.5) : 1;
    direction = CoverageMasks.direction(a, b);
    offset = (long) (CoverageMasks.offset(distance) * (1L << FRACTION));
    offsetByX = (long) (a * STEP);
    offsetByY = (long) (b * STEP);
  }

  /** Goes to a scanline, and returns the height of the edge's part in it. */
  double row(int y) {
    double above = y - top;
    double upper = positive(above) - positive(above - height);
    double part = positive(above + 1) - positive(above + 1 - height) - upper;
    upperX = startX + upper * slope;
    lowerX = upperX + part * slope;
    rowOffset = offset - y * offsetByY;
    return part;
  }

  /** The signed area of a pixel that lies to the left of the edge. */
  double area(double x) {
    return weight * (ramp(lowerX - x) - ramp(upperX - x));
  }

  /** The points of a pixel that lie inside, or within some of the mask's steps of that. */
  long mask(int x, int margin) {
    return CoverageMasks.below(direction, (int) ((rowOffset - x * offsetByX) >> FRACTION) + margin);
  }

  /** The integral, up to x, of x held to the range from 0 to 1. */
  private static double ramp(double x) {
    double beyond = positive(x - 1);
    double within = positive(x) - beyond;
    return within * within * 0.5 + beyond;
  }

  /** Quicker than {@code Math.max}, which must mind NaN and the sign of zero. */
  static double positive(double x) {
    return (x + Math.abs(x)) * 0.5;
  }
}
