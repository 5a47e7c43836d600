package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.model.Rgb;
import java.util.List;

/** Blocks of flats round green courts, under slate mansards or flat roofs. */
final class Flats {
  private static final double DEPTH = 15;
  private static final Facades.Style STYLE = Facades.Style.FLATS;
  private static final List<Rgb> DECKS = CityColors.of("#c9c2b6 #b5b2ae #d9cfbd #a3b584");

  private final Kit kit;

  Flats(Kit kit) {
    this.kit = kit;
  }

  Part block(int variant) {
    return kit.part(
        "flats-block-" + variant,
        a -> {
          Streets.pave(a, Streets.KERB, CityColors.PAVING);
          Rect plot = Streets.KERB.inset(4.5);
          boolean open = variant % 4 == 3;
          Rect court = plot.inset(open ? 0 : DEPTH + 2);
          court.slab(a, 0, 0.05).paint(CityColors.LAWN);
          Terraces.HouseMaker builder = atEnd -> house(atEnd, variant % 3);
          if (open) {
            Terraces.row(a, 4, -28, 66, 0, true, builder);
            Terraces.row(a, -4, 28, 66, 0, true, builder);
          } else {
            Terraces.ring(a, plot, DEPTH, builder);
          }
          for (int i = 0; i < 6; i++) {
            new Trees(kit)
                .plant(a, kit.between(-17, 17), kit.between(-15, 15), kit.between(10, 16));
          }
          new Streets(kit).line(a, Streets.KERB, kit.between(0.1, 0.7));
        });
  }

  private Terraces.House house(boolean atEnd, int usualRoof) {
    int bays = 5 + kit.below(2);
    int floors = 4 + kit.below(3);
    int roof = kit.chance(0.7) ? usualRoof : kit.below(3);
    String name = "flats-" + bays + "x" + floors + (atEnd ? "-end-" : "-") + roof;
    Part part = kit.part(name, a -> house(a, bays, floors, atEnd, roof));
    return new Terraces.House(part, bays * STYLE.bay(), kit.pick(CityColors.MASONRY));
  }

  private void house(Assembly a, int bays, int floors, boolean atEnd, int roof) {
    new Facades(kit).shell(a, STYLE, bays, atEnd ? 3 : 0, DEPTH, floors);
    Rect plan = Rect.centred(bays * STYLE.bay(), DEPTH);
    double eaves = floors * STYLE.floor();
    if (roof == 0) {
      a.add(Roofs.mansard(kit))
          .scale(plan.width(), 3.2, DEPTH)
          .at(0, eaves, 0)
          .paint(kit.pick(CityColors.SLATES));
      a.box(-5, eaves + 3.2, -2, 1, 1.3, 4).paint(CityColors.STONE);
    } else if (roof == 1) {
      Roofs.gabled(a, plan, eaves, 4, 0, kit.pick(CityColors.TILES));
    } else {
      plan.slab(a, eaves, eaves + 0.4).paint(CityColors.WHITE);
      plan.inset(0.7).slab(a, eaves + 0.39, eaves + 0.41).paint(kit.pick(DECKS));
      a.box(kit.between(-7, 2), eaves + 0.4, -4, 5, 2.6, 4.5);
    }
    a.box(plan.x() + 1, 2.7, DEPTH / 2, plan.width() / 2, 0.15, 1.4)
        .paint(kit.pick(CityColors.BRIGHTS));
  }
}
