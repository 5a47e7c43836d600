package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** The houses on the quay: shops below, and furnished rooms behind their windows. */
final class HarbourHouses {
  static final Facades.Style STYLE = new Facades.Style("harbour", 2.9, 3.1, 1.7, 0.55, 2.6);
  static final double WIDTH = 3 * STYLE.bay();

  /** The study's floor, counted from 0. */
  static final int STUDY = 3;

  private static final int HOUSES = 9;
  private static final int[] FLOORS = {4, 3, 4, 3, 4, 3, 4, 4, 3};
  private static final List<Rgb> WALLS =
      CityColors.of("#e58b66 #f6ead2 #8fb9d0 #cf5f4c #f6c95e #86b3a6 #f3dfc4 #e9a05a #a9bede");
  private static final List<Rgb> SHUTTERS =
      CityColors.of("#3f6f62 #9c4034 #f8f5ec #f8f5ec #2f6684 #f8f5ec #3f6f62 #5a4034 #f8f5ec");
  private static final List<String> SHOPS =
      List.of("FISH", "BAKERY", "CHANDLER", "CAFE", "BOOKS", "MAPS", "FLOWERS", "HOTEL", "CLOCKS");

  private final Kit kit;

  HarbourHouses(Kit kit) {
    this.kit = kit;
  }

  /** A row along the south side of a plot. At home, the house with the study is in the middle. */
  void row(Assembly a, Rect plot, boolean home) {
    double stretch = (plot.width() - WIDTH) / (HOUSES - 1) / WIDTH;
    int other = kit.below(HOUSES);
    for (int i = 0; i < HOUSES; i++) {
      other = (other + 1 + kit.below(4)) % HOUSES;
      int number = home ? i : other;
      int off = i - HOUSES / 2;
      boolean study = home && off == 0;
      int floors = home ? FLOORS[i] : 3 + kit.below(3);
      double x = WIDTH * (off * stretch + Integer.signum(off) * (1 - stretch) / 2);
      Part house =
          kit.part(
              study ? "home" : "harbour-house-" + number + "x" + floors,
              own -> house(own, number, floors, study));
      Arrangement.stand(
              a,
              house,
              new Vector3d(x, 0, plot.south() - OldTown.DEPTH / 2),
              0,
              new Vector3d(off == 0 ? 1 : stretch, 1, 1))
          .paint(WALLS.get(number))
          .name(study ? "house" : "house-" + i);
    }
  }

  private void house(Assembly a, int number, int floors, boolean home) {
    double front = OldTown.DEPTH / 2;
    double eaves = floors * STYLE.floor();
    Part wall = new Facades(kit).wall(STYLE, 3, floors);
    a.add(wall).at(0, 0, front);
    a.add(wall).turn(180).at(0, 0, -front);
    a.box(-WIDTH / 2 + 0.1, 0, -front + 0.22, WIDTH - 0.2, eaves, 0.02).paint(CityColors.GLASS);
    a.box(-WIDTH / 2, 0, -front, 0.1, eaves, 2 * front);
    a.box(WIDTH / 2 - 0.1, 0, -front, 0.1, eaves, 2 * front);
    Interiors interiors = new Interiors(kit);
    Windows windows = new Windows(kit);
    for (int floor = 0; floor < floors; floor++) {
      double y = floor * STYLE.floor();
      boolean study = home && floor == STUDY;
      Placing room =
          a.add(study ? interiors.study() : interiors.parlour(kit.below(6)))
              .at(0, y, front - Facades.THICKNESS);
      room.name(study ? "study" : "floor-" + floor);
      for (int bay = -1; bay <= 1 && floor > 0; bay++) {
        boolean open = study || kit.chance(0.35);
        a.add(windows.shuttered(open, SHUTTERS.get(number))).at(bay * STYLE.bay(), y, front);
        if (study || kit.chance(0.3)) {
          a.add(windows.flowers()).at(bay * STYLE.bay(), y + STYLE.sill(), front);
        }
      }
      a.box(-WIDTH / 2, y + STYLE.floor() - 0.1, front, WIDTH, 0.16, 0.1).paint(CityColors.WHITE);
    }
    if (home) {
      a.add(windows.cat()).at(-0.36, STUDY * STYLE.floor() + STYLE.sill(), front - 0.04);
    }
    shop(a, number, front);
    roof(a, number, eaves, front);
  }

  private void roof(Assembly a, int number, double eaves, double front) {
    double rise = 4.4 + number % 3 * 0.5;
    Rgb tiles = CityColors.TILES.get(number % CityColors.TILES.size());
    Roofs.gabled(a, Rect.centred(WIDTH, 2 * front), eaves, rise, 90, tiles);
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
            .paint(tiles.mix(CityColors.WALNUT, 0.4));
      }
      if (number % 3 != 0) {
        a.rod(
                Shapes.BOX,
                new Vector3d(side * WIDTH / 2, eaves + 0.1, front),
                new Vector3d(0, eaves + rise + 0.2, front),
                0.3)
            .paint(CityColors.WHITE);
      }
    }
    for (int step = 0; step < 5 && number % 3 == 0; step++) {
      double half = WIDTH / 2 * (1 - step / 4.6);
      a.box(-half, eaves + 1.1 * step, front - 0.3, 2 * half, 1.1, 0.3);
      a.box(-half - 0.05, eaves + 1.1 * step + 1.1, front - 0.35, 2 * half + 0.1, 0.08, 0.37)
          .paint(CityColors.WHITE);
    }
    a.add(Shapes.CYLINDER)
        .scale(1.4, 0.08, 1.4)
        .rotate(90, 0, 0)
        .at(0, eaves + 1.9, front)
        .paint(CityColors.WHITE);
    a.add(Shapes.CYLINDER)
        .scale(1.1, 0.09, 1.1)
        .rotate(90, 0, 0)
        .at(0, eaves + 1.9, front)
        .paint(CityColors.GLASS);
    a.box(-0.03, eaves + 1.3, front, 0.06, 1.2, 0.1).paint(CityColors.WHITE);
    a.box(-0.6, eaves + 1.87, front, 1.2, 0.06, 0.1).paint(CityColors.WHITE);
    a.box(1.2, eaves + 2, -1, 0.8, rise - 1.2, 1.2).paint("#b9705a");
    a.add(Shapes.CYLINDER)
        .scale(0.3, 0.5, 0.3)
        .at(1.6, eaves + rise + 0.8, -0.4)
        .paint(CityColors.STONE);
  }

  private void shop(Assembly a, int number, double front) {
    Rgb color = CityColors.of("#24485c #7c2f2c #2c5648").get(number % 3);
    a.box(-WIDTH / 2 + 0.3, 2.6, front, WIDTH - 0.6, 0.72, 0.16).paint(color);
    a.add(new Lettering(kit).centred(SHOPS.get(number)))
        .scale(0.42)
        .rotate(90, 0, 0)
        .at(0, 2.75, front + 0.16)
        .paint("#f8e3a0");
    a.box(-0.85, 0, front - 0.1, 1.7, 2.6, 0.12).paint(color);
    a.box(-0.6, 1, front, 1.2, 1.3, 0.03).paint(CityColors.GLASS);
    Part awning =
        kit.part(
            "awning",
            b -> {
              for (int i = 0; i < 9; i++) {
                Placing stripe = b.box(-1.26 + 0.28 * i, 0, 0, 0.28, 0.02, 1.3);
                if (i % 2 == 1) {
                  stripe.paint(CityColors.WHITE);
                }
              }
            });
    for (int side = -1; side <= 1; side += 2) {
      a.box(side * STYLE.bay() - 0.85, STYLE.sill(), front - 0.16, 1.7, 2.05, 0.02)
          .paint(CityColors.PANE);
      a.add(awning)
          .rotate(22, 0, 0)
          .at(side * STYLE.bay(), 2.58, front)
          .paint(CityColors.BRIGHTS.get(number % 3 == 2 ? 4 : 1 - number % 3));
    }
  }
}
