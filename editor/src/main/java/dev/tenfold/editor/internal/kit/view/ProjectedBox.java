package dev.tenfold.editor.internal.kit.view;

import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import java.util.Arrays;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One box as it lies on the screen. An object is set again and again, so that none is allocated.
 */
public final class ProjectedBox {

  private double left;
  private double right;
  private double top;
  private double bottom;
  private boolean whole;

  private final Projection projection;
  private final Vector3d[] corners = new Vector3d[8];
  private final double[] xs = new double[8];
  private final double[] ys = new double[8];

  public ProjectedBox(Projection projection) {
    this.projection = projection;
    Arrays.setAll(corners, i -> new Vector3d());
  }

  /** Takes a box and its map to the eye, and tells whether any of it may be in view. */
  public boolean set(Matrix4x3dc m, Vector3dc size) {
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
      behind += !projection.isParallel() && p.z < Projection.NEAR ? 1 : 0;
      double zoom = projection.isParallel() ? projection.focal() : projection.focal() / p.z;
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

  /**
   * Whether all corners lie beyond one of the four planes round the view, by Cohen–Sutherland
   * outcodes.
   */
  private boolean beside() {
    int common = 0xf;
    for (Vector3d p : corners) {
      double reachX = p.z * projection.width() / 2 / projection.focal();
      double reachY = p.z * projection.height() / 2 / projection.focal();
      common &=
          (p.x > reachX ? 1 : 0)
              | (p.x < -reachX ? 2 : 0)
              | (p.y > reachY ? 4 : 0)
              | (p.y < -reachY ? 8 : 0);
    }
    return common != 0;
  }

  /** Whether no corner is behind the eye; if one is, the screen positions mean nothing. */
  public boolean isWhole() {
    return whole;
  }

  /** A corner in eye coordinates. */
  public Vector3dc corner(int corner) {
    return corners[corner];
  }

  public double x(int corner) {
    return xs[corner];
  }

  public double y(int corner) {
    return ys[corner];
  }

  public double left() {
    return left;
  }

  /** Whether the box lies wholly inside a rectangle, given by two opposite corners. */
  boolean isInside(double x0, double y0, double x1, double y1) {
    return whole
        && left >= Math.min(x0, x1)
        && right <= Math.max(x0, x1)
        && top >= Math.min(y0, y1)
        && bottom <= Math.max(y0, y1);
  }

  /** Whether the box may reach into a rectangle, given by two opposite corners. */
  public boolean mayMeet(double x0, double y0, double x1, double y1) {
    return !whole
        || (right >= Math.min(x0, x1)
            && left <= Math.max(x0, x1)
            && bottom >= Math.min(y0, y1)
            && top <= Math.max(y0, y1));
  }

  /** The longer side of the rectangle round the box, in pixels. */
  public double pixels() {
    return whole ? Math.max(right - left, bottom - top) : Double.POSITIVE_INFINITY;
  }

  /** The pixels of the view that the rectangle round the box covers. */
  public double area() {
    return whole
        ? (Math.min(right, projection.width()) - Math.max(left, 0))
            * (Math.min(bottom, projection.height()) - Math.max(top, 0))
        : 0;
  }

  /** The depth of the nearest corner. */
  public double nearest() {
    double z = corners[0].z;
    return z
        + Math.min(0, corners[1].z - z)
        + Math.min(0, corners[2].z - z)
        + Math.min(0, corners[4].z - z);
  }

  public double farthest() {
    return 2 * depth() - nearest();
  }

  private double depth() {
    return (corners[0].z + corners[7].z) / 2;
  }

  /** One bit for each face that is turned to the eye. */
  public int frontFaces() {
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
      int a = BoxGeometry.faceCorner(f, 0);
      int b = BoxGeometry.faceCorner(f, 1);
      int c = BoxGeometry.faceCorner(f, 2);
      int d = BoxGeometry.faceCorner(f, 3);
      double turn = (xs[c] - xs[a]) * (ys[d] - ys[b]) - (ys[c] - ys[a]) * (xs[d] - xs[b]);
      front |= turn * handed < 0 ? 1 << f : 0;
    }
    return front;
  }

  /** How many pixels the nearest edge is from a pixel, if that may be under {@code reach}. */
  double pixelsFrom(double x, double y, double reach) {
    double nearest = Double.POSITIVE_INFINITY;
    if (whole && x > left - reach && x < right + reach && y > top - reach && y < bottom + reach) {
      for (BoxGeometry.CubeEdge edge : BoxGeometry.EDGES) {
        nearest =
            Math.min(
                nearest,
                Projection.fromSegment(
                    xs[edge.from()], ys[edge.from()], xs[edge.to()], ys[edge.to()], x, y));
      }
    }
    return nearest;
  }
}
