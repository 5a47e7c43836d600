package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;

/**
 * What the depth lists showed in the pixels of a band that faded detail may reach. Each pixel has a
 * run of patches: a surface, and the points at which it shows.
 */
public final class Backdrop {
  /** Pixel p has the patches from {@code start[p]} up to {@code start[p + 1]}. */
  final int[] start;

  Surface[] surfaces = new Surface[1024];
  long[] masks = new long[1024];

  /** The area of each patch that stand-ins have taken. */
  double[] taken = new double[1024];

  private int count;
  private int pixel;

  Backdrop(int pixels) {
    start = new int[pixels + 1];
  }

  void clear() {
    count = 0;
    pixel = 0;
  }

  /** Says that a surface shows at some points of the current pixel. */
  public void add(Surface surface, long mask) {
    for (int patch = start[pixel]; patch < count; patch++) {
      if (surfaces[patch].equals(surface)) {
        masks[patch] |= mask;
        return;
      }
    }
    if (count == masks.length) {
      surfaces = Arrays.copyOf(surfaces, 2 * count);
      masks = Arrays.copyOf(masks, 2 * count);
      taken = Arrays.copyOf(taken, 2 * count);
    }
    surfaces[count] = surface;
    taken[count] = 0;
    masks[count++] = mask;
  }

  void nextPixel() {
    start[++pixel] = count;
  }
}
