package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.view.EyeSpace;

/**
 * A box in {@link EyeSpace} with each coordinate divided by that of the light's direction. Whether
 * one can shade another is then a slab test with no products.
 */
class SweptBox {
  double lowX;
  double lowY;
  double lowZ;
  double highX;
  double highY;
  double highZ;

  final void clear() {
    lowX = Double.POSITIVE_INFINITY;
    lowY = lowX;
    lowZ = lowX;
    highX = Double.NEGATIVE_INFINITY;
    highY = highX;
    highZ = highX;
  }

  final void set(int axis, double low, double high) {
    if (axis == 0) {
      lowX = low;
      highX = high;
    } else if (axis == 1) {
      lowY = low;
      highY = high;
    } else {
      lowZ = low;
      highZ = high;
    }
  }

  final void include(SweptBox other) {
    lowX = least(lowX, other.lowX);
    lowY = least(lowY, other.lowY);
    lowZ = least(lowZ, other.lowZ);
    highX = most(highX, other.highX);
    highY = most(highY, other.highY);
    highZ = most(highZ, other.highZ);
  }

  final double low(int axis) {
    return axis == 0 ? lowX : axis == 1 ? lowY : lowZ;
  }

  final double high(int axis) {
    return axis == 0 ? highX : axis == 1 ? highY : highZ;
  }

  /** Whether a ray toward the light from some point of another box meets this one. */
  final boolean shades(SweptBox other) {
    double x = highX - other.lowX;
    double y = highY - other.lowY;
    double z = highZ - other.lowZ;
    double enter =
        Math.max(Math.max(lowX - other.highX, lowY - other.highY), Math.max(lowZ - other.highZ, 0));
    return enter <= Math.min(Math.min(x, y), z);
  }

  private static double least(double a, double b) {
    return Math.min(a, b);
  }

  private static double most(double a, double b) {
    return Math.max(a, b);
  }
}
