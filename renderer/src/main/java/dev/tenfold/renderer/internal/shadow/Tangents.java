package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.view.EyeSpace;

/**
 * A receiver's middle in {@link EyeSpace}, and how that moves with one pixel across and one down.
 */
final class Tangents {
  double x;
  double y;
  double z;
  double acrossX;
  double acrossY;
  double acrossZ;
  double downX;
  double downY;
  double downZ;

  /** Whether its plane passes the horizon, or nearly so, within its pixels. */
  static boolean nearsHorizon(Receiver of) {
    return !(of.nearness > of.spread() && of.nearness < 2 * of.nearest);
  }

  void set(Receiver of, Sunlight sun) {
    double[] m = sun.space.fromScreen;
    if (sun.orthographic) {
      setParallel(of, m);
      return;
    }
    double depth =
        1
            / (nearsHorizon(of)
                ? Math.min(
                    of.nearest, Math.max(of.farthest, Math.abs(of.nearness) + of.spread() / 2))
                : of.nearness);
    x = (m[0] * of.x + m[1] * of.y + m[2]) * depth;
    y = (m[4] * of.x + m[5] * of.y + m[6]) * depth;
    z = (m[8] * of.x + m[9] * of.y + m[10]) * depth;
    acrossX = (m[0] - x * of.a) * depth;
    acrossY = (m[4] - y * of.a) * depth;
    acrossZ = (m[8] - z * of.a) * depth;
    downX = (m[1] - x * of.b) * depth;
    downY = (m[5] - y * of.b) * depth;
    downZ = (m[9] - z * of.b) * depth;
  }

  private void setParallel(Receiver of, double[] m) {
    x = Affine.direction(m, 0, of.x, of.y, -of.nearness);
    y = Affine.direction(m, 1, of.x, of.y, -of.nearness);
    z = Affine.direction(m, 2, of.x, of.y, -of.nearness);
    acrossX = m[0] - m[2] * of.a;
    acrossY = m[4] - m[6] * of.a;
    acrossZ = m[8] - m[10] * of.a;
    downX = m[1] - m[2] * of.b;
    downY = m[5] - m[6] * of.b;
    downZ = m[9] - m[10] * of.b;
  }
}
