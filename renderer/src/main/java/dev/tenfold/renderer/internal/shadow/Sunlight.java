package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.View;

/** A directional light as one view sees it. */
final class Sunlight {
  /** A light along an axis is tilted by this much, so that it can be divided by. */
  private static final double LEAST = 1e-12;

  /** Bounds grow by this share of their distance, so that rounding culls no caster. */
  static final double SLACK = 1e-11;

  final EyeSpace space;
  final boolean orthographic;
  final double focal;

  /** The unit vector toward the light, and one over each of its coordinates. */
  final double[] toward = new double[3];

  final double[] inverse = new double[3];

  /** The same vector in screen space. */
  final double[] onScreen = new double[3];

  Sunlight(View view, EyeSpace space) {
    this.space = space;
    orthographic = view.orthographic;
    focal = view.focal;
  }

  void set(double[] direction) {
    for (int k = 0; k < 3; k++) {
      toward[k] = Math.abs(direction[k]) < LEAST ? LEAST : direction[k];
      inverse[k] = 1 / toward[k];
      onScreen[k] = Affine.direction(space.toScreen, k, direction[0], direction[1], direction[2]);
    }
  }

  /** Writes the vector toward the light in a volume's coordinates. */
  double[] toward(Instance instance, double[] dest) {
    for (int k = 0; k < 3; k++) {
      dest[k] = Affine.direction(instance.toLocal, k, onScreen[0], onScreen[1], onScreen[2]);
    }
    return dest;
  }

  /** The map from a volume's coordinates to {@link EyeSpace}. */
  double[] toEyeSpace(Instance instance) {
    return Affine.mul(space.fromScreen, instance.toScreen, new double[12]);
  }

  /**
   * Writes the bounds of a box that {@code m} maps to {@link EyeSpace}, and returns their girth.
   */
  double bound(double[] m, CentredBox box, SweptBox dest) {
    double girth = 0;
    for (int k = 0; k < 3; k++) {
      double centre = Affine.point(m, k, box.x, box.y, box.z);
      double reach = Affine.reach(m, k, box.halfX, box.halfY, box.halfZ);
      girth += reach;
      reach =
          (reach + SLACK * (reach + Math.abs(centre) + Math.abs(m[4 * k + 3])))
              * Math.abs(inverse[k]);
      dest.set(k, centre * inverse[k] - reach, centre * inverse[k] + reach);
    }
    return girth;
  }

  /** The same for some points, three numbers each. */
  double bound(double[] m, double[] points, int count, SweptBox dest) {
    double girth = 0;
    for (int k = 0; k < 3; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < 3 * count; i += 3) {
        double at = Affine.point(m, k, points[i], points[i + 1], points[i + 2]);
        low = Math.min(low, at);
        high = Math.max(high, at);
      }
      double centre = (low + high) / 2;
      double reach = (high - low) / 2;
      girth += reach;
      reach =
          (reach + SLACK * (reach + Math.abs(centre) + Math.abs(m[4 * k + 3])))
              * Math.abs(inverse[k]);
      dest.set(k, centre * inverse[k] - reach, centre * inverse[k] + reach);
    }
    return girth;
  }
}
