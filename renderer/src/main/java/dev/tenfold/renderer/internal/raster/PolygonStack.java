package dev.tenfold.renderer.internal.raster;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stack of convex polygons in one array, and their Sutherland–Hodgman clipping. A polygon is a
 * range of the array, from {@code at} up to {@code end}. A vertex is three numbers: x, y, and
 * whether the edge that leaves it is the face's {@link #OWN} or a {@link #BORDER} that a cut made.
 *
 * <p>The geometry kit's clipper allocates, and {@code bench/micro Clippers} shows what that costs.
 */
public final class PolygonStack {
  public static final int STRIDE = 3;
  public static final double OWN = 1;
  public static final double BORDER = 0;

  /** A vertex this near to a line, in pixels, lies on it; so abutting faces leave no seam. */
  public static final double ON_LINE = 1e-10;

  /** An edge shorter than this has no direction to speak of, and bounds no area. */
  public static final double SHORTEST_EDGE = 1e-12;

  public double[] v = new double[1024];

  public static boolean isEmpty(int at, int end) {
    return end - at < 3 * STRIDE;
  }

  public void reserve(int end) {
    if (end > v.length) {
      v = Arrays.copyOf(v, 2 * end);
    }
  }

  /** Copies a polygon to {@code to}, and returns its end. */
  public int load(double[] polygon, int to) {
    reserve(to + polygon.length);
    System.arraycopy(polygon, 0, v, to, polygon.length);
    return to + polygon.length;
  }

  /** Writes a rectangle at {@code to}, and returns its end. */
  public int rectangle(double left, double top, double right, double bottom, double edges, int to) {
    reserve(to + 4 * STRIDE);
    int end = put(v, to, left, top, edges);
    end = put(v, end, right, top, edges);
    end = put(v, end, right, bottom, edges);
    return put(v, end, left, bottom, edges);
  }

  /**
   * The slice of a face that lies in scanline {@code y}, with y counted from the scanline's top.
   */
  public int slice(double[] face, int y, int to) {
    return strip(face, 0, face.length, 1, y, to);
  }

  /** The same of a polygon on the stack. */
  public int slice(int at, int end, int y, int to) {
    return strip(v, at, end, 1, y, to);
  }

  /** The part of a slice that lies in pixel {@code x}, with x counted from the pixel's left. */
  public int pixel(int at, int end, int x, int to) {
    return strip(v, at, end, 0, x, to);
  }

  /** Cuts to {@code start} .. {@code start + 1} along one axis, in one pass over the edges. */
  private int strip(double[] from, int at, int end, int axis, int start, int to) {
    reserve(to + 2 * (end - at));
    double[] out = v;
    int other = 1 - axis;
    int last = end - STRIDE;
    double s0 = from[last + axis] - start;
    double t0 = from[last + other];
    double edge = from[last + 2];
    for (int i = at; i < end; i += STRIDE) {
      double s1 = from[i + axis] - start;
      double t1 = from[i + other];
      if ((s0 > 0 || s1 > 0) && (s0 < 1 || s1 < 1)) {
        double slope = (t1 - t0) / (s1 - s0);
        double enter = s0 < 0 ? 0 : s0 > 1 ? 1 : s0;
        out[to + axis] = enter;
        out[to + other] = enter == s0 ? t0 : t0 + (enter - s0) * slope;
        out[to + 2] = edge;
        to += STRIDE;
        if (s1 <= 0 || s1 >= 1) {
          double leave = s1 <= 0 ? 0 : 1;
          out[to + axis] = leave;
          out[to + other] = t1 + (leave - s1) * slope;
          out[to + 2] = BORDER;
          to += STRIDE;
        }
      }
      s0 = s1;
      t0 = t1;
      edge = from[i + 2];
    }
    return to;
  }

  /** Writes at {@code end} the part where a x + b y + c is not negative, and returns its end. */
  public int clip(int at, int end, double a, double b, double c, double newEdge) {
    return clip(at, end, a, b, c, newEdge, end);
  }

  public int clip(int at, int end, double a, double b, double c, double newEdge, int to) {
    reserve(to + 2 * (end - at));
    double[] p = v;
    int from = end - STRIDE;
    double d0 = a * p[from] + b * p[from + 1] + c;
    for (int i = at; i < end; i += STRIDE) {
      double d1 = a * p[i] + b * p[i + 1] + c;
      if (d0 >= 0) {
        to = put(p, to, p[from], p[from + 1], p[from + 2]);
      }
      if ((d0 >= 0) != (d1 >= 0)) {
        double t = d0 / (d0 - d1);
        double x = p[from] + t * (p[i] - p[from]);
        double y = p[from + 1] + t * (p[i + 1] - p[from + 1]);
        to = put(p, to, x, y, d0 >= 0 ? newEdge : p[from + 2]);
      }
      from = i;
      d0 = d1;
    }
    return to;
  }

  /** Where a polygon lies: bit 0 if some of it is above a line, bit 1 if some is below. */
  public int sides(int at, int end, double a, double b, double c, double tolerance) {
    double[] p = v;
    long above = 0;
    long below = 0;
    double over = tolerance - c;
    double under = tolerance + c;
    for (int i = at; i < end; i += STRIDE) {
      // Sign bits, since a branch here would be mispredicted half the time.
      double d = a * p[i] + b * p[i + 1];
      above |= Double.doubleToRawLongBits(over - d);
      below |= Double.doubleToRawLongBits(under + d);
    }
    return (int) (above >>> 63) | ((int) (below >>> 63) << 1);
  }

  /**
   * Writes the lines of a polygon's own edges from {@code to} on, and returns their end. Each is a,
   * b and c, with |a| + |b| = 1 and the polygon on its positive side.
   */
  public int ownLines(int at, int end, double[] dest, int to) {
    double[] p = v;
    for (int i = at, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      double a = p[from + 1] - p[i + 1];
      double b = p[i] - p[from];
      double length = Math.abs(a) + Math.abs(b);
      if (p[from + 2] == OWN && length > SHORTEST_EDGE) {
        double scale = 1 / length;
        to = put(dest, to, a * scale, b * scale, -(a * p[i] + b * p[i + 1]) * scale);
      }
    }
    return to;
  }

  /** The points of a pixel that lie in a polygon. */
  public long mask(int at, int end) {
    long points = CoverageMasks.ALL;
    for (int i = at, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      double a = v[from + 1] - v[i + 1];
      double b = v[i] - v[from];
      double length = Math.abs(a) + Math.abs(b);
      if (length > SHORTEST_EDGE) {
        points &= CoverageMasks.above(a / length, b / length, -(a * v[i] + b * v[i + 1]) / length);
      }
    }
    return points;
  }

  public boolean holds(int at, int end, double x, double y) {
    double[] p = v;
    long outside = 0;
    for (int i = at, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      outside |=
          Double.doubleToRawLongBits(
              (p[from] - x) * (p[i + 1] - y) - (p[from + 1] - y) * (p[i] - x) + 0.0);
    }
    return outside >= 0;
  }

  /** The least value of a x + b y + c. */
  public double least(int at, int end, double a, double b, double c) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = at; i < end; i += STRIDE) {
      least = Math.min(least, a * v[i] + b * v[i + 1] + c);
    }
    return least;
  }

  public double area(int at, int end) {
    double[] p = v;
    double sum = 0;
    for (int i = at, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      sum += (p[from] - p[i]) * (p[from + 1] + p[i + 1]);
    }
    return sum / 2;
  }

  /** A polygon as x0, y0, x1, y1, and so on. */
  public double[] points(int at, int end) {
    return IntStream.range(at, end)
        .filter(i -> (i - at) % STRIDE < 2)
        .mapToDouble(i -> v[i])
        .toArray();
  }

  public static int put(double[] p, int at, double x, double y, double edge) {
    p[at] = x;
    p[at + 1] = y;
    p[at + 2] = edge;
    return at + STRIDE;
  }
}
