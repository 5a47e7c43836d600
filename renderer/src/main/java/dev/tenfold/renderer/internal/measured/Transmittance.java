package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import java.util.Arrays;

/**
 * The share of light that still gets through each open point of the A-buffer. An impostor of boxes
 * stops some of its points and leaves the rest. One of other shapes dims them all, which costs
 * more, but leaves no grain where many of different colours lie behind each other.
 */
final class Transmittance {
  /** A point that lets less through is closed. */
  private static final float DARK = 1f / 64;

  /** A pixel with one in this many points untouched lies on an outline. */
  private static final int OUTLINE = 8;

  private final int pixels;

  /** For each pixel, the points that have a share under 1. */
  private long[] dimmed = {};

  private float[] shares = {};

  /** For each pixel, what the parts of a surface would have stopped at points that had no more. */
  private float[] surplus = {};

  Transmittance(int pixels) {
    this.pixels = pixels;
  }

  void clear() {
    Arrays.fill(dimmed, 0);
    Arrays.fill(surplus, 0);
  }

  /** Whether every open point lets all through. */
  boolean isClear() {
    return dimmed.length == 0;
  }

  /** The number of some open points, each counted by its share. */
  double count(int pixel, long points) {
    return dimmed.length == 0 ? Long.bitCount(points) : countDimmed(pixel, points);
  }

  private double countDimmed(int pixel, long points) {
    double sum = Long.bitCount(points & ~dimmed[pixel]);
    for (long rest = points & dimmed[pixel]; rest != 0; rest &= rest - 1) {
      sum += shares[CoverageMasks.POINTS * pixel + Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  double at(int pixel, int point) {
    return dimmed.length > 0 && ((dimmed[pixel] >>> point) & 1) != 0
        ? shares[CoverageMasks.POINTS * pixel + point]
        : 1;
  }

  /** Sets a point's share, which may be negative, and returns its bit if that closes it. */
  long set(int pixel, int point, double share) {
    if (dimmed.length == 0) {
      dimmed = new long[pixels];
      surplus = new float[pixels];
      shares = new float[CoverageMasks.POINTS * pixels];
    }
    dimmed[pixel] |= 1L << point;
    shares[CoverageMasks.POINTS * pixel + point] = (float) share;
    surplus[pixel] += (float) Math.max(0, -share);
    return share < DARK ? 1L << point : 0;
  }

  /**
   * The area of a pixel that some of its open points leave. The images of a surface's parts are
   * blurred, and overlap at some points as much as they fall short at others. Away from its
   * outline, where no point is untouched, the one makes up for the other.
   */
  double leak(int pixel, long open, long points) {
    double left = count(pixel, open & points) / CoverageMasks.POINTS;
    if (surplus.length == 0 || surplus[pixel] == 0 || left == 0) {
      return left;
    }
    double within = Math.max(0, 1 - OUTLINE * CoverageMasks.area(open & ~dimmed[pixel]));
    return left * Math.max(0, 1 - within * surplus[pixel] / count(pixel, open));
  }
}
