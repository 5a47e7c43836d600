package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.BvhSplit;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.bvh.PreparedVolume;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Casts parallel rays through one BVH node, down to its solids.
 *
 * <p>A hierarchy may be far deeper than a double has digits. So each volume finds its own nearest
 * hit, to its own tolerance, and a ray that has used up some digits starts afresh where it enters.
 */
final class ParallelRays {
  /** A ray gives up after this many steps, and some more for each level that it went down. */
  private static final int PATIENCE = 4096;

  private static final int PATIENCE_A_LEVEL = 32;

  /** Hits nearer together than this share of a volume are coplanar. */
  static final double COPLANAR = 1e-10;

  private static final double AT_START = 1e-6;

  /** A ray starts afresh in a volume this much smaller than the one in which it last did. */
  private static final double RESTART = 0x1p-12;

  /** It then moves by up to this share of the volume, which stands for the digits it never had. */
  private static final double JITTER = 2e-11;

  /** After a hit: the colour, or null for inherited paint; and the unit normal in the node. */
  @Nullable Rgb color;

  final double[] normal = new double[3];

  /** After a hit: what multiplies the colour's three channels. */
  final double[] tint = new double[3];

  /** After a hit: whether it lies in the part that was aimed at. */
  boolean inPart;

  /** After a hit: whether it is on a shape other than a box. */
  boolean onShape;

  /** The steps that all rays so far have taken. */
  long steps;

  private final BvhNode top;
  private final GlassRoulette roulette;
  private LocalRay[] rays = {new LocalRay()};
  private boolean endsAtAnyHit;
  private long giveUpAt;
  private int deepest;
  private List<PreparedPlacement> partPath = List.of();
  private @Nullable BvhNode part;

  /** Rays come from {@code toEye}; {@code groupColor} replaces the colour of all that they hit. */
  ParallelRays(BvhNode top, double[] toEye, @Nullable Rgb groupColor, double paintOpacity) {
    this.top = top;
    LocalRay ray = rays[0];
    ray.groupColor = groupColor;
    ray.opacity = paintOpacity;
    roulette =
        new GlassRoulette(top.hash + (long) (1e6 * (toEye[0] + 3 * toEye[1] + 7 * toEye[2])));
    ray.onPartPath = true;
    for (int k = 0; k < 3; k++) {
      ray.direction[k] = -toEye[k];
    }
    ray.time = ray.timeAcross(top);
    ray.startTime = ray.time;
  }

  /** Has {@link #inPart} tell of a node that these placements lead to. */
  void aimAt(List<PreparedPlacement> placements, BvhNode node) {
    partPath = placements;
    part = node;
  }

  /** Makes a ray end at any hit, where only whether it hits is asked. */
  ParallelRays anyHit() {
    endsAtAnyHit = true;
    return this;
  }

  /** Casts the ray through a point, and tells whether it hit. */
  boolean cast(double[] point) {
    return cast(point, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The same for only a stretch of the ray, counted from that point. */
  boolean cast(double[] point, double from, double to) {
    LocalRay ray = rays[0];
    System.arraycopy(point, 0, ray.origin, 0, 3);
    ray.span.set(from, to);
    ray.clip(top.groupBox(), 0);
    ray.limit = Double.POSITIVE_INFINITY;
    ray.hitIndex = -1;
    deepest = 0;
    roulette.nextRay();
    giveUpAt = steps + PATIENCE;
    visit(top, ray, 0, false);
    color = ray.hitColor;
    inPart = ray.hitInPart;
    onShape = ray.hitOnShape;
    System.arraycopy(ray.hitNormal, 0, normal, 0, 3);
    System.arraycopy(ray.hitTint, 0, tint, 0, 3);
    return ray.hitIndex >= 0;
  }

  /** After a hit: how far it lies past the point that the ray was cast through. */
  double distance() {
    return rays[0].hitAt;
  }

  /** After a hit: whether it lies at the very point that the ray was cast through. */
  boolean hitsAtStart() {
    return rays[0].hitAt < AT_START * rays[0].time;
  }

  private void visit(BvhNode node, LocalRay ray, int depth, boolean within) {
    if (++steps > giveUpAt
        || !ray.span.crosses(ray.origin, ray.inverse, node, ray.limit, COPLANAR * ray.time)) {
      return;
    }
    within |= node.equals(part) && ray.onPartPath && depth == partPath.size();
    if (node.placement != null) {
      follow(node.placement, ray, depth + 1, within);
      return;
    }
    if (node.isPiece()) {
      steps += ray.meet(node, depth, within, steps, roulette);
      giveUpAt = endsAtAnyHit && ray.hitIndex >= 0 ? 0 : giveUpAt;
      return;
    }
    BvhSplit split = node.split();
    boolean inOrder = split.firstLeads(ray.direction[split.axis] < 0);
    visit(inOrder ? split.first : split.second, ray, depth, within);
    visit(inOrder ? split.second : split.first, ray, depth, within);
  }

  private void follow(PreparedPlacement placement, LocalRay outer, int depth, boolean within) {
    PreparedVolume volume = placement.volume;
    LocalRay ray = rayAt(depth);
    double[] o = outer.origin;
    double[] d = outer.direction;
    for (int k = 0; k < 3; k++) {
      ray.origin[k] = Affine.point(placement.toChild, k, o[0], o[1], o[2]);
      ray.direction[k] = Affine.direction(placement.toChild, k, d[0], d[1], d[2]);
    }
    ray.span.set(outer.span);
    ray.sideDepth = outer.sideDepth;
    ray.clip(volume.box, depth);
    steps += 2;
    if (!(ray.span.enter < ray.span.leave && ray.span.enter <= outer.limit)) {
      return;
    }
    ray.paint = placement.paint == null ? outer.paint : placement.paint;
    ray.opacity = placement.opacityBelow(outer.opacity);
    ray.groupColor = outer.groupColor == null ? volume.groupColor() : outer.groupColor;
    if (volume.top != null) {
      ray.onPartPath =
          outer.onPartPath && depth <= partPath.size() && partPath.get(depth - 1).equals(placement);
      open(placement, volume.top, outer, ray, depth, within);
    } else if (volume.isBox
        && (ray.sideDepth < depth || ((placement.shownSides >> ray.span.side) & 1) != 0)
        && roulette.stops(ray.opacity)) {
      ray.hitSide(within);
      giveUpAt = endsAtAnyHit ? 0 : giveUpAt;
      offer(placement, outer, ray, ray.span.enter, depth);
    }
  }

  private void open(
      PreparedPlacement placement,
      BvhNode node,
      LocalRay outer,
      LocalRay ray,
      int depth,
      boolean within) {
    ray.time = ray.timeAcross(placement.volume.box);
    ray.startTime = outer.startTime;
    ray.limit = outer.limit;
    ray.hitIndex = -1;
    boolean restarts = ray.time < RESTART * ray.startTime;
    double start = restarts ? ray.span.enter : 0;
    double unit = restarts ? ray.time : 1;
    if (restarts) {
      restart(ray, placement.volume.box, depth);
    }
    visit(node, ray, depth, within);
    if (ray.hitIndex >= 0) {
      offer(placement, outer, ray, start + unit * ray.hitAt, depth);
    }
  }

  /** Counts time from where the ray enters a box, in units of the time across it. */
  private void restart(LocalRay ray, CentredBox box, int depth) {
    double start = ray.span.enter;
    for (int k = 0; k < 3; k++) {
      double lot = PreparedPlacement.mix(steps, k) * 0x1p-63;
      ray.origin[k] += start * ray.direction[k];
      ray.origin[k] += JITTER * lot * box.half(k);
      ray.direction[k] *= ray.time;
    }
    ray.limit = (ray.limit - start) / ray.time;
    // The span grows a little, so that rounding never cuts off what lies at a side.
    ray.span.set(-COPLANAR, (ray.span.leave - start) / ray.time + COPLANAR);
    ray.clip(box, depth);
    ray.time = 1;
    ray.startTime = 1;
  }

  /**
   * Makes a child's hit its parent's, if it is nearer than the one so far, or coplanar and later.
   */
  private static void offer(
      PreparedPlacement placement, LocalRay outer, LocalRay ray, double at, int depth) {
    double tolerance = COPLANAR * outer.time;
    boolean wins =
        outer.hitIndex < 0 || at < outer.hitAt - tolerance || placement.index > outer.hitIndex;
    if (!wins || at > outer.limit) {
      return;
    }
    outer.hitIndex = placement.index;
    outer.hitAt = at;
    outer.limit = Math.min(outer.limit, at + tolerance);
    outer.hitColor = ray.hitColor;
    System.arraycopy(ray.hitTint, 0, outer.hitTint, 0, 3);
    outer.hitInPart = ray.hitInPart;
    outer.hitOnShape = ray.hitOnShape;
    outer.hitSideDepth = ray.hitSideDepth;
    double[] n = ray.hitNormal;
    if (ray.hitSideDepth < depth || placement.keepsNormals) {
      System.arraycopy(n, 0, outer.hitNormal, 0, 3);
    } else {
      Affine.normal(placement.toChild, n, outer.hitNormal);
    }
  }

  private LocalRay rayAt(int depth) {
    if (depth == rays.length) {
      rays = Arrays.copyOf(rays, 2 * depth);
      Arrays.setAll(rays, i -> Objects.requireNonNullElseGet(rays[i], LocalRay::new));
    }
    if (depth > deepest) {
      deepest = depth;
      giveUpAt += PATIENCE_A_LEVEL;
    }
    return rays[depth];
  }
}
