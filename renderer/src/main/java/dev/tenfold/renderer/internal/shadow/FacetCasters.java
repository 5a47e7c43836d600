package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.shade.LocalFragment;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;
import dev.tenfold.renderer.internal.shape.FacetSink;
import dev.tenfold.renderer.internal.shape.LocalPolygon;
import dev.tenfold.renderer.internal.shape.LocalView;
import dev.tenfold.renderer.internal.shape.Primitives;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens a piece of a shape as the light sees it, and lets each facet shade what lies behind it. */
final class FacetCasters implements FacetSink {
  /** A facet lies in a cut if it strays by less than this share of the terms that say so. */
  private static final double IN_PLANE = 1e-12;

  /**
   * The outline of a solid of a greater radius, in pixels, has too many corners for one polygon.
   */
  private static final double LARGEST_OUTLINE = 512;

  private final Sunlight sun;
  private final ShadowVolume volume;
  private final ActiveNodes active;
  private final LightView view;
  private final Budget budget;
  private final List<double[]> cuts = new ArrayList<>();
  private final LocalPolygon facet = new LocalPolygon();
  private final double[] normal = new double[3];
  private final LocalFragment fragment = new LocalFragment();
  private final double[] shade = new double[Shader.SHADE];
  private final Tangents tangents = new Tangents();
  private double inset;
  private long spared;
  private double[] toEyeSpace = new double[12];
  private @Nullable Instance current;

  FacetCasters(Sunlight sun, ShadowVolume volume, ActiveNodes active, Fading fade, Budget budget) {
    this.sun = sun;
    this.volume = volume;
    this.active = active;
    this.budget = budget;
    view = new LightView(sun, active, fade);
  }

  void cast(Instance solid, double[] toEyeSpace, BvhNode piece) {
    current = solid;
    this.toEyeSpace = toEyeSpace;
    spared = piece.shape().isConvex() ? solid.path.id : ShadowVolume.NO_SOLID;
    cuts.clear();
    for (ClipPlane cut : solid.cuts) {
      if (cut.shareInside(solid.toScreen, piece) < 1) {
        cuts.add(cut.inLocal(solid.toScreen));
      }
    }
    active.forEachScale(
        spared,
        pixel -> {
          view.set(solid, toEyeSpace, spared, pixel);
          piece.shape().tessellate(piece.lastIndex, this);
        });
  }

  private Instance solid() {
    return Objects.requireNonNull(current);
  }

  @Override
  public LocalView view() {
    return view;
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
    return false;
  }

  @Override
  public boolean isLight() {
    return true;
  }

  /** Nothing inside an opaque solid shows, unless the eye is in it too. */
  @Override
  public boolean takesOutline() {
    double[] m = solid().toLocal;
    CentredBox box = solid().volume.box;
    boolean nearEye =
        sun.orthographic
            ? Affine.point(solid().toScreen, 2, box.x, box.y, box.z)
                < Affine.reach(solid().toScreen, 2, box.halfX, box.halfY, box.halfZ)
            : box.holds(m[3], m[7], m[11]);
    return solid().opacity == 1 && cuts.isEmpty() && !nearEye && view.radius() < LARGEST_OUTLINE;
  }

  @Override
  public List<double[]> cuts() {
    return cuts;
  }

  @Override
  public boolean project(double[] points, int corners, double[] outward, double inset) {
    this.inset = inset;
    System.arraycopy(outward, 0, normal, 0, 3);
    return view.facing(points, normal[0], normal[1], normal[2]) > 0 && outline(points, corners, -1);
  }

  @Override
  public boolean projectCut(double[] points, int corners, int cut) {
    inset = 0;
    Arrays.setAll(normal, k -> -cuts.get(cut)[k]);
    return outline(points, corners, cut);
  }

  private boolean outline(double[] points, int corners, int ownCut) {
    budget.spend(2 * corners);
    volume.girth = sun.bound(toEyeSpace, points, corners, volume);
    if (corners < 3 || !active.isShadedBy(volume, spared)) {
      return false;
    }
    facet.set(points, corners);
    CentredBox box = solid().volume.box;
    for (int i = 0; i < cuts.size(); i++) {
      double[] cut = cuts.get(i);
      if (i != ownCut) {
        facet.clip(
            cut[0],
            cut[1],
            cut[2],
            cut[3] + IN_PLANE * Affine.reach(cut, 0, box.halfX, box.halfY, box.halfZ));
      }
    }
    return facet.count >= 3;
  }

  @Override
  public void add(int order, boolean back, @Nullable Shading shading) {
    Instance solid = solid();
    Primitives shape = Objects.requireNonNull(solid.volume.shape);
    volume.start(solid.opacity);
    volume.spares = spared;
    volume.countsOnce = shape.isSurface() || solid.opacity == 1 ? 0 : solid.path.id;
    volume.cutOut =
        shading == null || shading.isOpaque() ? null : receiver -> opacityOver(receiver, shading);
    double[] p = facet.points;
    if (shading != null && shading.tolerance() > 0) {
      // The facets that the eye sees are others, so these move in by as much as they may stray.
      inset += shading.tolerance() / view.pixelsAlong(p, normal[0], normal[1], normal[2]);
    }
    keep(-normal[0], -normal[1], -normal[2], p[0], p[1], p[2], true);
    double[] light = view.eye();
    double sign = Math.signum(turn(light));
    for (int i = 0, from = 3 * facet.count - 3; i < 3 * facet.count; from = i, i += 3) {
      // From the sum and the difference, so that both facets at an edge get the very same plane.
      double x = sign * (p[i] - p[from]);
      double y = sign * (p[i + 1] - p[from + 1]);
      double z = sign * (p[i + 2] - p[from + 2]);
      if (Math.abs(x) + Math.abs(y) + Math.abs(z) > 1e-14 * solid.volume.box.girth()) {
        keep(
            light[1] * z - light[2] * y,
            light[2] * x - light[0] * z,
            light[0] * y - light[1] * x,
            (p[i] + p[from]) / 2,
            (p[i + 1] + p[from + 1]) / 2,
            (p[i + 2] + p[from + 2]) / 2,
            false);
      }
    }
    if (sign != 0 && volume.planes() > 3) {
      budget.spend(active.cast(volume));
    }
  }

  /** Positive if the light sees the facet's corners run anticlockwise. */
  private double turn(double[] light) {
    double[] p = facet.points;
    double sum = 0;
    for (int i = 6; i < 3 * facet.count; i += 3) {
      for (int k = 0; k < 3; k++) {
        int u = (k + 1) % 3;
        int v = (k + 2) % 3;
        sum +=
            light[k]
                * ((p[i - 3 + u] - p[u]) * (p[i + v] - p[v])
                    - (p[i - 3 + v] - p[v]) * (p[i + u] - p[u]));
      }
    }
    return sum;
  }

  /** Keeps the side of a local plane, through a point, that its normal is on. */
  private void keep(
      double x, double y, double z, double pointX, double pointY, double pointZ, boolean isFace) {
    double[] m = solid().toLocal;
    double a = x * m[0] + y * m[4] + z * m[8];
    double b = x * m[1] + y * m[5] + z * m[9];
    double c = x * m[2] + y * m[6] + z * m[10];
    double d = x * (m[3] - pointX) + y * (m[7] - pointY) + z * (m[11] - pointZ);
    if (isFace) {
      volume.keepBehind(
          a, b, c, d - inset, Math.abs(x * pointX) + Math.abs(y * pointY) + Math.abs(z * pointZ));
    } else {
      volume.keep(a, b, c, d);
    }
  }

  /**
   * The mean opacity of the part of the facet that lies between a receiver's pixel and the light.
   */
  private double opacityOver(ShadedReceiver receiver, Shading shading) {
    tangents.set(receiver.receiver(), sun);
    double radius = receiver.receiver().reachX;
    fragment.resize(radius == 0 ? 1 : 4);
    project(0, 0, fragment.centroid, 0);
    for (int corner = 0; corner < fragment.count; corner++) {
      project(
          corner == 1 || corner == 2 ? radius : -radius,
          corner < 2 ? -radius : radius,
          fragment.corners,
          3 * corner);
    }
    shading.shade(fragment, shade);
    return shade[3];
  }

  private void project(double across, double down, double[] dest, int at) {
    double x = tangents.x + across * tangents.acrossX + down * tangents.downX;
    double y = tangents.y + across * tangents.acrossY + down * tangents.downY;
    double z = tangents.z + across * tangents.acrossZ + down * tangents.downZ;
    double[] light = view.eye();
    double below = 0;
    for (int k = 0; k < 3; k++) {
      dest[at + k] = Affine.point(view.toLocal, k, x, y, z);
      below += normal[k] * (facet.points[k] - dest[at + k]);
    }
    double distance = below / Affine.direction(normal, 0, light[0], light[1], light[2]);
    for (int k = 0; k < 3; k++) {
      dest[at + k] += distance * light[k];
    }
  }
}
