package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.bvh.PreparedPlacement;

/**
 * Russian roulette for measuring rays: a face of glass stops the share of them that is its opacity.
 * The rays' lots are a golden-ratio sequence, so few rays give the right share. What a face leaves
 * of a lot is stretched back over 0 to 1, which keeps the faces independent, in any order.
 */
final class GlassRoulette {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** A lot that has been stretched by more than this has too few digits left. */
  private static final double MOST_STRETCH = 0x1p32;

  private long sequence;
  private double lot;
  private double stretch;

  GlassRoulette(long seed) {
    sequence = PreparedPlacement.mix(seed, 0);
  }

  void nextRay() {
    sequence += GOLDEN;
    draw(sequence);
  }

  /** Whether a face of this opacity stops the current ray. */
  boolean stops(double opacity) {
    return opacity == 1 || play(opacity);
  }

  private boolean play(double opacity) {
    boolean stops = lot < opacity;
    double share = stops ? opacity : 1 - opacity;
    lot = (stops ? lot : lot - opacity) / share;
    stretch /= share;
    if (stretch > MOST_STRETCH) {
      draw(PreparedPlacement.mix(sequence, Double.doubleToLongBits(lot)));
    }
    return stops;
  }

  private void draw(long bits) {
    lot = (bits >>> 11) * 0x1p-53;
    stretch = 1;
  }
}
