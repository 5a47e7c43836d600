package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.deferred.DeferredDetail;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The impostors' fragments in a tile, with coverage masks as in Carpenter's A-buffer, which lie
 * over its depth lists. They come front to back, so a pixel needs only their sum, and the points
 * that they have not yet stopped.
 */
final class ABuffer {
  /** A pixel's sums: the area; then red, green, blue and depth, each times area. */
  static final int AREA = 0;

  static final int RED = 1;
  static final int GREEN = 2;
  static final int BLUE = 3;
  static final int DEPTH = 4;

  /** The area of the fragments that those before them hid. */
  static final int HIDDEN = 5;

  static final int SUMS = 6;

  /** In {@link #behind}: the light that detail leaves of the occluders, and all of it. */
  private static final int LEFT = 0;

  private static final int WHOLE = 3;

  /** Every place has one of the mask's points within this many of its 64 rows and columns. */
  private static final int NEAR = 4;

  final OccluderBuffer occluders;
  final CoplanarImpostors layers;
  final Transmittance transmittance;

  /** For each pixel, the points that still see through; none where no detail can be. */
  final long[] open;

  final double[] sums;
  final int width;
  final @Nullable ABufferResiduals residuals;
  final @Nullable DeferredDetail deferred;
  @Nullable ImpostorListener listener;
  int top;
  int bottom;

  private final View view;
  private final Atmosphere air;
  private final FragmentShader shader;
  private final double[] shade = new double[3];
  private final double[] patchColor = new double[3];
  private final double[] byArea = new double[3];
  private final double[] behind = new double[6];

  /** The last surface whose plane hid the whole of the box being tested. */
  private Surface hiding = Surface.BACKGROUND;

  ABuffer(
      RenderContext context,
      int rows,
      @Nullable FilterResiduals cellResiduals,
      @Nullable DeferredDetail deferred) {
    this.deferred = deferred;
    view = context.view();
    air = context.air();
    shader = new FragmentShader(view, air);
    width = view.width;
    occluders = new OccluderBuffer(view, rows * width);
    layers = new CoplanarImpostors(rows * width);
    transmittance = new Transmittance(rows * width);
    open = new long[rows * width];
    sums = new double[SUMS * open.length];
    residuals = cellResiduals == null ? null : new ABufferResiduals(cellResiduals, open.length);
  }

  /** The number of a pixel in the band, or -1 for one outside it. */
  int pixel(int x, int y) {
    return x >= 0 && x < width && y >= top && y < bottom ? (y - top) * width + x : -1;
  }

  /** Whether no open point within a box's rectangle could show it. */
  boolean hides(Footprint footprint, double[] toScreen, CentredBox box, int layerAxis) {
    int left = (int) ((footprint.x - footprint.reachX) * CoverageMasks.POINTS);
    int right = (int) ((footprint.x + footprint.reachX) * CoverageMasks.POINTS);
    int upper = (int) ((footprint.y - footprint.reachY) * CoverageMasks.POINTS);
    int lower = (int) ((footprint.y + footprint.reachY) * CoverageMasks.POINTS);
    int firstX = Math.max(0, left >> 6);
    int lastX = Math.min(width - 1, right >> 6);
    int lastY = Math.min(bottom - 1, lower >> 6);
    // A rectangle may fall between the points, so it is widened to hold one.
    int near = footprint.reachX * footprint.reachY < 1.0 / CoverageMasks.POINTS ? NEAR : 0;
    hiding = Surface.BACKGROUND;
    double nearest = footprint.depth - footprint.deep;
    double nearness = footprint.nearness();
    for (int y = Math.max(top, upper >> 6); y <= lastY; y++) {
      for (int x = firstX, pixel = (y - top) * width + x; x <= lastX; x++, pixel++) {
        long seen = open[pixel];
        if (seen != 0 && !(nearness < occluders.leastNearness[pixel])) {
          seen |= layerAxis == CoplanarImpostors.NONE ? 0 : layers.stopped(pixel);
          seen &=
              CoverageMasks.rows(
                      Math.max(upper, 0) - near - (y << 6),
                      Math.min(lower, bottom << 6) + near - (y << 6))
                  & CoverageMasks.columns(
                      Math.max(left, 0) - near - (x << 6),
                      Math.min(right, width << 6) + near - (x << 6));
          if (seen != 0
              && (nearest < occluders.nearestDepth[pixel]
                  || !occludersHide(x, y, seen, footprint, toScreen, box))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean occludersHide(
      int x, int y, long points, Footprint footprint, double[] toScreen, CentredBox box) {
    int pixel = (y - top) * width + x;
    for (int patch = occluders.start[pixel]; patch < occluders.start[pixel + 1]; patch++) {
      Surface surface = occluders.surfaces[patch];
      if ((points & occluders.masks[patch]) == 0) {
        continue;
      }
      if (surface.isBackground()) {
        return false;
      }
      double farthest =
          Math.max(surface.farthest, surface.nearnessAt(x + 0.5, y + 0.5) - surface.spread());
      if (surface.equals(hiding)
          || view.depthAt(farthest) * (1 + 2 * Surface.FLUSH) < footprint.depth - footprint.deep) {
        continue;
      }
      if (!surface.hides(view.orthographic, toScreen, box)) {
        return false;
      }
      hiding = surface;
    }
    return true;
  }

  /** Adds the fragment of a box at a footprint. Its light is times its area, and is overwritten. */
  void add(
      int pixel, Footprint footprint, Instance group, CentredBox box, double area, double[] light) {
    for (int channel = 0; channel < 3 && occluders.hasLayers(); channel++) {
      light[channel] =
          light[channel] * occluders.through(pixel, footprint.depth)
              + area * occluders.before(pixel, footprint.depth, channel);
    }
    addToSums(pixel, footprint.depth, area, light[0], light[1], light[2]);
    if (residuals != null) {
      int row = pixel / width;
      double across = middle(footprint.x - (pixel - row * width), footprint.reachX);
      double down = middle(footprint.y - top - row, footprint.reachY);
      residuals.add(pixel, across, down, area, light[0], light[1], light[2]);
    }
    if (listener != null) {
      listener.sees(pixel % width, top + pixel / width, group, box, area, light);
    }
  }

  /** Whether a fragment need only be {@link #addToSums added to the sums}. */
  boolean isPlain() {
    return residuals == null && listener == null && !occluders.hasLayers();
  }

  void addToSums(int pixel, double depth, double area, double red, double green, double blue) {
    int at = SUMS * pixel;
    sums[at + AREA] += area;
    sums[at + RED] += red;
    sums[at + GREEN] += green;
    sums[at + BLUE] += blue;
    sums[at + DEPTH] += area * depth;
  }

  /**
   * Leaves the light of one side of a fragment for later, and takes the detail's own shadows from
   * it.
   */
  void defer(
      int pixel,
      Footprint footprint,
      Instance group,
      CentredBox box,
      Appearance appearance,
      int side,
      long points,
      double area,
      double[] light) {
    double through = occluders.hasLayers() ? occluders.through(pixel, footprint.depth) : 1;
    Objects.requireNonNull(deferred)
        .add(
            group,
            box,
            appearance.exposures,
            side,
            pixel,
            top + pixel / width,
            points,
            area,
            through,
            light);
  }

  /** The middle of the part of a span that lies between 0 and 1. */
  private static double middle(double centre, double reach) {
    return ((centre > reach ? centre - reach : 0) + (centre + reach < 1 ? centre + reach : 1)) / 2;
  }

  /** Lays the A-buffer over the band's colours, and leaves it empty. */
  void drawOver(double[] colors) {
    for (int y = top, pixel = 0; y < bottom; y++) {
      for (int x = 0; x < width; x++, pixel++) {
        if (sums[SUMS * pixel + AREA] > 0) {
          drawOver(colors, pixel, x, y);
          Arrays.fill(sums, SUMS * pixel, SUMS * (pixel + 1), 0);
        }
        sums[SUMS * pixel + HIDDEN] = 0;
      }
    }
  }

  private void drawOver(double[] colors, int pixel, int x, int y) {
    int at = SUMS * pixel;
    int first = occluders.start[pixel];
    int end = occluders.start[pixel + 1];
    double covered = 0;
    double through = occluders.hasLayers() ? occluders.through(pixel, Double.POSITIVE_INFINITY) : 1;
    for (int i = 0; i < 3; i++) {
      behind[LEFT + i] = 0;
      behind[WHOLE + i] = 0;
      shade[i] = 0;
    }
    for (int patch = first; patch < end; patch++) {
      double taken = taken(pixel, occluders.masks[patch]);
      covered += taken;
      if (end - first > 1) {
        // What is left of each surface, and then what the points make of the whole pixel.
        double area = CoverageMasks.area(occluders.masks[patch]);
        Arrays.fill(patchColor, 0);
        shader.addColor(occluders.surfaces[patch], x, y, through, patchColor, 0);
        for (int channel = 0; channel < 3; channel++) {
          behind[LEFT + channel] += (area - taken) * patchColor[channel];
          behind[WHOLE + channel] += area * patchColor[channel];
        }
      }
    }
    double perArea = 1 / sums[at + AREA];
    double clear =
        air.addHaze(x + 0.5, y + 0.5, sums[at + DEPTH] * perArea, covered, shade, 0) * perArea;
    for (int channel = 0; channel < 3; channel++) {
      double rest =
          behind[LEFT + channel]
              + (colors[3 * pixel + channel] - behind[WHOLE + channel]) * (1 - covered);
      double light = shade[channel] + clear * sums[at + RED + channel];
      double gone = colors[3 * pixel + channel] - Math.max(0, rest);
      colors[3 * pixel + channel] = Math.max(0, rest) + light;
      // Fragments that cover all of a cell have no residual, whatever the sum of their places says.
      double full = (covered * covered) * (covered * covered);
      byArea[channel] = (shade[channel] - gone - full * (light - gone)) * perArea;
    }
    if (residuals != null) {
      residuals.drawOver(pixel, covered, clear, byArea);
    }
    if (deferred != null) {
      double depth = sums[at + DEPTH] * perArea;
      deferred.finish(
          pixel,
          clear,
          view.orthographic ? -depth : 1 / depth,
          open[pixel],
          mask -> coveredShare(pixel, mask));
    }
  }

  /** The share that detail covers of the patches that some points lie in. */
  private double coveredShare(int pixel, long points) {
    double share = 0;
    for (int patch = occluders.start[pixel]; patch < occluders.start[pixel + 1]; patch++) {
      long mask = occluders.masks[patch];
      if ((mask & points) != 0) {
        share += taken(pixel, mask) / CoverageMasks.area(mask) * Long.bitCount(mask & points);
      }
    }
    return share / Long.bitCount(points);
  }

  /**
   * The area that detail covers of one patch. The sum of true areas is best while detail is sparse.
   * Their count is best once nearly all points are stopped, since it leaves no leak in an opaque
   * surface; and where much is hidden, since a side too small to hold a point may be taken to show
   * when it does not.
   */
  private double taken(int pixel, long patch) {
    double area = CoverageMasks.area(patch);
    if ((patch & open[pixel]) == 0) {
      return area;
    }
    double stopped = area - transmittance.leak(pixel, open[pixel], patch);
    if (stopped == area) {
      return area;
    }
    double allStopped = 1 - transmittance.leak(pixel, open[pixel], CoverageMasks.ALL);
    double share =
        (stopped + area / CoverageMasks.POINTS) / (allStopped + 1.0 / CoverageMasks.POINTS);
    double trust = stopped / area;
    trust *= trust;
    trust *= trust;
    trust *= trust;
    double hidden = sums[SUMS * pixel + HIDDEN];
    trust +=
        (1 - trust)
            * hidden
            / (hidden + sums[SUMS * pixel + AREA] / 2 + 4.0 / CoverageMasks.POINTS);
    return Math.min(area, sums[SUMS * pixel + AREA] * share) * (1 - trust) + stopped * trust;
  }
}
