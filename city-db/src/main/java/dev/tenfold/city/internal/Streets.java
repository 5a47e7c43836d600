package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** Streets from one crossing to the next, 100 m along x, and what stands in them. */
final class Streets {
  /** The road lies this far up; pavements are at 0. */
  static final double ROAD = -0.14;

  static final double FOOTING = -3.2;

  /** A paved block's kerb. */
  static final Rect KERB = Rect.centred(87, 87);

  private static final Rgb MARKING = Rgb.hex("#e4e1d6");

  private final Kit kit;
  private final Vehicles vehicles;

  Streets(Kit kit) {
    this.kit = kit;
    vehicles = new Vehicles(kit);
  }

  /** Gives a block of this kerb its pavement. */
  static void pave(Assembly a, Rect kerb, Rgb pavement) {
    kerb.slab(a, ROAD, 0).paint(pavement);
  }

  Part avenue(int variant, boolean old) {
    return kit.part(
        (old ? "boulevard-" : "avenue-") + variant,
        a -> {
          a.box(-9, FOOTING, -10, 118, ROAD - FOOTING, 20).paint(CityColors.ASPHALT);
          a.add(kit.part("markings", this::markings)).at(0, ROAD, 0).paint(MARKING);
          traffic(a, 1.9, old ? 0.25 : 0.35);
          traffic(a, 5.1, old ? 0 : 0.3);
        });
  }

  Part cobbled(int variant) {
    return kit.part(
        "cobbled-street-" + variant,
        a -> {
          a.box(-8, FOOTING, -9, 116, ROAD - FOOTING - 0.01, 18).paint(CityColors.COBBLES);
          crowd(a, new Rect(5, -2.5, 90, 5), ROAD, 7);
        });
  }

  Part lane(int variant) {
    return kit.part(
        "lane-" + variant,
        a -> {
          a.box(-3, FOOTING, -3.6, 106, ROAD - FOOTING - 0.02, 7.2).paint("#a3a3a3");
          traffic(a, 1.8, 0.08);
        });
  }

  private void markings(Assembly a) {
    for (double x = 18; x < 82; x += 7.6) {
      a.box(x, 0.02, -0.1, 3.2, 0.004, 0.2);
    }
    Part zebra =
        kit.part(
            "zebra",
            b -> {
              for (double z = -5.6; z < 5.6; z += 1.2) {
                b.box(0, 0.02, z, 3, 0.004, 0.55);
              }
            });
    a.add(zebra).at(8.5, 0, 0);
    a.add(zebra).at(88.5, 0, 0);
  }

  /** Cars both ways, this far from the middle of the road. */
  void traffic(Assembly a, double offset, double share) {
    for (int way = -1; way <= 1; way += 2) {
      for (double x = 18; x < 84; x += 10.5) {
        if (kit.chance(share)) {
          vehicles.drive(a, x + kit.between(-1, 1), ROAD, way * offset, way > 0 ? 0 : 180);
        }
      }
    }
  }

  /** Lamps and trees round a block, just inside its kerb. */
  void line(Assembly a, Rect kerb, double treeShare) {
    Trees trees = new Trees(kit);
    Rect row = kerb.inset(1.2);
    for (int i = 0; i < 20; i++) {
      double t = (i % 5 + 0.5) / 5;
      int side = i / 5;
      double x = side < 2 ? row.x() + t * row.width() : side == 2 ? row.x() : row.east();
      double z = side >= 2 ? row.z() + t * row.depth() : side == 0 ? row.z() : row.south();
      if (i % 5 == 2) {
        a.add(lamp()).at(x, 0, z);
      } else if (kit.noise(30, side, treeShare * 97) * 0.5 + 0.5 < treeShare) {
        trees.plant(a, x, z, kit.between(7, 9.5));
      }
    }
  }

  Part lamp() {
    return kit.part(
        "lamp",
        a -> {
          a.add(Shapes.FRUSTUM).scale(0.26, 0.9, 0.26).paint(CityColors.IRON);
          Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, 0.1, 4.1, 0.1).paint(CityColors.IRON);
          Arrangement.solid(a, Shapes.SPHERE, 0, 4.05, 0, 0.5, 0.5, 0.5).paint("#fff0c0");
          a.add(Shapes.CONE).scale(0.5, 0.26, 0.5).at(0, 4.47, 0).paint(CityColors.IRON);
        });
  }

  void crowd(Assembly a, Rect rect, double y, int count) {
    for (int i = 0; i < count; i++) {
      a.add(person())
          .turn(kit.below(360))
          .at(kit.between(rect.x(), rect.east()), y, kit.between(rect.z(), rect.south()))
          .paint(kit.pick(CityColors.BRIGHTS));
    }
  }

  /** Someone walking toward z, whose coat takes paint. */
  Part person() {
    return kit.part(
        "person-" + kit.below(4),
        a -> {
          Rgb skin = kit.pick(CityColors.of("#f0c4a0 #c88e64 #8d5c3e #e6b088"));
          double stride = kit.between(0.05, 0.25);
          for (int side = -1; side <= 1; side += 2) {
            a.rod(
                    Shapes.BOX,
                    new Vector3d(0.1 * side, 0, stride * side),
                    new Vector3d(0.09 * side, 0.9, 0),
                    0.15)
                .paint("#39465c");
            a.rod(
                Shapes.BOX,
                new Vector3d(0.27 * side, 0.85, -stride * side),
                new Vector3d(0.23 * side, 1.42, 0),
                0.1);
          }
          a.box(-0.19, 0.85, -0.12, 0.38, 0.6, 0.24);
          Arrangement.solid(a, Shapes.PEBBLE, 0, 1.46, 0, 0.24, 0.28, 0.24).paint(skin);
          a.add(Shapes.PEBBLE).scale(0.26, 0.2, 0.26).at(0, 1.57, -0.025).paint(CityColors.WALNUT);
        });
  }
}
