package dev.tenfold.city.internal.die;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Rows of standard cells under wires that run at random, as a router's seem to. */
final class LogicBlocks {
  static final double SIDE = 28;
  static final double ROW = 2.8;

  /** From one gate to the next, and from one track of wire to the next. */
  static final double PITCH = 0.56;

  private static final int TRACKS = (int) Math.round(SIDE / PITCH);
  private static final double WIRE = 0.24;
  private static final double CUT = 0.17;

  /** The open block's inverter: its row, and the track at which it starts. */
  private static final int OPEN_ROW = 4;

  private static final int OPEN_TRACK = 24;

  /** The middle of that inverter's northern transistor. */
  static final Vector3dc TRANSISTOR =
      new Vector3d((OPEN_TRACK + 1) * PITCH, DieLayer.POLY.bottom, OPEN_ROW * ROW + 0.75);

  private final DiePlotter plot;

  LogicBlocks(DiePlotter plot) {
    this.plot = plot;
  }

  /** One of several blocks, which are more densely wired as their number rises. */
  Part block(int number) {
    return plot.scene.part(
        "logic " + number, a -> draw(a, new Random(7919L * number), 0.3 + 0.06 * number, false));
  }

  /** A block with no wires over its middle, where the film ends. */
  Part openBlock() {
    return plot.scene.part("logic with a clearing", a -> draw(a, new Random(5), 0.6, true));
  }

  private void draw(Assembly block, Random random, double density, boolean open) {
    for (int row = 0; row * ROW < SIDE - 1; row++) {
      plot.rect(block, DieLayer.MET1, 0, row * ROW - 0.2, SIDE, 0.4);
      plot.rect(block, DieLayer.NWELL, 0, (row + 0.5 * (row % 2)) * ROW, SIDE, ROW / 2);
      for (int track = 0; track < TRACKS - 1; ) {
        int gates = Math.min(TRACKS - track - 1, 1 + random.nextInt(2 + random.nextInt(7)));
        boolean givesWay =
            open && row == OPEN_ROW && track < OPEN_TRACK + 3 && track + gates > OPEN_TRACK - 2;
        if (!givesWay) {
          block
              .add(cell(gates))
              .scale(1, 1, row % 2 == 0 ? 1 : -1)
              .at(track * PITCH, 0, (row + row % 2) * ROW);
        }
        track += gates + 1;
      }
    }
    if (open) {
      block.add(cell(1)).at(OPEN_TRACK * PITCH, 0, OPEN_ROW * ROW);
    }
    for (int track = 0; track < TRACKS; track++) {
      route(block, random, track, density, false, open);
      route(block, random, track, 0.4 * density, true, open);
    }
  }

  /** Fills one track with stretches of wire, each with a via down at both ends. */
  private void route(
      Assembly block, Random random, int track, double density, boolean eastward, boolean open) {
    double across = (track + 0.5) * PITCH;
    for (int from = 0, length; from < TRACKS - 2; from += length + 1) {
      length = Math.min(TRACKS - 1 - from, 2 + random.nextInt(eastward ? 40 : 18));
      double start = (from + 0.5) * PITCH;
      double end = start + length * PITCH;
      if (random.nextDouble() > density
          || (open && crossesClearing(across, start, end, eastward))) {
        continue;
      }
      if (eastward) {
        plot.rect(
            block, DieLayer.MET3, start - WIRE / 2, across - WIRE / 2, end - start + WIRE, WIRE);
      } else {
        plot.rect(
            block, DieLayer.MET2, across - WIRE / 2, start - WIRE / 2, WIRE, end - start + WIRE);
      }
      for (double along : new double[] {start, end}) {
        plot.via(
            block,
            eastward ? DieLayer.VIA2 : DieLayer.VIA1,
            eastward ? along : across,
            eastward ? across : along,
            CUT);
      }
    }
  }

  /** The clearing lies a little to the south-east, from where the camera comes. */
  private static boolean crossesClearing(
      double across, double start, double end, boolean eastward) {
    double x = TRANSISTOR.x() + 0.9;
    double z = TRANSISTOR.z() + 0.7;
    double along = eastward ? x : z;
    return Math.abs(across - (eastward ? z : x)) < 1.9 && start < along + 1.9 && end > along - 1.9;
  }

  /** A CMOS gate: poly fingers across a strip of p and one of n, with the supply to the north. */
  private Part cell(int gates) {
    return plot.scene.part(
        gates == 1 ? "inverter" : "gate " + gates,
        a -> {
          double width = gates * PITCH + 0.3;
          plot.rect(a, DieLayer.DIFF, PITCH / 2 - 0.15, 0.35, width, 0.8);
          plot.rect(a, DieLayer.DIFF, PITCH / 2 - 0.15, 1.75, width, 0.6);
          for (int i = 1; i <= gates; i++) {
            plot.rect(a, DieLayer.POLY, i * PITCH - 0.07, 0.2, 0.14, 2.3);
            plot.via(a, DieLayer.CONTACT, i * PITCH, 1.45, 0.12);
            plot.via(a, DieLayer.MET1, i * PITCH, 1.45, 0.18);
          }
          for (int i = 0; i <= gates; i++) {
            strap(a, (i + 0.5) * PITCH, i % 2 == 0);
          }
        });
  }

  /** Joins both strips to the rails, or to each other. */
  private void strap(Assembly cell, double x, boolean toRails) {
    plot.via(cell, DieLayer.CONTACT, x, 0.75, CUT);
    plot.via(cell, DieLayer.CONTACT, x, 2.05, CUT);
    if (toRails) {
      plot.rect(cell, DieLayer.MET1, x - 0.1, 0.2, 0.2, 0.67);
      plot.rect(cell, DieLayer.MET1, x - 0.1, 1.93, 0.2, 0.67);
    } else {
      plot.rect(cell, DieLayer.MET1, x - 0.1, 0.63, 0.2, 1.54);
    }
  }
}
