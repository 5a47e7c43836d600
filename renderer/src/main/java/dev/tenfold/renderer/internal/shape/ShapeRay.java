package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.internal.geometry.RaySpan;
import java.util.Arrays;

/** A ray in a solid's coordinates, which hears where it meets the solid's shape. */
public abstract class ShapeRay {
  /** A surface that lies in a side of a box is not cut off by this share of rounding. */
  private static final double ROUNDING = 1e-9;

  public final double[] origin = new double[3];
  public final double[] direction = new double[3];

  /** Where the ray is inside the solid's box, and those of all its ancestors. */
  public final RaySpan span = new RaySpan();

  /** Whether it is a ray of light, which a one-sided mesh stops from either side. */
  public boolean isLight;

  /** At a hit: the normal, of any length, turned to the side that is seen. */
  public final double[] normal = new double[3];

  /** At a hit: what multiplies the solid's red, green and blue, and then the opacity. */
  public final double[] tint = new double[4];

  /** How far off a hit may be, as a share of its piece: 0 for a picture, more for a measurement. */
  protected final double blur;

  protected ShapeRay(double blur) {
    this.blur = blur;
  }

  /**
   * Called at each hit.
   *
   * @param order of flush hits in one shape, the greater wins
   * @param cut whether it lies on the side by which the span starts, and so has no normal here
   */
  protected abstract void hit(double at, int order, boolean cut);

  /** Whether a hit at this parameter could lie on a surface within the span. */
  final boolean reaches(double at) {
    double slack = ROUNDING * (span.leave - span.enter) + 1e-14 * Math.abs(at);
    return at >= span.enter - slack && at <= span.leave + slack;
  }

  final double at(double parameter, int axis) {
    return origin[axis] + parameter * direction[axis];
  }

  /** A hit of the solid's own colour. */
  final void hitPlain(double at, double x, double y, double z, int order, boolean cut) {
    normal[0] = x;
    normal[1] = y;
    normal[2] = z;
    Arrays.fill(tint, 1);
    hit(at, order, cut);
  }
}
