package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.deferred.Receiver;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A receiver while its shadows are found: where it lies, and what of it is still lit. */
final class ShadedReceiver extends SweptBox {
  /** Pixels over which depth grows by more than this factor see their plane nearly edge-on. */
  private static final double GRAZING = 1.1;

  private static final double ENDLESS = 1e12;

  private @Nullable Receiver receiver;

  /** The width of a pixel there. */
  double pixel;

  /** The points that any light reaches; none once it is dark. */
  long lit;

  /** The share that what covers all of it lets through. */
  double even;

  /** By how much the true areas of its shadows exceed those of their points. */
  double excess;

  /** The number of those points, and the light that still reached them. */
  int covered;

  double reaching;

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

  void start(Receiver of) {
    receiver = of;
    lit = of.mask;
    even = 1;
    excess = 0;
    covered = 0;
    reaching = 0;
    dimmed = -1;
    pieces = null;
    lastSolid = 0;
  }

  /** Finds the bounds of where its rays start. */
  void place(Sunlight sun, Tangents at) {
    Receiver of = receiver();
    at.set(of, sun);
    double spread = of.spread();
    double near = of.nearness + spread;
    near = near > of.nearest ? of.nearest : near < of.farthest ? of.farthest : near;
    pixel = sun.space.pixelSize(near);
    double grow =
        sun.orthographic
            ? 1
            : Tangents.nearsHorizon(of) ? ENDLESS : of.nearness / (of.nearness - spread);
    double across = grow * of.reachX;
    double down = grow * of.reachY;
    bound(0, at.x, across * Math.abs(at.acrossX) + down * Math.abs(at.downX), sun.inverse[0]);
    bound(1, at.y, across * Math.abs(at.acrossY) + down * Math.abs(at.downY), sun.inverse[1]);
    bound(2, at.z, across * Math.abs(at.acrossZ) + down * Math.abs(at.downZ), sun.inverse[2]);
    if (spread > of.nearest - of.farthest || grow > GRAZING) {
      double far = Math.max(of.farthest, Math.min(near, of.nearness - spread));
      for (int k = 0; k < 3; k++) {
        keepToFrustum(k, of, sun, near, sun.orthographic ? far : Math.max(far, near / ENDLESS));
      }
    }
    for (int k = 0; k < 3 && of.start > 0; k++) {
      set(k, low(k) + of.start, high(k) + of.start);
    }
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
        (of.reachX * Math.abs(m[4 * axis]) + of.reachY * Math.abs(m[4 * axis + 1]))
            * Math.abs(inverse);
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
