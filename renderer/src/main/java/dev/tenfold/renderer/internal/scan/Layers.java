package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.measured.OccluderBuffer;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The translucent fragments of a band. They hide nothing, so they wait beside the depth lists, and
 * are laid over those once they have settled. Each place, a pixel or a point, has a list of them.
 */
final class Layers {
  static final int NONE = -1;

  /** Red, green and blue, and the share of the pixel that they stand for. */
  private static final int LIGHT = 4;

  Surface[] surface = new Surface[0];

  /** Its face, unless it is a sheet; its points, under the measured fade; and its area. */
  @Nullable Face[] face = new Face[0];

  long[] mask = new long[0];
  double[] area = new double[0];
  int[] next = new int[0];

  /** What each has given to its pixel. */
  private double[] light = new double[0];

  private final int places;
  private int[] first = new int[0];
  private int count;

  Layers(int places) {
    this.places = places;
  }

  void clear() {
    if (count > 0) {
      Arrays.fill(first, NONE);
      Arrays.fill(surface, 0, count, Surface.BACKGROUND);
      Arrays.fill(face, 0, count, null);
      Arrays.fill(light, 0, LIGHT * count, 0);
      count = 0;
    }
  }

  int count() {
    return count;
  }

  int first(int place) {
    return count == 0 ? NONE : first[place];
  }

  boolean fillsPixel(int layer) {
    return area[layer] >= 1;
  }

  /** Whether all of a place's layers are faces, and no more than {@code most} have edges in it. */
  boolean hasFewEdges(int place, int most) {
    int left = most;
    for (int layer = first(place); layer != NONE; layer = next[layer]) {
      if (face[layer] == null || (!fillsPixel(layer) && --left < 0)) {
        return false;
      }
    }
    return true;
  }

  void add(int place, Surface shown, @Nullable Face of, long points, double size) {
    if (count == next.length) {
      grow();
    }
    surface[count] = shown;
    face[count] = of;
    mask[count] = points;
    area[count] = size;
    next[count] = first[place];
    first[place] = count++;
  }

  private void grow() {
    if (count == 0) {
      first = new int[places];
      Arrays.fill(first, NONE);
    }
    int room = 2 * count + 256;
    surface = Arrays.copyOf(surface, room);
    face = Arrays.copyOf(face, room);
    mask = Arrays.copyOf(mask, room);
    area = Arrays.copyOf(area, room);
    next = Arrays.copyOf(next, room);
    light = Arrays.copyOf(light, LIGHT * room);
  }

  /** Sorts a place's list front to back, as its surfaces lie at a point of the screen. */
  int sort(int place, double x, double y) {
    int sorted = NONE;
    for (int layer = first(place), rest; layer != NONE; layer = rest) {
      rest = next[layer];
      int before = NONE;
      int after = sorted;
      while (after != NONE && !isInFront(surface[layer], surface[after], x, y)) {
        before = after;
        after = next[after];
      }
      next[layer] = after;
      if (before == NONE) {
        sorted = layer;
      } else {
        next[before] = layer;
      }
    }
    first[place] = sorted;
    return sorted;
  }

  static boolean isInFront(Surface surface, Surface other, double x, double y) {
    double lead =
        surface.nearnessWithin(x, y)
            - (other.isBackground() ? other.c : other.nearnessWithin(x, y));
    return Math.abs(lead) <= surface.tolerance(x, y) ? surface.follows(other) : lead > 0;
  }

  /** Notes what a layer gives to its pixel: a colour, and its opacity, both times a weight. */
  void give(int layer, double[] color, double opacity, double weight) {
    for (int channel = 0; channel < 3; channel++) {
      light[LIGHT * layer + channel] += weight * color[channel];
    }
    light[LIGHT * layer + 3] += weight * opacity;
  }

  boolean shows(int layer) {
    return light[LIGHT * layer + 3] > 0;
  }

  /** Tells the measured fade what the layers of a place in pixel (x, y) have given. */
  void describe(int place, int x, int y, OccluderBuffer occluders) {
    for (int layer = first(place); layer != NONE; layer = next[layer]) {
      if (shows(layer)) {
        occluders.addLayer(surface[layer].nearnessWithin(x + 0.5, y + 0.5), light, LIGHT * layer);
      }
    }
  }
}
