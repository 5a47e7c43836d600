package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.deferred.Exposure;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node as it is painted, lit and seen: what each of its box's three front sides shows. */
final class Appearance {
  /** For each axis, the share of the front side that is covered. */
  final double[] coverage = new double[3];

  /** Three channels for each axis: the mean shade of what covers that side. */
  final double[] colors = new double[9];

  /**
   * For each {@link Measurement#PAIRS pair of sides}, how many of 64 rays through both are stopped.
   */
  final byte[] stopped = new byte[Measurement.PAIRS];

  /** For each axis, the share of what covers the front side that lies in its very plane. */
  final double[] inPlane = {1, 1, 1};

  boolean opaque;

  /**
   * From 0 to 1: how far it is part of one smooth surface. Such parts lie side by side even where
   * their boxes overlap, so their coverages add, where those of loose leaves multiply.
   */
  double continuity;

  /** Null where it shows mostly boxes. */
  @Nullable SideImages images;

  /** One for each light that casts shadows. */
  Exposure[] exposures = Exposures.NONE;

  /** Makes this the appearance of a solid. */
  Appearance ofSolid(Rgb color, double opacity, LocalProjection projection) {
    for (int k = 0; k < 3; k++) {
      int side = 2 * k + (projection.axis(k).sign > 0 ? 1 : 0);
      coverage[k] = opacity;
      inPlane[k] = opacity == 1 ? 1 : 0;
      projection.instance.shader.shade(color, side, colors, 3 * k);
    }
    opaque = opacity == 1;
    if (!opaque) {
      Arrays.fill(stopped, (byte) Math.round(CoverageMasks.POINTS * opacity));
    }
    return this;
  }

  /** Writes this appearance's colours, moved a share of the way to another's, and returns them. */
  double[] colorsToward(Appearance other, double share, double[] dest) {
    for (int k = 0; k < 3; k++) {
      double t = other.coverage[k] > 0 ? share : 0;
      dest[3 * k] = colors[3 * k] + (other.colors[3 * k] - colors[3 * k]) * t;
      dest[3 * k + 1] = colors[3 * k + 1] + (other.colors[3 * k + 1] - colors[3 * k + 1]) * t;
      dest[3 * k + 2] = colors[3 * k + 2] + (other.colors[3 * k + 2] - colors[3 * k + 2]) * t;
    }
    return dest;
  }
}
