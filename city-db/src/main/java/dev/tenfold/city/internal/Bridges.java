package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** Bridges of 200 m along x, from the middle of one embankment's street to the other's. */
final class Bridges {
  private static final double RISE = 5;
  private static final double RAMP = 42;

  private final Kit kit;

  Bridges(Kit kit) {
    this.kit = kit;
  }

  Part stone() {
    return kit.part(
        "stone-bridge",
        a -> {
          deck(a, CityColors.STONE);
          Part arch = arch();
          for (int i = 0; i < 7; i++) {
            double height = i == 0 || i == 6 ? 3.6 : RISE + 2;
            a.add(arch)
                .scale(23, height, 13)
                .at(31 + 23 * i, Geography.WATER_LEVEL, 0)
                .paint(CityColors.STONE);
            if (i > 0) {
              a.add(Shapes.prism(8))
                  .scale(3.6, 5.5, 18)
                  .at(19.5 + 23 * i, -3, 0)
                  .paint(CityColors.STONE);
              a.add(new Streets(kit).lamp()).at(19.5 + 23 * i, RISE, 6);
              a.add(new Streets(kit).lamp()).at(19.5 + 23 * i, RISE, -6);
            }
          }
        });
  }

  /** Slabs laid on tangents to the curve, and cut to the span. */
  private Part arch() {
    Assembly a = kit.scene.assembly("arch");
    for (int i = 0; i <= 8; i++) {
      Vector3d p = Rotations.aboutZ(0, 0.43, 0, Math.toRadians(22.5 * i - 90));
      a.add(Shapes.prism(4)).scale(1, 0.4, 1).rotate(0, 0, 22.5 * i - 90).at(p.x, p.y, 0);
    }
    Assembly tall = kit.scene.assembly("tall-arch");
    tall.add(a.cut(-0.5, 0, -0.5, 1, 0.5, 1)).scale(1, 2, 1);
    return tall.build();
  }

  Part suspension() {
    return kit.part(
        "suspension-bridge",
        a -> {
          deck(a, CityColors.RED);
          for (int end = 0; end < 2; end++) {
            double x = 48 + 104 * end;
            a.add(Shapes.prism(8)).scale(8, 4, 23).at(x, -3, 0).paint(CityColors.STONE);
            for (double y = 17; y < 40; y += 10) {
              a.box(x - 0.7, y, -7, 1.4, 2, 14).paint(CityColors.RED);
            }
          }
          for (double z = -7.4; z < 8; z += 14.8) {
            a.box(47, 0, z - 0.9, 2, 41, 1.8).paint(CityColors.RED);
            a.box(151, 0, z - 0.9, 2, 41, 1.8).paint(CityColors.RED);
            for (double x = 9; x < 190; x += 6.5) {
              Vector3d top = new Vector3d(x, cable(x), z);
              a.rod(Shapes.BOX, top, new Vector3d(x + 6.5, cable(x + 6.5), z), 0.55)
                  .paint(CityColors.RED);
              a.rod(Shapes.BOX, new Vector3d(x, road(x) - 0.5, z), top, 0.16)
                  .paint(CityColors.WHITE);
            }
          }
        });
  }

  private static double cable(double x) {
    double out = Math.abs(x - 100);
    double t = out < 52 ? out / 52 : (91 - out) / 39;
    return out < 52 ? 9 + 31 * t * t : 0.5 + 39.5 * t * (0.6 + 0.4 * t);
  }

  Part bowstring() {
    return kit.part(
        "bowstring-bridge",
        a -> {
          deck(a, CityColors.WHITE);
          a.box(40, -3, -8, 5, RISE + 2.5, 16).paint(CityColors.STONE);
          a.box(155, -3, -8, 5, RISE + 2.5, 16).paint(CityColors.STONE);
          for (int i = 0; i < 28; i++) {
            Vector3d p = bow(i % 14, i < 14 ? -7 : 7);
            a.rod(Shapes.BOX, p, bow(i % 14 + 1, p.z), 1.5).paint(CityColors.WHITE);
            a.box(p.x - 0.12, RISE - 1, p.z - 0.12, 0.24, p.y - RISE + 1, 0.24)
                .paint(CityColors.WHITE);
          }
        });
  }

  private static Vector3d bow(int step, double z) {
    double t = step / 7.0 - 1;
    return new Vector3d(100 + (100 - RAMP) * t, RISE + 24 * (1 - t * t), z);
  }

  private static double road(double x) {
    return RISE * Math.min(1, (92 - Math.abs(x - 100)) / (RAMP - 8));
  }

  private void deck(Assembly a, Rgb edge) {
    Part section =
        kit.part(
            "bridge-deck",
            b -> {
              b.box(0, -1.2, -6.6, 1, 1.2, 13.2).paint(CityColors.ASPHALT);
              b.box(0, -1.3, -7.2, 1, 2.1, 0.7);
              b.box(0, -1.3, 6.5, 1, 2.1, 0.7);
              b.box(0, 0, -0.1, 1, 0.01, 0.2).paint(CityColors.WHITE);
            });
    double[] joints = {8, RAMP, 200 - RAMP, 192};
    for (int i = 0; i < 3; i++) {
      Vector3d run =
          new Vector3d(joints[i + 1] - joints[i], road(joints[i + 1]) - road(joints[i]), 0);
      a.add(section)
          .axes(run, new Vector3d(0, 1, 0), new Vector3d(0, 0, 1))
          .at(joints[i], road(joints[i]), 0)
          .paint(edge);
    }
    for (int i = 0; i < 8; i++) {
      new Vehicles(kit)
          .drive(a, 50 + 14 * i + kit.between(-4, 4), RISE, i % 2 == 0 ? 2.6 : -2.6, i % 2 * 180);
    }
  }
}
