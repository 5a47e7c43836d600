package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.view.Shading;
import java.util.Arrays;

/** A level as it is painted, lit and seen: what each of its box's three front sides shows. */
final class Look {
  /** For each axis, the share of the front side that is covered. */
  final double[] coverage = new double[3];

  /** Three channels for each axis: the mean shade of what covers that side. */
  final double[] colors = new double[9];

  /**
   * For each {@link Sighting#PAIRS pair of sides}, how many of 64 rays through both are stopped.
   */
  final int[] stopped = new int[Sighting.PAIRS];

  boolean opaque;

  /** Makes this the look of a solid, seen from a direction. */
  Look ofSolid(Rgb color, Shading shading, double[] toEye) {
    for (int k = 0; k < 3; k++) {
      int side = 6 * k + (toEye[k] > 0 ? 3 : 0);
      coverage[k] = 1;
      colors[3 * k] = color.r() * shading.sides[side];
      colors[3 * k + 1] = color.g() * shading.sides[side + 1];
      colors[3 * k + 2] = color.b() * shading.sides[side + 2];
    }
    opaque = true;
    return this;
  }

  void set(Look other) {
    System.arraycopy(other.coverage, 0, coverage, 0, 3);
    System.arraycopy(other.colors, 0, colors, 0, 9);
    System.arraycopy(other.stopped, 0, stopped, 0, stopped.length);
    opaque = other.opaque;
  }

  void clear() {
    Arrays.fill(coverage, 0);
    Arrays.fill(colors, 0);
  }
}
