package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.Sighting.AREA;
import static dev.tenfold.renderer.internal.measured.Sighting.COLOR;
import static dev.tenfold.renderer.internal.measured.Sighting.NORMAL;
import static dev.tenfold.renderer.internal.measured.Sighting.PAIRS;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.levels.Level;
import dev.tenfold.renderer.internal.view.Shading;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns sightings into looks, and remembers one thread's recent ones. Directions are rounded to
 * under a degree, so the many uses of a volume near each other share a look; and a look is made
 * from the rounded direction, so it does not matter which use came first.
 */
final class Looks {

  private static final int BITS = 13;

  private final Measurer measurer;
  private final Effort effort;
  private final Budget budget;
  private final @Nullable Slot[] slots = new Slot[1 << BITS];
  private final Directions directions = new Directions();
  private final double[] rounded = new double[3];
  private final double[] pairs = new double[2 * PAIRS];
  private final double[] light = new double[3];

  /** A look, and what it was made for. */
  private record Slot(Level level, Rgb paint, long shading, int direction, Look look) {}

  Looks(Measurer measurer, Effort effort, Budget budget) {
    this.measurer = measurer;
    this.effort = effort;
    this.budget = budget;
  }

  @SuppressWarnings("ReferenceEquality") // An equal paint that is another object is only a miss.
  Look of(Level level, @Nullable Rgb groupColor, Rgb paint, Bearing bearing) {
    Shading shading = bearing.instance.shading;
    int direction = bearing.direction;
    int tone = (int) (paint.r() * 7919 + paint.g() * 104729);
    int index = ((level.hash + (int) shading.hash + direction + tone) * 0x9E3779B9) >>> (32 - BITS);
    Slot slot = slots[index];
    if (slot == null
        || slot.level != level
        || slot.direction != direction
        || slot.shading != shading.hash
        || slot.paint != paint) {
      slot =
          new Slot(
              level,
              paint,
              shading.hash,
              direction,
              make(level, groupColor, paint, shading, direction));
      slots[index] = slot;
    }
    return slot.look;
  }

  private Look make(
      Level level, @Nullable Rgb groupColor, Rgb paint, Shading shading, int direction) {
    budget.spend(64);
    directions.surround(rounded, Directions.unpack(direction, rounded));
    Look look = new Look();
    Arrays.fill(pairs, 0);
    for (int i = 0; i < 3; i++) {
      Sighting sighting = measurer.sight(level, directions.numbers[i], effort, groupColor);
      add(look, sighting.values(), directions.weights[i], paint, shading);
    }
    look.opaque = true;
    for (int k = 0; k < 3; k++) {
      double covered = look.coverage[k];
      for (int channel = 3 * k; channel < 3 * k + 3 && covered > 0; channel++) {
        look.colors[channel] /= covered;
      }
      look.coverage[k] = covered * level.area() / (level.sideArea(k) * Math.abs(rounded[k]));
      for (int exit = 0; exit < 3; exit++) {
        int stopped = (int) (Masks.POINTS * stoppedShare(k, exit) + 0.5);
        look.stopped[3 * k + exit] = (byte) stopped;
        look.opaque &= stopped == Masks.POINTS;
      }
    }
    return look;
  }

  private void add(Look look, float[] values, double weight, Rgb paint, Shading shading) {
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] += weight * values[i];
    }
    for (int at = Sighting.FIRST_TONE; at < values.length; at += Sighting.TONE) {
      int entry = (int) values[at + Sighting.KIND] / 6;
      int side = (int) values[at + Sighting.KIND] % 6;
      if (Math.abs(values[at + NORMAL + side / 2]) == 1) {
        System.arraycopy(shading.sides, 3 * side, light, 0, 3);
      } else {
        shading.shade(values[at + NORMAL], values[at + NORMAL + 1], values[at + NORMAL + 2], light);
      }
      double painted = values[at + Sighting.PAINT];
      look.coverage[entry] += weight * values[at + AREA];
      look.colors[3 * entry] += weight * light[0] * (values[at + COLOR] + painted * paint.r());
      look.colors[3 * entry + 1] +=
          weight * light[1] * (values[at + COLOR + 1] + painted * paint.g());
      look.colors[3 * entry + 2] +=
          weight * light[2] * (values[at + COLOR + 2] + painted * paint.b());
    }
  }

  /** The share of rays that are stopped; for a pair that no ray took, the larger of its sides'. */
  private double stoppedShare(int entry, int exit) {
    int pair = 3 * entry + exit;
    return pairs[pair] > 0
        ? pairs[PAIRS + pair] / pairs[pair]
        : Math.max(stoppedShareOf(3 * entry, 1), stoppedShareOf(exit, 3));
  }

  private double stoppedShareOf(int first, int step) {
    double rays = pairs[first] + pairs[first + step] + pairs[first + 2 * step];
    int at = PAIRS + first;
    return rays > 0 ? (pairs[at] + pairs[at + step] + pairs[at + 2 * step]) / rays : 0;
  }
}
