package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** The sea, its shore and the river: sheets that lie just over the fields. */
final class Waters {
  private static final double HORIZON = 600_000;
  private static final double OCEAN_TOP = -10;
  private static final int BANDS = 14;
  private static final Rgb PLAIN = Rgb.hex("#5f8c52");

  private final Kit kit;
  private final Geography map;

  Waters(Kit kit, Geography map) {
    this.kit = kit;
    this.map = map;
  }

  void addTo(Assembly world) {
    world
        .box(-HORIZON, OCEAN_TOP - 20, 0, 2 * HORIZON, 20, HORIZON)
        .paint(CityColors.SEA)
        .name("ocean");
    world
        .box(-HORIZON, OCEAN_TOP - 20, -HORIZON, 2 * HORIZON, 20, HORIZON)
        .paint(PLAIN)
        .name("plain");
    world.add(kit.part("shore", this::shore)).name("shore");
    world.add(kit.part("river", this::river)).name("river");
  }

  /** The sea deepens in bands, each wider than the last. */
  private void shore(Assembly a) {
    double y = Geography.WATER_LEVEL;
    List<Vector3d> inland = offshore(-70, -5);
    GroundSheets.ribbon(
        a, inland.stream().map(p -> new Vector3d(p.x, p.y, -2000)).toList(), inland, PLAIN);
    GroundSheets.ribbon(a, offshore(-70, y - 0.1), offshore(1, y - 0.1), CityColors.SAND);
    List<Vector3d> near = offshore(0, y);
    for (int i = 1; i <= BANDS; i++) {
      List<Vector3d> far = offshore(i == BANDS ? 6000 : 45 * i + 5 * i * i, y);
      GroundSheets.ribbon(
          a, near, far, CityColors.WATER.mix(CityColors.SEA, (i - 1.0) / (BANDS - 1)));
      near = far;
    }
    // An edge above the ocean would cast a shadow on it.
    GroundSheets.ribbon(a, near, offshore(12_000, OCEAN_TOP), CityColors.SEA);
  }

  private List<Vector3d> offshore(double distance, double y) {
    List<Vector3d> line = new ArrayList<>();
    for (double u = -30_000; u < 30_000; u += 130 + Math.abs(u) / 30 + u * u / 2e5) {
      double shoal = 1 + 0.3 * kit.noise(10, u / 700, distance / 900);
      double harbour = distance > 1 ? 70 * Geography.bell(u / 1300) : 0;
      double underQuay = distance == 0 ? 30 * Geography.bell(u / 1500) : 0;
      line.add(map.at(u, y, map.shore(u) + distance * shoal + harbour - underQuay));
    }
    return line;
  }

  private void river(Assembly a) {
    double y = Geography.WATER_LEVEL;
    GroundSheets.ribbon(a, bank(-1.6, y - 0.2), bank(1.6, y - 0.2), CityColors.LAWN);
    GroundSheets.ribbon(a, bank(-1, y), bank(1, y), CityColors.WATER);
  }

  private List<Vector3d> bank(double side, double y) {
    List<Vector3d> line = new ArrayList<>();
    for (double v = 0; v > Geography.SOURCE; v -= v > -3000 ? 100 : 200) {
      line.add(map.at(map.river(v) + side * map.riverHalfWidth(v), y, v));
    }
    return line;
  }
}
