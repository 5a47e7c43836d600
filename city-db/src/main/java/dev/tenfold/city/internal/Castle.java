package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The castle, on a wooded crag behind the old town. */
final class Castle {
  private static final double TOP = 58;
  private static final Rgb WALL = Rgb.hex("#e6d6b6");
  private static final Rgb SLATE = Rgb.hex("#54688a");

  private final Kit kit;

  Castle(Kit kit) {
    this.kit = kit;
  }

  void draw(Assembly a) {
    Rect.centred(324, 324).slab(a, Streets.FOOTING, Streets.ROAD - 0.11).paint(CityColors.LAWN);
    Relief.Land land =
        new Relief.Land() {
          @Override
          public double height(double x, double z, double inward) {
            return Math.min(
                TOP, TOP * inward * (1.1 + inward) * (1.15 + 0.2 * kit.noise(40, x / 25, z / 25)));
          }

          @Override
          public Rgb color(Vector3dc p, double steep) {
            return steep > 0.95 ? Rgb.hex("#b3a590") : CityColors.LEAVES.get(1);
          }
        };
    Relief crag = new Relief(kit, 41, 160, land);
    crag.draw(a, 9);
    for (int i = 0; i < 330; i++) {
      Vector3d p = crag.at(2.4 * i, Math.sqrt(0.36 + 1.6 * i / 330));
      if (Math.max(Math.abs(p.x), Math.abs(p.z)) < 135) {
        new Trees(kit).crown(a, p, kit.between(10, 18));
      }
    }
    a.add(kit.part("castle", this::castle)).at(0, TOP, 0).name("castle");
  }

  private void castle(Assembly a) {
    Rect.centred(76, 56).slab(a, -22, 0.5).paint(CityColors.PAVING);
    for (int side = -1; side <= 1; side += 2) {
      Arrangement.solid(a, Shapes.BOX, 0, -22, 28 * side, 76, 29, 2.4).paint(WALL);
      Arrangement.solid(a, Shapes.BOX, 38 * side, -22, 0, 2.4, 29, 56).paint(WALL);
      for (int i = -7; i <= 7; i++) {
        a.box(4.4 * i - 1.2, 7, 28 * side - 1.2, 2.4, 1.5, 2.4).paint(WALL);
      }
      tower(a, 38 * side, 28, 11, 15);
      tower(a, 38 * side, -28, 11, 19);
    }
    Part palace =
        kit.part(
            "palace",
            own -> {
              new Facades(kit).shell(own, Facades.Style.FLATS, 11, 4, 16, 7);
              Roofs.gabled(
                  own, Rect.centred(44, 16), 7 * Facades.Style.FLATS.floor(), 10, 0, SLATE);
            });
    Arrangement.stand(a, palace, 6, -6, 0).paint(CityColors.WHITE);
    tower(a, -19, 0, 13, 42);
    tower(a, 28, 3, 6, 29);
    a.box(-19.15, 58, -0.15, 0.3, 10, 0.3).paint(CityColors.IRON);
    a.box(-19, 64.5, 0, 6, 3.4, 0.05).paint(CityColors.RED);
  }

  private static void tower(Assembly a, double x, double z, double width, double height) {
    Arrangement.solid(a, Shapes.CYLINDER, x, -24, z, width, height + 24, width).paint(WALL);
    a.add(Shapes.CYLINDER).scale(width + 1.4, 2.5, width + 1.4).at(x, height - 2.5, z).paint(WALL);
    Arrangement.solid(a, Shapes.CONE, x, height, z, width + 2.4, 1.4 * width, width + 2.4)
        .paint(SLATE);
    a.box(x - 0.6, height - 8, z - width / 2 - 0.05, 1.2, 3, width + 0.1).paint(CityColors.GLASS);
  }
}
