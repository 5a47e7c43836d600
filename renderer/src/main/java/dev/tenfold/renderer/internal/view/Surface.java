package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.shade.Incidence;
import org.jspecify.annotations.Nullable;

/** What can be seen at a point of the screen: the plane and shade of a face, or the background. */
public final class Surface {
  /** Behind everything. */
  public static final Surface BACKGROUND = new Surface();

  /** Faces closer together than this share of their depth are coplanar: flush. */
  public static final double FLUSH = 5e-10;

  /** Where a plane's array has the range of nearness over its face. */
  public static final int FARTHEST = 3;

  public static final int NEAREST = 4;

  /** Nearness is a x + b y + c. */
  public final double a;

  public final double b;
  public final double c;

  /** The range of nearness over the face. */
  public final double farthest;

  public final double nearest;

  /** The solid that the face belongs to; null for the background. */
  public final @Nullable InstancePath solid;

  /**
   * Among flush faces of one shape, the greater wins. The faces of a convex solid have the same.
   */
  public final int order;

  /** For facets that were merged within one pixel, the handle of their list; else negative. */
  public final int pieces;

  /** For those too, where light is deferred; else null. */
  public final @Nullable Bend bend;

  /** How its shade varies; null if it is even. */
  public final @Nullable FaceShading shading;

  /** Premultiplied by the opacity. */
  public final double red;

  public final double green;
  public final double blue;
  public final double opacity;

  /** That on its plane, once deferred light has asked. */
  public @Nullable Incidence incidence;

  private Surface() {
    a = 0;
    b = 0;
    c = Double.NEGATIVE_INFINITY;
    farthest = c;
    nearest = c;
    solid = null;
    red = 0;
    green = 0;
    blue = 0;
    opacity = 1;
    order = 0;
    pieces = -1;
    bend = null;
    shading = null;
  }

  /**
   * A face of {@code solid}.
   *
   * @param plane a, b and c, and then {@link #FARTHEST} and {@link #NEAREST}
   * @param shade its red, green and blue, premultiplied, and its opacity
   */
  public Surface(
      InstancePath solid,
      int order,
      double[] plane,
      double[] shade,
      @Nullable FaceShading shading) {
    this(solid, order, plane, shade, shading, -1, null);
  }

  /** The mean of some facets, which holds for their one pixel. */
  public static Surface merged(
      InstancePath solid,
      int order,
      double[] plane,
      double[] shade,
      int pieces,
      @Nullable Bend bend) {
    return new Surface(solid, order, plane, shade, null, pieces, bend);
  }

  private Surface(
      InstancePath solid,
      int order,
      double[] plane,
      double[] shade,
      @Nullable FaceShading shading,
      int pieces,
      @Nullable Bend bend) {
    this.bend = bend;
    this.pieces = pieces;
    this.order = order;
    this.shading = shading;
    opacity = shade[3];
    this.solid = solid;
    a = plane[0];
    b = plane[1];
    c = plane[2];
    farthest = plane[FARTHEST];
    nearest = plane[NEAREST];
    red = shade[0];
    green = shade[1];
    blue = shade[2];
  }

  public boolean isBackground() {
    return solid == null;
  }

  public double nearnessAt(double x, double y) {
    return a * x + b * y + c;
  }

  /** The nearness at a point of the screen, held to the face's own range. */
  public double nearnessWithin(double x, double y) {
    double nearness = nearnessAt(x, y);
    return nearness > nearest ? nearest : nearness < farthest ? farthest : nearness;
  }

  /** The depth at a point of the screen, held to the face's own range and not behind the eye. */
  double depthAt(View view, double x, double y) {
    double depth = view.depthAt(nearnessWithin(x, y));
    return depth > 0 ? depth : 0;
  }

  /** How far nearness strays within a pixel from its value at the centre. */
  public double spread() {
    return (Math.abs(a) + Math.abs(b)) / 2;
  }

  /** No point of the face in a pixel is farther than this, given the nearness at its centre. */
  public double farthestIn(double centre) {
    return Math.max(farthest, centre - spread());
  }

  /** Whether both are faces of one convex solid, which never hide each other. */
  @SuppressWarnings("ReferenceEquality") // Within a tile, one path has one instance.
  public boolean isOfSameSolid(Surface other) {
    return solid == other.solid && order == other.order;
  }

  /** How much another face's nearness may differ around a point, and still be flush with this. */
  public double tolerance(double x, double y) {
    // The terms of a face seen edge-on cancel, and leave their rounding behind.
    double terms = Math.abs(a * x) + Math.abs(b * y) + Math.abs(c);
    double nearness = Math.abs(nearnessAt(x, y));
    double most = nearest > 0 ? nearest : -farthest;
    return FLUSH * (nearness < most ? nearness : most) + 1e-14 * terms;
  }

  /** Whether this wins over a face that is flush with it. */
  public boolean follows(Surface other) {
    return other.solid == null
        || (solid != null
            && (solid.equals(other.solid) ? order > other.order : solid.follows(other.solid)));
  }

  /** A nearness raised by enough that no face flush with it is nearer. */
  public static double pastFlush(double nearness) {
    return nearness + 2 * FLUSH * Math.abs(nearness);
  }

  /** Whether a box lies wholly behind this face's plane, and is not flush with it. */
  public boolean hides(boolean orthographic, double[] toScreen, CentredBox box) {
    if (solid == null) {
      return false;
    }
    double lead = lead(orthographic, toScreen, 3);
    double depth = toScreen[11];
    double terms = Math.abs(lead);
    for (int k = 0; k < 3; k++) {
      double slope = lead(orthographic, toScreen, k);
      lead += slope * box.centre(k) + Math.abs(slope) * box.half(k);
      terms += Math.abs(slope) * box.half(k);
      depth += toScreen[8 + k] * box.centre(k);
    }
    return lead < -2 * FLUSH * (orthographic ? Math.abs(depth) : 1) - 1e-13 * terms;
  }

  /**
   * One column of the linear function that tells how far a local point is in front of the plane: in
   * perspective as a share of its depth, in an orthographic view in units of depth.
   */
  public double lead(boolean orthographic, double[] toScreen, int column) {
    double across = a * toScreen[column] + b * toScreen[4 + column];
    double one = column == 3 ? 1 : 0;
    return orthographic
        ? -toScreen[8 + column] - across - c * one
        : one - across - c * toScreen[8 + column];
  }
}
