package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.measured.MeasuredCasters;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Instance;

/** A node that is smaller than its receivers' pixels: a box, as opaque as it was measured to be. */
final class ImpostorCaster extends Caster {
  /** What rises from a plane by less than this share of a pixel is flush with it. */
  private static final double FLUSH = 1e-6;

  private final Sunlight sun;
  private final LitPoints points;
  private final LitPolygons pieces;
  private final MeasuredCasters measured;

  /** From {@link EyeSpace} to how far a ray toward the light has to the box's middle planes. */
  private final double[] toDistance = new double[12];

  /** How far such a ray takes to cross half the box, by each axis. */
  private final double[] half = new double[3];

  private final double[] light = new double[3];

  /** The box's centre, and its three half sides, in {@link EyeSpace}, as columns. */
  private final double[] frame = new double[12];

  /** For one receiver and each axis: that distance, and its change across and down. */
  private final double[] distance = new double[9];

  /** The points at which the ray enters by each axis, and those at which it leaves. */
  private final long[] enters = new long[3];

  private final long[] leaves = new long[3];
  private final Tangents at = new Tangents();
  private double share;

  ImpostorCaster(
      Sunlight sun,
      ReceiverBvh bvh,
      LitPoints points,
      LitPolygons pieces,
      MeasuredCasters measured) {
    super(bvh);
    this.sun = sun;
    this.points = points;
    this.pieces = pieces;
    this.measured = measured;
  }

  /** Makes this a node, of which no ancestor cuts away the given share. */
  void set(Instance group, double[] toEyeSpace, BvhNode node, double share) {
    this.share = share;
    girth = sun.bound(toEyeSpace, node, this);
    sun.toward(group, light);
    Affine.mul(group.toLocal, sun.space.toScreen, toDistance);
    double least = 1e-9 * (Math.abs(light[0]) + Math.abs(light[1]) + Math.abs(light[2]));
    for (int k = 0; k < 3; k++) {
      double inverse = -1 / (Math.abs(light[k]) < least ? least : light[k]);
      toDistance[4 * k + 3] -= node.centre(k);
      for (int i = 0; i < 4; i++) {
        toDistance[4 * k + i] *= inverse;
        frame[4 * k + i] =
            i < 3
                ? toEyeSpace[4 * k + i] * node.half(i)
                : Affine.point(toEyeSpace, k, node.x, node.y, node.z);
      }
      half[k] = node.half(k) * Math.abs(inverse);
    }
    measured.set(group, node, light);
  }

  @Override
  boolean cast(ShadedReceiver shaded) {
    Receiver receiver = shaded.receiver();
    at.set(receiver, sun);
    double[] f = frame;
    double x =
        Math.abs(receiver.normalX * f[0] + receiver.normalY * f[4] + receiver.normalZ * f[8]);
    double y =
        Math.abs(receiver.normalX * f[1] + receiver.normalY * f[5] + receiver.normalZ * f[9]);
    double z =
        Math.abs(receiver.normalX * f[2] + receiver.normalY * f[6] + receiver.normalZ * f[10]);
    double height =
        receiver.normalX * (f[3] - at.x)
            + receiver.normalY * (f[7] - at.y)
            + receiver.normalZ * (f[11] - at.z);
    double reach = x + y + z;
    boolean isDetail = receiver.kind == Receiver.Kind.DETAIL;
    double above = height + reach - FLUSH * shaded.pixel;
    if (above > 0 && receiver.isBlock()) {
      return false;
    }
    long inside = above > 0 || isDetail ? cover(shaded) : 0;
    double weight =
        inside == 0
            ? 0
            : isDetail
                ? shareBeyond(receiver.measured + FLUSH * shaded.pixel, inside)
                : Math.min(1, above / (2 * reach));
    if (!(weight > 0)) {
      return true;
    }
    if (shaded.pieces != null) {
      pieces.toPoints(shaded, points);
    }
    weight *= weight * share;
    double touching = 1 - Math.max(0, height - reach) / girth;
    if (touching > 0 && height > 0 && !measured.isOpaque()) {
      // The axis that is most nearly the normal: that of the side which slants least.
      double byX = x / length(0);
      double byY = y / length(1);
      double byZ = z / length(2);
      int axis = byX >= byY && byX >= byZ ? 0 : byY >= byZ ? 1 : 2;
      weight *= 1 + touching * (measured.seenShadow(axis) - 1);
    }
    dim(shaded, inside, weight);
    return true;
  }

  /**
   * The share of its way through the box that lies beyond a distance, for the ray amid some points.
   */
  private double shareBeyond(double start, long from) {
    double across = CoverageMasks.sumOfX(from) / Long.bitCount(from) - 0.5;
    double down = CoverageMasks.sumOfY(from) / Long.bitCount(from) - 0.5;
    double enter = Double.NEGATIVE_INFINITY;
    double leave = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      double middle = distance[3 * k] + distance[3 * k + 1] * across + distance[3 * k + 2] * down;
      enter = Math.max(enter, middle - half[k]);
      leave = Math.min(leave, middle + half[k]);
    }
    return leave <= start ? 0 : enter >= start ? 1 : (leave - start) / (leave - enter);
  }

  private double length(int axis) {
    return Math.abs(frame[axis])
        + Math.abs(frame[4 + axis])
        + Math.abs(frame[8 + axis])
        + Double.MIN_NORMAL;
  }

  /** The lit points of a receiver whose rays cross the box. */
  private long cover(ShadedReceiver shaded) {
    double[] m = toDistance;
    double width = 2 * shaded.receiver().reachX;
    for (int k = 0; k < 3; k++) {
      distance[3 * k] = Affine.point(m, k, at.x, at.y, at.z);
      distance[3 * k + 1] = width * Affine.direction(m, k, at.acrossX, at.acrossY, at.acrossZ);
      distance[3 * k + 2] = width * Affine.direction(m, k, at.downX, at.downY, at.downZ);
      enters[k] = CoverageMasks.ALL;
      leaves[k] = CoverageMasks.ALL;
    }
    long inside = shaded.lit;
    for (int i = 0; i < 3 && inside != 0; i++) {
      int j = i == 2 ? 0 : i + 1;
      double a = distance[3 * i + 1] - distance[3 * j + 1];
      double b = distance[3 * i + 2] - distance[3 * j + 2];
      double lead = distance[3 * i] - distance[3 * j];
      // The share of the lead keeps the offsets within an int, also for a receiver that is a point.
      double scale = 1 / (Math.abs(a) + Math.abs(b) + 1e-6 * (Math.abs(lead) + half[i] + half[j]));
      int lines = CoverageMasks.direction(a * scale, b);
      double sum = half[i] + half[j];
      double difference = half[i] - half[j];
      inside &= below(lines, (sum - lead) * scale) & ~below(lines, (-sum - lead) * scale);
      long entersByOther = below(lines, (difference - lead) * scale);
      long leavesByOwn = below(lines, (-difference - lead) * scale);
      enters[i] &= ~entersByOther;
      enters[j] &= entersByOther;
      leaves[i] &= leavesByOwn;
      leaves[j] &= ~leavesByOwn;
    }
    return inside;
  }

  private static long below(int lines, double distance) {
    return CoverageMasks.below(lines, CoverageMasks.offset(distance));
  }

  private void dim(ShadedReceiver shaded, long inside, double weight) {
    if (measured.isOpaque()) {
      points.dim(shaded, inside, Math.min(1, weight));
      return;
    }
    // Rounding may leave a point to no side.
    enters[2] = ~(enters[0] | enters[1]);
    leaves[2] = ~(leaves[0] | leaves[1]);
    for (int toLight = 0; toLight < 3; toLight++) {
      for (int away = 0; away < 3; away++) {
        long part = inside & leaves[toLight] & enters[away];
        if (part != 0) {
          points.dim(shaded, part, Math.min(1, weight * measured.opacity(toLight, away)));
        }
      }
    }
  }
}
