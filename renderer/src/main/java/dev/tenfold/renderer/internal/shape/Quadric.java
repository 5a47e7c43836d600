package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Shape;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import org.joml.Vector3dc;

/**
 * A ball, a cylinder or a cone. In <em>unit coordinates</em>, where its box is the cube from -1 to
 * 1, it is the part of that cube where x² + z² + k (y - y₀)² ≤ 1 - y₀.
 */
final class Quadric implements Primitives {
  /** The k and y₀ of the equation. */
  final double k;

  final double apex;

  /** Half the box. */
  final double[] half;

  /** One over those. */
  final double[] perHalf;

  Quadric(Shape shape, Vector3dc size) {
    k = shape.equals(Shape.BALL) ? 1 : shape.equals(Shape.CONE) ? -0.25 : 0;
    apex = shape.equals(Shape.CONE) ? 1 : 0;
    half = new double[] {size.x() / 2, size.y() / 2, size.z() / 2};
    perHalf = new double[] {2 / size.x(), 2 / size.y(), 2 / size.z()};
  }

  boolean isBall() {
    return k > 0;
  }

  @Override
  public boolean isConvex() {
    return true;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public double bounds(int piece, double[] dest, int at) {
    for (int axis = 0; axis < 3; axis++) {
      dest[at + PackedAabbs.LOW + axis] = 0;
      dest[at + PackedAabbs.HIGH + axis] = 2 * half[axis];
    }
    return PackedAabbs.area(dest, at) * (k == 0 ? Math.PI / 4 : isBall() ? Math.PI / 6 : 0.43);
  }

  /** One unit coordinate of a point. */
  double unit(double[] point, int axis) {
    return point[axis] * perHalf[axis] - 1;
  }

  /** Writes the point that has these unit coordinates. */
  void put(double x, double y, double z, double[] dest, int at) {
    dest[at] = (x + 1) * half[0];
    dest[at + 1] = (y + 1) * half[1];
    dest[at + 2] = (z + 1) * half[2];
  }

  /** Writes the normal that has these unit coordinates. */
  double[] normal(double x, double y, double z, double[] dest) {
    dest[0] = x * perHalf[0];
    dest[1] = y * perHalf[1];
    dest[2] = z * perHalf[2];
    return dest;
  }

  @Override
  public int intersect(int piece, ShapeRay ray) {
    intersect(ray);
    return 2;
  }

  private void intersect(ShapeRay ray) {
    // From where the ray enters the box, so that a distant eye costs no digits.
    double start = ray.span.enter;
    double length = ray.span.leave - start;
    double x = ray.at(start, 0) / half[0] - 1;
    double y = ray.at(start, 1) / half[1] - 1 - apex;
    double z = ray.at(start, 2) / half[2] - 1;
    double dx = length * ray.direction[0] / half[0];
    double dy = length * ray.direction[1] / half[1];
    double dz = length * ray.direction[2] / half[2];
    double outside = x * x + k * y * y + z * z - (1 - apex);
    if (outside <= 0) {
      ray.hitPlain(start, 0, 0, 0, FacetSink.CONVEX, true);
      return;
    }
    double b = x * dx + k * y * dy + z * dz;
    double t = outside / (Math.sqrt(b * b - (dx * dx + k * dy * dy + dz * dz) * outside) - b);
    if (t >= 0 && t < 1) {
      double[] n = normal(x + t * dx, k * (y + t * dy), z + t * dz, ray.normal);
      ray.hitPlain(start + t * length, n[0], n[1], n[2], FacetSink.CONVEX, false);
    }
  }

  @Override
  public void tessellate(int piece, FacetSink sink) {
    if (sink.takesOutline()) {
      new QuadricOutline(this, sink).add();
      return;
    }
    double bulge = isBall() ? new BallFacets(this, sink).add() : new RuledFacets(this, sink).add();
    for (int cut = 0; cut < sink.cuts().size(); cut++) {
      if (LocalPolygon.showsCut(sink.cuts().get(cut), sink.view())) {
        new ConicSection(this, sink, cut, bulge).add();
      }
    }
  }
}
