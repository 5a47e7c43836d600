package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;

/** Cars, vans and buses. They head along x, and their bodies take paint. */
final class Vehicles {
  private final Kit kit;

  Vehicles(Kit kit) {
    this.kit = kit;
  }

  void drive(Assembly a, double x, double y, double z, double turn) {
    Part vehicle =
        switch (kit.below(12)) {
          case 0 -> kit.part("bus", this::bus);
          case 1, 2 -> kit.part("van", this::van);
          default -> kit.part("car", this::car);
        };
    a.add(vehicle).turn(turn).at(x, y, z).paint(kit.pick(CityColors.BRIGHTS));
  }

  private void car(Assembly a) {
    chassis(a, 4.2, 1.75, 0.6);
    Assembly cabin = kit.scene.assembly("car-cabin");
    cabin.add(Shapes.frustum(4)).scale(2.8, 0.95, 1.65).paint(CityColors.GLASS);
    a.add(cabin.cut(-1.4, 0, -0.825, 2.8, 0.5, 1.65)).at(-0.25, 0.85, 0);
    a.box(-1.3, 1.35, -0.62, 2.1, 0.06, 1.24);
  }

  private void van(Assembly a) {
    chassis(a, 5, 1.9, 0.85);
    a.box(-2.5, 1.1, -0.95, 3.4, 1.1, 1.9).paint(CityColors.WHITE);
    a.box(0.9, 1.1, -0.9, 1, 0.65, 1.8).paint(CityColors.GLASS);
    a.box(0.9, 1.75, -0.92, 1.02, 0.1, 1.84);
  }

  private void bus(Assembly a) {
    chassis(a, 9, 2.4, 1.15);
    a.box(-4.46, 1.4, -1.16, 8.92, 1, 2.32).paint(CityColors.GLASS);
    for (int i = 0; i < 6; i++) {
      a.box(-4.5 + 1.6 * i, 1.4, -1.2, 0.16, 1, 2.4);
    }
    a.box(-4.5, 2.4, -1.2, 9, 0.35, 2.4).paint(CityColors.WHITE);
  }

  private void chassis(Assembly a, double length, double width, double height) {
    a.box(-length / 2, 0.25, -width / 2, length, height, width);
    Part wheel =
        kit.part(
            "wheel",
            b -> {
              b.add(Shapes.CYLINDER).scale(0.64, 0.22, 0.64).at(0, -0.11, 0).paint("#24272b");
              b.add(Shapes.CYLINDER).scale(0.32, 0.24, 0.32).at(0, -0.12, 0).paint("#c9ccd0");
            });
    for (int side = -1; side <= 1; side += 2) {
      a.add(wheel).rotate(90, 0, 0).at(0.31 * length, 0.32, side * (width / 2 - 0.08));
      a.add(wheel).rotate(90, 0, 0).at(-0.31 * length, 0.32, side * (width / 2 - 0.08));
      a.box(length / 2 - 0.05, 0.6, side * 0.6 - 0.17, 0.06, 0.15, 0.34).paint("#fff3c8");
      a.box(-length / 2 - 0.01, 0.62, side * 0.6 - 0.17, 0.06, 0.12, 0.34).paint("#a82820");
    }
  }
}
