package dev.tenfold.editor.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What is left of a solid once the boxes round it have cut it: a roof, a wedge, a ball.
 *
 * @param faces polygons, each counter-clockwise from outside
 * @param color the solid's own colour or paint, or 0 if it inherits one
 */
record Convex(List<List<Vector3d>> faces, int color) {
  private static final double ROUNDING = 1e-9;

  static Convex box(Vector3dc size, int color) {
    Matrix4x3d box = new Matrix4x3d().scaling(size);
    return new Convex(
        IntStream.range(0, 6).mapToObj(face -> Bounds.face(box, face)).toList(), color);
  }

  /** The same shape one level further out, where it may get its paint. */
  Convex placed(Matrix4x3dc map, int paint) {
    List<List<Vector3d>> moved = new ArrayList<>();
    for (List<Vector3d> face : faces) {
      List<Vector3d> corners = new ArrayList<>();
      face.forEach(corner -> corners.add(map.transformPosition(new Vector3d(corner))));
      if (map.determinant() < 0) {
        Collections.reverse(corners);
      }
      moved.add(corners);
    }
    return new Convex(moved, color == 0 ? paint : color);
  }

  /** The part inside the box from the origin to a size. */
  Convex within(Vector3dc size) {
    Convex kept = this;
    for (int k = 0; k < 3; k++) {
      double slack = ROUNDING * size.get(k);
      kept = kept.below(k, -1, slack).below(k, 1, size.get(k) + slack);
    }
    return kept;
  }

  /** The part where sign × coordinate k is at most the limit, closed by a new face. */
  private Convex below(int k, int sign, double limit) {
    List<List<Vector3d>> kept = new ArrayList<>();
    List<Vector3d> cap = new ArrayList<>();
    for (List<Vector3d> face : faces) {
      List<Vector3d> part = new ArrayList<>();
      for (int i = 0; i < face.size(); i++) {
        Vector3d p = face.get(i);
        Vector3d q = face.get((i + 1) % face.size());
        double a = sign * p.get(k) - limit;
        double b = sign * q.get(k) - limit;
        if (a <= 0) {
          part.add(p);
        }
        if ((a <= 0) != (b <= 0)) {
          part.add(p.lerp(q, a / (a - b), new Vector3d()));
          if (a <= 0) {
            cap.add(part.get(part.size() - 1));
          }
        }
      }
      if (part.size() > 2) {
        kept.add(part);
      }
    }
    if (cap.size() > 2) {
      Vector3d middle =
          cap.stream()
              .reduce(new Vector3d(), (sum, p) -> sum.add(p, new Vector3d()))
              .div(cap.size());
      int u = (k + 1) % 3;
      int v = (k + 2) % 3;
      cap.sort(
          Comparator.comparingDouble(
              p -> sign * Math.atan2(p.get(v) - middle.get(v), p.get(u) - middle.get(u))));
      kept.add(cap);
    }
    return new Convex(kept, color);
  }

  /** Draws the faces that are turned to the eye. A colour of 0 leaves out the edges or the tint. */
  void draw(Pen pen, Matrix4x3dc toEye, int edges, int tint, double width) {
    Projection projection = pen.projection();
    double handed = toEye.determinant();
    Vector3d[] eye = new Vector3d[faces.stream().mapToInt(List::size).max().orElse(0)];
    Arrays.setAll(eye, i -> new Vector3d());
    double[] xs = new double[eye.length];
    double[] ys = new double[eye.length];
    for (List<Vector3d> face : faces) {
      int count = face.size();
      boolean whole = true;
      for (int i = 0; i < count; i++) {
        Vector3d p = toEye.transformPosition(eye[i].set(face.get(i)));
        whole &= projection.parallel || p.z > Projection.NEAR;
        xs[i] = pen.scale * projection.screenX(p.x, p.z);
        ys[i] = pen.scale * projection.screenY(p.y, p.z);
      }
      double turn = 0;
      for (int i = 2; i < count; i++) {
        turn += (xs[i - 1] - xs[0]) * (ys[i] - ys[0]) - (ys[i - 1] - ys[0]) * (xs[i] - xs[0]);
      }
      if (whole && turn * handed >= 0) {
        continue;
      }
      if (whole && tint != 0) {
        pen.raster.fill(xs, ys, count, tint);
      }
      for (int i = 0; i < count && edges != 0; i++) {
        pen.eyeLine(eye[i], eye[(i + 1) % count], edges, width, 0);
      }
    }
  }
}
