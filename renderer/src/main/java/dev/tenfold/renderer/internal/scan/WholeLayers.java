package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The common case within a pane: layers that all fill their pixel, in one order, over one surface.
 */
final class WholeLayers {
  private final Layers layers;
  private final FragmentShader shader;
  private final @Nullable DeferredLight deferred;
  private final double[] shade = new double[Shader.SHADE];
  private final double[] light = new double[3];

  WholeLayers(Layers layers, FragmentShader shader, @Nullable DeferredLight deferred) {
    this.deferred = deferred;
    this.layers = layers;
    this.shader = shader;
  }

  /** Whether pixel (x, y) is such a one. If so, its layers are now sorted. */
  boolean suit(int pixel, int x, int y, Surface filling) {
    for (int layer = layers.first(pixel); layer != Layers.NONE; layer = layers.next[layer]) {
      if (!layers.fillsPixel(layer)
          || ExactDepthList.compare(layers.surface[layer], filling, x, y) == 0) {
        return false;
      }
    }
    for (int layer = layers.sort(pixel, x + 0.5, y + 0.5);
        layers.next[layer] != Layers.NONE;
        layer = layers.next[layer]) {
      if (ExactDepthList.compare(layers.surface[layer], layers.surface[layers.next[layer]], x, y)
          <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes the three channels of a pixel that suits, from {@code at} on. */
  void write(int pixel, int x, int y, Surface filling, double[] colors, int at) {
    Arrays.fill(colors, at, at + 3, 0);
    double through = 1;
    for (int layer = layers.first(pixel);
        layer != Layers.NONE && ExactDepthList.compare(layers.surface[layer], filling, x, y) > 0;
        layer = layers.next[layer]) {
      shader.shadePixel(layers.surface[layer], x, y, shade);
      Arrays.fill(light, 0);
      shader.addColor(layers.surface[layer], shade, x, y, 1, light, 0);
      layers.give(layer, light, shade[3], through);
      for (int channel = 0; channel < 3; channel++) {
        colors[at + channel] += through * light[channel];
      }
      if (deferred != null) {
        deferred.add(layers.surface[layer], shade, x, y, through, CoverageMasks.ALL, null);
      }
      through *= 1 - shade[3];
    }
    shader.addColor(filling, x, y, through, colors, at);
    if (deferred != null) {
      deferred.add(filling, x, y, through, CoverageMasks.ALL);
    }
  }
}
