package dev.tenfold.editor.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One box as it lies on the screen. An object is set again and again, so that none is allocated.
 */
final class Outline {
  /** Each edge's two corners, and the bits of the two faces that meet in it. */
  static final int[][] EDGES = edges();

  /** The corners round the faces at low x, high x, low y, high y, low z and high z. */
  static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private static final double[] SHADES = {0.72, 0.72, 0.5, 1, 0.86, 0.86};

  double left;
  double right;
  double top;
  double bottom;

  /** Whether no corner is behind the eye; if one is, the screen positions mean nothing. */
  boolean whole;

  private final Projection projection;
  private final Vector3d[] corners = new Vector3d[8];
  private final double[] xs = new double[8];
  private final double[] ys = new double[8];

  Outline(Projection projection) {
    this.projection = projection;
    Arrays.setAll(corners, i -> new Vector3d());
  }

  private static int[][] edges() {
    List<int[]> edges = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      for (int corner = 0; corner < 8; corner++) {
        if (((corner >> axis) & 1) == 0) {
          int u = (axis + 1) % 3;
          int v = (axis + 2) % 3;
          int faces = (1 << (2 * u + ((corner >> u) & 1))) | (1 << (2 * v + ((corner >> v) & 1)));
          edges.add(new int[] {corner, corner | (1 << axis), faces});
        }
      }
    }
    return edges.toArray(int[][]::new);
  }

  /** Takes a box and its map to the eye, and tells whether any of it may be in view. */
  boolean set(Matrix4x3dc m, Vector3dc size) {
    corners[0].set(m.m30(), m.m31(), m.m32());
    corners[1].set(m.m00(), m.m01(), m.m02()).mul(size.x()).add(corners[0]);
    for (int i = 0; i < 2; i++) {
      corners[2 + i].set(m.m10(), m.m11(), m.m12()).mul(size.y()).add(corners[i]);
    }
    for (int i = 0; i < 4; i++) {
      corners[4 + i].set(m.m20(), m.m21(), m.m22()).mul(size.z()).add(corners[i]);
    }
    left = Double.POSITIVE_INFINITY;
    top = Double.POSITIVE_INFINITY;
    right = Double.NEGATIVE_INFINITY;
    bottom = Double.NEGATIVE_INFINITY;
    int behind = 0;
    double centreX = projection.width() / 2;
    double centreY = projection.height() / 2;
    for (int i = 0; i < 8; i++) {
      Vector3d p = corners[i];
      behind += !projection.parallel && p.z < Projection.NEAR ? 1 : 0;
      double zoom = projection.parallel ? projection.focal : projection.focal / p.z;
      double x = centreX + p.x * zoom;
      double y = centreY + p.y * zoom;
      xs[i] = x;
      ys[i] = y;
      left = x < left ? x : left;
      right = x > right ? x : right;
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
    }
    whole = behind == 0;
    return whole
        ? right >= 0 && bottom >= 0 && left <= projection.width() && top <= projection.height()
        : behind < 8 && !beside();
  }

  /** Whether all corners lie beyond one of the four planes round the view. */
  private boolean beside() {
    int common = 0xf;
    for (Vector3d p : corners) {
      double reachX = p.z * projection.width() / 2 / projection.focal;
      double reachY = p.z * projection.height() / 2 / projection.focal;
      common &=
          (p.x > reachX ? 1 : 0)
              | (p.x < -reachX ? 2 : 0)
              | (p.y > reachY ? 4 : 0)
              | (p.y < -reachY ? 8 : 0);
    }
    return common != 0;
  }

  /** The longer side of the rectangle round the box, in pixels. */
  double pixels() {
    return whole ? Math.max(right - left, bottom - top) : Double.POSITIVE_INFINITY;
  }

  /** The pixels of the view that the rectangle round the box covers. */
  double area() {
    return whole
        ? (Math.min(right, projection.width()) - Math.max(left, 0))
            * (Math.min(bottom, projection.height()) - Math.max(top, 0))
        : 0;
  }

  /** The depth of the nearest corner. */
  double nearest() {
    double z = corners[0].z;
    return z
        + Math.min(0, corners[1].z - z)
        + Math.min(0, corners[2].z - z)
        + Math.min(0, corners[4].z - z);
  }

  double farthest() {
    return 2 * depth() - nearest();
  }

  double depth() {
    return (corners[0].z + corners[7].z) / 2;
  }

  /** One bit for each face that is turned to the eye. */
  private int frontFaces() {
    Vector3d o = corners[0];
    double ax = corners[1].x - o.x;
    double ay = corners[1].y - o.y;
    double az = corners[1].z - o.z;
    double bx = corners[2].x - o.x;
    double by = corners[2].y - o.y;
    double bz = corners[2].z - o.z;
    double handed =
        (ay * bz - az * by) * (corners[4].x - o.x)
            + (az * bx - ax * bz) * (corners[4].y - o.y)
            + (ax * by - ay * bx) * (corners[4].z - o.z);
    int front = 0;
    for (int f = 0; f < 6; f++) {
      int[] q = FACES[f];
      double turn =
          (xs[q[2]] - xs[q[0]]) * (ys[q[3]] - ys[q[1]])
              - (ys[q[2]] - ys[q[0]]) * (xs[q[3]] - xs[q[1]]);
      front |= turn * handed < 0 ? 1 << f : 0;
    }
    return front;
  }

  /** Draws the edges, those on the far side in their own colour, or not at all if that is 0. */
  void draw(Pen pen, int color, int farColor, double width) {
    if (!whole) {
      for (int[] edge : EDGES) {
        pen.eyeLine(corners[edge[0]], corners[edge[1]], color, width, 0);
      }
    } else if (pixels() < 2) {
      pen.screenLine(left - 0.25, ys[0], left + 1.25, ys[0], color, width);
    } else {
      int front = frontFaces();
      for (int[] edge : EDGES) {
        boolean near = (edge[2] & front) != 0;
        if (near || farColor != 0) {
          pen.screenLine(
              xs[edge[0]],
              ys[edge[0]],
              xs[edge[1]],
              ys[edge[1]],
              near ? color : farColor,
              near ? width : 1);
        }
      }
    }
  }

  /** Tints the faces that are turned to the eye. */
  void fill(Pen pen, int color) {
    int front = whole ? frontFaces() : 0;
    double[] x = new double[4];
    double[] y = new double[4];
    for (int f = 0; f < 6; f++) {
      if ((front & (1 << f)) != 0) {
        for (int i = 0; i < 4; i++) {
          x[i] = xs[FACES[f][i]] * pen.scale;
          y[i] = ys[FACES[f][i]] * pen.scale;
        }
        pen.raster.fill(x, y, 4, Palette.faded(color, SHADES[f]));
      }
    }
  }

  /** How many pixels the nearest edge is from a pixel, if that may be under {@code reach}. */
  double pixelsFrom(double x, double y, double reach) {
    double nearest = Double.POSITIVE_INFINITY;
    if (whole && x > left - reach && x < right + reach && y > top - reach && y < bottom + reach) {
      for (int[] edge : EDGES) {
        nearest =
            Math.min(
                nearest,
                Projection.fromSegment(xs[edge[0]], ys[edge[0]], xs[edge[1]], ys[edge[1]], x, y));
      }
    }
    return nearest;
  }
}
