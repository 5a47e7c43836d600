package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import org.jspecify.annotations.Nullable;

/**
 * The pixel-high slice of a face, at the bottom of a stack of polygons. One object serves for all.
 */
final class Slice {
  /** The end of its polygon, whose y counts from the scanline's top. */
  int end;

  /** The pixels that it may touch, both included. */
  int first;

  int last;

  /** The pixels that it fills, both included; often none. */
  int firstFull;

  int lastFull;

  private final PolygonStack polygons;
  private final int width;

  /**
   * The face whose two sides are known, in the scanlines from {@link #from} up to {@link #until}.
   */
  private @Nullable Face stepped;

  private int from;
  private double until;

  /** For each side: its x at the top of scanline {@link #from}, and dx / dy. */
  private double leftX;

  private double leftSlope;
  private double rightX;
  private double rightSlope;

  Slice(PolygonStack polygons, int width) {
    this.polygons = polygons;
    this.width = width;
  }

  /** Cuts a face to scanline {@code y}, and tells whether any of it is in the picture. */
  boolean cut(Face face, int y) {
    if (face.large && (isBetweenSides(face, y) || findSides(face, y))) {
      return cutTrapezoid(y);
    }
    end = polygons.slice(face.vertices, y, 0);
    double[] p = polygons.v;
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < end; i += STRIDE) {
      left = Math.min(left, p[i]);
      right = Math.max(right, p[i]);
    }
    first = ScreenBounds.first(left, 0);
    last = ScreenBounds.last(right, width);
    firstFull = last + 1;
    lastFull = last;
    if (right - left >= 1 && y >= face.top && y + 1 <= face.bottom) {
      findFullPixels();
    }
    return right > 0 && !PolygonStack.isEmpty(0, end);
  }

  private boolean isBetweenSides(Face face, int y) {
    return face.equals(stepped) && y >= from && y + 1 <= until;
  }

  /** Finds the two edges that cross a scanline, and tells whether it holds no vertex. */
  private boolean findSides(Face face, int y) {
    double[] p = face.vertices;
    stepped = null;
    until = Double.POSITIVE_INFINITY;
    int found = 0;
    for (int i = 0, before = p.length - STRIDE; i < p.length; before = i, i += STRIDE) {
      if ((p[before + 1] <= y) != (p[i + 1] <= y)) {
        boolean down = p[i + 1] > y;
        int upper = down ? before : i;
        int lower = down ? i : before;
        double slope = (p[lower] - p[upper]) / (p[lower + 1] - p[upper + 1]);
        double x = p[upper] + (y - p[upper + 1]) * slope;
        if (down) {
          rightX = x;
          rightSlope = slope;
        } else {
          leftX = x;
          leftSlope = slope;
        }
        until = Math.min(until, p[lower + 1]);
        found++;
      }
    }
    stepped = found == 2 ? face : null;
    from = y;
    return isBetweenSides(face, y);
  }

  private boolean cutTrapezoid(int y) {
    double upperLeft = leftX + (y - from) * leftSlope;
    double lowerLeft = leftX + (y + 1 - from) * leftSlope;
    double upperRight = rightX + (y - from) * rightSlope;
    double lowerRight = rightX + (y + 1 - from) * rightSlope;
    double[] p = polygons.v;
    end = PolygonStack.put(p, 0, upperLeft, 0, PolygonStack.BORDER);
    end = PolygonStack.put(p, end, upperRight, 0, PolygonStack.OWN);
    end = PolygonStack.put(p, end, lowerRight, 1, PolygonStack.BORDER);
    end = PolygonStack.put(p, end, lowerLeft, 1, PolygonStack.OWN);
    double right = rightSlope > 0 ? lowerRight : upperRight;
    first = ScreenBounds.first(leftSlope > 0 ? upperLeft : lowerLeft, 0);
    last = ScreenBounds.last(right, width);
    double innerLeft = leftSlope > 0 ? lowerLeft : upperLeft;
    double innerRight = rightSlope > 0 ? upperRight : lowerRight;
    firstFull = innerLeft > 0 ? (int) Math.ceil(innerLeft) : 0;
    lastFull = innerRight < width ? (innerRight > 0 ? (int) innerRight : 0) - 1 : width - 1;
    return right > 0;
  }

  /** They lie between the face's own edges: those going up on the left, and down on the right. */
  private void findFullPixels() {
    double[] p = polygons.v;
    double left = 0;
    double right = width;
    for (int i = 0, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      if (p[from + 2] == PolygonStack.OWN) {
        if (p[i + 1] <= p[from + 1]) {
          left = Math.max(left, Math.max(p[from], p[i]));
        }
        if (p[i + 1] >= p[from + 1]) {
          right = Math.min(right, Math.min(p[from], p[i]));
        }
      }
    }
    firstFull = (int) Math.ceil(left);
    lastFull = (int) right - 1;
  }
}
