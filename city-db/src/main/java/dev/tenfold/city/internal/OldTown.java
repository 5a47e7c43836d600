package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;

/** Narrow plastered houses under red tiles, round small yards. */
final class OldTown {
  static final double DEPTH = 12;
  private static final Facades.Style STYLE = Facades.Style.OLD;
  private static final Rect KERB = Rect.centred(93, 87);

  private final Kit kit;
  private final Trees trees;

  OldTown(Kit kit) {
    this.kit = kit;
    trees = new Trees(kit);
  }

  Part block(int variant) {
    return kit.part(
        "old-block-" + variant,
        a -> {
          pave(a);
          Rect plot = KERB.inset(2);
          if (variant % 3 == 0) {
            yard(a, plot);
          } else {
            List<Rect> halves = plot.split(kit.between(0.44, 0.56));
            Rect west = halves.get(0);
            Rect east = halves.get(1);
            double square = variant % 3 == 1 ? 28 : 0;
            yard(a, new Rect(west.x(), west.z(), west.width() - 2, west.depth()));
            yard(
                a,
                new Rect(east.x() + 2, east.z() + square, east.width() - 2, east.depth() - square));
            if (variant % 6 == 1) {
              Arrangement.stand(a, new Landmarks(kit).chapel(), east.midX() + 2, east.z() + 11, 0)
                  .paint(CityColors.STONE);
            } else if (square > 0) {
              new Waterfront(kit).cafe(a, east.midX(), east.z() + 12);
              trees.plant(a, east.east() - 6, east.z() + 8, 13);
            }
          }
        });
  }

  /** A block on the quay. The middle house of the one that is home holds the study. */
  Part quayBlock(int variant, boolean home) {
    return kit.part(
        home ? "home-block" : "quay-block-" + variant,
        a -> {
          pave(a);
          Rect plot = KERB.inset(2);
          garden(a, plot);
          Terraces.backAndSides(a, plot, DEPTH, this::house);
          new HarbourHouses(kit).row(a, plot, home);
          new Streets(kit).crowd(a, new Rect(plot.x(), plot.south() + 0.7, plot.width(), 1), 0, 12);
        });
  }

  private static void pave(Assembly a) {
    KERB.slab(a, Streets.ROAD - 0.01, 0).paint(CityColors.PAVING);
  }

  private void yard(Assembly a, Rect plot) {
    garden(a, plot);
    Terraces.ring(a, plot, DEPTH, this::house);
  }

  private void garden(Assembly a, Rect plot) {
    Rect lawn = plot.inset(DEPTH + 1);
    lawn.slab(a, 0, 0.05).paint(CityColors.LAWN);
    Rect bed = lawn.inset(4);
    for (int i = 0; i < lawn.width() * lawn.depth() / 330; i++) {
      trees.plant(
          a,
          kit.between(bed.x(), bed.east()),
          kit.between(bed.z(), bed.south()),
          kit.between(9, 15));
    }
  }

  private Terraces.House house(boolean atEnd) {
    int bays = 3 + kit.below(atEnd ? 2 : 3);
    int floors = 2 + kit.below(3);
    String name = "old-house-" + bays + "x" + floors + (atEnd ? "-end-" : "-") + kit.below(4);
    Part part = kit.part(name, a -> house(a, bays, floors, atEnd));
    return new Terraces.House(part, bays * STYLE.bay(), kit.pick(CityColors.PLASTER));
  }

  private void house(Assembly a, int bays, int floors, boolean atEnd) {
    new Facades(kit).shell(a, STYLE, bays, atEnd ? 4 : 0, DEPTH, floors);
    Rect plan = Rect.centred(bays * STYLE.bay(), DEPTH);
    double eaves = floors * STYLE.floor();
    double rise = kit.between(4, 5.4);
    Rgb tiles = kit.pick(kit.chance(0.1) ? CityColors.SLATES : CityColors.TILES);
    boolean gableFront = bays == 3 || (bays == 4 && kit.chance(0.3));
    Roofs.gabled(a, plan, eaves, rise, gableFront ? 90 : 0, tiles);
    for (int side = -1; side <= 1 && !gableFront; side += 2) {
      // One dormer runs through the roof and shows on both slopes.
      double x = side * plan.width() / 4;
      a.box(x - 0.8, eaves + 1, -4.7, 1.6, 1.5, 9.4).paint(CityColors.WHITE);
      a.box(x - 0.5, eaves + 1.4, -4.72, 1, 0.9, 9.44).paint(CityColors.GLASS);
      a.add(Shapes.GABLE).scale(9.7, 0.8, 2).turn(90).at(x, eaves + 2.5, 0).paint(tiles);
    }
    a.box(1, eaves + 2, -2, 0.8, rise - 1.2, 1.1).paint("#e9dcc6");
    a.box(plan.x() + 0.7, 0, DEPTH / 2 - 0.1, 1.4, 2.55, 0.12).paint(CityColors.WALNUT);
  }
}
