package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.internal.geometry.PackedAabbs;

/** A convex polygon in a solid's coordinates, which cuts carve. */
public final class LocalPolygon {
  private static final double ROUNDING = 1e-13;

  /** Three numbers a corner. */
  public double[] points = new double[3 * 16];

  public int count;
  private double[] spare = new double[points.length];

  public LocalPolygon() {}

  /** Makes it a copy of some corners. */
  public void set(double[] corners, int count) {
    points = points.length < 3 * count ? new double[6 * count] : points;
    System.arraycopy(corners, 0, points, 0, 3 * count);
    this.count = count;
  }

  /** The part of a plane that lies in a box, one of {@code PackedAabbs}. */
  LocalPolygon(double[] plane, double[] box) {
    // The plane is a graph over the two axes along which it changes least within the box.
    int k = 0;
    for (int axis = 1; axis < 3; axis++) {
      double change = Math.abs(plane[axis]) * PackedAabbs.side(box, 0, axis);
      k = change > Math.abs(plane[k]) * PackedAabbs.side(box, 0, k) ? axis : k;
    }
    int i = (k + 1) % 3;
    int j = (k + 2) % 3;
    for (int corner = 0; corner < 4; corner++) {
      double u = box[corner == 1 || corner == 2 ? PackedAabbs.HIGH + i : i];
      double v = box[corner >= 2 ? PackedAabbs.HIGH + j : j];
      points[3 * corner + i] = u;
      points[3 * corner + j] = v;
      points[3 * corner + k] = -(plane[3] + plane[i] * u + plane[j] * v) / plane[k];
    }
    count = 4;
    double[] side = new double[3];
    side[k] = 1;
    double slack = ROUNDING * PackedAabbs.side(box, 0, k);
    clip(side[0], side[1], side[2], slack - box[k]);
    clip(-side[0], -side[1], -side[2], slack + box[PackedAabbs.HIGH + k]);
  }

  /** Keeps the part where a x + b y + c z + d is not negative. */
  public void clip(double a, double b, double c, double d) {
    spare = spare.length < 6 * count ? new double[12 * count] : spare;
    double[] p = points;
    int to = 0;
    for (int i = 0; i < 3 * count; i += 3) {
      int next = (i + 3) % (3 * count);
      double here = a * p[i] + b * p[i + 1] + c * p[i + 2] + d;
      double there = a * p[next] + b * p[next + 1] + c * p[next + 2] + d;
      for (int k = 0; k < 3 && here >= 0; k++) {
        spare[to++] = p[i + k];
      }
      for (int k = 0; k < 3 && (here >= 0) != (there >= 0); k++) {
        spare[to++] = p[i + k] + (p[next + k] - p[i + k]) * here / (here - there);
      }
    }
    points = spare;
    spare = p;
    count = to / 3;
  }

  /** Adds it as the face that a cut leaves. */
  void addAsCut(int cut, int order, FacetSink sink) {
    if (count >= 3 && sink.projectCut(points, count, cut)) {
      sink.add(order);
    }
  }

  /** Whether the face that a cut leaves is turned to the eye. */
  static boolean showsCut(double[] plane, LocalView view) {
    double[] eye = view.eye();
    return plane[0] * eye[0] + plane[1] * eye[1] + plane[2] * eye[2] + plane[3] * eye[3] < 0;
  }
}
