package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.levels.Box;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Stage;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;

/**
 * The translucent fragments of a band, which lie over its depth lists. They come front to back, so
 * a pixel needs only their sum, and the points that they have not yet stopped.
 */
final class Veil {
  /** The numbers of a pixel: area, then red, green, blue and depth, each times area. */
  static final int SUMS = 5;

  /** Every place has one of the mask's points within this many pixels. */
  private static final double NEAR = 0.08;

  final Backdrop backdrop;

  /** For each pixel, the points that still see through; none where no detail can be. */
  final long[] open;

  final double[] sums;
  final int width;
  int top;
  int bottom;

  private final View view;
  private final Atmosphere air;
  private final double[] shade = new double[3];
  private final double[] behind = new double[6];

  Veil(Stage stage, int rows) {
    view = stage.view();
    air = stage.air();
    width = view.width;
    backdrop = new Backdrop(rows * width);
    open = new long[rows * width];
    sums = new double[SUMS * open.length];
  }

  /** Whether no open point within a box's rectangle could show it. */
  boolean hides(Extent extent, double[] toScreen, Box box) {
    double left = extent.x - extent.reachX;
    double right = extent.x + extent.reachX;
    double upper = extent.y - extent.reachY;
    double lower = extent.y + extent.reachY;
    int firstX = Extent.first(left, 0);
    int lastX = Extent.last(right, width);
    int lastY = Extent.last(lower, bottom);
    Surface hiding = null;
    for (int y = Extent.first(upper, top); y <= lastY; y++) {
      for (int x = firstX, pixel = (y - top) * width + x; x <= lastX; x++, pixel++) {
        if (open[pixel] == 0) {
          continue;
        }
        // A rectangle may fall between the points, so it is widened to hold one.
        long seen =
            open[pixel]
                & Masks.columns(left - x - NEAR, right - x + NEAR)
                & Masks.rows(upper - y - NEAR, lower - y + NEAR);
        for (int patch = backdrop.start[pixel];
            seen != 0 && patch < backdrop.start[pixel + 1];
            patch++) {
          Surface surface = backdrop.surfaces[patch];
          if ((seen & backdrop.masks[patch]) != 0 && !surface.equals(hiding)) {
            if (surface.hides(view.flat, toScreen, box)) {
              hiding = surface;
            } else if (!(farthest(surface, x, y) > Surface.pastFlush(extent.nearness))) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private static double farthest(Surface surface, int x, int y) {
    return surface.nearnessAt(x + 0.5, y + 0.5) - (Math.abs(surface.a) + Math.abs(surface.b)) / 2;
  }

  /** Lays the veil over the band's colours, and leaves it empty. */
  void drawOver(double[] colors) {
    for (int y = top, pixel = 0; y < bottom; y++) {
      for (int x = 0; x < width; x++, pixel++) {
        if (sums[SUMS * pixel] > 0) {
          drawOver(colors, pixel, x + 0.5, y + 0.5);
          Arrays.fill(sums, SUMS * pixel, SUMS * (pixel + 1), 0);
        }
      }
    }
  }

  private void drawOver(double[] colors, int pixel, double x, double y) {
    double covered = 0;
    Arrays.fill(behind, 0);
    int first = backdrop.start[pixel];
    int end = backdrop.start[pixel + 1];
    for (int patch = first; patch < end; patch++) {
      double taken = taken(pixel, patch);
      covered += taken;
      if (end - first > 1) {
        // What is left of each surface, and then what the points make of the whole pixel.
        double area = (double) Long.bitCount(backdrop.masks[patch]) / Masks.POINTS;
        backdrop.surfaces[patch].addColor(view, air, x, y, area - taken, behind, 0);
        backdrop.surfaces[patch].addColor(view, air, x, y, area, behind, 3);
      }
    }
    int at = SUMS * pixel;
    Arrays.fill(shade, 0);
    double clear = air.addHaze(x, y, sums[at + 4] / sums[at], covered, shade, 0) / sums[at];
    for (int channel = 0; channel < 3; channel++) {
      double rest =
          behind[channel] + (colors[3 * pixel + channel] - behind[3 + channel]) * (1 - covered);
      colors[3 * pixel + channel] =
          Math.max(0, rest) + shade[channel] + clear * sums[at + 1 + channel];
    }
  }

  /**
   * The area that detail covers of a patch. True areas are best while it is sparse; once nearly all
   * points are stopped they are, since they leave no leak in an opaque surface.
   */
  private double taken(int pixel, int patch) {
    long mask = backdrop.masks[patch];
    double area = (double) Long.bitCount(mask) / Masks.POINTS;
    double stopped = (double) Long.bitCount(mask & ~open[pixel]) / Masks.POINTS;
    double trust = stopped / area;
    trust *= trust;
    trust *= trust;
    trust *= trust;
    return Math.min(area, backdrop.taken[patch]) * (1 - trust) + stopped * trust;
  }
}
