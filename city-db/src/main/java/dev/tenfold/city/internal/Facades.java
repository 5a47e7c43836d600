package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;

/**
 * Walls with real openings. A wall is piers crossed by spandrels, so its cost grows with its bays
 * plus its floors, not with its windows. It faces z, is centred on x = 0, and takes paint.
 */
final class Facades {
  static final double THICKNESS = 0.22;

  /** A bay's width and a floor's height, and the opening in each. */
  record Style(String name, double bay, double floor, double opening, double sill, double head) {
    static final Style OLD = new Style("old", 2.8, 3.1, 1.4, 0.7, 2.55);
    static final Style FLATS = new Style("flats", 4, 3.3, 2, 0.8, 2.7);
    static final Style GRID = new Style("grid", 5, 4, 3.4, 0.7, 3.6);
  }

  private final Kit kit;

  Facades(Kit kit) {
    this.kit = kit;
  }

  Part wall(Style style, int bays, int floors) {
    return kit.part(
        "wall-" + style.name() + "-" + bays + "x" + floors,
        a -> {
          double half = bays * style.bay() / 2;
          double pier = (style.bay() - style.opening()) / 2;
          double height = floors * style.floor();
          for (int i = 0; i <= bays; i++) {
            double from = Math.max(-half, i * style.bay() - half - pier);
            double to = Math.min(half, i * style.bay() - half + pier);
            a.box(from, 0, -THICKNESS, to - from, height, THICKNESS);
          }
          for (int i = 0; i <= floors; i++) {
            double from = Math.max(0, (i - 1) * style.floor() + style.head());
            double to = Math.min(height, i * style.floor() + style.sill());
            a.box(-half, from, -THICKNESS, 2 * half, to - from, THICKNESS);
          }
        });
  }

  /**
   * A building up to its eaves, round the middle of its base: four walls, the glass behind them,
   * and the rooms behind that. Its ends are blind if it has no {@code endBays}.
   */
  void shell(Assembly a, Style style, int bays, int endBays, double depth, int floors) {
    double width = bays * style.bay();
    double height = floors * style.floor();
    Rect plan = Rect.centred(width, depth);
    plan.inset(THICKNESS).slab(a, 0, height - 0.05).paint(CityColors.GLASS);
    for (int side = -1; side <= 1; side += 2) {
      a.add(wall(style, bays, floors)).turn(90 - 90 * side).at(0, 0, side * depth / 2);
      if (endBays == 0) {
        a.box(
            side * (width - THICKNESS) / 2 - THICKNESS / 2,
            0,
            -depth / 2,
            THICKNESS,
            height,
            depth);
      } else {
        a.add(wall(style, endBays, floors))
            .scale(depth / (endBays * style.bay()), 1, 1)
            .turn(90 * side)
            .at(side * width / 2, 0, 0);
      }
    }

    a.add(new Interiors(kit).storeys(width, depth, style.floor(), floors));
  }
}
