package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.OWN;
import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.List;

/**
 * A face that is being made: its plane, and its polygon on the screen. One object serves for all.
 */
final class FacePolygon {
  /** Corners further off the screen than this would round too coarsely to abut. */
  static final double GUARD = 4096;

  static final double LEAST_AREA = 1e-15;

  /** Planes that differ by less than this share are the same plane. */
  private static final double SAME_PLANE = 1e-12;

  /** As {@link Surface} takes it. */
  final double[] plane = new double[5];

  /** The rows that are wanted, from top up to bottom. */
  int top;

  int bottom;

  private final View view;
  private final PolygonStack polygons = new PolygonStack();
  private int at;
  private int end;

  FacePolygon(View view) {
    this.view = view;
  }

  void setPlane(double a, double b, double c, double d) {
    view.solveForNearness(a, b, c, d, plane);
  }

  void clear() {
    at = 0;
    end = 0;
  }

  void addCorner(double x, double y) {
    polygons.reserve(end + STRIDE);
    end = PolygonStack.put(polygons.v, end, x, y, OWN);
  }

  /** Starts with all that is wanted of the screen. */
  void fillTile() {
    at = 0;
    end = polygons.rectangle(-1, top - 1, view.width + 1, bottom + 1, OWN, at);
  }

  boolean isEmpty() {
    return PolygonStack.isEmpty(at, end);
  }

  /** Keeps the part where a x + b y + c is not negative. */
  void keep(double a, double b, double c) {
    int where = isEmpty() ? 0 : polygons.sides(at, end, a, b, c, 0);
    if (where >= 2) {
      int kept = where == 2 ? end : polygons.clip(at, end, a, b, c, OWN);
      at = end;
      end = kept;
    }
  }

  /** In an orthographic view a face may pass the eye. */
  void keepBeforeEye() {
    if (view.orthographic) {
      keep(-plane[0], -plane[1], -plane[2]);
    }
  }

  /** Keeps what lies inside a side, and tells whether that is another plane than the face's. */
  boolean keepInside(ClipPlane side) {
    double constant = view.orthographic ? side.d : side.c;
    double slope = byNearness(side);
    double a = side.a + slope * plane[0];
    double b = side.b + slope * plane[1];
    double c = constant + slope * plane[2];
    boolean apart = weight(a, b, c) > SAME_PLANE * weight(side.a, side.b, constant);
    if (apart) {
      keep(a, b, c);
    }
    return apart;
  }

  /** How a side's function grows with nearness: negative where the side faces the eye. */
  double byNearness(ClipPlane side) {
    return view.orthographic ? -side.c : side.d;
  }

  private double weight(double a, double b, double c) {
    return Math.abs(a) * view.width + Math.abs(b) * view.height + Math.abs(c);
  }

  double area() {
    return isEmpty() ? 0 : polygons.area(at, end);
  }

  /** A copy of the vertices. Their range of nearness goes into the plane. */
  double[] vertices() {
    double least = polygons.least(at, end, plane[0], plane[1], plane[2]);
    plane[Surface.FARTHEST] = view.orthographic ? least : Math.max(0, least);
    plane[Surface.NEAREST] = -polygons.least(at, end, -plane[0], -plane[1], -plane[2]);
    return Arrays.copyOfRange(polygons.v, at, end);
  }

  /** Adds a face to a list, if it touches the rows that are wanted. */
  void addTo(List<Face> faces, Surface surface, double[] vertices, double area, Face.Kind kind) {
    double highest = vertices[1];
    double lowest = highest;
    double left = vertices[0];
    double right = left;
    for (int i = STRIDE + 1; i < vertices.length; i += STRIDE) {
      highest = Math.min(highest, vertices[i]);
      lowest = Math.max(lowest, vertices[i]);
      left = Math.min(left, vertices[i - 1]);
      right = Math.max(right, vertices[i - 1]);
    }
    if (lowest > top
        && right > 0
        && left < view.width
        && highest < bottom
        && Double.isFinite(surface.a + surface.b + surface.c)) {
      Face face = new Face(surface, kind, vertices, highest, lowest, right - left, area);
      face.firstRow = ScreenBounds.first(highest, top);
      face.lastRow = ScreenBounds.last(lowest, bottom);
      faces.add(face);
    }
  }
}
