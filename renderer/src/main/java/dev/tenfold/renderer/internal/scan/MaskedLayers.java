package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lays translucent faces and sheets over a pixel that has coverage masks. Each of its points keeps
 * the share of light that still gets through, and a layer's true area is shared among its points.
 */
final class MaskedLayers {
  /**
   * Layers are sorted at the pixel's centre. Those this near in that order may swap at other
   * points.
   */
  private static final int NEIGHBOURS = 12;

  private final Layers layers;
  private final MaskedPixels crowds;
  private final MaskedFragments fragments;
  private final FragmentShader shader;
  private final @Nullable DeferredLight deferred;
  private final double[] through = new double[CoverageMasks.POINTS];

  /** What gets through to the current layer. */
  private final double[] reaching = new double[CoverageMasks.POINTS];

  /** The pixel's layers front to back, and the points at which no opaque fragment hides each. */
  private int[] sorted = new int[16];

  private long[] shown = new long[16];
  private int count;

  private final double[] light = new double[3];

  MaskedLayers(
      RenderContext context, Layers layers, MaskedPixels crowds, @Nullable DeferredLight deferred) {
    this.deferred = deferred;
    this.layers = layers;
    this.crowds = crowds;
    fragments = crowds.fragments;
    shader = new FragmentShader(context.view(), context.air());
  }

  /** Writes the three channels of pixel (x, y) from {@code at} on. */
  void write(int pixel, int x, int y, double[] colors, int at) {
    crowds.convert(pixel, x, y);
    Arrays.fill(through, 1);
    Arrays.fill(colors, at, at + 3, 0);
    double left = 1;
    list(pixel, x, y);
    for (int place = 0; place < count && left > 0; place++) {
      int layer = sorted[place];
      Surface surface = layers.surface[layer];
      double weight = Math.min(left / surface.opacity, dim(place, x, y));
      Arrays.fill(light, 0);
      shader.addColor(surface, x, y, 1, light, 0);
      layers.give(layer, light, surface.opacity, weight);
      for (int channel = 0; channel < 3; channel++) {
        colors[at + channel] += weight * light[channel];
      }
      if (deferred != null) {
        deferred.add(surface, x, y, weight, shown[place]);
      }
      left -= weight * surface.opacity;
    }
    double seen = Double.MIN_NORMAL;
    for (int f = fragments.start[pixel]; f < fragments.end[pixel]; f++) {
      seen += seenOf(f);
    }
    for (int f = fragments.start[pixel]; f < fragments.end[pixel]; f++) {
      double weight = Math.max(0, left) * seenOf(f) / seen;
      shader.addColor(fragments.surface[f], x, y, weight, colors, at);
      if (deferred != null) {
        deferred.add(fragments.surface[f], x, y, weight, fragments.mask[f]);
      }
    }
  }

  private void list(int pixel, int x, int y) {
    count = 0;
    for (int layer = layers.sort(pixel, x + 0.5, y + 0.5);
        layer != Layers.NONE;
        layer = layers.next[layer]) {
      if (count == sorted.length) {
        sorted = Arrays.copyOf(sorted, 2 * count);
        shown = Arrays.copyOf(shown, 2 * count);
      }
      sorted[count] = layer;
      shown[count] = layers.mask[layer] & crowds.pointsInFront(pixel, x, y, layers.surface[layer]);
      count += shown[count] == 0 ? 0 : 1;
    }
  }

  /** Dims the points at which a layer shows, and returns its area times what got through to it. */
  private double dim(int place, int x, int y) {
    double[] arriving = through;
    for (int other = Math.max(0, place - NEIGHBOURS);
        other < Math.min(count, place + NEIGHBOURS + 1);
        other++) {
      long swapped =
          other == place ? 0 : swapped(Math.min(place, other), Math.max(place, other), x, y);
      if (swapped != 0) {
        if (arriving == through) {
          System.arraycopy(through, 0, reaching, 0, through.length);
          arriving = reaching;
        }
        double factor = other < place ? 1 / kept(sorted[other]) : kept(sorted[other]);
        for (long rest = swapped; rest != 0; rest &= rest - 1) {
          reaching[Long.numberOfTrailingZeros(rest)] *= factor;
        }
      }
    }
    int layer = sorted[place];
    double kept = kept(layer);
    double sum = 0;
    for (long rest = shown[place]; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      sum += arriving[point];
      through[point] *= kept;
    }
    return sum * layers.area[layer] / Long.bitCount(layers.mask[layer]);
  }

  /**
   * The share of light that a layer leaves at its points. One that falls between them only borrows
   * one.
   */
  private double kept(int layer) {
    boolean borrows = Long.bitCount(layers.mask[layer]) == 1;
    return 1
        - layers.surface[layer].opacity
            * (borrows ? Math.min(1, layers.area[layer] * CoverageMasks.POINTS) : 1);
  }

  /** The points at which the later of two layers in the list is in front. */
  private long swapped(int earlier, int later, int x, int y) {
    long both = shown[earlier] & shown[later];
    if (both == 0) {
      return 0;
    }
    Surface back = layers.surface[sorted[later]];
    Surface front = layers.surface[sorted[earlier]];
    double a = back.a - front.a;
    double b = back.b - front.b;
    double lead = back.nearnessAt(x + 0.5, y + 0.5) - front.nearnessAt(x + 0.5, y + 0.5);
    double spread = (Math.abs(a) + Math.abs(b)) / 2;
    if (Math.abs(lead) + spread <= back.tolerance(x + 0.5, y + 0.5)) {
      return back.follows(front) ? both : 0;
    }
    if (Math.abs(lead) >= spread) {
      return lead > 0 ? both : 0;
    }
    double scale = 0.5 / spread;
    return both & CoverageMasks.above(a * scale, b * scale, (lead - (a + b) / 2) * scale);
  }

  private double seenOf(int fragment) {
    long points = fragments.mask[fragment];
    // A little always gets through, so that what the layers' areas leave has an owner.
    double sum = 1e-6;
    for (long rest = points; rest != 0; rest &= rest - 1) {
      sum += through[Long.numberOfTrailingZeros(rest)];
    }
    return points == 0 ? 0 : fragments.area(fragment) * sum / Long.bitCount(points);
  }
}
