package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.shape.LocalView;
import java.util.Arrays;

/** How the solid that is being opened is seen from one tile. One object serves a thread for all. */
public final class InstanceView implements LocalView {
  /** Facets may stray a little from the hull that is asked about. */
  private static final double BORDER = 0.5;

  private final View view;
  private final double fadeSize;
  private final ScreenBounds bounds;
  private final double[] eye = new double[4];

  /** Four planes through the tile's sides, and one through the eye. */
  private final double[] frustum = new double[20];

  private double[] toScreen = new double[12];
  private double[] toLocal = new double[12];
  private double radius;
  private int top;
  private int bottom;
  private boolean hasFrustum;

  public InstanceView(View view, Fading fade) {
    this.view = view;
    fadeSize = fade.rule() == Fading.Rule.MEASURED ? fade.high() : 0;
    bounds = new ScreenBounds(view);
  }

  /** Starts on a solid, of which the rows from top up to bottom are wanted. */
  public void set(Instance solid, int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
    toScreen = solid.toScreen;
    toLocal = solid.toLocal;
    for (int k = 0; k < 3; k++) {
      eye[k] = view.orthographic ? -toLocal[4 * k + 2] : toLocal[4 * k + 3];
    }
    eye[3] = view.orthographic ? 0 : 1;
    bounds.set(toScreen, solid.volume.drawn, top, bottom);
    radius = bounds.longest() / 2;
    hasFrustum = false;
  }

  @Override
  public double[] eye() {
    return eye;
  }

  @Override
  public double[] toEye() {
    double[] m = toScreen.clone();
    for (int k = 0; k < 4; k++) {
      double depth = view.orthographic ? 0 : m[8 + k];
      m[k] = (m[k] - view.centreX() * depth) / view.focal;
      m[4 + k] = (m[4 + k] - view.centreY() * depth) / view.focal;
    }
    // Perspective knows no scale, and a camera far down has coordinates whose squares overflow.
    double scale = view.orthographic ? 1 : Math.scalb(1.0, -Affine.normalize(m.clone()));
    Arrays.setAll(m, i -> m[i] * scale);
    return m;
  }

  @Override
  public double magnification(double distance) {
    return view.orthographic ? view.focal : view.focal * view.cornerStretch() / distance;
  }

  @Override
  public double pixelsAlong(double[] point, double x, double y, double z) {
    // The normal in the space of toEye, whose length is the change to one unit there.
    double a = x * toLocal[0] + y * toLocal[4] + z * toLocal[8];
    double b = x * toLocal[1] + y * toLocal[5] + z * toLocal[9];
    double c = x * toLocal[2] + y * toLocal[6] + z * toLocal[10];
    double distance = 1;
    if (!view.orthographic) {
      c += a * view.centreX() + b * view.centreY();
      double depth = Affine.point(toScreen, 2, point[0], point[1], point[2]);
      double across =
          Affine.point(toScreen, 0, point[0], point[1], point[2]) - view.centreX() * depth;
      double down =
          Affine.point(toScreen, 1, point[0], point[1], point[2]) - view.centreY() * depth;
      distance = length(across / view.focal, down / view.focal, depth);
    }
    return magnification(distance) / length(a * view.focal, b * view.focal, c);
  }

  /** Scaled first, since a camera far down has coordinates whose squares overflow. */
  private static double length(double x, double y, double z) {
    double sum = Math.abs(x) + Math.abs(y) + Math.abs(z);
    return sum == 0
        ? 0
        : sum * Math.sqrt((x / sum) * (x / sum) + (y / sum) * (y / sum) + (z / sum) * (z / sum));
  }

  @Override
  public boolean mayShow(double[] points, int count, double x, double y, double z) {
    if (!hasFrustum) {
      findFrustum();
    }
    double[] f = frustum;
    for (int at = 0; at < f.length; at += 4) {
      double least =
          -f[at + 3] - Math.abs(f[at]) * x - Math.abs(f[at + 1]) * y - Math.abs(f[at + 2]) * z;
      int i = 0;
      while (i < 3 * count
          && f[at] * points[i] + f[at + 1] * points[i + 1] + f[at + 2] * points[i + 2] < least) {
        i += 3;
      }
      if (i == 3 * count) {
        return false;
      }
    }
    return true;
  }

  private void findFrustum() {
    double border = BORDER * Math.max(1, fadeSize);
    for (int k = 0; k < 4; k++) {
      double one = !view.orthographic ? toScreen[8 + k] : k == 3 ? 1 : 0;
      frustum[k] = toScreen[k] + border * one;
      frustum[4 + k] = (view.width + border) * one - toScreen[k];
      frustum[8 + k] = toScreen[4 + k] - (top - border) * one;
      frustum[12 + k] = (bottom + border) * one - toScreen[4 + k];
      frustum[16 + k] = toScreen[8 + k];
    }
    hasFrustum = true;
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public double fadeSize() {
    return fadeSize;
  }
}
