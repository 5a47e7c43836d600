package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** The windows of the houses on the quay, and what stands on their sills. */
final class Windows {
  private static final Facades.Style STYLE = HarbourHouses.STYLE;

  private final Kit kit;

  Windows(Kit kit) {
    this.kit = kit;
  }

  /** A frame with shutters, by the floor under its middle. */
  Part shuttered(boolean open, Rgb shutters) {
    return kit.part(
        (open ? "open-window-" : "shut-window-") + shutters.toHex().substring(1),
        a -> {
          double half = STYLE.opening() / 2;
          double sill = STYLE.sill();
          double height = STYLE.head() - sill;
          a.box(-half - 0.14, sill - 0.08, -0.26, 2 * half + 0.28, 0.09, 0.4)
              .paint(CityColors.WHITE);
          a.box(-half - 0.08, STYLE.head() - 0.04, -0.23, 2 * half + 0.16, 0.14, 0.28)
              .paint(CityColors.WHITE);
          for (int side = -1; side <= 1; side += 2) {
            a.box(side * half - 0.05, sill, -0.23, 0.1, height, 0.26).paint(CityColors.WHITE);
            a.add(kit.part("shutter-" + shutters.toHex().substring(1), b -> shutter(b, shutters)))
                .scale(side, 1, 1)
                .at(side * (half + 0.07), sill, 0);
            a.add(kit.part("curtain", Windows::curtain))
                .scale(side, 1, 1)
                .at(side * (half + 0.1), sill, -0.34);
          }
          if (!open) {
            a.box(-half, sill, -0.16, 2 * half, height, 0.02).paint(CityColors.PANE);
            a.box(-0.035, sill, -0.14, 0.07, height, 0.05).paint(CityColors.WHITE);
            a.box(-half, sill + 0.33 * height, -0.14, 2 * half, 0.04, 0.04).paint(CityColors.WHITE);
            a.box(-half, sill + 0.66 * height, -0.14, 2 * half, 0.06, 0.04).paint(CityColors.WHITE);
          }
        });
  }

  private static void shutter(Assembly a, Rgb color) {
    a.box(0, 0, 0, 0.42, 2.05, 0.04).paint(color);
    for (int i = 0; i < 15; i++) {
      if (i != 7) {
        a.box(0.06, 0.1 + 0.13 * i, 0.039, 0.3, 0.035, 0.001).paint(color.mix(Rgb.BLACK, 0.55));
      }
    }
  }

  private static void curtain(Assembly a) {
    for (int fold = 0; fold < 4; fold++) {
      a.add(Shapes.CYLINDER).scale(0.085, 2.05, 0.085).at(-0.075 * fold, 0, 0).paint("#efe0c8");
    }
  }

  Part flowers() {
    return kit.part("window-box-" + kit.below(3), this::windowBox);
  }

  /** A ginger cat that sits and looks out. */
  Part cat() {
    return kit.part(
        "cat",
        a -> {
          Rgb fur = Rgb.hex("#dd8f48");
          a.add(Shapes.SPHERE).scale(0.23, 0.24, 0.24).at(0, -0.02, -0.03).paint(fur);
          a.add(Shapes.SPHERE).scale(0.16, 0.28, 0.16).at(0, 0.04, 0.02).paint(fur);
          a.add(Shapes.SPHERE).scale(0.09, 0.16, 0.08).at(0, 0.12, 0.07).paint(CityColors.WHITE);
          a.add(Shapes.SPHERE).scale(0.15, 0.13, 0.13).at(0, 0.28, 0.04).paint(fur);
          a.add(Shapes.SPHERE).scale(0.06, 0.04, 0.04).at(0, 0.3, 0.095).paint(CityColors.WHITE);
          for (int side = -1; side <= 1; side += 2) {
            a.add(Shapes.CONE)
                .scale(0.055, 0.075, 0.03)
                .rotate(0, 0, -14 * side)
                .at(0.04 * side, 0.38, 0.04)
                .paint(fur);
            a.add(Shapes.SPHERE).scale(0.02).at(0.028 * side, 0.346, 0.094).paint(CityColors.IRON);
            a.add(Shapes.SPHERE).scale(0.052, 0.22, 0.052).at(0.04 * side, 0, 0.07).paint(fur);
            a.add(Shapes.SPHERE)
                .scale(0.05, 0.034, 0.07)
                .at(0.04 * side, 0, 0.085)
                .paint(CityColors.WHITE);
          }
          a.rod(
                  Shapes.SPHERE,
                  new Vector3d(0, 0.025, -0.09),
                  new Vector3d(-0.28, 0.025, 0.09),
                  0.052)
              .paint(fur);
        });
  }

  private void windowBox(Assembly a) {
    a.box(-0.75, -0.34, 0.14, 1.5, 0.22, 0.24).paint("#a8603f");
    for (int i = 0; i < 7; i++) {
      double x = -0.63 + 0.21 * i;
      a.add(Shapes.SPHERE)
          .scale(kit.between(0.24, 0.32))
          .turn(kit.below(90))
          .at(x, -0.22, 0.27)
          .paint(kit.pick(CityColors.LEAVES));
      for (int n = 0; n < 3; n++) {
        a.add(Shapes.SPHERE)
            .scale(0.085)
            .at(x + kit.between(-0.1, 0.1), kit.between(-0.1, 0.04), kit.between(0.25, 0.42))
            .paint(n == 0 ? "#f7c4cf" : "#e0434a");
      }
    }
  }
}
