package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A cylinder, a cone or one band of a torus, which the library draws with 16 sides. It goes all the
 * way round, though the primitive may not, since a print's faces often fill the rest.
 */
final class RoundBand {
  static final int SIDES = 16;

  /** Each side becomes so many, which gives the 48 of the library's own fine primitives. */
  static final int STEPS = 3;

  static final int MERIDIANS = SIDES * STEPS;

  private static final double APOTHEM = StrictMath.cos(Math.PI / SIDES);
  private static final double FINE_APOTHEM = StrictMath.cos(Math.PI / MERIDIANS);

  /** The cosine and the sine at each meridian, and half way between each two. */
  private static final double[] COSINES = new double[2 * MERIDIANS];

  private static final double[] SINES = new double[2 * MERIDIANS];

  static {
    Arrays.setAll(COSINES, i -> StrictMath.cos(Math.PI * i / MERIDIANS));
    Arrays.setAll(SINES, i -> StrictMath.sin(Math.PI * i / MERIDIANS));
  }

  /** The line that is turned round the y axis. */
  record Profile(double lowRadius, double low, double highRadius, double high) {
    double radiusAt(double y) {
      return lowRadius + (highRadius - lowRadius) * (y - low) / (high - low);
    }

    boolean holds(Profile other, double slack) {
      return other.low > low - slack
          && other.high < high + slack
          && Math.abs(radiusAt(other.low) - other.lowRadius) < slack
          && Math.abs(radiusAt(other.high) - other.highRadius) < slack;
    }
  }

  /**
   * A point on the 16 sides.
   *
   * @param local in the band's coordinates
   * @param angle in meridians, and whole on an edge between two sides; NaN at a cone's tip
   */
  record Spot(Vector3dc local, double angle) {}

  private final Profile profile;
  private final Matrix4x3dc toPart;
  private final Matrix4x3dc toBand;

  /** The part's units in one of the band's, across the axis and along it. */
  private final double across;

  private final double along;

  RoundBand(Profile profile, Matrix4x3dc toPart) {
    this.profile = profile;
    this.toPart = toPart;
    toBand = toPart.invert(new Matrix4x3d());
    across = Math.max(Matrices.column(toPart, 0).length(), Matrices.column(toPart, 2).length());
    along = Matrices.column(toPart, 1).length();
  }

  /** The angle round the y axis, from 0 to 1. */
  static double turns(double x, double z) {
    double turns = StrictMath.atan2(z, x) / (2 * Math.PI);
    return turns < 0 ? turns + 1 : turns;
  }

  /** The greatest, in the part's units. */
  double radius() {
    return across * Math.max(profile.lowRadius, profile.highRadius);
  }

  /** The length of the profile, in the part's units. */
  double width() {
    double outward = across * (profile.highRadius - profile.lowRadius);
    double upward = along * (profile.high - profile.low);
    return Math.sqrt(outward * outward + upward * upward);
  }

  Aabb bounds() {
    double radius = Math.max(profile.lowRadius, profile.highRadius);
    Aabb own =
        new Aabb()
            .add(new Vector3d(-radius, profile.low, -radius))
            .add(new Vector3d(radius, profile.high, radius));
    return new Aabb().add(own, toPart);
  }

  /** Null unless the point lies on one of the 16 sides. */
  @Nullable Spot spot(Vector3dc point, double tolerance) {
    Vector3d local = toBand.transformPosition(point, new Vector3d());
    double radius = Math.sqrt(local.x * local.x + local.z * local.z);
    // Most points are far from it, which shows without their angle.
    if (distance(radius, local.y) > tolerance + across * radius * (1 / APOTHEM - 1)) {
      return null;
    }
    double angle = turns(local.x, local.z) * MERIDIANS;
    if (!(distance(reach(local, angle), local.y) <= tolerance)) {
      return null;
    }
    double edge = STEPS * Math.rint(angle / STEPS);
    boolean onEdge = Math.abs(angle - edge) * 2 * Math.PI / MERIDIANS * radius * across < tolerance;
    return new Spot(local, radius * across < tolerance ? Double.NaN : onEdge ? edge : angle);
  }

  /** From the profile, in the part's units. */
  private double distance(double radius, double y) {
    double x0 = across * (radius - profile.lowRadius);
    double y0 = along * (y - profile.low);
    double dx = across * (profile.highRadius - profile.lowRadius);
    double dy = along * (profile.high - profile.low);
    double t = Math.max(0, Math.min(1, (x0 * dx + y0 * dy) / (dx * dx + dy * dy)));
    return Math.sqrt((x0 - t * dx) * (x0 - t * dx) + (y0 - t * dy) * (y0 - t * dy));
  }

  /** The radius of the circle round the 16-gon through a point. */
  private static double reach(Vector3dc local, double angle) {
    return toward(local, 2 * STEPS * (int) (angle / STEPS) + STEPS) / APOTHEM;
  }

  private static double toward(Vector3dc local, int halfMeridian) {
    int at = halfMeridian % COSINES.length;
    return local.x() * COSINES[at] + local.z() * SINES[at];
  }

  /** Where a spot goes when it is pushed away from the axis, on to the 48 sides. */
  Vector3d rounded(Spot spot) {
    Vector3dc local = spot.local;
    double fineReach = toward(local, 2 * (int) spot.angle + 1) / FINE_APOTHEM;
    double scale = reach(local, spot.angle) / fineReach;
    return toPart.transformPosition(new Vector3d(scale * local.x(), local.y(), scale * local.z()));
  }

  /** Where the line between two spots of one side crosses a meridian. */
  static Spot crossing(Spot from, Spot to, int meridian) {
    int sideways = 2 * meridian + MERIDIANS / 2;
    double before = toward(from.local, sideways);
    double t = before / (before - toward(to.local, sideways));
    return new Spot(from.local.lerp(to.local, t, new Vector3d()), meridian % MERIDIANS);
  }

  /** The true surface's, of unit length and to either side; NaN at a cone's tip. */
  Vector3d normal(Spot spot) {
    Vector3dc local = spot.local;
    double slope = (profile.highRadius - profile.lowRadius) / (profile.high - profile.low);
    Vector3d normal = new Vector3d(local.x(), 0, local.z()).normalize();
    normal.y = Double.isNaN(spot.angle) ? Double.NaN : -slope;
    return normal.mulTranspose(new Matrix3d().set(toBand)).normalize();
  }
}
