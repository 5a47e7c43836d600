package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** Houses in gardens, back to back between two lanes. */
final class Suburbs {
  private static final double GRASS = Streets.ROAD - 0.08;
  private static final List<Rgb> LAWNS = CityColors.of("#8db45e #86ae5a #95b862");

  private final Kit kit;

  Suburbs(Kit kit) {
    this.kit = kit;
  }

  Part block(int variant) {
    return kit.part(
        "suburb-block-" + variant,
        a -> {
          Rect.centred(110, 110)
              .slab(a, Streets.FOOTING, GRASS - variant * 0.005)
              .paint(kit.pick(LAWNS));
          Trees trees = new Trees(kit);
          for (int side = -1; side <= 1; side += 2) {
            int lots = 3 + kit.below(2);
            for (int i = 0; i < lots; i++) {
              lot(a, 90.0 * (i + 0.5) / lots - 45, side);
            }
          }
          for (int i = 0; i < 5 + variant % 5; i++) {
            trees.plant(a, kit.between(-44, 44), kit.between(-12, 12), kit.between(9, 17));
          }
        });
  }

  private void lot(Assembly a, double x, int side) {
    double z = side * kit.between(29, 35);
    if (kit.chance(0.1)) {
      new Trees(kit).plant(a, x, z, 15);
      return;
    }
    Arrangement.stand(
            a,
            house(),
            new Vector3d(x, GRASS - 0.06, z),
            90 - 90 * side,
            new Vector3d(kit.between(1, 1.15)))
        .paint(kit.pick(kit.chance(0.5) ? CityColors.MASONRY : CityColors.PLASTER));
    a.box(x + 7, GRASS, side * 40 - 8, 3, 0.03, 16).paint(CityColors.PAVING);
    if (kit.chance(0.2)) {
      a.box(x - 5, GRASS, side * 19 - 3, 10, 0.1, 6).paint(CityColors.WHITE);
      a.box(x - 4, GRASS + 0.1, side * 19 - 2, 8, 0.01, 4).paint("#58c4dc");
    }
    if (kit.chance(0.6)) {
      a.box(x - 9, GRASS, side * 43 - 0.6, 15, 1.5, 1.2).paint("#4d8046");
    }
  }

  /** A house that faces z, whose walls take paint. */
  Part house() {
    int kind = kit.below(16);
    return kit.part("villa-" + kind, a -> house(a, kind));
  }

  private void house(Assembly a, int kind) {
    Facades.Style style = Facades.Style.OLD;
    int floors = kind % 3 == 0 ? 1 : 2;
    new Facades(kit).shell(a, style, 4, 2, 9, floors);
    Rect plan = Rect.centred(4 * style.bay(), 9);
    Rgb tiles = kit.pick(kind % 4 == 1 ? CityColors.SLATES : CityColors.TILES);
    if (kind % 2 == 0) {
      Roofs.hipped(a, plan, floors * style.floor(), 3.2, tiles);
    } else {
      Roofs.gabled(a, plan, floors * style.floor(), 3.6, 0, tiles);
    }
    if (kind >= 8) {
      Rect wing = new Rect(0.2, 2, 5.2, 6);
      wing.slab(a, 0, 2.8);
      Roofs.gabled(a, wing, 2.8, 2, 90, tiles);
      a.box(1.3, 0, 8, 3, 2.2, 0.03).paint(CityColors.WALNUT);
    } else {
      a.box(0.7, 0, 4.45, 1.4, 2.55, 0.08).paint(CityColors.WALNUT);
    }
  }
}
