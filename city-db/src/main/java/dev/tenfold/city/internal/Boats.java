package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** Boats and ships. They head along x with the waterline at 0, and their hulls take paint. */
final class Boats {
  static final List<Rgb> HULLS = CityColors.of("#f8f5ec #f8f5ec #2b4f7c #c8453a #f8f5ec #2f7f72");

  private static final Rgb FOAM = Rgb.hex("#c4e6ec");
  private static final Rgb CANVAS = new Rgb(1.15, 1.12, 1.05);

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
    a.add(hull()).scale(length, freeboard, beam);
    a.add(hull()).scale(length * 0.94, 0.02, beam * 0.86).at(0, freeboard, 0).paint(deck);
  }

  Part yacht(boolean underSail) {
    return kit.part(
        underSail ? "yacht-under-sail" : "yacht",
        a -> {
          body(a, 11, 3.4, 1, CityColors.OAK);
          a.box(-2.2, 1, -0.85, 3.8, 0.6, 1.7).paint(CityColors.WHITE);
          a.box(-1.8, 1.2, -0.86, 3, 0.22, 1.72).paint(CityColors.GLASS);
          a.box(1, 1, -0.07, 0.14, 12, 0.14).paint(CityColors.WHITE);
          if (underSail) {
            sail(a, 1, new Vector3d(-5.6, 0, 1.5), new Vector3d(0, 10.8, 0));
            sail(a, 1.4, new Vector3d(4, -0.8, -0.4), new Vector3d(-0.2, 9.8, 0));
          } else {
            a.box(-4, 2.1, -0.16, 5, 0.32, 0.32).paint("#2f5f8f");
            a.rod(Shapes.BOX, new Vector3d(5.3, 1, 0), new Vector3d(1.1, 12.6, 0), 0.04)
                .paint(CityColors.WHITE);
            a.rod(Shapes.BOX, new Vector3d(-5.3, 1, 0), new Vector3d(1.1, 12.9, 0), 0.03)
                .paint(CityColors.WHITE);
          }
        });
  }

  private static void sail(Assembly a, double x, Vector3d foot, Vector3d luff) {
    a.add(Shapes.WEDGE).axes(foot, new Vector3d(0, 0, 0.03), luff).at(x, 2.1, 0).paint(CANVAS);
  }

  Part trawler() {
    return kit.part(
        "trawler",
        a -> {
          body(a, 13, 4.4, 1.5, CityColors.OAK);
          cabin(a, -2.5, 1.5, 3.6, 2.3, 2.6);
          a.box(2, 1.5, -0.08, 0.16, 6, 0.16).paint(CityColors.WALNUT);
          a.rod(Shapes.BOX, new Vector3d(2, 3, 0), new Vector3d(-1, 6, 0), 0.12)
              .paint(CityColors.WALNUT);
          a.add(barrel()).at(0.5, 1.5, 0.8);
          a.add(barrel()).at(3.2, 1.5, -0.3);
        });
  }

  Part ferry() {
    return kit.part(
        "ferry",
        a -> {
          body(a, 34, 9, 2, CityColors.PAVING);
          cabin(a, -3, 2, 21, 2.5, 6);
          cabin(a, 0, 4.5, 10, 2.4, 4.6);
          a.add(Shapes.CYLINDER).scale(2.4, 3.6, 1.8).at(-8, 4.5, 0).paint(CityColors.GOLD);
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
          a.add(Shapes.CYLINDER).scale(6, 22, 5).at(-88, 10, 0).paint(CityColors.GOLD);
          for (int i = 0; i < 9; i++) {
            a.add(new Docks(kit).stack()).scale(1, 1, i < 7 ? 1.4 : 1).at(-58 + 13.4 * i, 10, 0);
          }
        });
  }

  private static void cabin(
      Assembly a, double x, double y, double length, double height, double beam) {
    a.add(Shapes.prism(4)).scale(length, height, beam).at(x, y, 0).paint(CityColors.WHITE);
    a.add(Shapes.prism(4))
        .scale(length + 0.04, 0.3 * height, beam + 0.04)
        .at(x, y + 0.5 * height, 0)
        .paint(CityColors.GLASS);
  }

  /** The foam behind a boat one unit long. */
  Part wake() {
    return kit.part(
        "wake",
        a -> {
          for (int i = 0; i < 12; i++) {
            int side = i % 2 * 2 - 1;
            int step = i / 2;
            Vector3d p = new Vector3d(0.45 - 0.33 * step, 0.01, side * (0.04 + 0.075 * step));
            GroundSheets.triangle(
                    a,
                    p,
                    new Vector3d(p).add(-0.3, 0, 0.06 * side),
                    new Vector3d(p).add(-0.5, 0, 0.17 * side),
                    0.005)
                .paint(FOAM.mix(CityColors.WATER, 0.17 * step));
          }
          for (int i = 0; i < 3; i++) {
            double y = 0.01 + 0.001 * i;
            GroundSheets.triangle(
                    a,
                    new Vector3d(-0.45, y, 0.1 - 0.02 * i),
                    new Vector3d(-0.45, y, 0.02 * i - 0.1),
                    new Vector3d(0.8 * i - 2.7, y, 0),
                    0.005)
                .paint(FOAM.mix(CityColors.WATER, 0.85 - 0.35 * i));
          }
        });
  }

  /** A ship of three masts under square sails. */
  Part barque() {
    return kit.part(
        "barque",
        a -> {
          body(a, 52, 10, 3.6, CityColors.OAK);
          a.add(hull()).scale(51.6, 0.6, 9.9).at(0, 2.2, 0).paint(CityColors.WHITE);
          cabin(a, -18, 3.6, 9, 2.2, 5);
          Vector3d bowsprit = new Vector3d(36, 7, 0);
          a.rod(Shapes.BOX, new Vector3d(22, 3.6, 0), bowsprit, 0.4).paint(CityColors.WALNUT);
          for (int mast = -1; mast <= 1; mast++) {
            a.add(kit.part("square-rig", Boats::squareRig))
                .scale(mast == 0 ? 1 : 0.88)
                .turn(-48)
                .at(13.5 * mast, 3.6, 0);
          }
          for (int i = 0; i < 2; i++) {
            a.add(Shapes.WEDGE)
                .axes(
                    new Vector3d(9 + 3 * i, -1.5, 0),
                    new Vector3d(0, 0, 0.03),
                    new Vector3d(-4 - 3 * i, 15 + 5 * i, -1))
                .at(19 + 4 * i, 8, 1 + i)
                .paint(CANVAS);
          }
          a.rod(Shapes.BOX, bowsprit, new Vector3d(13.5, 32, 0), 0.08).paint(CityColors.WALNUT);
        });
  }

  private static void squareRig(Assembly a) {
    a.add(Shapes.FRUSTUM).scale(0.7, 34, 0.7).paint(CityColors.WALNUT);
    a.box(0, 32.6, 0, 0.03, 1.2, 3).paint(CityColors.RED);
    for (int i = 0; i < 4; i++) {
      double y = 10 + 6.8 * i;
      double width = 15 - 2.6 * i;
      a.box(0.2, y, -width / 2 - 0.6, 0.25, 0.25, width + 1.2).paint(CityColors.WALNUT);
      for (int panel = 0; panel < 3; panel++) {
        // Three flat panels make the belly.
        double belly = panel == 0 ? 0.4 : 1.35;
        a.add(Shapes.prism(4))
            .scale(0.04, panel == 1 ? -1.9 : -2.15, width + 0.5 * panel)
            .rotate(0, 0, 26 - 26 * panel)
            .at(belly, y - 1.9 * panel, 0)
            .paint(CANVAS);
      }
    }
  }

  Part barrel() {
    return kit.part(
        "barrel",
        a -> {
          Assembly half = kit.scene.assembly("barrel-half");
          half.add(Shapes.CONE).scale(0.7, 2.2, 0.7).paint("#a06e40");
          half.add(Shapes.CYLINDER).scale(0.645, 0.05, 0.645).at(0, 0.2, 0).paint(CityColors.IRON);
          Part staves = half.cut(-0.35, 0, -0.35, 0.7, 0.45, 0.7);
          a.add(staves).at(0, 0.45, 0);
          a.add(staves).scale(1, -1, 1).at(0, 0.45, 0);
        });
  }
}
