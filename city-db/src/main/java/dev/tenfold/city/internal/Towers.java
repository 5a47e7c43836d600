package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** Downtown. Every tower is its own, and they rise toward the middle. */
final class Towers {
  private static final double FLOOR = Facades.Style.GRID.floor();
  private static final List<Rgb> GLAZING =
      CityColors.of("#4c88b8 #3f93a4 #35669c #6aa4cc #34587e #5a9cac #8a7c68");
  private static final List<Rgb> CLADDING =
      CityColors.of("#f3efe6 #e6d8bd #d5dbe0 #dcb898 #f3efe6");
  private static final Rgb SKY = Rgb.hex("#bfe0f4");
  private static final Rgb DECK = Rgb.hex("#b4b6b8");

  private final Kit kit;
  private final Plan plan;

  Towers(Kit kit, Plan plan) {
    this.kit = kit;
    this.plan = plan;
  }

  Part block(int i, int j) {
    return kit.part(
        "tower-block_" + i + "_" + j,
        a -> {
          Streets.pave(a, Streets.KERB, CityColors.PAVING);
          Arrangement.stand(a, buildings(i, j), 0, 0, 0);
          new Streets(kit).line(a, Streets.KERB, 0.6);
        });
  }

  private Part buildings(int i, int j) {
    return kit.part(
        "towers_" + i + "_" + j,
        a -> {
          double heart = plan.downtown(i, j);
          if (heart > 0.95) {
            spire(a);
            return;
          }
          int floors = (int) ((11 + 48 * heart) * kit.between(0.75, 1.2));
          int corner = kit.chance(0.5) ? 1 : -1;
          tower(a, 17 * corner, -15, 40, floors);
          tower(a, -22 * corner, 21, 30, 4 + (int) (floors * kit.between(0.15, 0.5)));
          Arrangement.solid(a, Shapes.BOX, 20 * corner, 0, 24, 32, 8, 24)
              .paint(kit.pick(GLAZING).withOpacity(0.6));
          a.add(new Interiors(kit).storeys(32, 24, FLOOR, 2)).at(20 * corner, 0, 24);
          a.box(20 * corner - 17, 8, 11, 34, 1, 26).paint(CityColors.WHITE);
          a.box(20 * corner - 15, 9, 13, 30, 0.1, 22).paint(CityColors.LAWN);
          for (int n = 0; n < 3; n++) {
            new Trees(kit).plant(a, -corner * kit.between(14, 34), -32 + 13 * n, 11);
          }
        });
  }

  private void tower(Assembly a, double x, double z, double width, int floors) {
    int kind = kit.below(floors > 28 ? 6 : 5);
    Part tower =
        kit.part(
            "tower-" + kind + "-" + (int) width + "x" + floors,
            own -> {
              switch (kind) {
                case 0 -> stepped(own, (int) width / 5, floors);
                case 1 -> round(own, width, floors);
                case 2 -> banded(own, width, floors);
                case 5 -> twisted(own, width, floors);
                default -> finned(own, width, floors, kind == 3);
              }
            });
    Arrangement.stand(a, tower, x, z, 0).paint(kit.pick(CLADDING));
  }

  /** Masonry in three setbacks, under a copper cap. */
  private void stepped(Assembly a, int bays, int floors) {
    double y = 0;
    double width = 0;
    for (int step = 0; step < 3; step++) {
      int across = Math.max(2, bays - 2 * step);
      int storeys = Math.max(1, floors * (step == 0 ? 6 : 4 - step) / 10);
      Part tier =
          kit.part(
              "tier-" + across + "x" + storeys,
              own -> {
                new Facades(kit)
                    .shell(own, Facades.Style.GRID, across, across, 5.0 * across, storeys);
                Rect.centred(5.0 * across, 5.0 * across)
                    .slab(own, storeys * FLOOR - 0.05, storeys * FLOOR);
              });
      Arrangement.stand(a, tier, new Vector3d(0, y, 0), 0, new Vector3d(1));
      y += storeys * FLOOR;
      width = 5.0 * across;
    }
    Arrangement.solid(a, Shapes.cone(4), 0, y, 0, width - 2, Math.min(width, y / 5), width - 2)
        .paint(CityColors.COPPER);
  }

  private void round(Assembly a, double width, int floors) {
    double height = floors * FLOOR;
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, width - 1, height, width - 1)
        .paint(kit.pick(GLAZING));
    for (double y = height; y > FLOOR; y -= 3 * FLOOR) {
      a.add(Shapes.CYLINDER).scale(width, 1.4, width).at(0, y - 1, 0);
    }
    a.add(Shapes.CYLINDER).scale(width / 2, 5, width / 2).at(0, height, 0).paint(DECK);
  }

  private void banded(Assembly a, double width, int floors) {
    Rect plan = Rect.centred(width, 0.75 * width);
    core(a, plan.inset(0.3), floors);
    for (int i = 1; i <= floors; i++) {
      plan.slab(a, i * FLOOR - 1.3, i * FLOOR + 0.2);
    }
    plant(a, plan, floors * FLOOR + 0.2);
  }

  /** A curtain wall with upright fins, and a flat or a slanting top. */
  private void finned(Assembly a, double width, int floors, boolean slanting) {
    Rect plan = Rect.centred(0.9 * width, 0.9 * width);
    double height = floors * FLOOR;
    Rgb glass = core(a, plan.inset(0.4), floors);
    for (int i = 0; i <= 5; i++) {
      double along = (plan.width() - 1.8) * i / 5 + 0.5;
      a.box(plan.x() + along, 0, plan.z(), 0.8, height - 0.1, plan.depth());
      a.box(plan.x(), 0, plan.z() + along, plan.width(), height - 0.1, 0.8);
    }
    for (double y = height; y > FLOOR; y -= 4 * FLOOR) {
      plan.inset(0.3).slab(a, y - 1, y + 0.01).paint(glass.mix(CityColors.WHITE, 0.3));
    }
    if (slanting && floors > 20) {
      Vector3d slope = new Vector3d(plan.width() - 0.8, 0, 0);
      a.add(Shapes.WEDGE)
          .axes(slope, new Vector3d(0, 0, plan.depth() - 0.8), new Vector3d(0, 0.55 * width, 0))
          .at(plan.x() + 0.4, height, plan.z() + 0.4)
          .paint(glass);
    } else {
      plant(a, plan, height);
    }
  }

  /** The glass, which mirrors more of the sky toward the top, and the rooms in it. */
  private Rgb core(Assembly a, Rect plan, int floors) {
    Rgb glass = kit.pick(GLAZING);
    Rgb shade = glass;
    for (int from = 0; from < floors; from += 4) {
      shade = glass.mix(SKY, 0.6 * from * from / (floors * floors));
      plan.slab(a, from * FLOOR, Math.min(floors, from + 4) * FLOOR).paint(shade);
    }
    a.add(new Interiors(kit).storeys(plan.width(), plan.depth(), FLOOR, floors));
    return shade;
  }

  /** Square floors, each turned a little further than the one below. */
  private void twisted(Assembly a, double width, int floors) {
    Rgb glass = kit.pick(GLAZING);
    double side = 0.76 * width;
    for (int i = 0; i < floors; i += 2) {
      double turn = 90.0 * i / floors;
      a.add(Shapes.prism(4))
          .scale(side - 1, 2 * FLOOR, side - 1)
          .turn(turn)
          .at(0, i * FLOOR, 0)
          .paint(glass.mix(SKY, 0.6 * i / floors));
      a.add(Shapes.prism(4)).scale(side, 1.5, side).turn(turn).at(0, (i + 2) * FLOOR - 1, 0);
    }
  }

  /** What stands on a flat roof. */
  private void plant(Assembly a, Rect plan, double y) {
    plan.inset(1.5).slab(a, y, y + 0.1).paint(DECK);
    a.box(-8, y, -6, 11, 4.5, 9);
    a.add(kit.part("water-tower", Towers::waterTower)).at(7, y, 3);
    a.box(-4, y + 4.5, -2, 0.5, kit.between(4, 18), 0.5).paint(CityColors.WHITE);
  }

  private static void waterTower(Assembly a) {
    for (int i = 0; i < 4; i++) {
      a.box(i % 2 * 2.5 - 1.4, 0, i < 2 ? -1.4 : 1.1, 0.3, 3, 0.3).paint(CityColors.IRON);
    }
    a.add(Shapes.CYLINDER).scale(4.4, 4, 4.4).at(0, 3, 0).paint(CityColors.OAK);
    a.add(Shapes.CONE).scale(5, 1.8, 5).at(0, 7, 0).paint(CityColors.WALNUT);
  }

  /** The tallest of all: a tapering octagon with a mast. */
  private void spire(Assembly a) {
    double height = 300;
    Arrangement.solid(a, Shapes.frustum(8), 0, 0, 0, 58, height, 58).paint("#86bde0");
    for (double y = 12; y <= height; y += 24) {
      double width = 59.5 - 29 * y / height;
      a.add(Shapes.prism(8)).scale(width, 1.6, width).at(0, y - 1, 0).paint(CityColors.WHITE);
    }
    Arrangement.solid(a, Shapes.cone(8), 0, height, 0, 27, 36, 27).paint("#cfe6f4");
    Arrangement.solid(a, Shapes.cone(4), 0, height + 20, 0, 4, 60, 4).paint(CityColors.WHITE);
  }
}
