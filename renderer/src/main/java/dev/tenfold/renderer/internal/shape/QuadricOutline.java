package dev.tenfold.renderer.internal.shape;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Up to three flat polygons inside a quadric that together span its outline, as a light sees it.
 * They cast its very shadow on all that lies outside it, for far less than its facets would.
 */
final class QuadricOutline {
  private static final double WIDEST = Math.PI / 3;

  private final Quadric shape;
  private final FacetSink sink;

  /** The direction toward the light, in unit coordinates. */
  private final Vector3d light;

  private final double tolerance;

  QuadricOutline(Quadric shape, FacetSink sink) {
    this.shape = shape;
    this.sink = sink;
    double[] eye = sink.view().eye();
    light =
        new Vector3d(
            eye[0] * shape.perHalf[0], eye[1] * shape.perHalf[1], eye[2] * shape.perHalf[2]);
    light.div(Math.abs(light.x) + Math.abs(light.y) + Math.abs(light.z)).normalize();
    tolerance = Tolerance.outline(sink.view()) / sink.view().radius();
  }

  void add() {
    if (shape.isBall()) {
      Vector3d u =
          new Vector3d(light)
              .cross(Math.abs(light.x) < 0.5 ? 1 : 0, Math.abs(light.x) < 0.5 ? 0 : 1, 0)
              .normalize();
      addSegment(0, u, light.cross(u, new Vector3d()), Math.PI, light);
      return;
    }
    double sideways = Math.sqrt(light.x * light.x + light.z * light.z);
    Vector3d near =
        sideways > 0 ? new Vector3d(light.x, 0, light.z).div(sideways) : new Vector3d(1, 0, 0);
    Vector3d across = new Vector3d(-near.z, 0, near.x);
    boolean cone = shape.apex > 0;
    double cosine = !cone ? 0 : Math.max(-1, Math.min(1, -light.y / (2 * sideways)));
    // The side is lit within this angle of the nearest line on it.
    double reach = cone ? StrictMath.acos(cosine) : Math.PI / 2;
    Vector3d up = new Vector3d(0, 1, 0);
    Vector3d far = near.negate(new Vector3d());
    addSegment(-1, light.y > 0 ? near : far, across, light.y > 0 ? reach : Math.PI - reach, up);
    if (!cone) {
      addSegment(1, light.y > 0 ? far : near, across, reach, up);
    }
    if (Math.abs(cosine) < 1) {
      double sine = Math.sqrt(1 - cosine * cosine);
      double[] points = new double[12];
      for (int corner = 0; corner < 4; corner++) {
        double radius = cone && corner >= 2 ? 0 : 1;
        double side = corner == 1 || corner == 2 ? sine : -sine;
        shape.put(
            radius * (cosine * near.x + side * across.x),
            corner < 2 ? -1 : 1,
            radius * (cosine * near.z + side * across.z),
            points,
            3 * corner);
      }
      add(points, cone ? 3 : 4, new Vector3d(near.x, cosine / 2, near.z));
    }
  }

  /** The part of a unit circle, at a height on the axis, that is within an angle of {@code u}. */
  private void addSegment(double height, Vector3dc u, Vector3dc v, double reach, Vector3dc normal) {
    int chords =
        (int) Math.max((long) Math.ceil(2 * reach / WIDEST), Circle.chords(2 * reach, tolerance));
    boolean whole = reach == Math.PI;
    int corners = whole ? chords : chords + 1;
    double[] points = new double[3 * corners];
    for (int i = 0; i < corners && chords >= 2; i++) {
      double radius = !whole && (i == 0 || i == chords) ? 1 : Circle.radiusFor(2 * reach / chords);
      double along = radius * Circle.cos(reach * (2.0 * i / chords - 1));
      double aside = radius * Circle.sin(reach * (2.0 * i / chords - 1));
      shape.put(
          along * u.x() + aside * v.x(),
          height + along * u.y() + aside * v.y(),
          along * u.z() + aside * v.z(),
          points,
          3 * i);
    }
    if (chords >= 2) {
      add(points, corners, normal);
    }
  }

  private void add(double[] points, int corners, Vector3dc normal) {
    double sign = Math.signum(normal.dot(light));
    if (sink.project(
        points,
        corners,
        shape.normal(sign * normal.x(), sign * normal.y(), sign * normal.z(), new double[3]))) {
      sink.add(FacetSink.CONVEX);
    }
  }
}
