package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** Squares of green among the blocks, and the great park with its lake. */
final class Parks {
  private final Kit kit;
  private final Trees trees;

  Parks(Kit kit) {
    this.kit = kit;
    trees = new Trees(kit);
  }

  Part garden(int variant) {
    return kit.part(
        "garden-" + variant,
        a -> {
          Rect.centred(110, 110)
              .slab(a, Streets.FOOTING, Streets.ROAD - 0.2)
              .paint(CityColors.LAWN);
          Streets.KERB.slab(a, Streets.ROAD - 0.2, 0).paint(CityColors.LAWN);
          if (variant == 0) {
            pitch(a, 0.02, 0.72);
            return;
          }
          for (int turn = 45; turn < 180; turn += 90) {
            a.add(Shapes.prism(4)).scale(116, 0.03, 3.5).turn(turn).paint(CityColors.SAND);
          }
          fountain(a, 0, 0, 7 + 3 * variant);
          for (int i = 0; i < 18; i++) {
            Vector3d p =
                Rotations.aboutY(kit.between(24, 38), 0, kit.between(-19, 19), i * Math.PI / 2);
            trees.plant(a, p.x, p.z, kit.between(10, 17));
          }
        });
  }

  /** A football pitch; at scale 1 it is 105 m long. */
  void pitch(Assembly a, double y, double scale) {
    Part pitch =
        kit.part(
            "pitch",
            b -> {
              Rect field = Rect.centred(105, 68);
              field.inset(-0.5).slab(b, 0, 0.01).paint(CityColors.WHITE);
              for (int i = 0; i < 10; i++) {
                b.box(field.x() + 10.5 * i, 0.01, field.z(), 10.5, 0.01, 68)
                    .paint(i % 2 == 0 ? "#5fa24c" : "#6db056");
              }
              b.add(Shapes.CYLINDER).scale(19, 0.03, 19).paint(CityColors.WHITE);
              b.add(Shapes.CYLINDER).scale(18, 0.04, 18).paint("#66a951");
              b.box(-0.25, 0, field.z(), 0.5, 0.05, 68).paint(CityColors.WHITE);
            });
    a.add(pitch).scale(scale).at(0, y, 0);
  }

  static void fountain(Assembly a, double x, double z, double width) {
    a.add(Shapes.CYLINDER).scale(1.8 * width, 0.06, 1.8 * width).at(x, 0, z).paint(CityColors.SAND);
    a.add(Shapes.CYLINDER).scale(width, 0.6, width).at(x, 0, z).paint(CityColors.WHITE);
    a.add(Shapes.CYLINDER).scale(width - 1, 0.62, width - 1).at(x, 0, z).paint("#62bfd4");
    a.add(Shapes.CONE).scale(1.4, 5, 1.4).at(x, 0, z).paint(CityColors.WHITE);
  }

  Part greatPark() {
    return kit.part(
        "great-park",
        a -> {
          Rect lawn =
              Rect.centred(Plan.PARK.width() * Geography.CELL, Plan.PARK.depth() * Geography.CELL);
          lawn.inset(-12).slab(a, Streets.FOOTING, Streets.ROAD - 0.1).paint(CityColors.LAWN);
          lake(a, 12, Streets.ROAD, CityColors.SAND);
          lake(a, 0, Streets.ROAD + 0.05, CityColors.WATER);
          Vector3d last = walk(0);
          for (int i = 1; i <= 40; i++) {
            Vector3d next = walk(i);
            GroundSheets.along(
                    a, kit.part("walk", b -> b.box(-0.3, 0, -3, 30.6, 0.05, 6)), 30, last, next)
                .paint(CityColors.SAND);
            last = next;
          }
          for (int i = 0; i < 900; i++) {
            double x = kit.between(-225, 225);
            double z = kit.between(-175, 175);
            double out = StrictMath.hypot(x / 185, z / 130);
            if (out > 0.78 && Math.abs(out - 1) > 0.08 && kit.noise(31, x / 60, z / 60) > 0.05) {
              trees.plant(a, x, z, kit.between(12, 22));
            }
          }
          Arrangement.solid(a, Shapes.CYLINDER, 20, 0, -62, 18, 8, 18).paint(CityColors.WHITE);
          Arrangement.solid(a, Shapes.DOME, 20, 8, -62, 16, 8.5, 16).paint(CityColors.COPPER);
          for (int i = 0; i < 7; i++) {
            a.add(new Boats(kit).yacht(true))
                .scale(0.6)
                .turn(kit.below(360))
                .at(-90 + 26 * i, 0, kit.between(-12, 22));
          }
        });
  }

  private static void lake(Assembly a, double margin, double y, Rgb color) {
    for (int i = -1; i <= 1; i++) {
      a.add(Shapes.CYLINDER)
          .scale(130 + margin, 0.02, 95 - 18 * i + margin)
          .turn(25 * i + 15)
          .at(62 * i, y, i == 0 ? 22 : -6)
          .paint(color);
    }
  }

  private static Vector3d walk(int step) {
    double angle = step * Math.PI / 20;
    double sway = 1 + 0.05 * StrictMath.sin(5 * angle);
    return new Vector3d(
        185 * sway * StrictMath.cos(angle), Streets.ROAD, 130 * sway * StrictMath.sin(angle));
  }
}
