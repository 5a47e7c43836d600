package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;

/** The chip's three finer scales. Each is one unit square, with the next in its middle. */
final class Cores {
  private static final Rect ALL = Rect.centred(1, 1);
  private static final Rect MIDDLE = Rect.centred(Chip.CORE, Chip.CORE);
  private static final double FLOOR = 0.002;
  private static final int TRACKS = 50;

  private final Kit kit;

  Cores(Kit kit) {
    this.kit = kit;
  }

  /** Banks of memory, five by five, with buses between them. */
  Part banks(Part inner) {
    return kit.part(
        "memory-banks",
        a -> {
          ALL.slab(a, 0, FLOOR).paint(Chip.SILICON);
          List<Rgb> films = CityColors.of("#2f9ca4 #3c7cc0 #5c64c0 #8a5cb4 #b85c94");
          for (int i = 0; i < 25; i++) {
            int column = i % 5 - 2;
            int row = i / 5 - 2;
            if (i != 12) {
              a.fill(
                      kit.part("bank", this::bank),
                      0.2 * column - 0.085,
                      FLOOR,
                      0.2 * row - 0.085,
                      0.17,
                      0.004,
                      0.17)
                  .paint(films.get((column + row + 5) / 2));
            }
          }
          for (int i = 0; i < 12; i++) {
            int lane = i / 3;
            double across =
                0.2 * lane - 0.3 + (lane < 2 ? -1 : 1) * (0.002 + 0.0045 * (i % 3)) - 0.00125;
            a.box(-0.5, FLOOR, across, 1, 0.002, 0.0025).paint(Chip.SILVER);
            a.box(across, FLOOR + 0.003, -0.5, 0.0025, 0.002, 1).paint(CityColors.GOLD);
          }
          hold(a, inner);
        });
  }

  /** Four quarters of 64 cells, parted by their decoders. */
  private void bank(Assembly a) {
    Part cell =
        kit.part(
            "memory-cell",
            b -> {
              b.box(0, 0, 0, 0.84, 0.1, 0.84);
              b.box(0.12, 0.1, 0.1, 0.16, 0.08, 0.64).paint("#b4d4ec");
              b.box(0.48, 0.1, 0.3, 0.24, 0.14, 0.24).paint(CityColors.GOLD);
            });
    Part quarter =
        kit.part(
            "memory-quarter",
            b -> {
              for (int i = 0; i < 64; i++) {
                b.add(cell).at(0.7 + i % 8, 0, 0.7 + Math.floorDiv(i, 8));
              }
              for (int i = 0; i < 8; i++) {
                b.box(0.8 + i, 0, 0.05, 0.6, 0.25, 0.45).paint(Chip.COPPER);
                b.box(0.05, 0, 0.8 + i, 0.45, 0.25, 0.6).paint(Chip.SILVER);
              }
            });
    for (int i = 0; i < 4; i++) {
      a.add(quarter).scale(i % 2 * 2 - 1, 1, i < 2 ? 1 : -1);
    }
  }

  /** Three layers of metal, each across the one below, on vias. */
  Part tracks(Part inner) {
    return kit.part(
        "tracks",
        a -> {
          ALL.slab(a, 0, FLOOR).paint("#31407c");
          metal(a, 1, 0, false, Rgb.hex("#58b4c4"));
          metal(a, 2, 0.012, true, Chip.COPPER);
          metal(a, 5, 0.026, false, CityColors.GOLD);
          hold(a, inner);
        });
  }

  private void metal(Assembly a, int pitch, double y, boolean alongZ, Rgb color) {
    double step = 1.0 / TRACKS;
    double width = step * (0.3 + 0.12 * pitch);
    for (int track = pitch / 2; track < TRACKS; track += pitch) {
      double across = (track + 0.5) * step - 0.5;
      for (int from = kit.below(3); from < TRACKS - 2; ) {
        int to = Math.min(TRACKS - 1, from + 2 + kit.below(6 + 3 * pitch));
        double start = (from + 0.5) * step - 0.5 - width / 2;
        double length = (to - from) * step + width;
        Rect r =
            alongZ
                ? new Rect(across - width / 2, start, width, length)
                : new Rect(start, across - width / 2, length, width);
        if (r.meets(MIDDLE.inset(-y / 2))) {
          from++;
          continue;
        }
        Arrangement.solid(a, Shapes.BOX, r.midX(), FLOOR + y, r.midZ(), r.width(), 0.005, r.depth())
            .paint(color);
        via(a, r.x(), r.z(), width, y);
        via(a, r.east() - width, r.south() - width, width, y);
        from = to + 1 + kit.below(2 * pitch);
      }
    }
  }

  private static void via(Assembly a, double x, double z, double width, double y) {
    a.box(x + 0.15 * width, FLOOR, z + 0.15 * width, 0.7 * width, y + 0.0065, 0.7 * width)
        .paint(Chip.SILVER);
  }

  /** Rows of logic gates between power rails. */
  Part gates(Part inner) {
    return kit.part(
        "gates",
        a -> {
          ALL.slab(a, 0, FLOOR).paint("#3a3468");
          for (int row = 0; row < 10; row++) {
            double z = 0.1 * row - 0.5;
            boolean parted = row == 4 || row == 5;
            for (Rect strip :
                parted
                    ? List.of(new Rect(-0.5, z, 0.39, 0.1), new Rect(0.11, z, 0.39, 0.1))
                    : List.of(new Rect(-0.5, z, 1, 0.1))) {
              row(a, strip, row % 2 == 0 ? 1 : -1);
            }
          }
          hold(a, inner);
        });
  }

  private void row(Assembly a, Rect strip, int up) {
    for (int side = -1; side <= 1; side += 2) {
      Arrangement.solid(
              a,
              Shapes.BOX,
              strip.midX(),
              FLOOR,
              strip.midZ() + 0.047 * side,
              strip.width(),
              0.007,
              0.006)
          .paint(side == up ? Chip.SILVER : CityColors.GOLD);
    }
    for (double x = strip.x() + 0.006; x < strip.east() - 0.04; ) {
      int fingers = Math.min(1 + kit.below(4), (int) ((strip.east() - x) / 0.018) - 1);
      Part gate = kit.part("gate-" + fingers + "-" + kit.below(3), b -> gate(b, fingers));
      a.add(gate).scale(0.018, 0.01, 0.01 * up).at(x, FLOOR, strip.midZ());
      x += 0.018 * (fingers + 1) + 0.007;
    }
  }

  /** Fingers of polysilicon across two doped strips, with contacts between them. */
  private void gate(Assembly a, int fingers) {
    for (int side = -1; side <= 1; side += 2) {
      a.box(0, 0, 2.2 * side - 1.2, fingers + 1, 0.15, 2.4).paint(side < 0 ? "#3fae8c" : "#4c8ce0");
      for (int i = 0; i <= fingers; i++) {
        a.box(i + 0.35, 0, 2.2 * side - 0.3, 0.3, 0.9, 0.6).paint(CityColors.GOLD);
        if (kit.chance(0.4)) {
          a.box(i + 0.38, 0.4, 3.4 * side - 1.1, 0.24, 0.25, 2.2).paint(Chip.SILVER);
        }
      }
    }
    for (int i = 1; i <= fingers; i++) {
      a.box(i - 0.14, 0, -3.9, 0.28, 0.5, 7.8).paint("#e8688c");
    }
    a.box(0.3, 0.5, kit.between(-0.7, 0.3), fingers + 0.4, 0.25, 0.45).paint(Chip.COPPER);
  }

  private static void hold(Assembly a, Part inner) {
    a.add(inner).scale(Chip.CORE).at(0, FLOOR + 1e-5, 0).name("core");
  }
}
