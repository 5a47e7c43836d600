package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;
import static dev.tenfold.renderer.internal.raster.PolygonStack.ON_LINE;
import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.raster.PolygonStack;

/**
 * How the line of a node of {@link PixelBsp} parts a polygon. A split follows the {@link #sides} of
 * the same polygon and line. Both work on sign bits, since a branch on a vertex's side would be
 * mispredicted half the time; {@code bench/micro Clippers} times it against two plain clips.
 */
final class BspClipper {
  /** After {@link #sides}: whether a vertex lies on the line. */
  boolean touches;

  /** After {@link #split}: the end of the positive part. */
  int positiveEnd;

  private final PolygonStack polygons;

  /** Bit i tells whether vertex i is on the negative side. */
  private long negative;

  BspClipper(PolygonStack polygons) {
    this.polygons = polygons;
  }

  /** As {@link PolygonStack#sides}, for a line of a node. */
  int sides(int at, int end, double a, double b, double c) {
    double[] p = polygons.v;
    long above = 0;
    long below = 0;
    long clear = -1;
    long signs = 0;
    for (int i = end - STRIDE; i >= at; i -= STRIDE) {
      double d = a * p[i] + b * p[i + 1] + c;
      long over = Double.doubleToRawLongBits(ON_LINE - d);
      long under = Double.doubleToRawLongBits(ON_LINE + d);
      above |= over;
      below |= under;
      clear &= over | under;
      signs = 2 * signs + (Double.doubleToRawLongBits(d) >>> 63);
    }
    negative = signs;
    touches = clear >= 0;
    return (int) (above >>> 63) | ((int) (below >>> 63) << 1);
  }

  /**
   * Writes the negative part at {@code end} and the positive part after it, and returns where the
   * one ends and the other starts.
   */
  int split(int at, int end, double a, double b, double c) {
    int length = end - at;
    int count = length / STRIDE;
    long before = ((negative << 1) | (negative >>> (count - 1))) & ((1L << count) - 1);
    long downs = negative & ~before;
    if (count >= Long.SIZE || Long.bitCount(downs) != 1) {
      // Too many vertices for the bits, or rounding has made the outline cross more than twice.
      int between = polygons.clip(at, end, -a, -b, -c, BORDER, end);
      positiveEnd = polygons.clip(at, end, a, b, c, BORDER, between);
      return between;
    }
    int down = STRIDE * Long.numberOfTrailingZeros(downs);
    int up = STRIDE * Long.numberOfTrailingZeros(before & ~negative);
    int negatives = STRIDE * Long.bitCount(negative);
    int between = end + negatives + 2 * STRIDE;
    positiveEnd = end + length + 4 * STRIDE;
    polygons.reserve(positiveEnd);
    double[] p = polygons.v;
    // Each part is a crossing, a run of the vertices, and the other crossing.
    for (int i = 0; i < length; i += STRIDE) {
      int place = wrap(i - down, length);
      int to = end + STRIDE + place + (((negatives - 1 - place) >> 31) & (2 * STRIDE));
      PolygonStack.put(p, to, p[at + i], p[at + i + 1], p[at + i + 2]);
    }
    cross(p, at + wrap(down - STRIDE, length), at + down, a, b, c, end, positiveEnd - STRIDE);
    cross(p, at + wrap(up - STRIDE, length), at + up, a, b, c, between, between - STRIDE);
    return between;
  }

  private static int wrap(int offset, int length) {
    return offset + ((offset >> 31) & length);
  }

  /** Writes an edge's crossing twice: for the part that it enters, and the part that it leaves. */
  private static void cross(
      double[] p, int from, int to, double a, double b, double c, int entered, int left) {
    double d0 = a * p[from] + b * p[from + 1] + c;
    double t = d0 / (d0 - (a * p[to] + b * p[to + 1] + c));
    double x = p[from] + t * (p[to] - p[from]);
    double y = p[from + 1] + t * (p[to + 1] - p[from + 1]);
    PolygonStack.put(p, entered, x, y, p[from + 2]);
    PolygonStack.put(p, left, x, y, BORDER);
  }

  /**
   * Makes a border of any edge that lies on a line and has the polygon on the line's positive side.
   * The far edge of a hair lies on the line too, but the line does not bound it.
   */
  void disown(int at, int end, double a, double b, double c) {
    double[] p = polygons.v;
    int from = end - STRIDE;
    double d0 = Math.abs(a * p[from] + b * p[from + 1] + c);
    for (int i = at; i < end; from = i, i += STRIDE) {
      double d1 = Math.abs(a * p[i] + b * p[i + 1] + c);
      if (d0 + d1 < ON_LINE && a * (p[from + 1] - p[i + 1]) + b * (p[i] - p[from]) > 0) {
        p[from + 2] = BORDER;
      }
      d0 = d1;
    }
  }
}
