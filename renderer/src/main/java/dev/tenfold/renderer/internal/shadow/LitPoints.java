package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import java.util.Arrays;

/**
 * What is lit of receivers, as coverage masks. Where a shadow's true area is known, that corrects
 * them.
 */
final class LitPoints {
  /** A receiver that gets less than this share is dark. */
  private static final double DARK = 1e-4;

  /** For each receiver that glass or detail dims in part, the share that gets to each point. */
  private float[] through = {};

  private int used;

  void clear() {
    used = 0;
  }

  /**
   * Notes that a shadow, which is about to be cast on some points of a whole pixel, has this area.
   */
  void correct(ShadedReceiver receiver, long points, double area, double opacity) {
    double reaching = sum(receiver, points);
    receiver.covered += Long.bitCount(points);
    receiver.reaching += reaching;
    // A shadow that falls between the points overlaps others about as often as those before it did.
    double mean =
        points != 0
            ? reaching / Long.bitCount(points)
            : (receiver.reaching + sum(receiver, CoverageMasks.ALL) / (4 * CoverageMasks.POINTS))
                / (receiver.covered + 0.25);
    receiver.excess += opacity * mean * (area - CoverageMasks.area(points));
  }

  void dim(ShadedReceiver receiver, long points, double opacity) {
    long met = points & receiver.lit;
    if (opacity >= 1) {
      receiver.lit &= ~met;
    } else if (met == receiver.lit) {
      receiver.even *= 1 - opacity;
      receiver.lit = receiver.even < DARK ? 0 : met;
    } else if (met != 0 && opacity > 0) {
      int at = receiver.dimmed < 0 ? open(receiver) : receiver.dimmed;
      float kept = (float) (1 - opacity);
      for (; met != 0; met &= met - 1) {
        through[at + Long.numberOfTrailingZeros(met)] *= kept;
      }
    }
  }

  private int open(ShadedReceiver receiver) {
    through =
        used == through.length
            ? Arrays.copyOf(through, 2 * used + 64 * CoverageMasks.POINTS)
            : through;
    Arrays.fill(through, used, used + CoverageMasks.POINTS, 1);
    receiver.dimmed = used;
    used += CoverageMasks.POINTS;
    return receiver.dimmed;
  }

  private double sum(ShadedReceiver receiver, long points) {
    if (receiver.dimmed < 0) {
      return Long.bitCount(points & receiver.lit);
    }
    double sum = 0;
    for (long rest = points & receiver.lit; rest != 0; rest &= rest - 1) {
      sum += through[receiver.dimmed + Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** The share of its light that a receiver gets. */
  double share(ShadedReceiver receiver) {
    long mask = receiver.receiver().mask;
    if (receiver.lit == mask && receiver.dimmed < 0 && receiver.excess == 0) {
      return receiver.even;
    }
    double share = sum(receiver, mask) / Long.bitCount(mask) - receiver.excess;
    return receiver.lit == 0 ? 0 : receiver.even * Math.max(0, Math.min(1, share));
  }
}
