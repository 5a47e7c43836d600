package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the measured fade knows of a node that casts a shadow. It holds one node at a time. */
public final class MeasuredCasters {
  /** Casters close a little sooner than the nodes that the eye sees, and so never later. */
  private static final double SOONER = 1.001;

  /** In a town of meshes, opening casters as far as the eye does costs much and shows little. */
  private static final double SOONER_IF_VAST = 3;

  private final View view;
  private final Fading fade;
  private final MeasurementCache measurements;
  private final RayBudget rayBudget;
  private final double surfaceFactor;
  private final EvennessCache evenness;
  private final TrimmedNodes trimmed;
  private final DirectionGrid directions = new DirectionGrid();
  private final double[] rounded = new double[3];
  private final double[] seenShadows = new double[ShadowSampler.SEEN_DARK + 3];
  private @Nullable Instance group;
  private @Nullable BvhNode node;
  private int light;
  private float @Nullable [] opacities;
  private boolean knowsSeenShadows;

  public MeasuredCasters(RenderContext context, MeasurementCache measurements) {
    this.measurements = measurements;
    view = context.view();
    fade = context.fade();
    trimmed = new TrimmedNodes(view);
    rayBudget = RayBudget.forScene(context.placements(), fade.high());
    evenness = new EvennessCache(measurements, rayBudget, fade.high());
    surfaceFactor = MeasuredFade.surfaceFactor(context);
  }

  /**
   * Whether a node whose half sides add up to so many pixels is worth asking {@link #closingPixel}.
   */
  public boolean mayClose(double girth) {
    return fade.rule() == Fading.Rule.MEASURED && girth < LodTraversal.LONGEST * fade.high();
  }

  /**
   * The width of a receiver's pixel, in units of depth, above which a node stays closed. It is
   * sized as the eye would in the tile from {@code top} to {@code bottom}.
   */
  public double closingPixel(Instance owner, BvhNode part, double top, double bottom) {
    if (part.solids < rayBudget.leastSolids() && !part.isPiece()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] m = owner.toScreen;
    double depth = Affine.point(m, 2, part.x, part.y, part.z);
    boolean slants = !view.orthographic && depth > 0;
    double x =
        slants
            ? Math.max(0, Math.min(view.width, Affine.point(m, 0, part.x, part.y, part.z) / depth))
            : 0;
    double y =
        slants
            ? Math.max(top, Math.min(bottom, Affine.point(m, 1, part.x, part.y, part.z) / depth))
            : view.orthographic ? 0 : top;
    double across = reach(m, 0, x, part.halfX, part.halfY, part.halfZ);
    double down = reach(m, 4, y, part.halfX, part.halfY, part.halfZ);
    double size =
        Math.max(2 * fade.sizeOf(across, down), 2 * (across + down) / LodTraversal.LONGEST);
    if (evenness.mayBeEven(part, owner)) {
      double edge = 0;
      for (int k = 0; k < 3; k++) {
        edge =
            Math.max(
                edge,
                2
                    * part.half(k)
                    * Math.max(Math.abs(m[k] - x * m[8 + k]), Math.abs(m[4 + k] - y * m[8 + k])));
      }
      size =
          Math.min(
              size,
              edge
                  / evenness.longestEdge(
                      part, DirectionGrid.coarse(toEye(owner, part)), owner.opacity));
    }
    if (part.isOfShape() && !part.isTop) {
      double feature = reach(m, 0, x, part.featureX, part.featureY, part.featureZ);
      feature = Math.max(feature, reach(m, 4, y, part.featureX, part.featureY, part.featureZ));
      size = Math.max(size, feature * (part.hasSurfaces() ? surfaceFactor : 1));
    }
    double sooner = part.hasSurfaces() && rayBudget.isVast() ? SOONER_IF_VAST : SOONER;
    return size / (sooner * fade.high() * view.focal);
  }

  private static double reach(double[] m, int row, double slant, double x, double y, double z) {
    return Math.abs(m[row] - slant * m[8]) * x
        + Math.abs(m[row + 1] - slant * m[9]) * y
        + Math.abs(m[row + 2] - slant * m[10]) * z;
  }

  /** Forgets the instances of the last walk. */
  public void clear() {
    trimmed.clear();
  }

  /**
   * A node less what others overlap of it, which would else cast its shadow twice; null if nothing
   * is left.
   */
  public @Nullable BvhNode trimmed(Instance owner, BvhNode part) {
    return fade.rule() == Fading.Rule.MEASURED ? trimmed.of(owner, part).node() : part;
  }

  /** Turns to a node, which a light sees from a direction in its group's coordinates. */
  public void set(Instance owner, BvhNode part, double[] toLight) {
    group = owner;
    node = part;
    light = DirectionGrid.round(toLight[0], toLight[1], toLight[2]);
    opacities = null;
    knowsSeenShadows = false;
  }

  private float[] opacities() {
    if (opacities == null) {
      opacities =
          measurements.opacities(
              Objects.requireNonNull(node),
              light,
              rayBudget,
              Objects.requireNonNull(group).opacity);
    }
    return opacities;
  }

  public boolean isOpaque() {
    return opacities()[ShadowSampler.LEAST] == 1;
  }

  /**
   * The share of the light that it stops, of that which enters across one axis and leaves across
   * another.
   */
  public double opacity(int entry, int exit) {
    return opacities()[3 * entry + exit];
  }

  /**
   * How dark the eye finds the node's shadow on a plane that it touches, across an axis, as a share
   * of how dark that is. A window hides nearly all of its own.
   */
  public double seenShadow(int axis) {
    if (!knowsSeenShadows) {
      findSeenShadows(Objects.requireNonNull(group), Objects.requireNonNull(node));
    }
    double independent = seenShadows[ShadowSampler.SEEN + axis] * seenShadows[ShadowSampler.DARK];
    return independent > 0 ? seenShadows[ShadowSampler.SEEN_DARK + axis] / independent : 1;
  }

  /** The direction toward the eye, as {@link DirectionGrid#round} packs it. */
  private int toEye(Instance owner, BvhNode part) {
    double[] m = owner.toLocal;
    for (int k = 0; k < 3; k++) {
      rounded[k] = view.orthographic ? -m[4 * k + 2] : m[4 * k + 3] - part.centre(k);
    }
    return DirectionGrid.round(rounded[0], rounded[1], rounded[2]);
  }

  private void findSeenShadows(Instance owner, BvhNode part) {
    directions.surround(rounded, DirectionGrid.unpack(toEye(owner, part), rounded));
    Arrays.fill(seenShadows, 0);
    for (int i = 0; i < 3; i++) {
      float[] found =
          measurements.seenShadows(part, directions.numbers[i], light, rayBudget, owner.opacity);
      for (int k = 0; k < found.length; k++) {
        seenShadows[k] += directions.weights[i] * found[k];
      }
    }
    knowsSeenShadows = true;
  }
}
