package dev.tenfold.renderer.internal.scan;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;
import dev.tenfold.renderer.internal.shape.FacetSink;
import dev.tenfold.renderer.internal.shape.LocalView;
import dev.tenfold.renderer.internal.shape.Primitives;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.FaceShading;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.InstanceView;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Turns a piece of a shape into the polygons that face the eye. A facet in plain view is drawn from
 * its corners. Any other is drawn from the lines of its edges, as in Olano and Greer's homogeneous
 * rasterisation, which needs no near plane.
 */
final class FacetBuilder implements FacetSink {
  /** A facet lies in a cut if it strays by less than this share of the terms that say so. */
  private static final double IN_PLANE = 1e-12;

  /** An edge shorter than this, as an angle, has no direction to speak of. */
  private static final double SHORTEST = 1e-14;

  /** A facet whose depths differ by more than this factor is not in plain view. */
  private static final double DEPTH_RATIO = 64;

  private static final int NO_CUT = -1;

  private final View view;
  private final InstanceView localView;
  private final FacePolygon polygon;
  private final Budget budget;
  private final boolean takesRelief;
  private final List<Face> faces = new ArrayList<>();
  private final List<ClipPlane> cutting = new ArrayList<>();
  private final List<double[]> cuts = new ArrayList<>();
  private final double[] shade = new double[Shader.SHADE];
  private final double[] normal = new double[3];

  /** X, Y and the divisor of each corner. */
  private double[] screen = new double[3 * 8];

  private @Nullable Instance current;
  private boolean isSurface;
  private double area;

  FacetBuilder(View view, Fading fade, boolean takesRelief, Budget budget) {
    this.takesRelief = takesRelief;
    this.view = view;
    this.budget = budget;
    localView = new InstanceView(view, fade);
    polygon = new FacePolygon(view);
  }

  /** Whether the eye is in what is left of a solid, which is then not seen. */
  boolean holdsEye(Instance solid) {
    Primitives shape = solid.volume.shape;
    double[] m = solid.toLocal;
    return shape != null
        && !view.orthographic
        && solid.volume.box.holds(m[3], m[7], m[11])
        && Arrays.stream(solid.cuts).allMatch(cut -> cut.d > 0)
        && shape.holds(new double[] {m[3], m[7], m[11]});
  }

  /**
   * The faces that touch the rows from top up to bottom. The list is used again by the next call.
   */
  List<Face> of(Instance solid, BvhNode piece, int top, int bottom) {
    Primitives shape = Objects.requireNonNull(solid.volume.shape);
    current = solid;
    isSurface = shape.isSurface();
    polygon.top = top;
    polygon.bottom = bottom;
    localView.set(solid, top, bottom);
    faces.clear();
    cutting.clear();
    cuts.clear();
    for (ClipPlane cut : solid.cuts) {
      // A piece that its own box cuts was cropped, but its margin still crosses that side.
      if (cut.shareInside(solid.toScreen, piece) < 1) {
        cutting.add(cut);
        cuts.add(cut.inLocal(solid.toScreen));
      }
    }
    shape.tessellate(piece.lastIndex, this);
    return faces;
  }

  private Instance solid() {
    return Objects.requireNonNull(current);
  }

  @Override
  public LocalView view() {
    return localView;
  }

  @Override
  public Shader shader() {
    return solid().shader;
  }

  @Override
  public Rgb color() {
    return solid().paint;
  }

  @Override
  public double opacity() {
    return solid().opacity;
  }

  @Override
  public boolean takesRelief() {
    return takesRelief;
  }

  @Override
  public List<double[]> cuts() {
    return cuts;
  }

  @Override
  public boolean project(double[] points, int corners, double[] outward, double inset) {
    double x = outward[0];
    double y = outward[1];
    double z = outward[2];
    budget.spend(2);
    if (!(localView.facing(points, x, y, z) > 0) || !outline(points, corners)) {
      return false;
    }
    view.planeThrough(solid().toLocal, points, outward, inset, polygon.plane);
    System.arraycopy(outward, 0, normal, 0, 3);
    return cut(points, corners, NO_CUT);
  }

  @Override
  public boolean projectCut(double[] points, int corners, int cut) {
    ClipPlane side = cutting.get(cut);
    polygon.setPlane(side.a, side.b, side.c, side.d);
    Arrays.setAll(normal, k -> -cuts.get(cut)[k]);
    return outline(points, corners) && cut(points, corners, cut);
  }

  /** Starts the polygon, and tells whether any of it may be wanted. */
  private boolean outline(double[] points, int corners) {
    budget.spend(2 * corners);
    screen = screen.length < 3 * corners ? new double[6 * corners] : screen;
    double[] m = solid().toScreen;
    double[] s = screen;
    double first = 0;
    int outside = corners < 3 ? -1 : 0b1111;
    boolean plain = true;
    for (int i = 0; i < 3 * corners; i += 3) {
      double px = points[i];
      double py = points[i + 1];
      double pz = points[i + 2];
      double x = m[0] * px + m[1] * py + m[2] * pz + m[3];
      double y = m[4] * px + m[5] * py + m[6] * pz + m[7];
      double w = view.orthographic ? 1 : m[8] * px + m[9] * py + m[10] * pz + m[11];
      s[i] = x;
      s[i + 1] = y;
      s[i + 2] = w;
      first = i == 0 ? w : first;
      outside &=
          ~(sign(-x)
              | sign(x - view.width * w) << 1
              | sign(polygon.top * w - y) << 2
              | sign(y - polygon.bottom * w) << 3);
      plain &=
          Math.abs(x) + Math.abs(y) < (FacePolygon.GUARD + view.height) * w
              && w < DEPTH_RATIO * first
              && first < DEPTH_RATIO * w;
    }
    if (outside != 0) {
      return false;
    }
    if (plain) {
      fromCorners(corners);
    } else {
      fromEdges(corners);
    }
    return true;
  }

  /** 1 for a negative number, without a branch. */
  private static int sign(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private void fromCorners(int corners) {
    double[] s = screen;
    double turn = 0;
    for (int i = 0; i < 3 * corners; i += 3) {
      double scale = 1 / s[i + 2];
      s[i] *= scale;
      s[i + 1] *= scale;
      turn +=
          i == 0 ? 0 : (s[i - 3] - s[0]) * (s[i + 1] - s[1]) - (s[i - 2] - s[1]) * (s[i] - s[0]);
    }
    polygon.clear();
    for (int i = 0; i < corners; i++) {
      int at = 3 * (turn > 0 ? i : corners - 1 - i);
      polygon.addCorner(s[at], s[at + 1]);
    }
  }

  private void fromEdges(int corners) {
    double[] s = screen;
    Vector3d middle = new Vector3d();
    for (int i = 0; i < 3 * corners; i += 3) {
      double scale = 1 / (Math.abs(s[i]) + Math.abs(s[i + 1]) + Math.abs(s[i + 2]));
      middle.add(s[i] *= scale, s[i + 1] *= scale, s[i + 2] *= scale);
    }
    List<Vector3d> lines = new ArrayList<>();
    double turn = 0;
    for (int i = 0, before = 3 * corners - 3; i < 3 * corners; before = i, i += 3) {
      // From the sum and the difference, so that both facets at an edge get the very same line.
      Vector3d step =
          new Vector3d(s[i] - s[before], s[i + 1] - s[before + 1], s[i + 2] - s[before + 2]);
      if (step.length() > SHORTEST) {
        Vector3d line =
            new Vector3d(s[i] + s[before], s[i + 1] + s[before + 1], s[i + 2] + s[before + 2])
                .cross(step);
        turn += line.dot(middle);
        lines.add(line);
      }
    }
    polygon.clear();
    if (lines.size() >= 3 && turn != 0) {
      polygon.fillTile();
      double sign = Math.signum(turn);
      lines.forEach(line -> polygon.keep(sign * line.x, sign * line.y, sign * line.z));
    }
  }

  /** Cuts the polygon by all cuts but its own, and tells whether any of it is left. */
  private boolean cut(double[] points, int corners, int own) {
    polygon.keepBeforeEye();
    for (int i = 0; i < cuts.size(); i++) {
      boolean crosses =
          i != own && !liesIn(cuts.get(i), points, corners) && polygon.keepInside(cutting.get(i));
      // Opposite sides in one plane leave no volume, and equal ones need only one face.
      if (i != own
          && !crosses
          && !isSurface
          && (polygon.byNearness(cutting.get(i)) > 0 || i < own)) {
        return false;
      }
    }
    area = polygon.area();
    return area >= FacePolygon.LEAST_AREA;
  }

  private boolean liesIn(double[] plane, double[] points, int corners) {
    CentredBox box = solid().volume.box;
    double slack =
        IN_PLANE
            * (Math.abs(plane[0]) * box.halfX
                + Math.abs(plane[1]) * box.halfY
                + Math.abs(plane[2]) * box.halfZ);
    for (int i = 0; i < 3 * corners; i += 3) {
      if (Math.abs(
              plane[0] * points[i] + plane[1] * points[i + 1] + plane[2] * points[i + 2] + plane[3])
          > slack) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void add(int order, boolean back, @Nullable Shading shading) {
    Instance solid = solid();
    shade[3] = solid.opacity;
    if (shading == null) {
      solid.shader.shade(solid.paint, solid.opacity, normal[0], normal[1], normal[2], shade);
    }
    double[] vertices = polygon.vertices();
    Surface surface =
        new Surface(
            solid.path,
            order,
            polygon.plane,
            shade,
            shading == null ? null : new FaceShading(shading, solid.toLocal));
    Face.Kind kind = shading == null ? Face.Kind.SIDE : Face.Kind.ROUND;
    if (isSurface) {
      kind = back ? Face.Kind.BACK : Face.Kind.FRONT;
    }
    polygon.addTo(faces, surface, vertices, area, kind);
  }
}
