package dev.tenfold.renderer.internal;

import dev.tenfold.model.Rgb;

/** Rounds linear light to 8-bit sRGB by table, with the same result as the formula. */
public final class Srgb {
  /** Enough that no cell of the table holds two steps, even on the curve's steep start. */
  private static final int CELLS = 4096;

  private static final int[] AT_CELL_START = new int[CELLS];
  private static final double[] NEXT_STEP = new double[256];

  static {
    for (int code = 0; code < 256; code++) {
      NEXT_STEP[code] = Rgb.decode((code + 0.5) / 255);
    }
    int code = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      if ((double) cell / CELLS >= NEXT_STEP[code]) {
        code++;
      }
      AT_CELL_START[cell] = code;
    }
  }

  private Srgb() {}

  /** The nearest code from 0 to 255. */
  public static int toByte(float linear) {
    if (linear >= 1) {
      return 255;
    }
    int code = AT_CELL_START[Math.max(0, (int) (linear * CELLS))];
    return linear >= NEXT_STEP[code] ? code + 1 : code;
  }
}
