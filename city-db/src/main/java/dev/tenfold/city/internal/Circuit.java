package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** A small circuit board, with a bare chip bonded to its middle. */
final class Circuit {
  static final double THICKNESS = 0.0016;
  static final double DIE = 0.004;
  static final double DIE_HEIGHT = 0.0003;

  private static final double MM = 0.001;
  private static final int PINS = 9;
  private static final Rgb RESIST = Rgb.hex("#23407a");
  private static final Rgb TRACE = Rgb.hex("#4a72b8");
  private static final Rgb SOLDER = Rgb.hex("#cfd4da");

  private final Kit kit;

  Circuit(Kit kit) {
    this.kit = kit;
  }

  Part board() {
    return kit.part(
        "board",
        a -> {
          Rect.centred(64 * MM, 46 * MM).slab(a, 0, THICKNESS).paint(RESIST);
          for (int side = 0; side < 4; side++) {
            a.add(kit.part("fan-out", this::fanOut)).scale(MM).turn(90 * side).at(0, THICKNESS, 0);
            double x = (side % 2 * 58 - 29) * MM;
            double z = (side < 2 ? 20 : -20) * MM;
            a.add(Shapes.CYLINDER)
                .scale(4 * MM, 0.04 * MM, 4 * MM)
                .at(x, THICKNESS, z)
                .paint(CityColors.GOLD);
            a.add(Shapes.CYLINDER)
                .scale(2.4 * MM, 0.05 * MM, 2.4 * MM)
                .at(x, THICKNESS, z)
                .paint("#16242c");
          }
          Rect.centred(4.7 * MM, 4.7 * MM)
              .slab(a, THICKNESS, THICKNESS + 0.02 * MM)
              .paint("#c79c48");
          a.add(new Chip(kit).die()).scale(DIE).at(0, THICKNESS + DIE_HEIGHT, 0).name("chip");
          components(a);
          Lettering lettering = new Lettering(kit);
          a.add(lettering.line("TENFOLD"))
              .scale(2.4 * MM)
              .at(-25 * MM, THICKNESS, 21 * MM)
              .paint(CityColors.WHITE);
          a.add(lettering.line("U1"))
              .scale(0.9 * MM)
              .at(-6 * MM, THICKNESS, -4.6 * MM)
              .paint(CityColors.WHITE);
        });
  }

  /** One side's bond wires, pads and traces, in millimetres, running toward z. */
  private void fanOut(Assembly a) {
    Part stretch = kit.part("trace", b -> b.box(-0.01, 0, -0.11, 1.02, 0.02, 0.22));
    for (int pin = 0; pin < PINS; pin++) {
      double off = pin - (PINS - 1) / 2.0;
      Vector3d onDie = new Vector3d(0.38 * off, DIE_HEIGHT / MM, 1.86);
      Vector3d pad = new Vector3d(0.6 * off, 0.03, 3.3);
      Vector3d crest = onDie.lerp(pad, 0.2, new Vector3d()).setComponent(1, 0.62);
      Vector3d bend = onDie.lerp(pad, 0.5, new Vector3d()).setComponent(1, 0.58);
      a.add(Shapes.SPHERE)
          .scale(0.1, 0.06, 0.1)
          .at(onDie.x, onDie.y, onDie.z)
          .paint(CityColors.GOLD);
      a.rod(Shapes.CYLINDER, onDie, crest, 0.035).paint(CityColors.GOLD);
      a.rod(Shapes.CYLINDER, crest, bend, 0.035).paint(CityColors.GOLD);
      a.rod(Shapes.CYLINDER, bend, pad, 0.035).paint(CityColors.GOLD);
      a.box(pad.x - 0.18, 0, 3, 0.36, 0.035, 1).paint(CityColors.GOLD);
      Vector3d start = new Vector3d(pad.x, 0, 4);
      Vector3d turn = new Vector3d(pad.x, 0, 7 - 0.55 * Math.abs(off));
      Vector3d out = new Vector3d(1.6 * off, 0, turn.z + Math.abs(off) + 0.01);
      Vector3d via = new Vector3d(out.x, 0, kit.between(10.5, 15));
      GroundSheets.along(a, stretch, 1, start, turn).paint(TRACE);
      GroundSheets.along(a, stretch, 1, turn, out).paint(TRACE);
      GroundSheets.along(a, stretch, 1, out, via).paint(TRACE);
      a.add(Shapes.CYLINDER).scale(0.8, 0.03, 0.8).at(via.x, 0, via.z).paint(CityColors.GOLD);
      a.add(Shapes.CYLINDER).scale(0.36, 0.035, 0.36).at(via.x, 0, via.z).paint("#16242c");
    }
  }

  private void components(Assembly a) {
    Part resistor =
        kit.part(
            "resistor",
            own -> {
              Arrangement.solid(own, Shapes.BOX, 0, 0, 0, 2, 0.6, 1.2);
              own.box(-1.1, 0, -0.62, 0.45, 0.63, 1.24).paint(SOLDER);
              own.box(0.65, 0, -0.62, 0.45, 0.63, 1.24).paint(SOLDER);
            });
    for (int i = 0; i < 16; i++) {
      double x = (i % 2 == 0 ? 1 : -1) * (i < 8 ? 11 : 18.5);
      double z = (i % 8 < 4 ? -1 : 1) * (9.5 + i % 4 * 1.2);
      mount(a, resistor, x, z).paint(kit.chance(0.5) ? "#c49a62" : "#262a30");
    }
    mount(a, resistor, -6.6, 5.6).paint("#c49a62");
    mount(a, resistor, 6.4, -5.8).paint("#262a30");
    Part logic =
        kit.part(
            "small-outline",
            own -> {
              Arrangement.solid(own, Shapes.BOX, 0, 0.2, 0, 5, 1.5, 10).paint("#2a2d33");
              for (int i = 0; i < 8; i++) {
                own.box(-3.6, 0, -4.6 + 1.25 * i, 7.2, 0.7, 0.45).paint(SOLDER);
              }
            });
    mount(a, logic, -22, 0);
    Part can =
        kit.part(
            "capacitor",
            own -> {
              Arrangement.solid(own, Shapes.CYLINDER, 0, 0, 0, 5.5, 5.5, 5.5).paint(SOLDER);
              own.box(-3, 0, -3, 6, 0.8, 6).paint("#262a30");
            });
    mount(a, can, 25, -11);
    mount(a, can, 25, -3);
    Part pin =
        kit.part(
            "header-pin",
            own -> {
              Arrangement.solid(own, Shapes.BOX, 0, 0, 0, 2.4, 2.4, 2.4).paint("#262a30");
              Arrangement.solid(own, Shapes.BOX, 0, 2.4, 0, 0.64, 5, 0.64).paint(CityColors.GOLD);
            });
    for (int i = 0; i < 16; i++) {
      mount(a, pin, -19 + 2.54 * i, -19.5);
    }
  }

  private static Placing mount(Assembly a, Part part, double x, double z) {
    return Arrangement.stand(a, part, new Vector3d(x * MM, THICKNESS, z * MM), 0, new Vector3d(MM));
  }
}
