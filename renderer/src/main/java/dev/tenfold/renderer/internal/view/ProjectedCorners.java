package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.CentredBox;

/**
 * The eight corners of a placed volume on the screen. Bit k of a corner's number is its side on k.
 */
public final class ProjectedCorners {
  public final double[] x = new double[8];
  public final double[] y = new double[8];
  public final double[] nearness = new double[8];

  private final View view;
  private double nearestDepth;
  private double farthestDepth;

  public ProjectedCorners(View view) {
    this.view = view;
  }

  /** Projects the corners, and tells whether all lie in front of the eye. */
  public boolean project(Instance instance) {
    CentredBox box = instance.volume.box;
    spread(instance.toScreen, 0, box, x);
    spread(instance.toScreen, 4, box, y);
    spread(instance.toScreen, 8, box, nearness);
    double[] m = instance.toScreen;
    double deep =
        Math.abs(m[8]) * box.halfX + Math.abs(m[9]) * box.halfY + Math.abs(m[10]) * box.halfZ;
    nearestDepth = (nearness[0] + nearness[7]) / 2 - deep;
    farthestDepth = nearestDepth + 2 * deep;
    for (int i = 0; i < 8; i++) {
      if (view.orthographic) {
        nearness[i] = -nearness[i];
      } else {
        nearness[i] = 1 / nearness[i];
        x[i] *= nearness[i];
        y[i] *= nearness[i];
      }
    }
    return nearestDepth > 0;
  }

  private static void spread(double[] m, int row, CentredBox box, double[] dest) {
    double alongX = 2 * box.halfX * m[row];
    double alongY = 2 * box.halfY * m[row + 1];
    double alongZ = 2 * box.halfZ * m[row + 2];
    dest[0] = m[row + 3];
    dest[1] = dest[0] + alongX;
    dest[2] = dest[0] + alongY;
    dest[3] = dest[1] + alongY;
    for (int i = 0; i < 4; i++) {
      dest[4 + i] = dest[i] + alongZ;
    }
  }

  /**
   * Whether no corner is further than {@code guard} off the screen, or close to the eye's plane.
   */
  public boolean within(double guard) {
    double off = 0;
    for (int i = 0; i < 8; i++) {
      off += Math.abs(x[i] - view.width / 2.0) + Math.abs(y[i] - view.height / 2.0);
    }
    return off < 8 * (guard + view.width + view.height) && farthestDepth < 64 * nearestDepth;
  }

  /** The signed area of the quadrilateral through four corners. */
  public double area(int a, int b, int c, int d) {
    return ((x[c] - x[a]) * (y[d] - y[b]) - (y[c] - y[a]) * (x[d] - x[b])) / 2;
  }

  /** The size by which a placed volume fades. */
  public double size(Instance instance, Fading fade) {
    boolean inFront = project(instance);
    return inFront || view.orthographic
        ? fade.sizeOf(range(x), range(y))
        : Double.POSITIVE_INFINITY;
  }

  private static double range(double[] values) {
    double least = values[0];
    double most = least;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return most - least;
  }
}
