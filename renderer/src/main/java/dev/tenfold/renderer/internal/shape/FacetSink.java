package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.shade.ReliefShading;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the flat faces into which one placed solid's shape is opened, in the solid's coordinates.
 */
public interface FacetSink {
  /** The order of all faces of a convex solid, which never hide each other. */
  int CONVEX = 0;

  LocalView view();

  Shader shader();

  Rgb color();

  double opacity();

  /** Whether a polygon may have a {@link ReliefShading} for its shading. */
  boolean takesRelief();

  /** Whether the eye is a light, which a one-sided mesh stops from either side. */
  default boolean isLight() {
    return false;
  }

  /** Whether only the outline of a convex solid matters, and not where its surface lies. */
  default boolean takesOutline() {
    return false;
  }

  /** The planes that cut the piece, each as a, b, c, d with a x + b y + c z + d ≥ 0 inside. */
  List<double[]> cuts();

  /**
   * Projects and cuts a convex polygon, and tells whether any of it is left to {@link #add}.
   *
   * @param points three numbers a corner, wound either way
   * @param normal of any length; a polygon whose normal is turned away from the eye is not seen
   */
  default boolean project(double[] points, int corners, double[] normal) {
    return project(points, corners, normal, 0);
  }

  /**
   * The same, with the plane's normal · point less by {@code inset} and the outline unchanged.
   * Facets that bulge to keep a curve's area must still not pierce a wall that the curve only
   * touches.
   */
  boolean project(double[] points, int corners, double[] normal, double inset);

  /** The same for the face that one of the {@link #cuts} leaves. */
  boolean projectCut(double[] points, int corners, int cut);

  /** Adds that polygon, flat in the solid's colour. Of flush ones, the greater order wins. */
  default void add(int order) {
    add(order, false, null);
  }

  /** The same with a shading. {@code back} tells the two sides of a surface apart. */
  void add(int order, boolean back, @Nullable Shading shading);
}
