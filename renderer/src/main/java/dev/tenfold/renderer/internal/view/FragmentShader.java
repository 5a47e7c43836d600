package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.shade.LocalFragment;
import dev.tenfold.renderer.internal.shade.ReliefShading;
import dev.tenfold.renderer.internal.shade.Shader;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives the colour of a part of a face. Smooth shades are taken at its centroid, which is exact for
 * what is linear over it, and a texture is filtered over all of it. Each method writes red, green
 * and blue, premultiplied, the opacity and, of a face that is not even, the normal. For one thread.
 */
public final class FragmentShader {
  /** By the number of corners: where those of a regular polygon have its own variance. */
  private static final double[] SHRINK =
      IntStream.range(0, 16)
          .mapToDouble(n -> Math.sqrt((2 + StrictMath.cos(2 * Math.PI / Math.max(3, n))) / 6))
          .toArray();

  /** Many corners lie by turns this much further out and in, so that they sample two radii. */
  private static final double STAGGER = 0.2;

  /**
   * Over a strip of a textured pixel, depth differs by at most this share, in up to so many strips.
   */
  private static final double EVEN_DEPTH = 0.02;

  private static final int MOST_STRIPS = 4;

  private final View view;
  private final Atmosphere air;
  private final LocalFragment fragment = new LocalFragment();
  private final double[] square = {0, 0, 1, 0, 1, 1, 0, 1};
  private final double[] shade = new double[Shader.SHADE];
  private final double[] sample = new double[Shader.SHADE];
  private final PolygonStack polygons = new PolygonStack();

  public FragmentShader(View view, Atmosphere air) {
    this.view = view;
    this.air = air;
  }

  /**
   * The shade of a convex polygon, whose vertices lie in {@code v} from {@code at} up to {@code
   * end} and count from the corner of pixel (x, y).
   */
  public void shade(
      Surface surface, int x, int y, double[] v, int at, int end, int stride, double[] dest) {
    FaceShading uneven = surface.shading;
    int strips =
        uneven == null || view.orthographic || !uneven.shading().isTextured()
            ? 1
            : (int)
                Math.min(
                    MOST_STRIPS,
                    1
                        + 2
                            * surface.spread()
                            / (EVEN_DEPTH * surface.nearnessWithin(x + 0.5, y + 0.5)));
    if (strips <= 1) {
      shadeWhole(surface, x, y, v, at, end, stride, dest);
      return;
    }
    // A texture is averaged evenly over its footprint, but perspective weights the near end more.
    int axis = Math.abs(surface.a) > Math.abs(surface.b) ? 0 : 1;
    int whole = 0;
    polygons.reserve((end - at) / stride * PolygonStack.STRIDE);
    for (int i = at; i < end; i += stride) {
      whole = PolygonStack.put(polygons.v, whole, v[i], v[i + 1], PolygonStack.OWN);
    }
    double total = Double.MIN_NORMAL;
    Arrays.fill(dest, 0, Shader.SHADE, 0);
    for (int i = 0; i < strips; i++) {
      int below = polygons.clip(0, whole, axis - 1, -axis, (i + 1.0) / strips, PolygonStack.OWN);
      int strip =
          PolygonStack.isEmpty(whole, below)
              ? below
              : polygons.clip(whole, below, 1 - axis, axis, (double) -i / strips, PolygonStack.OWN);
      double area =
          PolygonStack.isEmpty(below, strip)
              ? 0
              : shadeWhole(surface, x, y, polygons.v, below, strip, PolygonStack.STRIDE, sample);
      for (int k = 0; k < Shader.SHADE && area > 0; k++) {
        dest[k] += area * sample[k];
      }
      total += area;
    }
    for (int k = 0; k < Shader.SHADE; k++) {
      dest[k] /= total;
    }
  }

  /** Returns twice the area of an uneven polygon. */
  private double shadeWhole(
      Surface surface, int x, int y, double[] v, int at, int end, int stride, double[] dest) {
    FaceShading uneven = surface.shading;
    if (uneven == null) {
      evenShade(surface, dest);
      return 0;
    }
    double area = 0;
    double sumX = 0;
    double sumY = 0;
    for (int i = at + 2 * stride; i < end; i += stride) {
      double x0 = v[i - stride] - v[at];
      double y0 = v[i - stride + 1] - v[at + 1];
      double x1 = v[i] - v[at];
      double y1 = v[i + 1] - v[at + 1];
      double part = Math.abs(x0 * y1 - x1 * y0);
      area += part;
      sumX += part * (x0 + x1);
      sumY += part * (y0 + y1);
    }
    double scale = area > 0 ? 1 / (3 * area) : 0;
    double centreX = x + v[at] + sumX * scale;
    double centreY = y + v[at + 1] + sumY * scale;
    if (uneven.shading().isSteep() || (area < 1.99 && uneven.shading() instanceof ReliefShading)) {
      shadeAround(surface, centreX, centreY, v, at, end, stride, dest);
      return area;
    }
    unproject(surface, uneven, centreX, centreY, fragment.centroid, 0);
    if (uneven.shading().isTextured()) {
      fragment.resize((end - at) / stride);
      for (int i = at, to = 0; i < end; i += stride, to += 3) {
        unproject(surface, uneven, x + v[i], y + v[i + 1], fragment.corners, to);
      }
    }
    uneven.shading().shade(fragment, dest);
    return area;
  }

  /**
   * The mean over a copy of the corners, shrunk round the centroid to the polygon's own variance.
   */
  private void shadeAround(
      Surface surface, double x, double y, double[] v, int at, int end, int stride, double[] dest) {
    double share = (double) stride / (end - at);
    int corners = (end - at) / stride;
    double shrink = SHRINK[Math.min(corners, SHRINK.length - 1)];
    double meanX = 0;
    double meanY = 0;
    for (int i = at; i < end; i += stride) {
      meanX += share * v[i];
      meanY += share * v[i + 1];
    }
    Arrays.fill(dest, 0, Shader.SHADE, 0);
    double stagger = corners > 4 ? STAGGER : 0;
    for (int i = at; i < end; i += stride, stagger = -stagger) {
      double scale = shrink * (1 + stagger);
      shadePoint(surface, x + scale * (v[i] - meanX), y + scale * (v[i + 1] - meanY), sample);
      for (int k = 0; k < Shader.SHADE; k++) {
        dest[k] += share * sample[k];
      }
    }
  }

  /** Writes a, b and c of the plane that touches a surface's curve at a point of the screen. */
  public void planeAt(Surface surface, double x, double y, double[] dest) {
    FaceShading uneven = surface.shading;
    if (uneven != null && uneven.shading() instanceof ReliefShading relief) {
      unproject(surface, uneven, x, y, fragment.centroid, 0);
      relief.touch(fragment.centroid, sample);
      view.planeThrough(uneven.toLocal(), fragment.centroid, sample, 0, dest);
    } else {
      dest[0] = surface.a;
      dest[1] = surface.b;
      dest[2] = surface.c;
    }
  }

  /** The shade of all of pixel (x, y). */
  public void shadePixel(Surface surface, int x, int y, double[] dest) {
    shade(surface, x, y, square, 0, square.length, 2, dest);
  }

  /** The shade at one point, unfiltered. */
  public void shadePoint(Surface surface, double x, double y, double[] dest) {
    FaceShading uneven = surface.shading;
    if (uneven == null) {
      evenShade(surface, dest);
      return;
    }
    fragment.resize(1);
    unproject(surface, uneven, x, y, fragment.centroid, 0);
    System.arraycopy(fragment.centroid, 0, fragment.corners, 0, 3);
    uneven.shading().shade(fragment, dest);
  }

  private static void evenShade(Surface surface, double[] dest) {
    dest[0] = surface.red;
    dest[1] = surface.green;
    dest[2] = surface.blue;
    dest[3] = surface.opacity;
  }

  private void unproject(
      Surface surface, FaceShading uneven, double x, double y, double[] dest, int at) {
    double nearness = surface.nearnessWithin(x, y);
    double depth = view.orthographic ? -nearness : 1 / Math.max(nearness, 1e-15 * surface.nearest);
    double scale = view.orthographic ? 1 : depth;
    for (int k = 0; k < 3; k++) {
      dest[at + k] = Affine.point(uneven.toLocal(), k, x * scale, y * scale, depth);
    }
  }

  /** Adds {@code weight} times the colour that a surface shows in pixel (x, y), through the air. */
  public void addColor(Surface surface, int x, int y, double weight, double[] sum, int at) {
    if (surface.shading == null) {
      evenShade(surface, shade);
    } else {
      shadePixel(surface, x, y, shade);
    }
    addColor(surface, shade, x, y, weight, sum, at);
  }

  /** The same for a shade that is known. */
  public void addColor(
      Surface surface, double[] known, int x, int y, double weight, double[] sum, int at) {
    if (surface.isBackground()) {
      air.addBackground(x + 0.5, y + 0.5, weight, sum, at);
      return;
    }
    double clear = weight;
    if (air.isHazy() && known[3] > 0) {
      double depth = surface.depthAt(view, x + 0.5, y + 0.5);
      clear = air.addHaze(x + 0.5, y + 0.5, depth, weight * known[3], sum, at) / known[3];
    }
    sum[at] += clear * known[0];
    sum[at + 1] += clear * known[1];
    sum[at + 2] += clear * known[2];
  }
}
