package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.shade.LocalFragment;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;
import java.util.Arrays;

/**
 * Opens a patch by halving it, where it may show, until its parts are flat on the screen. As in
 * Clark's "A fast scan-line algorithm for rendering parametric surfaces", an edge that is flat
 * enough stays straight from then on. That depends on the edge alone, so neighbours agree on it
 * however deep either goes, and leave no crack.
 */
final class PatchFacets {
  private static final int U = BezierNet.U;
  private static final int V = BezierNet.V;
  private static final int DEEPEST = 72;

  /** Bends under this share of the coordinates are rounding. */
  private static final double ROUNDING = 1e-15;

  /** Where in a net its edges start: v = 0 and v = 1, which run along u; then u = 0 and u = 1. */
  private static final int[] EDGES = {0, 3 * V, 0, 3 * U};

  private final double[] patch;
  private final int order;
  private final FacetSink sink;
  private final LocalView view;
  private final double[] toEye;
  private final double tolerance;
  private final double noise;

  /**
   * A part of the patch. Its corners, in the order of the net, lie off the net's own where an edge
   * was straightened.
   *
   * @param straight a bit for each of {@link #EDGES}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(
      double[] net, double[] corners, int straight, double u, double v, double wide, double high) {}

  PatchFacets(double[] patch, int order, FacetSink sink) {
    this.patch = patch;
    this.order = order;
    this.sink = sink;
    view = sink.view();
    toEye = view.toEye();
    tolerance = Tolerance.patchBound(view);
    noise = ROUNDING * Arrays.stream(patch).map(Math::abs).max().orElse(0);
  }

  void add() {
    double[] corners = new double[12];
    for (int corner = 0; corner < 4; corner++) {
      System.arraycopy(patch, corner % 2 * 3 * U + corner / 2 * 3 * V, corners, 3 * corner, 3);
    }
    open(new Part(patch, corners, 0, 0, 0, 1, 1), 0);
  }

  private void open(Part part, int depth) {
    double[] net = part.net;
    double[] hull = Arrays.copyOf(net, net.length + part.corners.length);
    System.arraycopy(part.corners, 0, hull, net.length, part.corners.length);
    if (!view.mayShow(hull, hull.length / 3)) {
      return;
    }
    int straight = part.straight;
    for (int edge = 0; edge < 4; edge++) {
      if (((straight >> edge) & 1) == 0 && isFlat(net, EDGES[edge], edge < 2 ? U : V)) {
        straight |= 1 << edge;
      }
    }
    boolean flatU = (straight & 3) == 3 && isFlat(net, V, U) && isFlat(net, 2 * V, U);
    boolean flatV = (straight & 12) == 12 && isFlat(net, U, V) && isFlat(net, 2 * U, V);
    if (depth == DEEPEST || (flatU && flatV && isPlanar(net))) {
      addTriangle(part, 1);
      addTriangle(part, 2);
    } else {
      split(part, straight, flatU == flatV ? isLongerAlongU(net) : flatV, depth);
    }
  }

  /** A cubic lies within three quarters of its greatest second difference of its chord. */
  private boolean isFlat(double[] net, int at, int along) {
    double bend = Math.max(bend(net, at, along), bend(net, at + along, along));
    return bend == 0 || 0.75 * bend * magnification(net, at, at + 3 * along, 2 * bend) <= tolerance;
  }

  private double bend(double[] net, int at, int along) {
    return denoised(
        BezierNet.bend(net, at, along),
        BezierNet.bend(net, at + 1, along),
        BezierNet.bend(net, at + 2, along));
  }

  private boolean isPlanar(double[] net) {
    double twist =
        denoised(BezierNet.twist(net, 0), BezierNet.twist(net, 1), BezierNet.twist(net, 2));
    return twist == 0
        || twist / 4 * magnification(net, 0, 3 * U + 3 * V, distance(net, 3 * U, 3 * V))
            <= tolerance;
  }

  private boolean isLongerAlongU(double[] net) {
    return distance(net, V, V + 3 * U) + distance(net, 2 * V, 2 * V + 3 * U) + bend(net, V, U)
        > distance(net, U, U + 3 * V) + distance(net, 2 * U, 2 * U + 3 * V) + bend(net, U, V);
  }

  /** The most anywhere within a margin of the line between two points. */
  private double magnification(double[] net, int from, int to, double margin) {
    double square = 0;
    for (int k = 0; k < 3; k++) {
      double middle =
          Affine.point(
              toEye,
              k,
              (net[from] + net[to]) / 2,
              (net[from + 1] + net[to + 1]) / 2,
              (net[from + 2] + net[to + 2]) / 2);
      square += middle * middle;
    }
    return view.magnification(
        Math.max(0, Math.sqrt(square) - distance(net, from, to) / 2 - margin));
  }

  private double distance(double[] net, int from, int to) {
    return denoised(net[to] - net[from], net[to + 1] - net[from + 1], net[to + 2] - net[from + 2]);
  }

  /** The true length of a step, or 0 for one that is only rounding. */
  private double denoised(double x, double y, double z) {
    double a = Affine.direction(toEye, 0, x, y, z);
    double b = Affine.direction(toEye, 1, x, y, z);
    double c = Affine.direction(toEye, 2, x, y, z);
    return Math.abs(x) + Math.abs(y) + Math.abs(z) <= noise ? 0 : Math.sqrt(a * a + b * b + c * c);
  }

  private void split(Part part, int straight, boolean alongU, int depth) {
    double[] low = new double[BezierNet.LENGTH];
    double[] high = new double[BezierNet.LENGTH];
    BezierNet.split(part.net, alongU ? U : V, low, high);
    double[] lowCorners = part.corners.clone();
    double[] highCorners = part.corners.clone();
    for (int side = 0; side < 2; side++) {
      int edge = alongU ? side : 2 + side;
      int from = alongU ? 6 * side : 3 * side;
      int to = from + (alongU ? 3 : 6);
      for (int k = 0; k < 3; k++) {
        double middle =
            ((straight >> edge) & 1) == 0
                ? high[EDGES[edge] + k]
                : (part.corners[from + k] + part.corners[to + k]) / 2;
        lowCorners[to + k] = middle;
        highCorners[from + k] = middle;
      }
    }
    double du = alongU ? part.wide / 2 : 0;
    double dv = alongU ? 0 : part.high / 2;
    double wide = part.wide - du;
    double tall = part.high - dv;
    open(
        new Part(low, lowCorners, straight & (alongU ? 7 : 13), part.u, part.v, wide, tall),
        depth + 1);
    open(
        new Part(
            high, highCorners, straight & (alongU ? 11 : 14), part.u + du, part.v + dv, wide, tall),
        depth + 1);
  }

  /** Adds the half that holds corner 1 or corner 2. Both run as u turns into v. */
  private void addTriangle(Part part, int corner) {
    double[] points = new double[9];
    System.arraycopy(part.corners, 0, points, 0, 3);
    System.arraycopy(part.corners, corner == 1 ? 3 : 9, points, 3, 3);
    System.arraycopy(part.corners, corner == 1 ? 9 : 6, points, 6, 3);
    double[] normal = new double[3];
    boolean front = FlatTriangle.normalToEye(points, view, normal);
    if (sink.project(points, 3, normal)) {
      sink.add(
          order, !front, new Shade(part, corner == 1, new FlatTriangle(points), front ? 1 : -1));
    }
  }

  /** Shades a triangle by the patch's own normal. */
  private final class Shade implements Shading {
    private final double u;
    private final double v;
    private final double wide;
    private final double high;
    private final boolean upper;
    private final FlatTriangle triangle;
    private final int sign;
    private final Shader shader = sink.shader();
    private final Rgb color = sink.color();
    private final double opacity = sink.opacity();

    Shade(Part part, boolean upper, FlatTriangle triangle, int sign) {
      u = part.u;
      v = part.v;
      wide = part.wide;
      high = part.high;
      this.upper = upper;
      this.triangle = triangle;
      this.sign = sign;
    }

    @Override
    public double tolerance() {
      return tolerance;
    }

    @Override
    public void shade(LocalFragment fragment, double[] dest) {
      double second = triangle.second(fragment.centroid, 0);
      double third = triangle.third(fragment.centroid, 0);
      BezierNet.normal(
          patch,
          u + wide * (upper ? second + third : second),
          v + high * (upper ? third : second + third),
          dest);
      shader.shade(color, opacity, sign * dest[0], sign * dest[1], sign * dest[2], dest);
    }
  }
}
