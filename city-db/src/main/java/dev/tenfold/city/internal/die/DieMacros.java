package dev.tenfold.city.internal.die;

import dev.tenfold.city.builder.Part;
import java.util.Map;
import java.util.Objects;

/** The chip's regular parts: its memory, its pads and what is analogue. */
final class DieMacros {
  static final double BANK_WIDTH = 136;
  static final double BANK_DEPTH = 104;
  static final double PAD_PITCH = 50;

  /** Five rows of three dots each, from the top. */
  private static final Map<Character, String> LETTERS =
      Map.of(
          'T', "### .#. .#. .#. .#.",
          'E', "### #.. ##. #.. ###",
          'N', "### #.# #.# #.# #.#",
          'F', "### #.. ##. #.. #..",
          'O', "### #.# #.# #.# ###",
          'L', "#.. #.. #.. #.. ###",
          'D', "##. #.# #.# #.# ##.");

  private final DiePlotter plot;

  DieMacros(DiePlotter plot) {
    this.plot = plot;
  }

  /** 6,144 bits, in blocks with straps for the supply between them. */
  Part memoryBank() {
    Part bits = plot.array("64 bits", plot.array("8 bits", bit(), 2, 2, 4, 1), 4, 4, 2, 4);
    Part block =
        plot.scene.part(
            "memory block",
            a -> {
              a.add(plot.array("256 bits", bits, 2, 16, 2, 8));
              for (int i = 0; i < 32; i++) {
                plot.rect(a, DieLayer.MET2, i + 0.38, 0, 0.24, 17);
              }
              for (int i = 0; i < 16; i++) {
                plot.rect(a, DieLayer.MET3, 0, i + 0.4, 34, 0.16);
              }
              plot.rect(a, DieLayer.MET3, 0, 16.1, 34, 0.8);
              plot.rect(a, DieLayer.MET4, 32.3, 0, 1.4, 17);
              plot.via(a, DieLayer.VIA3, 33, 16.5, 0.5);
            });
    return plot.array("memory bank", block, 4, 34, 6, 17);
  }

  /** Six transistors: two inverters that hold each other, and a gate to each bit line. */
  private Part bit() {
    return plot.scene.part(
        "bit",
        a -> {
          plot.rect(a, DieLayer.NWELL, 0.62, 0, 0.76, 1);
          for (int side = 0; side < 2; side++) {
            plot.rect(a, DieLayer.DIFF, 0.2 + 1.3 * side, 0, 0.3, 1);
            plot.rect(a, DieLayer.DIFF, 0.72 + 0.36 * side, 0.38 * side, 0.2, 0.62);
            plot.rect(a, DieLayer.POLY, 0.1 + 0.7 * side, 0.2 + 0.48 * side, 1.1, 0.12);
            plot.rect(a, DieLayer.POLY, 1.4 - 1.4 * side, 0.2 + 0.48 * side, 0.6, 0.12);
            plot.via(a, DieLayer.CONTACT, 0.35 + 1.3 * side, 0.5, 0.16);
            plot.rect(a, DieLayer.MET1, 0.25 + 0.82 * side, 0.4, 0.68, 0.2);
            plot.via(a, DieLayer.VIA1, 0.5 + side, 0.5, 0.16);
          }
        });
  }

  /** A bond pad round the origin, and to its south the wide transistors that drive it. */
  Part pad() {
    Part finger =
        plot.scene.part(
            "driver finger",
            a -> {
              plot.rect(a, DieLayer.POLY, 1.2, -0.4, 0.4, 7.8);
              plot.rect(a, DieLayer.CONTACT, 0.2, 0.3, 0.3, 6.4);
              plot.rect(a, DieLayer.MET1, 0, -0.6, 0.7, 8.2);
            });
    return plot.scene.part(
        "pad",
        a -> {
          plot.polygon(
              a,
              DieLayer.MET5,
              -11,
              -17,
              11,
              -17,
              17,
              -11,
              17,
              11,
              11,
              17,
              -11,
              17,
              -17,
              11,
              -17,
              -11);
          plot.rect(a, DieLayer.MET4, -19, -19, 38, 38);
          a.add(
                  plot.array(
                      "pad vias",
                      plot.scene.part("pad via", v -> plot.via(v, DieLayer.VIA4, 0, 0, 1)),
                      8,
                      3.6,
                      8,
                      3.6))
              .at(-12.6, 0, -12.6);
          plot.rect(a, DieLayer.MET4, -2, 19, 4, 13);
          plot.rect(a, DieLayer.MET3, -1, 30, 2, 19);
          plot.via(a, DieLayer.VIA3, 0, 31, 1.2);
          plot.rect(a, DieLayer.DIFF, -21.4, 23, 42.8, 7);
          a.add(plot.array("driver", finger, 20, 2.1, 1, 0)).at(-21, 0, 23);
        });
  }

  /** An eight-sided spiral round the origin, 84 µm wide. */
  Part inductor() {
    int corners = 8 * 5 + 1;
    double[] outline = new double[4 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = (i + 0.5) * Math.PI / 4;
      for (int edge = 0; edge < 2; edge++) {
        int at = 2 * (edge == 0 ? i : 2 * corners - 1 - i);
        double radius = 45 - 0.72 * i - 3.4 * edge;
        outline[at] = radius * StrictMath.cos(angle);
        outline[at + 1] = radius * StrictMath.sin(angle);
      }
    }
    return plot.scene.part(
        "inductor",
        a -> {
          plot.polygon(a, DieLayer.MET5, outline);
          plot.rect(a, DieLayer.MET4, 12, 3, 3, 46);
          plot.via(a, DieLayer.VIA4, 13.5, 4.5, 1.6);
          for (int i = -20; i <= 20; i++) {
            plot.rect(a, DieLayer.POLY, -41, 2 * i - 0.15, 82, 0.3);
          }
        });
  }

  /** The plates of a converter, 84 µm each way. */
  Part capacitors() {
    Part plate =
        plot.scene.part(
            "capacitor",
            a -> {
              plot.rect(a, DieLayer.MET2, 0, 0, 6, 6);
              plot.rect(a, DieLayer.MET3, 0.8, 0.8, 4.4, 4.4);
              plot.via(a, DieLayer.VIA3, 3, 3, 0.5);
              plot.rect(a, DieLayer.MET4, -0.5, 2.6, 7, 0.8);
            });
    return plot.array("capacitors", plot.array("16 capacitors", plate, 4, 7, 4, 7), 3, 28, 3, 28);
  }

  /** The maker's mark in the top metal, 81 µm wide. */
  Part mark() {
    return plot.scene.part(
        "mark",
        a -> {
          String word = "TENFOLD";
          for (int i = 0; i < word.length(); i++) {
            String dots = Objects.requireNonNull(LETTERS.get(word.charAt(i)));
            for (int dot = dots.indexOf('#'); dot >= 0; dot = dots.indexOf('#', dot + 1)) {
              plot.rect(a, DieLayer.MET5, 12 * i + 3 * (dot % 4), 3 * Math.floorDiv(dot, 4), 3, 3);
            }
          }
        });
  }
}
