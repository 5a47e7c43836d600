package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.SampleGrid;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.measured.OccluderBuffer;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plain Z-buffer over a grid of points in each pixel: for drafts, and to show what aliasing is.
 */
final class SampledDepthList implements DepthList {
  /**
   * On a finer grid, a face's points share one receiver and its mask, or they would fill the
   * memory.
   */
  private static final int MOST_SHADED = 4;

  private final View view;
  private final FragmentShader shader;
  private final Layers layers;
  private final double[] shade = new double[Shader.SHADE];
  private final double[] light = new double[3];
  private final double[] color = new double[3];
  private final Budget budget;
  private final @Nullable DeferredLight deferred;
  private final OcclusionTest occlusion;
  private final SampleGrid grid;
  private final int side;
  private final int columns;

  /** For each point, row after row: what shows there, and how near it is. */
  private final Surface[] shown;

  private final double[] nearness;

  /** For each point of a pixel, the mask's points that are closest to it. */
  private final long[] masks;

  /** The part of its pixel that each point stands for, as a polygon. */
  private final double[][] squares;

  private final int rows;
  private int top;
  private int bottom;

  SampledDepthList(
      RenderContext context, Budget budget, int side, @Nullable DeferredLight deferred) {
    this.deferred = deferred;
    this.budget = budget;
    this.side = side;
    view = context.view();
    shader = new FragmentShader(view, context.air());
    occlusion = new OcclusionTest(view.orthographic);
    grid = new SampleGrid(side);
    columns = view.width * side;
    rows = Math.max(1, 8 / side);
    shown = new Surface[columns * side * rows];
    nearness = new double[shown.length];
    layers = new Layers(shown.length);
    masks = new long[side * side];
    squares = IntStream.range(0, side * side).mapToObj(this::square).toArray(double[][]::new);
    for (int i = 0; i < CoverageMasks.POINTS; i++) {
      int row = (int) (CoverageMasks.y(i) * side);
      masks[row * side + (int) (CoverageMasks.x(i) * side)] |= 1L << i;
    }
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public void start(int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
    Arrays.fill(shown, Surface.BACKGROUND);
    layers.clear();
    Arrays.fill(nearness, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void insert(Face face) {
    double[] p = face.vertices;
    int end = side * (Math.min(face.lastRow + 1, bottom) - top);
    for (int row = side * Math.max(0, face.firstRow - top); row < end; row++) {
      int y = top + row / side;
      double sampleY = y + grid.y(row % side);
      double left = Double.POSITIVE_INFINITY;
      double right = Double.NEGATIVE_INFINITY;
      for (int i = 0, from = p.length - STRIDE; i < p.length; from = i, i += STRIDE) {
        if ((p[from + 1] < sampleY) != (p[i + 1] < sampleY)) {
          double x = p[i] + (sampleY - p[i + 1]) * (p[from] - p[i]) / (p[from + 1] - p[i + 1]);
          left = x < left ? x : left;
          right = x > right ? x : right;
        }
      }
      insertSpan(face, row, sampleY, grid.columnAt(left, columns), grid.columnAt(right, columns));
    }
  }

  private void insertSpan(Face face, int row, double sampleY, int from, int to) {
    Surface surface = face.surface;
    budget.spend(2 + Math.max(0, to - from) / (4 * side * side));
    for (int column = from; column < to; column++) {
      int at = row * columns + column;
      double x = grid.x(column);
      double own = surface.nearnessAt(x, sampleY);
      double lead = own - nearness[at];
      double tolerance = surface.tolerance(x, sampleY);
      boolean inFront = lead > tolerance || (lead >= -tolerance && surface.follows(shown[at]));
      if (inFront && (face.opaque || !addAsLayer(surface, at, x, sampleY))) {
        shown[at] = surface;
        nearness[at] = own;
      }
    }
  }

  /** Keeps a surface as a layer at a point, unless it is opaque there. */
  private boolean addAsLayer(Surface surface, int point, double x, double y) {
    budget.spend(16);
    shader.shadePoint(surface, x, y, shade);
    if (shade[3] > 0 && shade[3] < Sheets.WHOLE) {
      layers.add(point, surface, null, 0, 0);
    }
    return shade[3] < Sheets.WHOLE;
  }

  @Override
  public boolean hides(ClosedNode closed) {
    // Faded detail is drawn between the points too, so the nearest points round it count.
    double margin = 0.5 / side;
    int from = grid.columnAt(closed.left - margin, columns);
    int to = grid.columnAt(closed.right + margin, columns);
    int start = side * (ScreenBounds.first(closed.top, top) - top);
    int end = side * (ScreenBounds.last(closed.bottom, bottom) + 1 - top);
    budget.spend((end - start) / side * (2 + (to - from) / 16));
    for (int row = start; row < end; row++) {
      for (int at = row * columns + from; at < row * columns + to; at++) {
        if (!(nearness[at] > closed.nearness) && !occlusion.isBehind(closed, shown[at])) {
          return false;
        }
      }
    }
    return true;
  }

  /** As in Bunker's oversampling, a point's weight is the filter's integral over its square. */
  @Override
  public void write(int y, double[] colors, @Nullable FilterResiduals residuals, int cell) {
    Arrays.fill(colors, 3 * cell, 3 * (cell + view.width), 0);
    double weight = 1.0 / (side * side);
    double[] residual = new double[residuals == null ? 0 : residuals.kernel.taps];
    for (int point = 0; point < side * side; point++) {
      if (residuals != null) {
        residuals.kernel.integrate(squares[point], 0, 4 * STRIDE, STRIDE, residual);
      }
      double sampleY = y + grid.y(point / side);
      for (int x = 0, at = place(0, y, point), column = point % side;
          x < view.width;
          x++, at += side, column += side) {
        findColor(at, point, x, y, grid.x(column), sampleY, weight);
        for (int channel = 0; channel < 3; channel++) {
          colors[3 * (cell + x) + channel] += weight * color[channel];
        }
        if (residuals != null) {
          residuals.add(cell + x, color[0], color[1], color[2], residual, 0);
        }
      }
    }
  }

  private void findColor(
      int at, int point, int x, int y, double sampleX, double sampleY, double weight) {
    color[0] = 0;
    color[1] = 0;
    color[2] = 0;
    double through = 1;
    int layer = layers.first(at) == Layers.NONE ? Layers.NONE : layers.sort(at, sampleX, sampleY);
    for (;
        layer != Layers.NONE
            && Layers.isInFront(layers.surface[layer], shown[at], sampleX, sampleY);
        layer = layers.next[layer]) {
      shader.shadePoint(layers.surface[layer], sampleX, sampleY, shade);
      Arrays.fill(light, 0);
      shader.addColor(layers.surface[layer], shade, x, y, 1, light, 0);
      layers.give(layer, light, shade[3], through * weight);
      for (int channel = 0; channel < 3; channel++) {
        color[channel] += through * light[channel];
      }
      defer(layers.surface[layer], point, sampleX, sampleY, through * weight);
      through *= 1 - shade[3];
    }
    shader.shadePoint(shown[at], sampleX, sampleY, shade);
    shader.addColor(shown[at], shade, x, y, through, color, 0);
    defer(shown[at], point, sampleX, sampleY, through * weight);
  }

  private void defer(Surface surface, int point, double x, double y, double weight) {
    if (deferred != null) {
      long mask = masks[point] != 0 ? masks[point] : CoverageMasks.nearest(x % 1, y % 1);
      if (side > MOST_SHADED) {
        deferred.addMerged(surface, shade, (int) x, (int) y, weight, mask);
      } else {
        deferred.addSample(surface, shade, x, y, weight, mask, squares[point]);
      }
    }
  }

  @Override
  public void cells(int x, int y, BiConsumer<Surface, double[]> visitor) {
    for (int point = 0; point < side * side; point++) {
      double[] p = squares[point];
      visitor.accept(
          shown[place(x, y, point)],
          new double[] {p[0], p[1], p[3], p[4], p[6], p[7], p[9], p[10]});
    }
  }

  /** Where the arrays have a point of pixel (x, y). */
  private int place(int x, int y, int point) {
    return ((y - top) * side + point / side) * columns + x * side + point % side;
  }

  private double[] square(int point) {
    int row = point / side;
    double left = (double) (point % side) / side;
    double top = (double) row / side;
    double right = left + 1.0 / side;
    double bottom = top + 1.0 / side;
    return new double[] {left, top, 0, right, top, 0, right, bottom, 0, left, bottom, 0};
  }

  @Override
  public void describe(int x, int y, OccluderBuffer occluders) {
    for (int point = 0; point < masks.length; point++) {
      layers.describe(place(x, y, point), x, y, occluders);
      if (masks[point] != 0) {
        occluders.add(shown[place(x, y, point)], masks[point]);
      }
    }
  }
}
