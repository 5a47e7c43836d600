package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/**
 * The chip: a floor plan of memories, logic and buses. At its middle lies a core of memory banks,
 * in that a field of tracks, in that rows of transistors, and among those its maker has left a
 * boat. Each is one unit square, and a fifth as wide as the last.
 */
final class Chip {

  /** The side of a core in its plan, and of the first plan in the die. */
  static final double CORE = 0.2;

  static final double FIRST = 0.84;

  private static final double WIRE = 0.003;
  static final Rgb SILICON = Rgb.hex("#252a4a");
  static final Rgb COPPER = Rgb.hex("#e79a62");
  static final Rgb SILVER = Rgb.hex("#d3dbe8");
  private static final List<Rgb> FILMS =
      CityColors.of("#2f8c96 #6a4c9c #3c64b0 #b0567c #3f9a78 #c08a44");

  private final Kit kit;

  Chip(Kit kit) {
    this.kit = kit;
  }

  /** One unit square round the middle of its top. */
  Part die() {
    return kit.part(
        "chip",
        a -> {
          Rect.centred(1, 1).slab(a, -Circuit.DIE_HEIGHT / Circuit.DIE, 0).paint("#4a5070");
          Part pads =
              kit.part(
                  "bond-pads",
                  b -> {
                    for (int i = -4; i <= 4; i++) {
                      b.box(0.095 * i - 0.022, 0, 0.443, 0.044, 0.002, 0.044).paint(SILVER);
                      b.box(0.095 * i - 0.005, 0, 0.42, 0.01, 0.0015, 0.03).paint(SILVER);
                    }
                  });
          for (int side = 0; side < 4; side++) {
            a.add(pads).turn(90 * side);
          }
          a.add(kit.part("floor-plan", this::plan)).scale(FIRST).name("core");
        });
  }

  private void plan(Assembly a) {
    Rect.centred(1, 1).slab(a, 0, 0.0005).paint(SILICON);
    double inner = CORE / 2 + 0.025;
    for (int arm = 0; arm < 4; arm++) {
      // Four arms of a pinwheel leave the middle free.
      Assembly wing = kit.scene.assembly("floor-plan-wing");
      divide(wing, new Rect(-inner, inner, 0.5 + inner, 0.5 - inner));
      bus(wing, new Rect(-inner, CORE / 2 + 0.003, 2 * inner, 0.022));
      a.add(wing.build()).turn(90 * arm).at(0, 0.0005, 0);
    }
    Cores cores = new Cores(kit);
    Part core = cores.banks(cores.tracks(cores.gates(kit.part("signature", this::signature))));
    a.add(core).scale(CORE).at(0, 0.0005, 0).name("core");
  }

  private void divide(Assembly a, Rect rect) {
    if (rect.width() * rect.depth() < kit.between(0.012, 0.06)) {
      unit(a, rect.inset(0.006));
      return;
    }
    List<Rect> halves = rect.split(kit.between(0.35, 0.65));
    Rect p = halves.get(0);
    Rect q = halves.get(1);
    double half = 0.011;
    if (rect.width() > rect.depth()) {
      bus(a, new Rect(q.x() - half, rect.z(), 2 * half, rect.depth()));
      divide(a, new Rect(p.x(), p.z(), p.width() - half, p.depth()));
      divide(a, new Rect(q.x() + half, q.z(), q.width() - half, q.depth()));
    } else {
      bus(a, new Rect(rect.x(), q.z() - half, rect.width(), 2 * half));
      divide(a, new Rect(p.x(), p.z(), p.width(), p.depth() - half));
      divide(a, new Rect(q.x(), q.z() + half, q.width(), q.depth() - half));
    }
  }

  /** Three tracks side by side, the long way. */
  private void bus(Assembly a, Rect r) {
    for (int i = 0; i < 3; i++) {
      double across = 0.002 + 0.007 * i;
      if (r.width() > r.depth()) {
        a.box(r.x(), 0, r.z() + across, r.width(), WIRE, 0.004).paint(CityColors.GOLD);
      } else {
        a.box(r.x() + across, 0, r.z(), 0.004, 1.4 * WIRE, r.depth()).paint(COPPER);
      }
    }
  }

  private void unit(Assembly a, Rect rect) {
    Rgb film = kit.pick(FILMS);
    rect.slab(a, 0, 0.001).paint(film);
    Part pattern =
        switch (kit.below(7)) {
          case 0, 1 -> kit.part("memory-" + kit.below(3), this::memory);
          case 2 -> kit.part("coil", Chip::coil);
          case 3 -> kit.part("comb", Chip::comb);
          default -> kit.part("logic-" + kit.below(6), this::logic);
        };
    Rect in = rect.inset(0.006);
    a.fill(pattern, in.x(), 0.001, in.z(), in.width(), 1.6 * WIRE, in.depth())
        .paint(film.mix(CityColors.WHITE, 0.22));
  }

  private void memory(Assembly a) {
    int cells = 8 + 2 * kit.below(3);
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        a.box(i + (2 * i < cells ? 0 : 0.6), 0, j, 0.76, 0.1, 0.76);
      }
    }
    a.box(cells / 2.0, 0, 0, 0.36, 0.2, cells - 0.24).paint(SILVER);
  }

  private static void coil(Assembly a) {
    for (int i = 0; i < 4; i++) {
      double side = 19 - 4 * i;
      double from = 2 * i;
      a.box(Math.max(0, from - 2), 0, from, side + Math.min(2, from), 1, 1).paint(CityColors.GOLD);
      a.box(from + side - 1, 0, from, 1, 1, side).paint(CityColors.GOLD);
      a.box(from, 0, from + side - 1, side, 1, 1).paint(CityColors.GOLD);
      a.box(from, 0, from + 2, 1, 1, side - 2).paint(CityColors.GOLD);
    }
  }

  private static void comb(Assembly a) {
    a.box(0, 0, 0, 23, 1, 1.5).paint(SILVER);
    a.box(0, 0, 18.5, 23, 1, 1.5);
    for (int i = 0; i < 6; i++) {
      a.box(4 * i, 0, 1.5, 1, 1, 15.5).paint(SILVER);
      a.box(4 * i + 2, 0, 3, 1, 1, 15.5);
    }
  }

  /** Two layers of tracks at right angles, with a via at the end of each upper one. */
  private void logic(Assembly a) {
    int tracks = 10;
    for (int i = 0; i < tracks; i++) {
      for (int from = 0; from < tracks - 1; ) {
        int to = Math.min(tracks - 1, from + 2 + kit.below(5));
        a.box(from, 0, i, to - from + 0.45, 0.4, 0.45);
        from = to + 1;
      }
      int from = kit.below(5);
      int to = from + 2 + kit.below(4);
      a.box(i + 0.05, 0.6, from, 0.35, 0.3, to - from).paint(i % 3 == 0 ? SILVER : COPPER);
      a.box(i - 0.06, 0, from - 0.06, 0.57, 1, 0.57).paint(CityColors.GOLD);
      a.box(i - 0.06, 0, to - 0.06, 0.57, 1, 0.57).paint(CityColors.GOLD);
    }
  }

  private void signature(Assembly a) {
    Rect.centred(1, 1).slab(a, 0, 0.004).paint(Rgb.hex("#2c6f8c"));
    GroundSheets.triangle(
            a,
            new Vector3d(0.01, 0.02, 0.04),
            new Vector3d(0.01, 0.02, -0.4),
            new Vector3d(-0.25, 0.02, 0.04),
            0.016)
        .paint(SILVER);
    GroundSheets.triangle(
            a,
            new Vector3d(0.04, 0.02, 0.04),
            new Vector3d(0.04, 0.02, -0.32),
            new Vector3d(0.24, 0.02, 0.04),
            0.016)
        .paint(SILVER);
    GroundSheets.triangle(
            a,
            new Vector3d(-0.28, 0.02, 0.07),
            new Vector3d(0.3, 0.02, 0.07),
            new Vector3d(0.19, 0.02, 0.17),
            0.016)
        .paint(COPPER);
    GroundSheets.triangle(
            a,
            new Vector3d(-0.28, 0.02, 0.07),
            new Vector3d(-0.21, 0.02, 0.17),
            new Vector3d(0.19, 0.02, 0.17),
            0.016)
        .paint(COPPER);
    a.add(Shapes.CYLINDER).scale(0.13, 0.02, 0.13).at(0.32, 0, -0.32).paint(CityColors.GOLD);
    for (int i = 0; i < 7; i++) {
      a.box(-0.41 + 0.12 * i, 0, 0.19 + i % 2 * 0.025, 0.1, 0.012, 0.014).paint("#8fd0dc");
    }
    a.add(new Lettering(kit).centred("TENFOLD"))
        .scale(0.125, 4, 0.125)
        .at(0, 0.004, 0.41)
        .paint(CityColors.GOLD);
  }
}
