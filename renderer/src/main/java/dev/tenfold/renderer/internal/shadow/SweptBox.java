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
    lowX = Math.min(lowX, other.lowX);
    lowY = Math.min(lowY, other.lowY);
    lowZ = Math.min(lowZ, other.lowZ);
    highX = Math.max(highX, other.highX);
    highY = Math.max(highY, other.highY);
    highZ = Math.max(highZ, other.highZ);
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
    double enterX = lowX - other.highX;
    double enterY = lowY - other.highY;
    double enterZ = lowZ - other.highZ;
    // Sign bits, which cost less than taking the greatest and the least.
    return (bits(x - enterY)
            | bits(x - enterZ)
            | bits(y - enterX)
            | bits(y - enterZ)
            | bits(z - enterX)
            | bits(z - enterY)
            | bits(x)
            | bits(y)
            | bits(z))
        >= 0;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
