package dev.tenfold.city.internal;

import org.joml.Vector3d;

/**
 * The lie of the land. Everything is planned on a flat map (u east, v south) where the streets are
 * a grid, the river runs down u = 100 and the sea front along v = 0. {@link #at} bends that map.
 */
final class Geography {
  static final double CELL = 100;
  static final double WATER_LEVEL = -2.4;
  static final double FIELD_LEVEL = -2.9;

  private final Kit kit;

  Geography(Kit kit) {
    this.kit = kit;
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
    return wild * (500 + 1100 * kit.noise(3, u / 2300, 0) + 260 * kit.noise(4, u / 600, 0));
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

  /** The height of the hills that ring the plain, at a point of the world; under 0 where none. */
  double hills(double x, double z) {
    double out =
        StrictMath.hypot(x * 1.05, (z + 2500) * 0.85) + 1500 * kit.noise(6, x / 4000, z / 4000);
    double valley = z < 0 ? 1 - 0.9 * bell((x - river(z)) / 2200) * bell(z / 17_000) : 1;
    double land = Kit.ease((2500 + 0.3 * Math.abs(x) - z) / 5000);
    double rise = Kit.ease((out - 4800) / 3000) * 0.2 + Kit.ease((out - 8000) / 13_000);
    double ridges =
        1.25
            - Math.abs(kit.noise(7, x / 4200, z / 4200))
            - 0.5 * Math.abs(kit.noise(8, x / 1700, z / 1700))
            + 0.1 * kit.noise(9, x / 600, z / 600);
    return 2300 * rise * land * valley * ridges * Kit.ease((44_000 - out) / 10_000) - 130;
  }

  static double bell(double t) {
    return StrictMath.exp(-t * t);
  }
}
