package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.shade.LocalFragment;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;

/** Shades a quadric's facets by the true normal of what the eye sees through them. */
class QuadricShading implements Shading {
  /** Under this radius in pixels, the normal turns far within one. */
  private static final double SMALL = 6;

  private final Quadric shape;
  private final boolean steep;
  private final double[] eye;
  private final Shader shader;
  private final Rgb color;
  private final double opacity;

  QuadricShading(Quadric shape, FacetSink sink) {
    this.shape = shape;
    steep = sink.view().radius() < SMALL;
    eye = sink.view().eye().clone();
    shader = sink.shader();
    color = sink.color();
    opacity = sink.opacity();
  }

  @Override
  public boolean isSteep() {
    return steep;
  }

  @Override
  public void shade(LocalFragment fragment, double[] dest) {
    trace(fragment.centroid, dest);
    shader.shade(color, opacity, dest[0], dest[1], dest[2], dest);
  }

  /** Moves a point along its line of sight onto the quadric, and writes the normal there. */
  final void trace(double[] point, double[] dest) {
    double[] perHalf = shape.perHalf;
    double k = shape.k;
    double x = shape.unit(point, 0);
    double y = shape.unit(point, 1) - shape.apex;
    double z = shape.unit(point, 2);
    double dx = (eye[3] * point[0] - eye[0]) * perHalf[0];
    double dy = (eye[3] * point[1] - eye[1]) * perHalf[1];
    double dz = (eye[3] * point[2] - eye[2]) * perHalf[2];
    double a = dx * dx + k * dy * dy + dz * dz;
    double b = x * dx + k * y * dy + z * dz;
    double c = x * x + k * y * y + z * z - (1 - shape.apex);
    double square = b * b - a * c;
    // A facet may reach a little past the outline. There the line of sight only comes near.
    double t = square > 0 && b < 0 ? c / (Math.sqrt(square) - b) : a > 0 ? -b / a : 0;
    shape.normal(x + t * dx, k * (y + t * dy), z + t * dz, dest);
    shape.put(x + t * dx, y + t * dy + shape.apex, z + t * dz, point, 0);
  }
}
