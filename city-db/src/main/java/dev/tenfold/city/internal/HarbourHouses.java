package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** The row that the zoom flies to: shops below, and open windows with rooms behind them. */
final class HarbourHouses {
  static final Facades.Style STYLE = new Facades.Style("harbour", 2.9, 3.1, 1.7, 0.55, 2.6);
  static final double WIDTH = 3 * STYLE.bay();

  /** The study's floor, counted from 0. */
  static final int STUDY = 3;

  private static final int HOUSES = 9;
  private static final int[] FLOORS = {4, 3, 4, 3, 4, 3, 4, 4, 3};
  private static final List<Rgb> WALLS =
      Palette.of("#e58b66 #f6ead2 #8fb9d0 #cf5f4c #f6c95e #86b3a6 #f3dfc4 #e9a05a #a9bede");
  private static final List<Rgb> SHUTTERS =
      Palette.of("#3f6f62 #9c4034 #f8f5ec #f8f5ec #2f6684 #f8f5ec #3f6f62 #5a4034 #f8f5ec");
  private static final List<String> SHOPS =
      List.of("FISH", "BAKERY", "CHANDLER", "CAFE", "BOOKS", "MAPS", "FLOWERS", "HOTEL", "CLOCKS");

  private final Kit kit;

  HarbourHouses(Kit kit) {
    this.kit = kit;
  }

  void row(Site site, Rect plot) {
    double stretch = (plot.width() - WIDTH) / (HOUSES - 1) / WIDTH;
    for (int i = 0; i < HOUSES; i++) {
      int number = i;
      int off = i - HOUSES / 2;
      double x = WIDTH * (off * stretch + Integer.signum(off) * (1 - stretch) / 2);
      Figure house = kit.figure("harbour-house-" + i, own -> house(own, number));
      site.stand(
              house,
              new Vector3d(x, 0, plot.south() - OldTown.DEPTH / 2),
              0,
              new Vector3d(off == 0 ? 1 : stretch, 1, 1))
          .paint(WALLS.get(i))
          .name(off == 0 ? "house" : "neighbour-" + i);
    }
  }

  private void house(Site site, int number) {
    Assembly a = site.a;
    int floors = FLOORS[number];
    double front = OldTown.DEPTH / 2;
    double eaves = floors * STYLE.floor();
    Part wall = new Facades(kit).wall(STYLE, 3, floors);
    a.add(wall).at(0, 0, front);
    a.add(wall).turn(180).at(0, 0, -front);
    a.box(-WIDTH / 2 + 0.1, 0, -front + 0.22, WIDTH - 0.2, eaves, 0.02).paint(Palette.GLASS);
    a.box(-WIDTH / 2, 0, -front, 0.1, eaves, 2 * front);
    a.box(WIDTH / 2 - 0.1, 0, -front, 0.1, eaves, 2 * front);
    site.cast(Shapes.BOX, 0, 0, 0, WIDTH, eaves, 2 * front);
    Interiors interiors = new Interiors(kit);
    for (int floor = 0; floor < floors; floor++) {
      double y = floor * STYLE.floor();
      boolean study = number == HOUSES / 2 && floor == STUDY;
      Placing room =
          a.add(study ? interiors.study() : interiors.parlour(kit.below(6)))
              .at(0, y, front - Facades.THICKNESS);
      room.name(study ? "study" : "floor-" + floor);
      for (int bay = -1; bay <= 1 && floor > 0; bay++) {
        boolean open = study || kit.chance(0.35);
        a.add(window(open)).at(bay * STYLE.bay(), y, front).paint(SHUTTERS.get(number));
        if ((study && bay != 0) || (!study && kit.chance(0.3))) {
          a.add(kit.part("window-box", this::windowBox))
              .at(bay * STYLE.bay(), y + STYLE.sill(), front);
        }
      }
      trim(a, y + STYLE.floor() - 0.1, front, WALLS.get(number));
    }
    shop(a, number, front);
    roof(site, number, eaves, front);
  }

  /** A string course and the line of shadow under it. */
  private static void trim(Assembly a, double y, double front, Rgb wall) {
    a.box(-WIDTH / 2, y, front, WIDTH, 0.16, 0.1).paint(Palette.WHITE);
    a.box(-WIDTH / 2, y - 0.12, front, WIDTH, 0.12, 0.002)
        .paint(wall.mix(Palette.shade(wall), 0.7));
  }

  private void roof(Site site, int number, double eaves, double front) {
    Assembly a = site.a;
    double rise = 4.4 + number % 3 * 0.5;
    Rgb tiles = Palette.TILES.get(number % Palette.TILES.size());
    Roofs.gabled(site, Rect.centred(WIDTH, 2 * front), eaves, rise, 90, tiles);
    for (int side = -1; side <= 1; side += 2) {
      for (int course = 1; course < 9; course++) {
        double t = course / 9.0;
        a.box(
                side * (WIDTH / 2 + 0.25) * (1 - t) - 0.05,
                eaves + (rise + 0.3) * t - 0.04,
                -front + 0.1,
                0.1,
                0.08,
                2 * front - 0.2)
            .paint(tiles.mix(Palette.WALNUT, 0.4));
      }
      if (number % 3 != 0) {
        a.rod(
                Shapes.BOX,
                new Vector3d(side * WIDTH / 2, eaves + 0.1, front),
                new Vector3d(0, eaves + rise + 0.2, front),
                0.3)
            .paint(Palette.WHITE);
      }
    }
    for (int step = 0; step < 5 && number % 3 == 0; step++) {
      double half = WIDTH / 2 * (1 - step / 4.6);
      a.box(-half, eaves + 1.1 * step, front - 0.3, 2 * half, 1.1, 0.3);
      a.box(-half - 0.05, eaves + 1.1 * step + 1.1, front - 0.35, 2 * half + 0.1, 0.08, 0.37)
          .paint(Palette.WHITE);
    }
    a.add(Shapes.prism(16))
        .scale(1.4, 0.08, 1.4)
        .rotate(90, 0, 0)
        .at(0, eaves + 1.9, front)
        .paint(Palette.WHITE);
    a.add(Shapes.prism(16))
        .scale(1.1, 0.09, 1.1)
        .rotate(90, 0, 0)
        .at(0, eaves + 1.9, front)
        .paint(Palette.GLASS);
    a.box(-0.03, eaves + 1.3, front, 0.06, 1.2, 0.1).paint(Palette.WHITE);
    a.box(-0.6, eaves + 1.87, front, 1.2, 0.06, 0.1).paint(Palette.WHITE);
    a.box(1.2, eaves + 2, -1, 0.8, rise - 1.2, 1.2).paint("#b9705a");
    a.add(Shapes.prism(8))
        .scale(0.3, 0.5, 0.3)
        .at(1.6, eaves + rise + 0.8, -0.4)
        .paint(Palette.STONE);
  }

  private void shop(Assembly a, int number, double front) {
    Rgb color = Palette.of("#24485c #7c2f2c #2c5648").get(number % 3);
    a.box(-WIDTH / 2 + 0.3, 2.6, front, WIDTH - 0.6, 0.72, 0.16).paint(color);
    a.add(new Lettering(kit).centred(SHOPS.get(number)))
        .scale(0.42)
        .rotate(90, 0, 0)
        .at(0, 2.75, front + 0.16)
        .paint("#f8e3a0");
    a.box(-0.85, 0, front - 0.1, 1.7, 2.6, 0.12).paint(color);
    a.box(-0.6, 1, front, 1.2, 1.3, 0.03).paint(Palette.GLASS);
    Part awning =
        kit.part(
            "awning",
            b -> {
              for (int i = 0; i < 9; i++) {
                Placing stripe = b.box(-1.26 + 0.28 * i, 0, 0, 0.28, 0.02, 1.3);
                if (i % 2 == 1) {
                  stripe.paint(Palette.WHITE);
                }
              }
            });
    for (int side = -1; side <= 1; side += 2) {
      a.add(awning)
          .rotate(22, 0, 0)
          .at(side * STYLE.bay(), 2.58, front)
          .paint(Palette.BRIGHTS.get(number % 3 == 2 ? 4 : 1 - number % 3));
    }
  }

  /** A frame with shutters that take paint, by the floor under its middle. */
  private Part window(boolean open) {
    return kit.part(
        open ? "open-window" : "shut-window",
        a -> {
          double half = STYLE.opening() / 2;
          double sill = STYLE.sill();
          double height = STYLE.head() - sill;
          a.box(-half - 0.14, sill - 0.08, -0.26, 2 * half + 0.28, 0.09, 0.4).paint(Palette.WHITE);
          a.box(-half - 0.08, STYLE.head() - 0.04, -0.23, 2 * half + 0.16, 0.14, 0.28)
              .paint(Palette.WHITE);
          for (int side = -1; side <= 1; side += 2) {
            a.box(side * half - 0.05, sill, -0.23, 0.1, height, 0.26).paint(Palette.WHITE);
            a.add(kit.part("shutter", HarbourHouses::shutter))
                .scale(side, 1, 1)
                .at(side * (half + 0.07), sill, 0);
            if (open) {
              a.add(kit.part("curtain", HarbourHouses::curtain))
                  .scale(side, 1, 1)
                  .at(side * (half + 0.05), sill, -0.34);
            }
          }
          if (!open) {
            a.box(-half, sill, -0.16, 2 * half, height, 0.02).paint("#5f86a6");
            a.box(-half, sill + 0.68 * height, -0.16, 2 * half, 0.32 * height, 0.021)
                .paint("#84abc6");
            a.box(-0.035, sill, -0.14, 0.07, height, 0.05).paint(Palette.WHITE);
            a.box(-half, sill + 0.33 * height, -0.14, 2 * half, 0.04, 0.04).paint(Palette.WHITE);
            a.box(-half, sill + 0.66 * height, -0.14, 2 * half, 0.06, 0.04).paint(Palette.WHITE);
          }
        });
  }

  private static void shutter(Assembly a) {
    a.box(0, 0, 0, 0.42, 2.05, 0.02);
    a.box(0, 0, 0, 0.05, 2.05, 0.06);
    a.box(0.37, 0, 0, 0.05, 2.05, 0.06);
    for (int i = 0; i < 12; i++) {
      a.box(0.05, 0.02 + 0.176 * i, 0.02, 0.32, 0.07, 0.035);
    }
  }

  private static void curtain(Assembly a) {
    for (int fold = 0; fold < 4; fold++) {
      a.add(Shapes.prism(4))
          .scale(0.06, 2.05, 0.06)
          .turn(45)
          .at(-0.075 * fold, 0, 0)
          .paint("#efe0c8");
    }
  }

  private void windowBox(Assembly a) {
    a.box(-0.75, -0.22, 0.14, 1.5, 0.22, 0.24).paint("#a8603f");
    for (int i = 0; i < 7; i++) {
      double x = -0.63 + 0.21 * i;
      a.add(Shapes.DODECAHEDRON)
          .scale(kit.between(0.24, 0.32))
          .turn(kit.below(90))
          .at(x, -0.07, 0.27)
          .paint(kit.pick(Palette.LEAVES));
      for (int n = 0; n < 3; n++) {
        a.add(Shapes.DODECAHEDRON)
            .scale(0.085)
            .at(x + kit.between(-0.1, 0.1), kit.between(0.08, 0.22), kit.between(0.25, 0.42))
            .paint(n == 0 ? "#f7c4cf" : "#e0434a");
      }
    }
  }
}
