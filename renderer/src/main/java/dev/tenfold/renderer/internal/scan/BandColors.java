package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.PixelColor;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the settled depth lists of a band into colours, each pixel in the cheapest way that it
 * allows.
 */
final class BandColors {
  /** Under the measured fade, a pixel is cut by the edges of no more layers than this. */
  private static final int MOST_EDGED = 6;

  private final BandPixels pixels;
  private final Fragments fragments;
  private final MaskedFragments masked;
  private final Layers layers;
  private final SheetPieces pieces;
  private final boolean masksCrowds;

  private final @Nullable DeferredLight deferred;
  private final PixelColor color;
  private final FragmentShader shader;
  private final CellShader cells;
  private final MaskedLayers maskedLayers;
  private final WholeLayers wholeLayers;
  private final double[] light = new double[3];

  BandColors(
      RenderContext context,
      PolygonStack polygons,
      BandPixels pixels,
      BspPixels exact,
      MaskedPixels crowds,
      Layers layers,
      SheetPieces pieces,
      boolean masksCrowds,
      @Nullable DeferredLight deferred,
      Budget budget) {
    this.deferred = deferred;

    this.masksCrowds = masksCrowds;
    this.pieces = pieces;
    this.pixels = pixels;
    this.layers = layers;
    fragments = exact.fragments;
    masked = crowds.fragments;
    color = new PixelColor(context.view(), context.air());
    shader = new FragmentShader(context.view(), context.air());
    cells = new CellShader(context, polygons, pixels, exact, layers, deferred, budget);
    wholeLayers = new WholeLayers(layers, shader, deferred);
    maskedLayers = new MaskedLayers(context, layers, crowds, deferred);
  }

  /** As {@link DepthList#write}. */
  void write(int y, double[] colors, @Nullable FilterResiduals residuals, int cell) {
    int row = pixels.row(y);
    for (int x = 0, end; x < pixels.width; x = end) {
      Surface filling = pixels.filling[row + x];
      int layer = layers.first(row + x);
      end = x + 1;
      if (layer != Layers.NONE
          && filling != null
          && residuals == null
          && wholeLayers.suit(row + x, x, y, filling)) {
        wholeLayers.write(row + x, x, y, filling, colors, 3 * (cell + x));
      } else if (layer != Layers.NONE && needsMasks(row + x)) {
        maskedLayers.write(row + x, x, y, colors, 3 * (cell + x));
      } else if (layer != Layers.NONE
          || (filling == null
              ? hasUnevenCell(row + x) || defersCells(row + x)
              : residuals != null && filling.shading != null)) {
        cells.write(x, y, colors, residuals, cell + x);
      } else if (filling != null) {
        end = endOfRun(row + x, row + pixels.width) - row;
        color.writeRun(filling, x, y, colors, 3 * (cell + x), 3 * (cell + end));
        if (deferred != null) {
          deferred.addRun(filling, y, x, end);
        }
      } else {
        mix(row + x, x, y);
        color.write(colors, 3 * (cell + x));
        if (deferred != null) {
          defer(row + x, x, y, deferred);
        }
        if (residuals != null) {
          addResiduals(row + x, x, y, residuals, cell + x);
        }
      }
    }
  }

  /**
   * Shadows are cut out of the cells of a pixel that has a tree, and so are as exact as its edges.
   */
  private boolean defersCells(int pixel) {
    return deferred != null && pixels.first[pixel] != BandPixels.MASKED;
  }

  private boolean needsMasks(int pixel) {
    return masksCrowds
        && (pixels.first[pixel] == BandPixels.MASKED || !layers.hasFewEdges(pixel, MOST_EDGED));
  }

  private int endOfRun(int pixel, int limit) {
    int end = pixel + 1;
    while (layers.count() > 0
        && end < limit
        && layers.first(end) == Layers.NONE
        && Objects.equals(pixels.filling[end], pixels.filling[pixel])) {
      end++;
    }
    return layers.count() > 0 ? end : pixels.endOfRun(pixel, limit);
  }

  private boolean hasUnevenCell(int pixel) {
    for (int f = pixels.first[pixel]; f >= 0; f = fragments.next[f]) {
      if (fragments.surface[f].shading != null) {
        return true;
      }
    }
    return false;
  }

  private void mix(int pixel, int x, int y) {
    color.start(x + 0.5, y + 0.5);
    if (pixels.first[pixel] == BandPixels.MASKED) {
      for (int f = masked.start[pixel], end = masked.end[pixel]; f < end; f++) {
        if (pieces.isPartlyHidden(masked.surface[f], masked.mask[f])) {
          pieces.shade(masked.surface[f], masked.mask[f], x, y, light);
          color.add(masked.surface[f], light, masked.area(f));
        } else {
          color.add(masked.surface[f], masked.area(f));
        }
      }
      return;
    }
    for (int f = pixels.first[pixel]; f != Fragments.NONE; f = fragments.next[f]) {
      color.add(fragments.surface[f], ActiveEdge.positive(fragments.area[f]));
    }
  }

  private void defer(int pixel, int x, int y, DeferredLight later) {

    for (int f = masked.start[pixel]; f < masked.end[pixel]; f++) {
      if (pieces.isPartlyHidden(masked.surface[f], masked.mask[f])) {
        pieces.shade(masked.surface[f], masked.mask[f], x, y, light);
        later.add(masked.surface[f], light, x, y, masked.area(f), masked.mask[f], null);
      } else if (masked.mask[f] != 0) {
        later.add(masked.surface[f], x, y, masked.area(f), masked.mask[f]);
      }
    }
  }

  private void addResiduals(int pixel, int x, int y, FilterResiduals residuals, int cell) {
    for (int f = pixels.first[pixel]; f != Fragments.NONE; f = fragments.next[f]) {
      if (fragments.shows(f)) {
        Arrays.fill(light, 0);
        shader.addColor(fragments.surface[f], x, y, 1, light, 0);
        residuals.add(cell, light[0], light[1], light[2], fragments.residual, f * fragments.taps);
      }
    }
  }
}
