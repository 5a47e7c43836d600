package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.view.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Adds stand-ins to the veil. The mask's points tell what hides what. They are too few to tell the
 * area of so small a box, so each side's true area is shared among the points that fall in it: a
 * lone speck then keeps its brightness as it moves.
 */
final class Painter {
  /** With this area in pixels, counting a box's points is precise enough. */
  private static final double LARGE = 6;

  /** A pixel with no more open points than this is closed. */
  private static final int LEAK = 1;

  private final Veil veil;
  private final Backdrop backdrop;
  private final StandIn box;

  /** What one point of each side weighs. */
  private final double[] weights = new double[3];

  /** Four masks a pixel of the box's rectangle: three sides, and the points that it stops. */
  private long[] masks = new long[64];

  private @Nullable Surface compared;
  private int left;
  private int right;
  private int top;
  private int bottom;

  Painter(Veil veil, StandIn box) {
    this.veil = veil;
    this.box = box;
    backdrop = veil.backdrop;
  }

  /** Draws the stand-in as it was last placed, with {@code share} of its coverage. */
  void draw(Subject subject, Look look, double share) {
    double reachX = Math.abs(box.towardX[0]) + Math.abs(box.towardX[1]) + Math.abs(box.towardX[2]);
    double reachY = Math.abs(box.towardY[0]) + Math.abs(box.towardY[1]) + Math.abs(box.towardY[2]);
    left = (int) Math.floor(box.x - reachX);
    right = (int) Math.floor(box.x + reachX);
    top = (int) Math.floor(box.y - reachY);
    bottom = (int) Math.floor(box.y + reachY);
    compared = null;
    box.findEdges();
    if (box.areas[0] + box.areas[1] + box.areas[2] > LARGE || touchesClosedPixel()) {
      drawByPoints(subject, look, share);
    } else {
      drawByArea(subject, look, share);
    }
  }

  /** In dense detail the noise of counting evens out, and closed pixels need no work. */
  private boolean touchesClosedPixel() {
    for (int y = Math.max(top, veil.top); y <= Math.min(bottom, veil.bottom - 1); y++) {
      for (int x = Math.max(left, 0); x <= Math.min(right, veil.width - 1); x++) {
        if (veil.open[(y - veil.top) * veil.width + x] == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private void drawByPoints(Subject subject, Look look, double share) {
    for (int k = 0; k < 3; k++) {
      weights[k] = share * look.coverage[k] / Masks.POINTS;
    }
    for (int y = Math.max(top, veil.top); y <= Math.min(bottom, veil.bottom - 1); y++) {
      for (int x = Math.max(left, 0); x <= Math.min(right, veil.width - 1); x++) {
        int pixel = (y - veil.top) * veil.width + x;
        if (veil.open[pixel] != 0 && box.cover(x, y, look)) {
          add(pixel, subject, look, box.side0, box.side1, box.side2, share < 0.5 ? 0 : box.stopped);
        }
      }
    }
  }

  private void drawByArea(Subject subject, Look look, double share) {
    int columns = right - left + 1;
    int size = 4 * columns * (bottom - top + 1);
    if (size > masks.length) {
      masks = new long[size];
    }
    int count0 = 0;
    int count1 = 0;
    int count2 = 0;
    for (int y = top, at = 0; y <= bottom; y++) {
      for (int x = left; x <= right; x++, at += 4) {
        long any = box.cover(x, y, look) ? Masks.ALL : 0;
        masks[at] = any & box.side0;
        masks[at + 1] = any & box.side1;
        masks[at + 2] = any & box.side2;
        masks[at + 3] = share < 0.5 ? 0 : any & box.stopped;
        count0 += Long.bitCount(masks[at]);
        count1 += Long.bitCount(masks[at + 1]);
        count2 += Long.bitCount(masks[at + 2]);
      }
    }
    weigh(0, count0, share * look.coverage[0]);
    weigh(1, count1, share * look.coverage[1]);
    weigh(2, count2, share * look.coverage[2]);
    for (int y = Math.max(top, veil.top); y <= Math.min(bottom, veil.bottom - 1); y++) {
      for (int x = Math.max(left, 0); x <= Math.min(right, veil.width - 1); x++) {
        int at = 4 * ((y - top) * columns + x - left);
        int pixel = (y - veil.top) * veil.width + x;
        add(pixel, subject, look, masks[at], masks[at + 1], masks[at + 2], masks[at + 3]);
      }
    }
  }

  /** Shares a side's area among its points. One that has none borrows the nearest. */
  private void weigh(int side, int count, double coverage) {
    weights[side] = coverage * box.areas[side] / Math.max(1, count);
    if (count == 0) {
      double x = box.x + box.towardX[side] - left;
      double y = box.y + box.towardY[side] - top;
      int column = Math.min(right - left, (int) x);
      int row = Math.min(bottom - top, (int) y);
      masks[4 * (row * (right - left + 1) + column) + side] = Masks.nearest(x, y);
    }
  }

  private void add(
      int pixel, Subject subject, Look look, long side0, long side1, long side2, long stopped) {
    long open = veil.open[pixel];
    long seen = open & (side0 | side1 | side2);
    if (seen == 0) {
      return;
    }
    double area0 = 0;
    double area1 = 0;
    double area2 = 0;
    double[] inFront = box.inFront;
    for (int patch = backdrop.start[pixel]; patch < backdrop.start[pixel + 1]; patch++) {
      long points = seen & backdrop.masks[patch];
      if (points == 0) {
        continue;
      }
      Surface surface = backdrop.surfaces[patch];
      if (!surface.equals(compared)) {
        box.compare(surface, subject);
        compared = surface;
      }
      double a0 = Long.bitCount(points & side0) * weights[0] * inFront[0];
      double a1 = Long.bitCount(points & side1) * weights[1] * inFront[1];
      double a2 = Long.bitCount(points & side2) * weights[2] * inFront[2];
      backdrop.taken[patch] += a0 + a1 + a2;
      area0 += a0;
      area1 += a1;
      area2 += a2;
      long front =
          (inFront[0] > 0.5 ? side0 : 0)
              | (inFront[1] > 0.5 ? side1 : 0)
              | (inFront[2] > 0.5 ? side2 : 0);
      open &= ~(points & stopped & front);
    }
    veil.open[pixel] = Long.bitCount(open) > LEAK ? open : 0;
    double[] sums = veil.sums;
    double[] colors = look.colors;
    int at = Veil.SUMS * pixel;
    sums[at] += area0 + area1 + area2;
    sums[at + 1] += area0 * colors[0] + area1 * colors[3] + area2 * colors[6];
    sums[at + 2] += area0 * colors[1] + area1 * colors[4] + area2 * colors[7];
    sums[at + 3] += area0 * colors[2] + area1 * colors[5] + area2 * colors[8];
    sums[at + 4] += (area0 + area1 + area2) * box.depth;
  }
}
