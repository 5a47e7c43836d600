package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.model.internal.geometry.RaySpan;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.shape.ShapeRay;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A measuring ray in one volume's coordinates, and its nearest hit among that volume's parts. */
final class LocalRay extends ShapeRay {
  /** Few rays meet a triangle, so each stands for this share of it. */
  private static final double BLUR = 0.125;

  final double[] inverse = new double[3];

  /** How far down the volume is by whose side the ray enters. */
  int sideDepth;

  /** About the time to cross this volume, and the one in which the ray last started. */
  double time;

  double startTime;
  @Nullable Rgb paint;

  /** That of the paint, also where it is inherited. */
  double opacity = 1;

  /** The colour of the outermost group that sets one. */
  @Nullable Rgb groupColor;

  boolean onPartPath;

  /** No hit beyond this can matter. */
  double limit;

  /** The child or the face that was hit, or -1. */
  int hitIndex;

  double hitAt;
  @Nullable Rgb hitColor;
  boolean hitInPart;
  boolean hitOnShape;
  int hitSideDepth;
  final double[] hitNormal = new double[3];
  final double[] hitTint = new double[3];

  /** The piece that is being met: how far down it is, whether it is aimed at, and a lot for it. */
  private int pieceDepth;

  private boolean pieceInPart;
  private long lot;
  private @Nullable GlassRoulette roulette;

  LocalRay() {
    super(BLUR);
  }

  void clip(CentredBox box, int depth) {
    for (int k = 0; k < 3; k++) {
      inverse[k] = RaySpan.reciprocal(direction[k]);
    }
    double before = span.enter;
    sideDepth = span.clip(origin, inverse, box).enter > before ? depth : sideDepth;
  }

  double timeAcross(CentredBox box) {
    return (box.halfX + box.halfY + box.halfZ)
        / (Math.abs(direction[0]) + Math.abs(direction[1]) + Math.abs(direction[2]));
  }

  /** Makes the side by which the ray enters its hit. */
  void hitSide(boolean inPart) {
    hitColor = groupColor == null ? paint : groupColor;
    hitInPart = inPart;
    hitOnShape = false;
    hitSideDepth = sideDepth;
    Arrays.fill(hitTint, 1);
    Arrays.fill(hitNormal, 0);
    hitNormal[span.side / 2] = span.side % 2 == 0 ? -1 : 1;
  }

  /**
   * Meets a piece of this volume's shape. Returns the steps taken; any number that differs from ray
   * to ray is a seed.
   */
  int meet(BvhNode piece, int depth, boolean inPart, long seed, GlassRoulette glass) {
    roulette = glass;
    pieceDepth = depth;
    pieceInPart = inPart;
    lot = seed;
    return piece.shape().intersect(piece.lastIndex, this);
  }

  @Override
  protected void hit(double at, int order, boolean cut) {
    double tolerance = ParallelRays.COPLANAR * time;
    lot = PreparedPlacement.mix(lot, order);
    // What is translucent stops its share of the rays.
    if (at > limit
        || (lot >>> 11) * 0x1p-53 >= tint[3]
        || (hitIndex >= order && at >= hitAt - tolerance)
        || (roulette != null && !roulette.stops(opacity))) {
      return;
    }
    hitSide(pieceInPart);
    hitIndex = order;
    hitOnShape = true;
    hitAt = at;
    limit = Math.min(limit, at + tolerance);
    double length =
        Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    for (int k = 0; k < 3 && !cut; k++) {
      hitNormal[k] = length > 0 ? normal[k] / length : hitNormal[k];
      hitTint[k] = groupColor == null ? tint[k] : 1;
      hitSideDepth = pieceDepth;
    }
  }
}
