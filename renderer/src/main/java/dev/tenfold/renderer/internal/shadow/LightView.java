package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.shape.LocalView;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import java.util.Arrays;

/**
 * How a light sees the solid that is being opened: from afar, and as finely as its receivers'
 * pixels.
 */
final class LightView implements LocalView {
  /** With no measured fade, curves are still opened only as if it had this size. */
  private static final double UNFADED = 1.0 / 3;

  private final Sunlight sun;
  private final ActiveNodes active;
  private final double fadeSize;
  private final double[] eye = new double[4];
  private final SweptBox hull = new SweptBox();
  private double[] toEyeSpace = new double[12];

  /** From {@link EyeSpace} to the solid's coordinates. */
  final double[] toLocal = new double[12];

  private double magnification;
  private double radius;
  private long spared;

  LightView(Sunlight sun, ActiveNodes active, Fading fade) {
    this.sun = sun;
    this.active = active;
    fadeSize = fade.rule() == Fading.Rule.MEASURED ? fade.high() : UNFADED;
  }

  void set(Instance solid, double[] toEyeSpace, long spared, double pixel) {
    this.spared = spared;
    this.toEyeSpace = toEyeSpace;
    sun.toward(solid, eye);
    Affine.mul(solid.toLocal, sun.space.toScreen, toLocal);
    magnification = 1 / pixel;
    radius = magnification * sun.bound(toEyeSpace, solid.volume.drawn, hull) / 2;
  }

  @Override
  public double[] eye() {
    return eye;
  }

  @Override
  public double[] toEye() {
    // In pixels, since a camera far down has coordinates whose squares overflow.
    return Arrays.stream(toEyeSpace).map(value -> value * magnification).toArray();
  }

  @Override
  public double magnification(double distance) {
    return 1;
  }

  @Override
  public double pixelsAlong(double[] point, double x, double y, double z) {
    double[] m = toLocal;
    double a = (x * m[0] + y * m[4] + z * m[8]) / magnification;
    double b = (x * m[1] + y * m[5] + z * m[9]) / magnification;
    double c = (x * m[2] + y * m[6] + z * m[10]) / magnification;
    return 1 / Math.sqrt(a * a + b * b + c * c);
  }

  @Override
  public boolean mayShow(double[] points, int count, double x, double y, double z) {
    sun.bound(toEyeSpace, points, count, hull);
    for (int k = 0; k < 3; k++) {
      double stray =
          (Affine.reach(toEyeSpace, k, x, y, z) + 0.25 / magnification) * Math.abs(sun.inverse[k]);
      hull.set(k, hull.low(k) - stray, hull.high(k) + stray);
    }
    return active.isShadedBy(hull, spared);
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
