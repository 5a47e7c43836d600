package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.model.SceneException;

/** The corners of trapezoids, within a box from the origin to (w, h). */
final class Trapezoids {
  private static final int FIRST_UPRIGHT = 8;
  private static final int FIRST_TRIANGLE = 16;
  private static final int LAST_TYPE = 25;

  /** How the two slanting edges of compact types 0 to 7 lean; types 8 to 15 lean the other way. */
  private static final int[] FIRST_LEAN = {0, 0, 1, -1, 1, -1, 1, -1};

  private static final int[] SECOND_LEAN = {-1, 1, 0, 0, -1, 1, 1, -1};

  private Trapezoids() {}

  /** With a level top and bottom. Its left edge rises by {@code a} to the right, its right by b. */
  static double[] level(double w, double h, double a, double b) {
    return new double[] {
      Math.max(-a, 0), 0, w - Math.max(b, 0), 0, w - Math.max(-b, 0), h, Math.max(a, 0), h
    };
  }

  /** With upright sides. Its bottom edge falls by {@code a} to the right, its top by b. */
  static double[] upright(double w, double h, double a, double b) {
    return new double[] {
      0, Math.max(a, 0), w, Math.max(-a, 0), w, h - Math.max(b, 0), 0, h - Math.max(-b, 0)
    };
  }

  /** Whether a compact type's width follows from its height. */
  static boolean impliesWidth(long type) {
    return type == 20 || type == 21;
  }

  static boolean impliesHeight(long type) {
    return type >= FIRST_TRIANGLE && type != 24 && !impliesWidth(type);
  }

  /** The height of a compact type that {@link #impliesHeight}. */
  static double height(long type, double w) {
    return type == 22 || type == 23 ? 2 * w : w;
  }

  /** Of a CTRAPEZOID record, whose edges slant at 45 degrees. */
  static double[] compact(long type, double w, double h) {
    if (type > LAST_TYPE) {
      throw new SceneException("there is no compact trapezoid of type " + type);
    }
    int kind = (int) type;
    if (kind < FIRST_UPRIGHT) {
      return level(w, h, FIRST_LEAN[kind] * h, SECOND_LEAN[kind] * h);
    }
    if (kind < FIRST_TRIANGLE) {
      int lean = kind - FIRST_UPRIGHT;
      return upright(w, h, -FIRST_LEAN[lean] * w, -SECOND_LEAN[lean] * w);
    }
    return switch (kind) {
      case 16 -> new double[] {0, 0, w, 0, 0, h};
      case 17 -> new double[] {0, 0, w, h, 0, h};
      case 18 -> new double[] {0, 0, w, 0, w, h};
      case 19 -> new double[] {0, h, w, 0, w, h};
      case 20 -> new double[] {0, 0, w, 0, h, h};
      case 21 -> new double[] {0, h, h, 0, w, h};
      case 22 -> new double[] {0, 0, w, w, 0, h};
      case 23 -> new double[] {w, 0, w, h, 0, w};
      default -> level(w, h, 0, 0);
    };
  }
}
