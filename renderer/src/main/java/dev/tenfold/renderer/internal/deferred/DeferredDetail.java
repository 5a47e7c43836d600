package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes receivers of the measured fade's fragments. A pixel has too many for each to be one, so
 * those that lie close together are merged into their mean plane.
 */
public final class DeferredDetail {
  /** Measured detail is merged while it is within this many pixels of a plane. */
  private static final double CLOSE = 1;

  /** Sides of boxes are merged only if they are coplanar, to this many pixels. */
  private static final double COPLANAR = 1e-4;

  /** Detail whose normals have a smaller cosine is not merged. */
  private static final double ALIKE = 0.8;

  /** A plane that faces the eye by a smaller cosine is taken as its one mean point. */
  private static final double LEAST_FACING = 0.02;

  /**
   * A mean plane strays from its detail, so its rays start at least this many times the fade's high
   * size out.
   */
  private static final double LEAST_START = 0.75;

  private final View view;
  private final double high;
  private final EyeSpace space;
  private final List<Receivers> lights;
  private final double[] place = new double[3];
  private final double[] normal = new double[3];
  private final double[] toEyeSpace = new double[12];
  private @Nullable Instance instance;

  DeferredDetail(View view, double high, EyeSpace space, List<Receivers> lights) {
    this.view = view;
    this.high = high;
    this.space = space;
    this.lights = lights;
  }

  void clear() {
    instance = null;
  }

  /**
   * Adds what shows of one side of an impostor in a pixel, and takes from {@code shade} what the
   * detail's own shadows do.
   *
   * @param exposures one for each light
   * @param through the share of it that gets through the glass in front
   * @param shade three channels, times their area
   */
  @SuppressWarnings("ReferenceEquality") // Only spares a product.
  public void add(
      Instance group,
      CentredBox box,
      Exposure[] exposures,
      int side,
      int cell,
      int y,
      long mask,
      double area,
      double through,
      double[] shade) {
    if (group != instance) {
      instance = group;
      Affine.mul(space.fromScreen, group.toScreen, toEyeSpace);
    }
    double red = shade[0];
    double green = shade[1];
    double blue = shade[2];
    for (int i = 0; i < exposures.length; i++) {
      Exposure exposure = exposures[i];
      double r = red * exposure.shares[3 * side];
      double g = green * exposure.shares[3 * side + 1];
      double b = blue * exposure.shares[3 * side + 2];
      double lit = exposure.lit[side];
      shade[0] -= (1 - lit) * r;
      shade[1] -= (1 - lit) * g;
      shade[2] -= (1 - lit) * b;
      lit *= through;
      if (lit * area > 0 && (r + g + b > 0 || lights.get(i).isAmbient())) {
        Receiver merged = merge(lights.get(i), box, exposure, side, cell, y, lit * area);
        merged.mask |= mask;
        merged.area += lit * area;
        merged.red += lit * r;
        merged.green += lit * g;
        merged.blue += lit * b;
      }
    }
  }

  private Receiver merge(
      Receivers list, CentredBox box, Exposure exposure, int side, int cell, int y, double weight) {
    boolean isBox = exposure.isBox;
    double[] p = exposure.places;
    double[] t = exposure.toward;
    double unit = 0;
    double girth = box.girth();
    for (int k = 0; k < 3; k++) {
      place[k] =
          Affine.point(
              toEyeSpace,
              k,
              box.x + girth * p[3 * side],
              box.y + girth * p[3 * side + 1],
              box.z + girth * p[3 * side + 2]);
      normal[k] = exposure.normals[3 * side + k];
      unit += girth * list.toward[k] * Affine.direction(toEyeSpace, k, t[0], t[1], t[2]);
    }
    double depth = Affine.direction(space.toScreen, 2, place[0], place[1], place[2]);
    double divisor = view.orthographic ? 1 : 1 / depth;
    double nearness = view.orthographic ? -depth : divisor;
    double pixel = space.pixelSize(nearness);
    Receiver.Kind kind = isBox ? Receiver.Kind.SIDE : Receiver.Kind.DETAIL;
    Receiver into = list.lastIn(cell);
    while (into != null && !(into.kind == kind && isNear(into, isBox, pixel))) {
      into = into.next;
    }
    if (into == null) {
      into = list.add(kind, cell, cell % view.width, y);
      into.mask = 0;
      into.area = 0;
      into.red = 0;
      into.green = 0;
      into.blue = 0;
    }
    double share = weight / (weight + into.area);
    into.placeX = mix(into.placeX, place[0], share);
    into.placeY = mix(into.placeY, place[1], share);
    into.placeZ = mix(into.placeZ, place[2], share);
    into.normalX = mix(into.normalX, normal[0], share);
    into.normalY = mix(into.normalY, normal[1], share);
    into.normalZ = mix(into.normalZ, normal[2], share);
    into.start = mix(into.start, unit * exposure.ends[side], share);
    into.measured = mix(into.measured, unit * exposure.followed[side], share);
    return into;
  }

  private static double mix(double mean, double added, double share) {
    return share == 1 ? added : mean + share * (added - mean);
  }

  private boolean isNear(Receiver other, boolean isBox, double pixel) {
    double cosine =
        other.normalX * normal[0] + other.normalY * normal[1] + other.normalZ * normal[2];
    double x = place[0] - other.placeX;
    double y = place[1] - other.placeY;
    double z = place[2] - other.placeZ;
    double height = Math.abs(x * normal[0] + y * normal[1] + z * normal[2]);
    return isBox
        ? cosine > 1 - 1e-9 && height < COPLANAR * pixel
        : cosine > ALIKE && height < CLOSE * pixel;
  }

  /** How the measured fade has left a pixel. */
  public interface Cover {
    /** The share of some points that its fragments cover. */
    double shareOf(long mask);
  }

  /**
   * Settles the receivers of a pixel once all detail is drawn.
   *
   * @param scale what multiplies the light of the detail
   * @param nearness that of the detail
   * @param open the points that it leaves
   */
  public void finish(int cell, double scale, double nearness, long open, Cover cover) {
    for (Receivers list : lights) {
      for (Receiver at = list.lastIn(cell); at != null; at = at.next) {
        if (at.kind == Receiver.Kind.SIDE || at.kind == Receiver.Kind.DETAIL) {
          at.scale(scale);
          at.area *= Math.min(1, scale);
          toPlane(at);
        } else if (at.kind == Receiver.Kind.FACE || at.nearness < nearness) {
          double left = 1 - cover.shareOf(at.mask);
          at.scale(left);
          at.area *= left;
          at.mask = (at.mask & open) == 0 ? at.mask : at.mask & open;
          at.polygon = null;
        }
      }
    }
  }

  private void toPlane(Receiver receiver) {
    double length =
        Math.sqrt(
            receiver.normalX * receiver.normalX
                + receiver.normalY * receiver.normalY
                + receiver.normalZ * receiver.normalZ);
    receiver.normalX /= length;
    receiver.normalY /= length;
    receiver.normalZ /= length;

    double[] m = space.toScreen;
    for (int k = 0; k < 3; k++) {
      place[k] = Affine.direction(m, k, receiver.placeX, receiver.placeY, receiver.placeZ);
    }
    double nearness = view.orthographic ? -place[2] : 1 / place[2];
    double x = view.orthographic ? place[0] : place[0] * nearness;
    double y = view.orthographic ? place[1] : place[1] * nearness;
    m = space.fromScreen;
    for (int k = 0; k < 3; k++) {
      normal[k] =
          receiver.normalX * m[k] + receiver.normalY * m[4 + k] + receiver.normalZ * m[8 + k];
    }
    if (receiver.kind == Receiver.Kind.DETAIL) {
      receiver.start = Math.max(receiver.start, LEAST_START * high * space.pixelSize(nearness));
      receiver.measured = Math.max(receiver.measured, receiver.start);
    }
    double facing = view.orthographic ? normal[2] : normal[0] * x + normal[1] * y + normal[2];
    if (facing > -LEAST_FACING || Long.bitCount(receiver.mask) <= 2) {
      receiver.mask = CoverageMasks.ALL;
      receiver.x = x;
      receiver.y = y;
      receiver.reachX = 0;
      receiver.reachY = 0;
    }
    double scale = receiver.isPoint() ? 0 : (view.orthographic ? 1 : nearness) / facing;
    receiver.a = normal[0] * scale;
    receiver.b = normal[1] * scale;
    receiver.nearness = nearness + receiver.a * (receiver.x - x) + receiver.b * (receiver.y - y);
    double spread = Math.abs(receiver.a) + Math.abs(receiver.b);
    receiver.farthest =
        view.orthographic
            ? receiver.nearness - spread
            : Math.max(nearness / 2, receiver.nearness - spread);
    receiver.nearest = Math.max(nearness, receiver.nearness + spread);
  }
}
