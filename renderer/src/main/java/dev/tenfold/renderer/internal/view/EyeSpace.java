package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.Affine;

/**
 * Space with the root's axes, but with its origin at the eye and depth as its unit. Lights are
 * given along those axes, and near the eye it is as precise as the screen.
 */
public final class EyeSpace {
  private final View view;

  /** The linear maps from screen space, and to it. */
  public final double[] fromScreen = new double[12];

  public final double[] toScreen = new double[12];

  public EyeSpace(View view) {
    this.view = view;
    update();
  }

  /** Follows a strip that has been panned. */
  public void update() {
    double x = view.orthographic ? 0 : view.centreX();
    double y = view.orthographic ? 0 : view.centreY();
    for (int k = 0; k < 3; k++) {
      double r = view.right.get(k);
      double u = view.up.get(k);
      double f = view.forward.get(k);
      toScreen[k] = view.focal * r + x * f;
      toScreen[4 + k] = -view.focal * u + y * f;
      toScreen[8 + k] = f;
      fromScreen[4 * k] = r / view.focal;
      fromScreen[4 * k + 1] = -u / view.focal;
      fromScreen[4 * k + 2] = f + (y * u - x * r) / view.focal;
    }
  }

  /** The width of a pixel at a nearness. */
  public double pixelSize(double nearness) {
    return 1 / (view.orthographic ? view.focal : view.focal * nearness);
  }

  /** Writes the unit normal, on the eye's side, of the plane whose nearness is a x + b y + c. */
  public void normalOf(double a, double b, double c, double[] dest) {
    double z = view.orthographic ? 1 : c;
    double scale = -1 / (view.focal * (Math.abs(a) + Math.abs(b)) + Math.abs(z));
    dest[0] = a * scale;
    dest[1] = b * scale;
    dest[2] = z * scale;
    Affine.normal(toScreen, dest, dest);
  }
}
