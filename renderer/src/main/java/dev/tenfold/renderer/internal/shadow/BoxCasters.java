package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.view.ClipPlane;

/**
 * Makes the shadow volume of a box from its planes and those that cut it, which stay precise
 * however far its corners lie. A ray crosses the box if it enters each plane before it leaves any
 * other, and by Fourier–Motzkin elimination each such pair is one plane of the volume.
 */
final class BoxCasters {
  /** A plane whose cosine with the light is less lies along it. */
  private static final double ALONG = 1e-12;

  private static final int WIDTH = 5;
  private static final int NO_AXIS = -1;

  private final Sunlight sun;
  private final ShadowVolume volume;

  /**
   * The planes by which rays enter, and those by which they leave: a, b, c, d, and the box's axis.
   */
  private double[] entries = new double[8 * WIDTH];

  private double[] exits = new double[8 * WIDTH];
  private int entriesEnd;
  private int exitsEnd;

  BoxCasters(Sunlight sun, ShadowVolume volume) {
    this.sun = sun;
    this.volume = volume;
  }

  /** Gives the shadow volume, which has been started, its planes. */
  void make(double[] toLocal, CentredBox box, ClipPlane[] cuts) {
    if (entries.length < WIDTH * (6 + cuts.length)) {
      entries = new double[WIDTH * (6 + cuts.length)];
      exits = new double[entries.length];
    }
    entriesEnd = 0;
    exitsEnd = 0;
    double[] m = toLocal;
    for (int k = 0, row = 0; k < 3; k++, row += 4) {
      double size = 2 * box.half(k);
      add(m[row], m[row + 1], m[row + 2], m[row + 3], size, k);
      add(-m[row], -m[row + 1], -m[row + 2], size - m[row + 3], size, k);
    }
    for (ClipPlane cut : cuts) {
      add(cut.a, cut.b, cut.c, cut.d, 0, NO_AXIS);
    }
    for (int i = 0; i < entriesEnd; i += WIDTH) {
      for (int j = 0; j < exitsEnd; j += WIDTH) {
        if (entries[i + 4] != exits[j + 4] || exits[j + 4] == NO_AXIS) {
          keepBetween(i, j);
        }
      }
    }
  }

  private void keepBetween(int i, int j) {
    double a = entries[i] + exits[j];
    double b = entries[i + 1] + exits[j + 1];
    double c = entries[i + 2] + exits[j + 2];
    double d = entries[i + 3] + exits[j + 3];
    boolean cut = entries[i + 4] == NO_AXIS || exits[j + 4] == NO_AXIS;
    if (cut && weight(a, b, c) < ALONG * weight(exits[j], exits[j + 1], exits[j + 2])) {
      // Opposite sides in one plane leave no volume.
      volume.keep(0, 0, 0, d - ALONG * Math.abs(exits[j + 3]));
    } else {
      volume.keep(a, b, c, d);
    }
  }

  private double weight(double a, double b, double c) {
    return sun.focal * (Math.abs(a) + Math.abs(b)) + Math.abs(c);
  }

  private void add(double a, double b, double c, double d, double size, int axis) {
    double rate = a * sun.onScreen[0] + b * sun.onScreen[1] + c * sun.onScreen[2];
    boolean along = Math.abs(rate) < ALONG * weight(a, b, c);
    if (along || rate < 0) {
      volume.keepBehind(a, b, c, d, size);
    }
    if (!along) {
      // Scaled so that it tells the distance to the plane along the ray.
      double scale = 1 / Math.abs(rate);
      double[] list = rate > 0 ? entries : exits;
      int at = rate > 0 ? entriesEnd : exitsEnd;
      list[at] = a * scale;
      list[at + 1] = b * scale;
      list[at + 2] = c * scale;
      list[at + 3] = d * scale;
      list[at + 4] = axis;
      entriesEnd += rate > 0 ? WIDTH : 0;
      exitsEnd += rate > 0 ? 0 : WIDTH;
    }
  }
}
