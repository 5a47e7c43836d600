package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.View;

/** Tells whether what a band shows so far hides a closed node, by one face or by many together. */
final class OcclusionCuller {
  /** Every place has one of a mask's points within this many of its rows and columns. */
  private static final int NEAR = 4;

  private final BandPixels pixels;
  private final BspPixels exact;
  private final MaskedFragments masked;
  private final PolygonStack polygons;
  private final BspClipper clipper;
  private final Silhouette silhouette;
  private final OcclusionTest occlusion;
  private final Budget budget;

  OcclusionCuller(
      View view,
      BandPixels pixels,
      BspPixels exact,
      MaskedFragments masked,
      PolygonStack polygons,
      Budget budget) {
    this.pixels = pixels;
    this.exact = exact;
    this.masked = masked;
    this.polygons = polygons;
    this.budget = budget;
    clipper = new BspClipper(polygons);
    silhouette = new Silhouette(view, polygons);
    occlusion = new OcclusionTest(view.orthographic);
  }

  boolean hides(ClosedNode closed) {
    int left = ScreenBounds.first(closed.left, 0);
    int right = ScreenBounds.last(closed.right, pixels.width);
    int top = ScreenBounds.first(closed.top, pixels.top);
    int bottom = ScreenBounds.last(closed.bottom, pixels.bottom);
    budget.spend(2);
    if (showsAtCentre(closed)) {
      return false;
    }
    budget.spend((bottom - top + 1) * (1 + (right - left) / 16));
    double[] farthest = pixels.farthest;
    boolean outlined = false;
    for (int y = top; y <= bottom; y++) {
      int row = pixels.row(y);
      int x = left;
      while (x <= right && farthest[row + x] > closed.nearness) {
        x++;
      }
      if (x > right) {
        continue;
      }
      if (!outlined && !silhouette.outline(closed, y, bottom + 1)) {
        return true;
      }
      outlined = true;
      if (!hidesInRow(closed, y, x, right)) {
        return false;
      }
    }
    return true;
  }

  /** Most nodes that show do so at their centre, which spares finding their outline. */
  private boolean showsAtCentre(ClosedNode closed) {
    double x = (closed.left + closed.right) / 2;
    double y = (closed.top + closed.bottom) / 2;
    if (!(x >= 0 && x < pixels.width && y >= pixels.top && y < pixels.bottom)) {
      return false;
    }
    int pixel = pixels.row((int) y) + (int) x;
    if (pixels.farthest[pixel] > closed.nearness) {
      return false;
    }
    if (pixels.first[pixel] == BandPixels.MASKED) {
      return !hidesPoints(closed, pixel, CoverageMasks.nearest(x - (int) x, y - (int) y));
    }
    return pixels.first[pixel] == BandPixels.FILLED
        && !occlusion.isBehind(closed, pixels.filling(pixel));
  }

  private boolean hidesInRow(ClosedNode closed, int y, int from, int to) {
    int at = silhouette.end;
    int end = silhouette.slice(y);
    if (PolygonStack.isEmpty(at, end)) {
      return true;
    }
    int row = pixels.row(y);
    int last = ScreenBounds.last(-polygons.least(at, end, -1, 0, 0), to + 1);
    for (int x = ScreenBounds.first(polygons.least(at, end, 1, 0, 0), from); x <= last; x++) {
      if (!(pixels.farthest[row + x] > closed.nearness)
          && !hidesInPixel(closed, row + x, x, y, at, end)) {
        return false;
      }
    }
    return true;
  }

  private boolean hidesInPixel(ClosedNode closed, int pixel, int x, int y, int at, int end) {
    if (pixels.first[pixel] == BandPixels.FILLED) {
      return occlusion.isBehind(closed, pixels.filling(pixel));
    }
    if (pixels.first[pixel] == BandPixels.MASKED) {
      long columns =
          CoverageMasks.columns(step(closed.left - x) - NEAR, step(closed.right - x) + NEAR);
      long rows = CoverageMasks.rows(step(closed.top - y) - NEAR, step(closed.bottom - y) + NEAR);
      return hidesPoints(closed, pixel, columns & rows);
    }
    int pixelEnd = polygons.pixel(at, end, x, end);
    return PolygonStack.isEmpty(end, pixelEnd) || hidesInCells(closed, pixel, end, pixelEnd);
  }

  /** The mask's row or column at a place in a pixel, or the nearest to one outside it. */
  private static int step(double place) {
    return Math.max(0, Math.min(CoverageMasks.POINTS - 1, (int) (place * CoverageMasks.POINTS)));
  }

  private boolean hidesPoints(ClosedNode closed, int pixel, long points) {
    for (int f = masked.start[pixel], end = masked.end[pixel]; f < end; f++) {
      if ((masked.mask[f] & points) != 0
          && !(masked.farthest(f) > closed.nearness)
          && !occlusion.isBehind(closed, masked.surface[f])) {
        return false;
      }
    }
    return true;
  }

  private boolean hidesInCells(ClosedNode closed, int slot, int at, int end) {
    PixelBsp bsp = exact.bsp;
    for (int node = bsp.slots[slot]; node >= 0; node = bsp.slots[slot]) {
      double a = bsp.lines[3 * node];
      double b = bsp.lines[3 * node + 1];
      double c = bsp.lines[3 * node + 2];
      int sides = clipper.sides(at, end, a, b, c);
      budget.spend(1);
      if (sides == 3) {
        int negativeEnd = clipper.split(at, end, a, b, c);
        if (!hidesInCells(closed, 2 * node, negativeEnd, clipper.positiveEnd)) {
          return false;
        }
        at = end;
        end = negativeEnd;
      }
      slot = 2 * node + (sides >> 1);
    }
    Fragments fragments = exact.fragments;
    int fragment = ~bsp.slots[slot];
    return !fragments.shows(fragment)
        || fragments.farthest[fragment] > closed.nearness
        || occlusion.isBehind(closed, fragments.surface[fragment]);
  }
}
