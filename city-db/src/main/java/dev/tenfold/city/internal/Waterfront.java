package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;

/** Quays of 100 m along x with the water toward z. */
final class Waterfront {
  private static final double WATER = Geography.WATER_LEVEL;
  private static final List<Rgb> HULLS = Boats.HULLS;

  private final Kit kit;
  private final Boats boats;
  private final Streets streets;
  private final Trees trees;

  Waterfront(Kit kit) {
    this.kit = kit;
    boats = new Boats(kit);
    streets = new Streets(kit);
    trees = new Trees(kit);
  }

  private static void quay(Assembly a, double edge, Rgb top) {
    new Rect(-6, 6.5, 112, edge - 7).slab(a, Streets.FOOTING, 0).paint(top);
    a.box(-6, Streets.FOOTING, edge - 0.7, 112, 0.12 - Streets.FOOTING, 0.7)
        .paint(CityColors.STONE);
    a.box(-6, WATER, edge, 112, 0.7, 0.02).paint("#7d8468");
  }

  Part wharf() {
    return kit.part("wharf", a -> quay(a, 18, Docks.CONCRETE));
  }

  Part embankment(int variant) {
    return kit.part(
        "embankment-" + variant,
        a -> {
          quay(a, 19, CityColors.PAVING);
          for (int i = 0; i < 6; i++) {
            trees.plant(a, 17.5 + 13 * i, 12, kit.between(9, 12));
          }
          for (int i = 0; i <= variant; i++) {
            a.add(kit.chance(0.5) ? boats.trawler() : boats.yacht(false))
                .at(28 + 20 * i, WATER, 22)
                .paint(kit.pick(HULLS));
          }
        });
  }

  /** The old harbour's front: cafés, trees, lamps and a jetty of yachts. */
  Part promenade(int variant) {
    return kit.part(
        "promenade-" + variant,
        a -> {
          quay(a, 22, Rgb.hex("#dfd3bb"));
          for (int i = 0; i < 16; i++) {
            a.box(6.25 * i, 0, 6.5, 0.25, 0.0001, 14.8).paint("#c9bba0");
          }
          for (int i = 0; i < 8; i++) {
            double x = 6 + 12.5 * i;
            // The way in to the study stays clear of trees.
            if (i < 3 || i > 5) {
              trees.plantPlane(a, x, 10.5, kit.between(8, 10));
            }
            Arrangement.stand(a, streets.lamp(), x + 6, 20.4, 0);
            Arrangement.stand(a, kit.part("bench", Waterfront::bench), x + 2, 19.6, 0);
            a.add(Shapes.CYLINDER).scale(0.35, 0.6, 0.35).at(x - 2, 0, 21.6).paint(CityColors.IRON);
          }
          cafe(a, 43, 12.5);
          cafe(a, 66, 12.5);
          for (int i = 0; i < 34; i++) {
            Arrangement.stand(
                    a,
                    streets.person(),
                    kit.between(0, 100),
                    kit.between(15.8, 18.6),
                    90 + 180 * kit.below(2) + kit.between(-25, 25))
                .paint(kit.pick(CityColors.BRIGHTS));
          }
          for (int i = 0; i < 5; i++) {
            a.add(boats.barrel()).at(77 + 0.75 * i, 0, 20.6 - i % 2 * 0.7);
          }
          jetty(a, 14 + 4 * variant);
          for (int i = 0; i < 3; i++) {
            a.add(boats.trawler())
                .turn(180 * kit.below(2))
                .at(48 + 18 * i, WATER, 25)
                .paint(HULLS.get(2 + (i + variant) % 4));
          }
        });
  }

  private void jetty(Assembly a, double x) {
    a.box(x - 1.3, WATER + 0.6, 22, 2.6, 0.3, 52).paint(CityColors.OAK);
    for (int i = 0; i < 16; i++) {
      int side = i % 2 * 2 - 1;
      double z = 31 + 2.8 * (i - i % 2);
      a.box(x + 1.4 * side - 0.15, WATER, z + 2.6, 0.3, 2, 0.3).paint(CityColors.WALNUT);
      if (kit.chance(0.75)) {
        a.add(boats.yacht(false))
            .scale(kit.between(0.7, 1))
            .turn(90 - 90 * side)
            .at(x + 7.2 * side, WATER, z)
            .paint(kit.pick(HULLS));
      }
    }
  }

  void cafe(Assembly a, double x, double z) {
    Rgb canvas = kit.pick(CityColors.of("#d1493a #f8f1de #f0b93f"));
    for (int i = 0; i < 6; i++) {
      Arrangement.stand(
              a,
              kit.part("cafe-table", Waterfront::table),
              x - 7.5 + 3 * i,
              z + i % 2 * 3 - 2,
              kit.below(90))
          .paint(canvas);
    }
  }

  private static void table(Assembly a) {
    Arrangement.solid(a, Shapes.cone(8), 0, 2.2, 0, 3, 0.65, 3);
    Arrangement.solid(a, Shapes.BOX, 0, 0, 0, 0.06, 2.3, 0.06).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0.72, 0, 0.95, 0.04, 0.95).paint(CityColors.WHITE);
    for (int side = -1; side <= 1; side += 2) {
      a.box(0.8 * side - 0.2, 0.42, -0.2, 0.4, 0.05, 0.4).paint(CityColors.OAK);
      a.box(side - 0.02, 0, -0.2, 0.04, 0.88, 0.4).paint(CityColors.OAK);
      a.box(0.62 * side - 0.02, 0, -0.2, 0.04, 0.42, 0.4).paint(CityColors.OAK);
    }
  }

  private static void bench(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0.4, 0, 1.9, 0.06, 0.5).paint(CityColors.OAK);
    Arrangement.solid(a, Shapes.BOX, 0, 0.56, -0.26, 1.9, 0.32, 0.05).paint(CityColors.OAK);
    a.box(-0.8, 0, -0.28, 0.07, 0.56, 0.45).paint(CityColors.IRON);
    a.box(0.73, 0, -0.28, 0.07, 0.56, 0.45).paint(CityColors.IRON);
  }
}
