package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** Boats and ships. They head along x with the waterline at 0, and their hulls take paint. */
final class Boats {
  private static final Rgb FOAM = Rgb.hex("#a9d8e0");

  private final Kit kit;

  Boats(Kit kit) {
    this.kit = kit;
  }

  /** A cone on its head, cut to a pointed bow and a flat stern; one unit each way. */
  private Part hull() {
    return kit.part(
        "hull",
        a -> {
          Assembly cut = kit.scene.assembly("hull-planks");
          cut.add(Shapes.cone(12)).scale(1.3, -5, 1).at(-0.15, 1, 0);
          a.add(cut.cut(-0.5, 0, -0.5, 1, 1, 1));
        });
  }

  private void body(Assembly a, double length, double beam, double freeboard, Rgb deck) {
    a.add(hull())
        .scale(length * 1.08, 0.02, beam * 1.25)
        .at(0.3, 0.01, 0)
        .paint(Palette.shade(Palette.WATER).mix(Palette.WATER, 0.3));
    a.add(hull()).scale(length, freeboard, beam);
    a.add(hull()).scale(length * 0.94, 0.02, beam * 0.86).at(0, freeboard, 0).paint(deck);
  }

  Part yacht(boolean underSail) {
    return kit.part(
        underSail ? "yacht-under-sail" : "yacht",
        a -> {
          body(a, 11, 3.4, 1, Palette.OAK);
          a.box(-2.2, 1, -0.85, 3.8, 0.6, 1.7).paint(Palette.WHITE);
          a.box(-1.8, 1.2, -0.86, 3, 0.22, 1.72).paint(Palette.GLASS);
          a.box(1, 1, -0.07, 0.14, 12, 0.14).paint(Palette.WHITE);
          if (underSail) {
            sail(a, 1, new Vector3d(-5.6, 0, 1.5), new Vector3d(0, 10.8, 0));
            sail(a, 1.4, new Vector3d(4, -0.8, -0.4), new Vector3d(-0.2, 9.8, 0));
          } else {
            a.box(-4, 2.1, -0.16, 5, 0.32, 0.32).paint("#2f5f8f");
            a.rod(Shapes.BOX, new Vector3d(5.3, 1, 0), new Vector3d(1.1, 12.6, 0), 0.04)
                .paint(Palette.WHITE);
            a.rod(Shapes.BOX, new Vector3d(-5.3, 1, 0), new Vector3d(1.1, 12.9, 0), 0.03)
                .paint(Palette.WHITE);
          }
        });
  }

  private static void sail(Assembly a, double x, Vector3d foot, Vector3d luff) {
    a.add(Shapes.WEDGE)
        .axes(foot, new Vector3d(0, 0, 0.03), luff)
        .at(x, 2.1, 0)
        .paint(new Rgb(1.15, 1.12, 1.05));
  }

  Part trawler() {
    return kit.part(
        "trawler",
        a -> {
          body(a, 13, 4.4, 1.5, Palette.OAK);
          cabin(a, -2.5, 1.5, 3.6, 2.3, 2.6);
          a.box(2, 1.5, -0.08, 0.16, 6, 0.16).paint(Palette.WALNUT);
          a.rod(Shapes.BOX, new Vector3d(2, 3, 0), new Vector3d(-1, 6, 0), 0.12)
              .paint(Palette.WALNUT);
          a.add(barrel()).at(0.5, 1.5, 0.8);
          a.add(barrel()).at(3.2, 1.5, -0.3);
        });
  }

  Part ferry() {
    return kit.part(
        "ferry",
        a -> {
          body(a, 34, 9, 2, Palette.PAVING);
          cabin(a, -3, 2, 21, 2.5, 6);
          cabin(a, 0, 4.5, 10, 2.4, 4.6);
          a.add(Shapes.prism(12)).scale(2.4, 3.6, 1.8).at(-8, 4.5, 0).paint(Palette.GOLD);
        });
  }

  Part freighter() {
    return kit.part(
        "freighter",
        a -> {
          body(a, 190, 32, 10, Rgb.hex("#9a5a48"));
          for (int i = 0; i < 4; i++) {
            cabin(a, -76, 10 + 4.5 * i, 13, 4.5, i == 3 ? 27 : 21);
          }
          a.add(Shapes.prism(8)).scale(6, 22, 5).at(-88, 10, 0).paint(Palette.GOLD);
          for (int i = 0; i < 9; i++) {
            a.add(new Docks(kit).stack().part())
                .scale(1, 1, i < 7 ? 1.4 : 1)
                .at(-58 + 13.4 * i, 10, 0);
          }
        });
  }

  private static void cabin(
      Assembly a, double x, double y, double length, double height, double beam) {
    a.add(Shapes.prism(4)).scale(length, height, beam).at(x, y, 0).paint(Palette.WHITE);
    a.add(Shapes.prism(4))
        .scale(length + 0.04, 0.3 * height, beam + 0.04)
        .at(x, y + 0.5 * height, 0)
        .paint(Palette.GLASS);
  }

  /** The foam behind a boat one unit long. */
  Part wake() {
    return kit.part(
        "wake",
        a -> {
          for (int side = -1; side <= 1; side += 2) {
            Sheets.triangle(
                    a,
                    new Vector3d(0.5, 0.01, 0),
                    new Vector3d(-0.5, 0.01, 0.2 * side),
                    new Vector3d(-2.2, 0.01, 0.42 * side),
                    0.005)
                .paint(FOAM);
          }
          Sheets.triangle(
                  a,
                  new Vector3d(-0.45, 0.01, 0.07),
                  new Vector3d(-0.45, 0.01, -0.07),
                  new Vector3d(-2.6, 0.01, 0),
                  0.005)
              .paint(FOAM);
        });
  }

  Part barrel() {
    return kit.part(
        "barrel",
        a -> {
          Assembly half = kit.scene.assembly("barrel-half");
          half.add(Shapes.cone(12)).scale(0.7, 2.2, 0.7).paint("#a06e40");
          half.add(Shapes.prism(12)).scale(0.645, 0.05, 0.645).at(0, 0.2, 0).paint(Palette.IRON);
          Part staves = half.cut(-0.35, 0, -0.35, 0.7, 0.45, 0.7);
          a.add(staves).at(0, 0.45, 0);
          a.add(staves).scale(1, -1, 1).at(0, 0.45, 0);
        });
  }
}
