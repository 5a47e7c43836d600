package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** The sea, its shore and the river: sheets that lie just over the fields. */
final class Waters {
  private static final double HORIZON = 600_000;
  private static final double[] DEPTH_BANDS = {0, 150, 300, 480, 720, 1050, 3200};

  private final Kit kit;
  private final Geography map;

  Waters(Kit kit, Geography map) {
    this.kit = kit;
    this.map = map;
  }

  void addTo(Assembly world) {
    world.box(-HORIZON, -30, 0, 2 * HORIZON, 20, HORIZON).paint(Palette.SEA).name("ocean");
    world.box(-HORIZON, -30, -HORIZON, 2 * HORIZON, 20, HORIZON).paint("#6f9560").name("plain");
    world.add(kit.part("shore", this::shore)).name("shore");
    world.add(kit.part("river", this::river)).name("river");
  }

  private void shore(Assembly a) {
    double y = Geography.WATER_LEVEL;
    Sheets.ribbon(a, offshore(-70, y - 0.1), offshore(1, y - 0.1), Palette.SAND);
    for (int i = 1; i < DEPTH_BANDS.length; i++) {
      Rgb color =
          Palette.WATER.mix(
              Palette.SEA,
              Math.sqrt((i - 1.0) / (DEPTH_BANDS.length - 2)) * 0.4
                  + 0.6 * (i - 1.0) / (DEPTH_BANDS.length - 2));
      Sheets.ribbon(a, offshore(DEPTH_BANDS[i - 1], y), offshore(DEPTH_BANDS[i], y), color);
    }
  }

  private List<Vector3d> offshore(double distance, double y) {
    List<Vector3d> line = new ArrayList<>();
    for (double u = -14_000; u < 14_000; u += 130 + Math.abs(u) / 30) {
      double shoal = 1 + 0.3 * kit.noise(10, u / 700, distance / 900);
      double harbour = distance > 0 ? 380 * Geography.bell(u / 1300) : 0;
      double underQuay = distance == 0 ? 30 * Geography.bell(u / 1500) : 0;
      line.add(map.at(u, y, map.shore(u) + distance * shoal + harbour - underQuay));
    }
    return line;
  }

  private void river(Assembly a) {
    double y = Geography.WATER_LEVEL;
    Sheets.ribbon(a, bank(-1.6, y - 0.2), bank(1.6, y - 0.2), Palette.LAWN);
    Sheets.ribbon(a, bank(-1, y), bank(1, y), Palette.WATER);
  }

  private List<Vector3d> bank(double side, double y) {
    List<Vector3d> line = new ArrayList<>();
    for (double v = 0; v > -17_000; v -= v > -3000 ? 100 : 200) {
      line.add(map.at(map.river(v) + side * map.riverHalfWidth(v), y, v));
    }
    return line;
  }
}
