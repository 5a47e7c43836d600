package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.Sighting.AREA;
import static dev.tenfold.renderer.internal.measured.Sighting.COLOR;
import static dev.tenfold.renderer.internal.measured.Sighting.FIRST_TONE;
import static dev.tenfold.renderer.internal.measured.Sighting.KIND;
import static dev.tenfold.renderer.internal.measured.Sighting.NORMAL;
import static dev.tenfold.renderer.internal.measured.Sighting.PAINT;
import static dev.tenfold.renderer.internal.measured.Sighting.PAIRS;
import static dev.tenfold.renderer.internal.measured.Sighting.TONE;

import dev.tenfold.model.Rgb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds up rays into the values of a {@link Sighting}. */
final class Tally {
  private static final int KINDS = 3 * 6;

  private final double[] sums = new double[FIRST_TONE + KINDS * TONE];

  void addRay(int entry, int exit, double area, boolean hit) {
    sums[3 * entry + exit] += area;
    sums[PAIRS + 3 * entry + exit] += hit ? area : 0;
  }

  /** Adds a hit; with no colour, it shows inherited paint. */
  void addTone(int entry, double[] normal, @Nullable Rgb color, double area) {
    int axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
    axis = Math.abs(normal[2]) > Math.abs(normal[axis]) ? 2 : axis;
    int at = FIRST_TONE + TONE * (6 * entry + 2 * axis + (normal[axis] > 0 ? 1 : 0));
    sums[at + AREA] += area;
    if (color == null) {
      sums[at + PAINT] += area;
    } else {
      sums[at + COLOR] += area * color.r();
      sums[at + COLOR + 1] += area * color.g();
      sums[at + COLOR + 2] += area * color.b();
    }
    for (int k = 0; k < 3; k++) {
      sums[at + NORMAL + k] += area * normal[k];
    }
  }

  void clearTones() {
    Arrays.fill(sums, FIRST_TONE, sums.length, 0);
  }

  void scale(double factor) {
    Arrays.setAll(sums, i -> sums[i] * factor);
  }

  /** The values, with only the tones that were seen. */
  float[] values() {
    float[] values = new float[sums.length];
    for (int i = 0; i < FIRST_TONE; i++) {
      values[i] = (float) sums[i];
    }
    int end = FIRST_TONE;
    for (int kind = 0, at = FIRST_TONE; kind < KINDS; kind++, at += TONE) {
      if (sums[at + AREA] > 0) {
        for (int i = 0; i < TONE; i++) {
          values[end + i] = (float) (i < NORMAL ? sums[at + i] : sums[at + i] / sums[at + AREA]);
        }
        values[end + KIND] = (float) kind;
        end += TONE;
      }
    }
    return Arrays.copyOf(values, end);
  }
}
