package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The desk in the study, and what lies on it. It is read from the window's side. */
final class Desk {
  static final double TOP = 0.75;

  /** The middle of the circuit board's underside. */
  static final Vector3dc BOARD = new Vector3d(0.135, TOP + 0.001, 0.07);

  private static final Rgb PAPER = Rgb.hex("#f6efdc");
  private static final Rgb INK = Rgb.hex("#2a3c68");
  private static final Rgb MAT = Rgb.hex("#3f7470");
  private static final Rgb STEEL = Rgb.hex("#c9ced4");
  private static final double PAGE = 0.008;
  private static final List<String> NOTES =
      List.of(
          "FROM THE HILLS",
          "TO THE HARBOUR.",
          "FROM THE QUAY",
          "TO THIS ROOM.",
          "FROM THE DESK",
          "TO THE PEN.",
          "",
          "EACH STEP IS A",
          "TENTH OF THE LAST.",
          "LOOK CLOSER.");

  private final Kit kit;
  private final Lettering lettering;
  private final Oddments oddments;

  Desk(Kit kit) {
    this.kit = kit;
    lettering = new Lettering(kit);
    oddments = new Oddments(kit.scene);
  }

  /** The desk of every other room. */
  Part plain() {
    return kit.part(
        "plain-desk",
        a -> {
          a.add(furniture());
          a.add(book("TIDES", "#e6dcc4")).turn(15).at(-0.3, TOP, 0);
          a.add(kit.part("desk-lamp", Oddments::lamp)).at(0.52, TOP, -0.22);
          a.add(new Circuit(kit).board()).at(0.1, TOP, 0.1);
        });
  }

  private Part furniture() {
    return kit.part(
        "bare-desk",
        a -> {
          Arrangement.solid(a, Shapes.BOX, 0, TOP - 0.04, 0, 1.5, 0.04, 0.76).paint(CityColors.OAK);
          for (int side = -1; side <= 1; side += 2) {
            Arrangement.solid(a, Shapes.BOX, 0.53 * side, 0, 0, 0.38, TOP - 0.04, 0.68)
                .paint("#8c6040");
            for (int i = 0; i < 3; i++) {
              a.box(0.53 * side - 0.165, 0.06 + 0.215 * i, 0.34, 0.33, 0.19, 0.012)
                  .paint("#a87a4c");
              a.box(0.53 * side - 0.04, 0.15 + 0.215 * i, 0.35, 0.08, 0.016, 0.02)
                  .paint(CityColors.GOLD);
            }
          }
        });
  }

  Part laid() {
    return kit.part(
        "desk",
        a -> {
          Arrangement.stand(a, furniture(), 0, 0, 0);
          for (int i = 1; i < 5; i++) {
            a.box(-0.75, TOP, -0.38 + 0.152 * i, 1.5, 0.00008, 0.0015).paint("#9a6e40");
          }
          Rect blotter = new Rect(-0.36, -0.13, 0.7, 0.42);
          blotter.inset(-0.008).slab(a, TOP, TOP + 0.0008).paint("#274a48");
          blotter.slab(a, TOP, TOP + 0.001).paint(MAT);
          a.add(kit.part("mat-lines", b -> Oddments.grid(b, blotter.inset(0.01))))
              .at(0, TOP + 0.001, 0)
              .paint(MAT.mix(PAPER, 0.1));
          put(a, kit.part("spectacles", oddments::spectacles), 0.05, 0.001, -0.06, -12);
          put(a, kit.part("letter", Oddments::letter), -0.47, 0, 0.2, 14);
          put(a, kit.part("apple", oddments::apple), 0.41, 0, -0.02, 0);
          put(a, kit.part("compass", Oddments::compass), 0.265, 0.001, 0.055, 25);
          for (int i = 0; i < 3; i++) {
            put(
                a,
                kit.part("paper-clip", Oddments::clip),
                0.07 + 0.022 * i,
                0.001,
                0.125 + i % 2 * 0.025,
                70 * i + 20);
          }
          a.add(new Boats(kit).barque())
              .scale(0.0052)
              .turn(-20)
              .at(0.2, TOP, -0.26)
              .paint("#22344c");
          put(a, kit.part("notebook", this::notebook), -0.13, 0.001, 0.08, 5).name("notebook");
          Arrangement.stand(a, new Circuit(kit).board(), BOARD, 0, new Vector3d(1)).name("board");
          put(a, kit.part("pen", this::pen), BOARD.x() + 0.0045, 0.0042, BOARD.z() + 0.0032, -32)
              .name("pen");
          put(a, book("ATLAS", "#2f5878"), -0.54, 0, -0.16, 12);
          put(a, book("OPTICS", "#d2a248"), -0.54, 0.032, -0.16, -4);
          put(a, book("TENFOLD", "#a8433a"), -0.53, 0.064, -0.15, 20);
          put(a, book("TIDES", "#e6dcc4"), 0.55, 0, 0.17, -14);
          put(a, kit.part("mug", oddments::mug), 0.27, 0.001, -0.06, -30);
          put(a, kit.part("desk-lamp", Oddments::lamp), 0.52, 0, -0.22, 0);
          put(a, kit.part("pencil-pot", Oddments::pencils), -0.06, 0, -0.24, 0);
          put(a, kit.part("ruler", Oddments::ruler), 0.17, 0.001, 0.22, 8);
          put(a, kit.part("tumbler", oddments::tumbler), 0.16, 0.001, -0.045, 0);
        });
  }

  private static Placing put(Assembly a, Part thing, double x, double y, double z, double turn) {
    return Arrangement.stand(a, thing, new Vector3d(x, TOP + y, z), turn, new Vector3d(1));
  }

  private void notebook(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0, 0, 0.33, 0.002, 0.23).paint("#7c3a30");
    Arrangement.solid(a, Shapes.BOX, 0, 0.002, 0, 0.316, PAGE - 0.002, 0.218).paint(PAPER);
    a.box(-0.004, PAGE, -0.109, 0.0045, 0.00002, 0.218).paint("#dcd2b8");
    a.box(-0.001, PAGE, -0.109, 0.004, 0.0001, 0.25).paint(CityColors.RED);
    for (int i = 0; i < NOTES.size(); i++) {
      double z = -0.078 + 0.0185 * i;
      a.box(0.012, PAGE, z + 0.002, 0.136, 0.00001, 0.0004).paint("#b4c6d4");
      if (!NOTES.get(i).isEmpty()) {
        a.add(lettering.line(NOTES.get(i))).scale(0.0078).at(0.015, PAGE, z).paint(INK);
      }
    }
    a.add(lettering.centred("POWERS OF 10")).scale(0.0105).at(-0.08, PAGE, -0.072).paint(INK);
    for (int i = 0; i < 8; i++) {
      double side = 0.118 * StrictMath.pow(0.68, i);
      Rect square = new Rect(-0.021 - side, 0.08 - side, side, side);
      square
          .slab(a, PAGE, PAGE + 0.00001 * (i + 1))
          .paint(
              CityColors.of("#cfe3e6 #8fc0cc #9dbd66 #f0cf7c #e9a05a #d1604a #7c3a50 #2a3c68")
                  .get(i));
    }
  }

  private Part book(String title, String cloth) {
    return kit.part(
        "book-" + title,
        a -> {
          a.box(-0.082, 0.003, -0.116, 0.163, 0.026, 0.232).paint(PAPER);
          a.box(-0.085, 0, -0.12, 0.17, 0.003, 0.24).paint(cloth);
          a.box(-0.085, 0.029, -0.12, 0.17, 0.003, 0.24).paint(cloth);
          a.box(-0.087, 0, -0.12, 0.005, 0.032, 0.24).paint(cloth);
          Rgb gilt = Rgb.hex(cloth).g() > 0.3 ? INK : CityColors.GOLD;
          a.add(lettering.centred(title)).scale(0.02).at(0, 0.032, -0.035).paint(gilt);
          a.box(-0.05, 0.032, -0.02, 0.1, 0.00005, 0.002).paint(gilt);
        });
  }

  /** A ballpoint with the ball at the origin, lying along x with its far end on the desk. */
  private void pen(Assembly a) {
    Assembly pen = kit.scene.assembly("pen-upright");
    Part round = Shapes.CYLINDER;
    Part taper = Shapes.FRUSTUM;
    pen.add(Shapes.SPHERE).scale(0.00084).paint("#7f9fd8");
    pen.add(taper).scale(0.00164, -0.0018, 0.00164).at(0, 0.0022, 0).paint(STEEL);
    pen.add(round).scale(0.00164, 0.001, 0.00164).at(0, 0.0022, 0).paint(STEEL);
    pen.add(taper).scale(0.0046, -0.006, 0.0046).at(0, 0.0092, 0).paint(CityColors.GOLD);
    pen.add(taper).scale(0.0092, -0.012, 0.0092).at(0, 0.0212, 0).paint(CityColors.GOLD);
    pen.add(round).scale(0.0092, 0.108, 0.0092).at(0, 0.0212, 0).paint("#b8322e");
    for (int i = 0; i < 6; i++) {
      pen.add(round).scale(0.0098, 0.0028, 0.0098).at(0, 0.023 + 0.004 * i, 0).paint("#2a2f38");
    }
    pen.add(round).scale(0.0098, 0.003, 0.0098).at(0, 0.08, 0).paint(CityColors.GOLD);
    pen.add(Shapes.DOME).scale(0.0092, 0.007, 0.0092).at(0, 0.1292, 0).paint(CityColors.GOLD);
    pen.box(-0.0064, 0.09, -0.0012, 0.001, 0.039, 0.0024).paint(CityColors.GOLD);
    pen.box(-0.0064, 0.125, -0.0012, 0.003, 0.004, 0.0024).paint(CityColors.GOLD);
    a.add(pen.build()).rotate(0, 0, -88);
  }
}
