package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.view.EyeSpace;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A receiver while its shadows are found: where it lies, and what of it is still lit. */
final class ShadedReceiver extends SweptBox {
  /**
   * Over a pixel whose nearness changes by more than this share, a plane is seen nearly edge-on.
   */
  private static final double GRAZING = 0.02;

  private @Nullable Receiver receiver;

  /** Its middle in {@link EyeSpace}, and how that moves with one pixel across and one down. */
  double placeX;

  double placeY;
  double placeZ;
  double acrossX;
  double acrossY;
  double acrossZ;
  double downX;
  double downY;
  double downZ;

  /** The width of a pixel there. */
  double pixel;

  /** The points that any light reaches; none once it is dark. */
  long lit;

  /** The share that what covers all of it lets through. */
  double even;

  /** By how much the true areas of its shadows exceed those of their points. */
  double excess;

  /** Where {@link LitPoints} keeps the share that gets to each point; negative while that is 1. */
  int dimmed;

  /** What {@link LitPolygons} has left of it; null until a shadow's edge crosses it. */
  LitPolygons.@Nullable Piece pieces;

  /** The glass solid that has last dimmed it, and where. */
  long lastSolid;

  long lastPoints;

  Receiver receiver() {
    return Objects.requireNonNull(receiver);
  }

  void set(Receiver of, Sunlight sun) {
    receiver = of;
    lit = of.mask;
    even = 1;
    excess = 0;
    dimmed = -1;
    pieces = null;
    lastSolid = 0;
    double spread = of.radius * (Math.abs(of.a) + Math.abs(of.b));
    double near = Math.min(of.nearest, Math.max(of.farthest, of.nearness + spread));
    double far = Math.max(of.farthest, Math.min(near, of.nearness - spread));
    if (sun.orthographic) {
      placeParallel(of, sun.space.fromScreen);
      pixel = sun.space.pixelSize(0);
    } else {
      far = Math.max(far, 1e-12 * near);
      double middle =
          of.nearness > spread && of.nearness < 2 * near ? of.nearness : (near + far) / 2;
      placeInPerspective(of, sun.space.fromScreen, 1 / middle);
      pixel = sun.space.pixelSize(near);
    }
    boolean grazing = spread * pixel * sun.focal > GRAZING;
    double grow = sun.orthographic ? of.radius : of.radius * of.nearness / (of.nearness - spread);
    if (grazing && !sun.orthographic && !(of.nearness > spread && of.nearness < 2 * near)) {
      grow = Double.POSITIVE_INFINITY;
    }
    bound(
        0,
        placeX,
        grow * (Math.abs(acrossX) + Math.abs(downX) + Double.MIN_NORMAL),
        sun.inverse[0]);
    bound(
        1,
        placeY,
        grow * (Math.abs(acrossY) + Math.abs(downY) + Double.MIN_NORMAL),
        sun.inverse[1]);
    bound(
        2,
        placeZ,
        grow * (Math.abs(acrossZ) + Math.abs(downZ) + Double.MIN_NORMAL),
        sun.inverse[2]);
    for (int k = 0; k < 3 && (grazing || sun.orthographic); k++) {
      keepToFrustum(k, of, sun, near, far);
    }
  }

  private void placeInPerspective(Receiver of, double[] m, double depth) {
    placeX = Affine.direction(m, 0, of.x, of.y, 1) * depth;
    placeY = Affine.direction(m, 1, of.x, of.y, 1) * depth;
    placeZ = Affine.direction(m, 2, of.x, of.y, 1) * depth;
    acrossX = (m[0] - placeX * of.a) * depth;
    acrossY = (m[4] - placeY * of.a) * depth;
    acrossZ = (m[8] - placeZ * of.a) * depth;
    downX = (m[1] - placeX * of.b) * depth;
    downY = (m[5] - placeY * of.b) * depth;
    downZ = (m[9] - placeZ * of.b) * depth;
  }

  private void placeParallel(Receiver of, double[] m) {
    placeX = Affine.direction(m, 0, of.x, of.y, -of.nearness);
    placeY = Affine.direction(m, 1, of.x, of.y, -of.nearness);
    placeZ = Affine.direction(m, 2, of.x, of.y, -of.nearness);
    acrossX = m[0] - m[2] * of.a;
    acrossY = m[4] - m[6] * of.a;
    acrossZ = m[8] - m[10] * of.a;
    downX = m[1] - m[2] * of.b;
    downY = m[5] - m[6] * of.b;
    downZ = m[9] - m[10] * of.b;
  }

  private void bound(int axis, double centre, double reach, double inverse) {
    double span = reach * Math.abs(inverse);
    set(axis, centre * inverse - span, centre * inverse + span);
  }

  /**
   * A plane that is seen edge-on runs far past its face, whose range of nearness bounds it better.
   */
  private void keepToFrustum(int axis, Receiver of, Sunlight sun, double near, double far) {
    double[] m = sun.space.fromScreen;
    double inverse = sun.inverse[axis];
    double side =
        of.radius * (Math.abs(m[4 * axis]) + Math.abs(m[4 * axis + 1])) * Math.abs(inverse);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int end = 0; end < 2; end++) {
      double nearness = end == 0 ? near : far;
      double scale = sun.orthographic ? 1 : 1 / nearness;
      double centre =
          inverse * Affine.direction(m, axis, of.x, of.y, sun.orthographic ? -nearness : 1);
      low = Math.min(low, (centre - side) * scale);
      high = Math.max(high, (centre + side) * scale);
    }
    if (low <= high(axis) && high >= low(axis)) {
      set(axis, Math.max(low, low(axis)), Math.min(high, high(axis)));
    }
  }
}
