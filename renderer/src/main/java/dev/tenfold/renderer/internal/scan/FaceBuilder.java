package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.OWN;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.ProjectedCorners;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a box into the polygons that face the eye. A whole one in plain view is drawn from its
 * corners. Any other is drawn from its planes, which stay precise however far the corners lie.
 */
final class FaceBuilder {
  private final View view;
  private final ProjectedCorners corners;
  private final FacePolygon polygon;
  private final List<Face> faces = new ArrayList<>();
  private final double[] shade = {0, 0, 0, 1};

  FaceBuilder(View view) {
    this.view = view;
    corners = new ProjectedCorners(view);
    polygon = new FacePolygon(view);
  }

  /**
   * The faces that touch the rows from top up to bottom. The list is used again by the next call.
   */
  List<Face> of(Instance solid, Rgb color, int top, int bottom) {
    polygon.top = top;
    polygon.bottom = bottom;
    faces.clear();
    boolean inPlainView = corners.project(solid) && corners.within(FacePolygon.GUARD);
    if (solid.cuts.length == 0 && inPlainView) {
      fromCorners(solid, color);
    } else {
      fromPlanes(solid, color, inPlainView);
    }
    return faces;
  }

  private void fromCorners(Instance solid, Rgb color) {
    double[] toLocal = solid.toLocal;
    CentredBox box = solid.volume.box;
    for (int k = 0; k < 3; k++) {
      double size = 2 * box.half(k);
      boolean high = solid.eyeAbove(view, k, size);
      if (!high && solid.eyeAbove(view, k, 0)) {
        continue;
      }
      int first = high ? 1 << k : 0;
      int u = 1 << ((k + 1) % 3);
      int v = 1 << ((k + 2) % 3);
      double area = corners.area(first, first + u, first + u + v, first + v);
      if (Math.abs(area) < FacePolygon.LEAST_AREA) {
        continue;
      }
      double[] vertices =
          quad(first, first + (area > 0 ? u : v), first + u + v, first + (area > 0 ? v : u));
      double offset = toLocal[4 * k + 3] - (high ? size : 0);
      polygon.setPlane(toLocal[4 * k], toLocal[4 * k + 1], toLocal[4 * k + 2], offset);
      add(solid, vertices, Math.abs(area), color, solid.shader, 2 * k + (high ? 1 : 0));
    }
  }

  /** The polygon through four corners. Their range of nearness goes into the plane. */
  private double[] quad(int a, int b, int c, int d) {
    double[] n = corners.nearness;
    double[] plane = polygon.plane;
    plane[Surface.FARTHEST] = Math.min(Math.min(n[a], n[b]), Math.min(n[c], n[d]));
    plane[Surface.NEAREST] = Math.max(Math.max(n[a], n[b]), Math.max(n[c], n[d]));
    double[] x = corners.x;
    double[] y = corners.y;
    return new double[] {x[a], y[a], OWN, x[b], y[b], OWN, x[c], y[c], OWN, x[d], y[d], OWN};
  }

  private void fromPlanes(Instance solid, Rgb color, boolean inPlainView) {
    ClipPlane[] sides = new ClipPlane[6 + solid.cuts.length];
    for (int side = 0; side < 6; side++) {
      sides[side] = solid.side(side);
    }
    System.arraycopy(solid.cuts, 0, sides, 6, solid.cuts.length);
    for (int i = 0; i < sides.length; i++) {
      if (polygon.byNearness(sides[i]) < 0) {
        fromPlane(solid, color, sides, i, inPlainView && i < 6);
      }
    }
  }

  /**
   * Starts with the box's side or else the whole tile, and keeps where the plane's points are
   * inside all other sides.
   */
  private void fromPlane(
      Instance solid, Rgb color, ClipPlane[] sides, int index, boolean hasCorners) {
    ClipPlane own = sides[index];
    polygon.setPlane(own.a, own.b, own.c, own.d);
    if (hasCorners) {
      startWithSide(index);
    } else {
      polygon.fillTile();
    }
    polygon.keepBeforeEye();
    for (int i = sides.length - 1; i >= (hasCorners ? 6 : 0) && !polygon.isEmpty(); i--) {
      boolean parallel = i == index || (index < 6 && i == (index ^ 1));
      // Opposite sides in one plane leave no volume, and equal ones need only one face.
      if (!parallel
          && !polygon.keepInside(sides[i])
          && (polygon.byNearness(sides[i]) > 0 || i < index)) {
        return;
      }
    }
    double area = polygon.area();
    if (area >= FacePolygon.LEAST_AREA) {
      add(solid, polygon.vertices(), area, color, own.shader, own.side);
    }
  }

  private void startWithSide(int side) {
    int axis = side / 2;
    int first = (side % 2) << axis;
    int u = 1 << ((axis + 1) % 3);
    int v = 1 << ((axis + 2) % 3);
    boolean forward = corners.area(first, first + u, first + u + v, first + v) > 0;
    polygon.clear();
    addCorner(first);
    addCorner(first + (forward ? u : v));
    addCorner(first + u + v);
    addCorner(first + (forward ? v : u));
  }

  private void addCorner(int corner) {
    polygon.addCorner(corners.x[corner], corners.y[corner]);
  }

  private void add(
      Instance solid, double[] vertices, double area, Rgb color, Shader shader, int side) {
    shader.shade(color, side, shade, 0);
    shade[3] = solid.opacity;
    for (int channel = 0; channel < 3; channel++) {
      shade[channel] *= shade[3];
    }
    Surface surface = new Surface(solid.path, 0, polygon.plane, shade, null);
    surface.incidence = shader.incidence(side);
    polygon.addTo(faces, surface, vertices, area, Face.Kind.SIDE);
  }
}
