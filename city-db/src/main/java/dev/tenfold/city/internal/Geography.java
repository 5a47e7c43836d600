package dev.tenfold.city.internal;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The lie of the land. Everything is planned on a flat map (u east, v south) where the streets are
 * a grid, the river runs down u = 100 and the sea front along v = 0. {@link #at} bends that map.
 */
final class Geography {
  static final double CELL = 100;
  static final double WATER_LEVEL = -2.4;
  static final double FIELD_LEVEL = -2.9;

  /** The v where the river comes out of the mountains. */
  static final double SOURCE = -19_000;

  /** Where a hill or a mountain stands, in the world. */
  record Hill(double x, double z, double radius) {}

  private final Kit kit;
  private final List<Hill> hills = new ArrayList<>();

  Geography(Kit kit) {
    this.kit = kit;
    hills.add(new Hill(-3500, -1500, 1300));
    hills.add(new Hill(-2300, -4700, 1200));
    hills.add(new Hill(3700, -3600, 1500));
    range(6800, 15, 1900, 120);
    range(9300, 15, 3100, 112);
    range(14_000, 9, 4800, 85);
    range(20_000, 11, 6800, 80);
    range(28_000, 9, 8000, 60);
  }

  /** An arc round the town, out to so many degrees from north, with a gap for the river. */
  private void range(double distance, int count, double radius, double degrees) {
    for (int i = 0; i < count; i++) {
      double bearing = Math.toRadians(degrees) * (2 * (i + kit.between(0.2, 0.8)) / count - 1);
      double out = distance * kit.between(0.88, 1.12);
      Hill hill =
          new Hill(
              out * StrictMath.sin(bearing),
              -2000 - out * StrictMath.cos(bearing),
              radius * kit.between(0.85, 1.2));
      if (distance > -SOURCE || Math.abs(hill.x() - river(hill.z())) > 0.8 * hill.radius()) {
        hills.add(hill);
      }
    }
  }

  List<Hill> hills() {
    return hills;
  }

  /** Whether a point of the world is within this share of some hill's radius. */
  boolean isHilly(Vector3dc p, double share) {
    for (Hill hill : hills) {
      if (p.distance(hill.x(), 0, hill.z()) < share * hill.radius()) {
        return true;
      }
    }
    return false;
  }

  /** The point of the world for a point of the map. The old harbour is left unbent. */
  Vector3d at(double u, double y, double v) {
    double inland = Math.min(0, v) / 430;
    double fromRiver = u - CELL;
    double bend = 170 * (StrictMath.cos(inland) - 1) * bell(fromRiver / 1700);
    double bendSlope = -170.0 / 430 * StrictMath.sin(inland);
    double fromHarbour = (u + 150) / 2200;
    double bay = 650 * (1 - bell(fromHarbour)) * bell(v / 3000);
    double baySlope = 650.0 / 2200 * 2 * fromHarbour * bell(fromHarbour);
    double wander = 42 * Kit.ease((StrictMath.hypot(u + 150, v) - 100) / 700);
    return new Vector3d(
        u + bend - baySlope * v * bell(v / 1800) + wander * kit.noise(1, u / 520, v / 520),
        y,
        v
            + bay
            - bendSlope * fromRiver * bell(fromRiver / 650)
            + wander * kit.noise(2, u / 520, v / 520));
  }

  /** The v of the shore. */
  double shore(double u) {
    double wild = Kit.ease((Math.abs(u) - 2000) / 2500);
    double capes = 2300 * Kit.ease((Math.abs(u) - 3200) / 5000);
    return capes + wild * (500 + 900 * kit.noise(3, u / 2300, 0) + 260 * kit.noise(4, u / 600, 0));
  }

  /** The u of the middle of the river. */
  double river(double v) {
    double wild = Kit.ease((-v - 2600) / 1800);
    return CELL + wild * (900 * StrictMath.sin(v / 830) + 500 * kit.noise(5, 0, v / 1500));
  }

  double riverHalfWidth(double v) {
    return 92 - 50 * Kit.ease((-v - 1500) / 9000);
  }

  boolean isDry(double u, double v, double margin) {
    return v < shore(u) - 1.5 * margin - 60
        && Math.abs(u - river(v)) > riverHalfWidth(v) + 1.5 * margin;
  }

  static double bell(double t) {
    return StrictMath.exp(-t * t);
  }
}
