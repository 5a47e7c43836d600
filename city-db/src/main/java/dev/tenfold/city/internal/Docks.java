package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** The port: yards of containers, sheds and tanks, and piers with cranes. */
final class Docks {
  static final Rgb CONCRETE = Rgb.hex("#bdb9b0");
  private static final List<Rgb> CONTAINERS =
      CityColors.of("#c8503c #2f6fa8 #e0a63c #3c8f7c #e8e4da #d9743a #8a4a3c");

  private final Kit kit;

  Docks(Kit kit) {
    this.kit = kit;
  }

  Part yard(int variant) {
    return kit.part(
        "dock-yard-" + variant,
        a -> {
          Streets.pave(a, Streets.KERB, CONCRETE);
          switch (variant % 3) {
            case 0 -> stacks(a, Rect.centred(80, 80));
            case 1 -> sheds(a);
            default -> {
              if (variant == 2) {
                tanks(a);
              } else {
                sheds(a);
              }
            }
          }
        });
  }

  private void stacks(Assembly a, Rect rect) {
    for (double x = rect.x() + 7; x < rect.east() - 6; x += 16) {
      for (double z = rect.z() + 9; z < rect.south() - 8; z += 20.5) {
        if (kit.chance(0.85)) {
          Arrangement.stand(a, stack(), x, z, 0);
        }
      }
    }
  }

  Part stack() {
    return kit.part(
        "containers-" + kit.below(10),
        a -> {
          for (int row = 0; row < 6; row++) {
            for (int tier = kit.below(3); tier >= 0; tier--) {
              a.box(-6.1, 2.6 * tier, 2.55 * row - 7.6, 12.2, 2.6, 2.44)
                  .paint(kit.pick(CONTAINERS));
            }
          }
        });
  }

  private void sheds(Assembly a) {
    Rgb roof = kit.pick(CityColors.of("#8fa3b3 #d8dadb #7d98a0"));
    for (int i = -1; i <= 1; i++) {
      double length = kit.between(55, 76);
      Arrangement.solid(a, Shapes.BOX, 0, 0, 27 * i, length, 9, 21).paint("#bf8468");
      Arrangement.solid(a, Shapes.GABLE, 0, 9, 27 * i, length + 1, 4, 22).paint(roof);
      for (int door = -2; door <= 2; door++) {
        a.box(11 * door - 2.5, 0, 27 * i - 10.55, 5, 5.5, 21.1).paint(CityColors.IRON);
      }
    }
  }

  private void tanks(Assembly a) {
    for (int i = 0; i < 4; i++) {
      double x = i % 2 * 40 - 20;
      double z = i < 2 ? -20 : 20;
      double height = kit.between(10, 18);
      Arrangement.solid(a, Shapes.CYLINDER, x, 0, z, 29, height, 29).paint(CityColors.WHITE);
      a.add(Shapes.DOME).scale(29, 4, 29).at(x, height, z).paint("#d5d8da");
    }
  }

  /** 100 m by 300 m, running out to sea, with a ship on its west side. */
  Part pier(int number) {
    return kit.part(
        "pier-" + number,
        a -> {
          new Rect(-48, -140, 96, 280).slab(a, Streets.FOOTING, 0.02).paint(CONCRETE);
          stacks(a, new Rect(-12, -125, 56, 255));
          for (int i = 0; i < 3; i++) {
            Arrangement.stand(
                    a, kit.part("crane", Docks::crane), -34, -45 + 55 * i + kit.between(-8, 8), 0)
                .paint(number % 2 == 0 ? CityColors.RED : CityColors.GOLD);
          }
          a.add(new Boats(kit).freighter())
              .turn(-90)
              .at(-67, Geography.WATER_LEVEL, 25)
              .paint(kit.pick(CityColors.of("#2b3f58 #8c3430 #2c5a54")));
        });
  }

  private static void crane(Assembly a) {
    for (int side = -1; side <= 1; side += 2) {
      Arrangement.solid(a, Shapes.BOX, -10, 0, 7 * side, 1.6, 38, 1.6);
      Arrangement.solid(a, Shapes.BOX, 10, 0, 7 * side, 1.6, 38, 1.6);
      a.box(-10, 13, 7 * side - 0.6, 20, 1.6, 1.2);
      a.box(10 * side - 0.8, 36, -7, 1.6, 2, 14);
      a.rod(Shapes.BOX, new Vector3d(10, 14, 7 * side), new Vector3d(-10, 37, 7 * side), 1);
      a.rod(Shapes.BOX, new Vector3d(-10, 38, 7 * side), new Vector3d(-8, 57, 0), 1.1);
      a.rod(Shapes.BOX, new Vector3d(-12 + 32 * side, 40, 0), new Vector3d(-8, 57, 0), 0.5);
    }
    Arrangement.solid(a, Shapes.BOX, -14, 38, 0, 76, 2.4, 4);
    a.box(6, 40.4, -3.5, 12, 4.5, 7).paint(CityColors.WHITE);
    a.box(-32, 28, -0.15, 0.3, 10, 0.3).paint(CityColors.IRON);
    a.box(-33, 25.4, -6.1, 2.4, 2.6, 12.2).paint(CONTAINERS.get(1));
  }
}
