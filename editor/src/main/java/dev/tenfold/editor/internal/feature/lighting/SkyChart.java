package dev.tenfold.editor.internal.feature.lighting;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The sky as the unit disc, seen from above: the zenith is its middle and the horizon its rim. Its
 * x runs to the view's right, and its y toward the viewer.
 *
 * @param turn the angle about y from the root's x to the view's right
 */
record SkyChart(double turn) {
  /** A sun on the horizon would light no ground. */
  private static final double LOWEST = Math.toRadians(2);

  static SkyChart of(Vector3dc right) {
    return new SkyChart(Math.atan2(-right.z(), right.x()));
  }

  /** A direction's angle above the horizon. */
  static double elevation(Vector3dc direction) {
    return Math.atan2(direction.y(), Math.hypot(direction.x(), direction.z()));
  }

  /** What is below the horizon lies on the rim. */
  Vector2d pointOf(Vector3dc direction) {
    Vector3d seen = direction.rotateY(-turn, new Vector3d());
    double out = Math.min(1, 1 - elevation(direction) / (Math.PI / 2));
    double angle = Math.atan2(seen.z, seen.x);
    return new Vector2d(out * Math.cos(angle), out * Math.sin(angle));
  }

  /** Rounded to three decimals, which read well in a field and in a file. */
  Vector3d directionAt(double x, double y) {
    double up = Math.max(LOWEST, (1 - Math.hypot(x, y)) * Math.PI / 2);
    double angle = Math.atan2(y, x);
    return new Vector3d(
            Math.cos(up) * Math.cos(angle), Math.sin(up), Math.cos(up) * Math.sin(angle))
        .rotateY(turn)
        .mul(1000)
        .round()
        .div(new Vector3d(1000));
  }
}
