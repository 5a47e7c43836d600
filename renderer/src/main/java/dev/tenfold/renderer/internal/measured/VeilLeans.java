package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.filter.Leans;
import java.util.Arrays;

/**
 * Where in their cells the veil's fragments lie, for a filter to which that matters. Each counts at
 * its own place, so a speck moves as smoothly under the fade as it would without.
 */
final class VeilLeans {
  /** For each tap: the lean of the area, and of the red, green and blue light. */
  private static final int SUMS = 4;

  private final Leans leans;
  private final int taps;
  private final float[] sums;
  private final double[] lean;

  VeilLeans(Leans leans, int cells) {
    this.leans = leans;
    taps = leans.kernel.taps;
    sums = new float[SUMS * taps * cells];
    lean = new double[taps];
  }

  /** Adds a fragment with this area and light, at (x, y) in its cell. */
  void add(int cell, double x, double y, double area, double red, double green, double blue) {
    leans.kernel.leanAt(x, y, lean);
    for (int tap = 0, at = SUMS * taps * cell; tap < taps; tap++, at += SUMS) {
      sums[at] += (float) (lean[tap] * area);
      sums[at + 1] += (float) (lean[tap] * red);
      sums[at + 2] += (float) (lean[tap] * green);
      sums[at + 3] += (float) (lean[tap] * blue);
    }
  }

  /**
   * Lays a cell's fragments over what it had, and forgets them.
   *
   * @param covered the share of the cell that they cover
   * @param byLight the factor on their light
   * @param byArea for each channel, the light that comes or goes with one unit of their area
   */
  void drawOver(int cell, double covered, double byLight, double[] byArea) {
    leans.scale(cell, 1 - covered);
    int first = SUMS * taps * cell;
    for (int tap = 0, at = first; tap < taps; tap++, at += SUMS) {
      for (int channel = 0; channel < 3; channel++) {
        leans.add(
            cell, tap, channel, byLight * sums[at + 1 + channel] + byArea[channel] * sums[at]);
      }
    }
    Arrays.fill(sums, first, first + SUMS * taps, 0);
  }
}
