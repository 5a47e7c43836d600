package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.city.builder.Surfaces;
import org.joml.Vector3d;

/** The cathedral, the chapels, the stadium and the lighthouse. */
final class Landmarks {
  private final Kit kit;

  Landmarks(Kit kit) {
    this.kit = kit;
  }

  Part cathedralSquare() {
    return kit.part(
        "cathedral-square",
        a -> {
          Rect square = Rect.centred(190, 88);
          square.slab(a, Streets.FOOTING, 0).paint(CityColors.PAVING);
          Arrangement.stand(a, kit.part("cathedral", this::cathedral), 15, -4, 0).paint("#efe0c0");
          Parks.fountain(a, -70, 10, 10);
          for (int i = 0; i < 11; i++) {
            new Trees(kit).plant(a, -85 + 17 * i, 38, 10);
          }
          new Streets(kit).crowd(a, new Rect(-90, -30, 40, 60), 0, 30);
        });
  }

  private void cathedral(Assembly a) {
    hall(a, Rect.centred(96, 18), 27, 0);
    hall(a, new Rect(9, -29, 18, 58), 27, 90);
    Arrangement.solid(a, Shapes.BOX, 0, 0, 0, 92, 13, 32);
    a.add(Shapes.GABLE).scale(92.5, 7, 33).at(0, 13, 0).paint(CityColors.COPPER);
    Arrangement.solid(a, Shapes.CYLINDER, 48, 0, 0, 18, 24, 18);
    a.add(Shapes.DOME).scale(19, 9, 19).at(48, 24, 0).paint(CityColors.COPPER);
    Arrangement.solid(a, Shapes.CYLINDER, 18, 27, 0, 22, 20, 22);
    a.add(Shapes.CYLINDER).scale(23.6, 1, 23.6).at(18, 46.5, 0).paint(CityColors.WHITE);
    Arrangement.solid(a, Shapes.DOME, 18, 47.5, 0, 22, 14, 22).paint(CityColors.COPPER);
    a.add(Shapes.CYLINDER).scale(4, 6, 4).at(18, 60, 0);
    Part onion =
        kit.scene.solid(
            "onion-dome",
            Surfaces.revolve(2, 0, 4.2, 1.5, 2.8, 3.6, 1.5, 4.5, 0.5, 5.2, 0.2, 6.4, 0, 8.5));
    a.add(onion).at(18, 66, 0).paint(CityColors.GOLD);
    for (int i = 0; i < 12; i++) {
      Vector3d p = Rotations.aboutY(0, 38, 11, i * Math.PI / 6);
      a.add(lancet()).scale(2, 6, 1).turn(30 * i).at(18 + p.x, p.y, p.z);
    }
    for (int side = -1; side <= 1; side += 2) {
      steeple(a, -46, 12 * side, 13, 52);
      for (double x = -33; x < 44; x += 7.5) {
        a.add(lancet()).scale(2.6, 8, 1).at(x, 3, 16 * side);
        a.add(lancet()).scale(2.6, 7, 1).at(x, 18, 9 * side);
        a.box(x + 3.1, 0, 16.5 * side - 1.5, 1.3, 15, 3);
      }
      a.add(Shapes.CYLINDER)
          .scale(9, 0.4, 9)
          .rotate(90, 0, 0)
          .at(18, 20, 29 * side - 0.2)
          .paint(CityColors.GLASS);
      a.add(lancet()).scale(6, 11, 1).at(18, 0, 29 * side);
    }
  }

  Part chapel() {
    return kit.part(
        "chapel",
        a -> {
          Rect nave = new Rect(-9, -6, 25, 12);
          Arrangement.solid(a, Shapes.BOX, nave.midX(), 0, 0, nave.width(), 12, nave.depth());
          Roofs.gabled(a, nave, 12, 7, 0, CityColors.SLATES.get(0));
          for (int i = 0; i < 8; i++) {
            a.add(lancet()).scale(2, 7, 1).at(-4 + 5.5 * (i % 4), 3, i < 4 ? 6 : -6);
          }
          steeple(a, -12, 0, 7.5, 27);
        });
  }

  private static void hall(Assembly a, Rect plan, double height, int turn) {
    Arrangement.solid(
        a, Shapes.BOX, plan.midX(), 0, plan.midZ(), plan.width(), height, plan.depth());
    Roofs.gabled(a, plan, height, 9, turn, CityColors.COPPER);
  }

  private void steeple(Assembly a, double x, double z, double width, double height) {
    Arrangement.solid(a, Shapes.BOX, x, 0, z, width, height, width);
    Arrangement.solid(a, Shapes.cone(8), x, height, z, width, 2.4 * width, width)
        .paint(CityColors.COPPER);
    for (int stage = 0; stage < 2; stage++) {
      double y = height * (1 - 0.3 * stage);
      a.add(Shapes.prism(4))
          .scale(width + 0.8, 0.8, width + 0.8)
          .at(x, y - 0.7, z)
          .paint(CityColors.WHITE);
      for (int turn = 0; turn < 180; turn += 90) {
        a.add(lancet())
            .scale(0.28 * width, 0.19 * height, 5 * width + 0.5)
            .turn(turn)
            .at(x, y - 0.25 * height, z);
      }
    }
  }

  /** A pointed window, one unit wide and high. */
  private Part lancet() {
    return kit.part(
        "lancet",
        a -> {
          a.box(-0.5, 0, -0.1, 1, 0.78, 0.2).paint(CityColors.GLASS);
          a.add(Shapes.GABLE).scale(0.2, 0.22, 1).turn(90).at(0, 0.78, 0).paint(CityColors.GLASS);
        });
  }

  Part stadium() {
    return kit.part(
        "stadium",
        a -> {
          Rect.centred(188, 188).slab(a, Streets.FOOTING, 0).paint(CityColors.PAVING);
          a.add(Shapes.CYLINDER).scale(140, 0.05, 112).paint("#c9694c");
          new Parks(kit).pitch(a, 0.05, 0.8);
          Part stand =
              kit.part(
                  "grandstand",
                  b -> {
                    b.add(Shapes.WEDGE)
                        .axes(
                            new Vector3d(-24, 0, 0), new Vector3d(0, 0, 22), new Vector3d(0, 20, 0))
                        .at(84, 0, -11);
                    b.box(84, 0, -11.2, 1, 24, 22.4).paint(CityColors.WHITE);
                    b.box(72, 24, -11.4, 14, 0.6, 22.8).paint(CityColors.WHITE);
                  });
          Assembly bowl = kit.scene.assembly("stadium-bowl");
          for (int i = 0; i < 24; i++) {
            bowl.add(stand).turn(15 * i).paint(CityColors.BRIGHTS.get(i / 3 % 2));
          }
          a.add(bowl.build()).scale(1, 1, 0.82);
          new Streets(kit).line(a, Rect.centred(180, 180), 1);
        });
  }

  Part lighthouse() {
    return kit.part(
        "lighthouse",
        a -> {
          a.add(Shapes.CYLINDER).scale(20, 4, 20).at(0, -3, 0).paint(CityColors.STONE);
          for (int i = 0; i < 5; i++) {
            double width = 7 - 0.55 * i;
            a.add(Shapes.CYLINDER)
                .scale(width, 4.5, width)
                .at(0, 1 + 4.5 * i, 0)
                .paint(i % 2 == 0 ? CityColors.WHITE : CityColors.RED);
          }
          a.add(Shapes.CYLINDER).scale(6.5, 0.5, 6.5).at(0, 23.5, 0).paint(CityColors.IRON);
          a.add(Shapes.CYLINDER).scale(3.2, 2.8, 3.2).at(0, 24, 0).paint("#ffe9a8");
          a.add(Shapes.DOME).scale(4, 2, 4).at(0, 26.8, 0).paint(CityColors.RED);
        });
  }
}
