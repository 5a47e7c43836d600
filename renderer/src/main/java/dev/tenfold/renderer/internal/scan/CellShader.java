package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;
import static dev.tenfold.renderer.internal.raster.PolygonStack.ON_LINE;
import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out a pixel whose fragments are not all even and opaque, cell by cell. Translucent faces
 * part each cell further, by their edges and where they pierce, until their order is the same all
 * over each part.
 */
final class CellShader {
  /**
   * Under a wide filter, or for holes, it matters where in a pixel a texel is, to so many halvings.
   */
  private static final int HALVINGS = 4;

  private static final int[] NO_LAYERS = {};

  private final PolygonStack polygons;
  private final BandPixels pixels;
  private final BspPixels exact;
  private final Layers layers;
  private final FragmentShader shader;
  private final @Nullable DeferredLight deferred;
  private final Budget budget;
  private final double[] shade = new double[Shader.SHADE];
  private final double[] light = new double[3];
  private final double[] color = new double[3];
  private final double[] sum = new double[3];
  private final double[] residual;

  /** The pixel's layers, and where each one's edges end in {@link #lines}. */
  private int[] listed = new int[8];

  private int[] ends = new int[8];
  private double[] lines = new double[96];
  private int count;
  private boolean textured;

  private int x;
  private int y;
  private Surface opaque = Surface.BACKGROUND;
  private @Nullable FilterResiduals residuals;
  private int cell;

  CellShader(
      RenderContext context,
      PolygonStack polygons,
      BandPixels pixels,
      BspPixels exact,
      Layers layers,
      @Nullable DeferredLight deferred,
      Budget budget) {
    this.deferred = deferred;
    this.polygons = polygons;
    this.pixels = pixels;
    this.exact = exact;
    this.layers = layers;
    this.budget = budget;
    shader = new FragmentShader(context.view(), context.air());
    residual = new double[context.kernel().taps];
  }

  /**
   * Writes the colour of pixel (x, y), and adds its residuals. Its place in the tile is {@code
   * cell}.
   */
  void write(int x, int y, double[] colors, @Nullable FilterResiduals residuals, int cell) {
    this.x = x;
    this.y = y;
    this.residuals = residuals;
    this.cell = cell;
    int pixel = pixels.row(y) + x;
    listLayers(pixel);
    Arrays.fill(sum, 0);
    exact.cells(pixel, this::addCell);
    System.arraycopy(sum, 0, colors, 3 * cell, 3);
  }

  private void listLayers(int pixel) {
    count = 0;
    textured = false;
    for (int layer = layers.first(pixel), used = 0;
        layer != Layers.NONE;
        layer = layers.next[layer]) {
      textured |= isTextured(layers.surface[layer]);
      if (!layers.fillsPixel(layer)) {
        int at = polygons.slice(Objects.requireNonNull(layers.face[layer]).vertices, y, 0);
        int end = polygons.pixel(0, at, x, at);
        lines =
            used + end - at > lines.length ? Arrays.copyOf(lines, 2 * (used + end - at)) : lines;
        used = polygons.ownLines(at, end, lines, used);
      }
      if (count == listed.length) {
        listed = Arrays.copyOf(listed, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
      }
      listed[count] = layer;
      ends[count++] = used;
    }
  }

  private static boolean isTextured(Surface surface) {
    return surface.shading != null && surface.shading.shading().isTextured();
  }

  private void addCell(Surface surface, int at, int end) {
    opaque = surface;
    halve(textured || (residuals != null && isTextured(surface)) ? 0 : HALVINGS, 0, 0, at, end);
  }

  private void halve(int step, double left, double top, int at, int end) {
    if (step == HALVINGS) {
      overlay(0, NO_LAYERS, at, end);
      return;
    }
    double across = step % 2 == 0 ? 0.5 / (1 << (step / 2)) : 0;
    double down = step % 2 == 0 ? 0 : 0.5 / (1 << (step / 2));
    double a = step % 2 == 0 ? 1 : 0;
    double c = step % 2 == 0 ? left + across : top + down;
    int first = polygons.clip(at, end, -a, a - 1, c, BORDER);
    if (!PolygonStack.isEmpty(end, first)) {
      halve(step + 1, left, top, end, first);
    }
    int second = polygons.clip(at, end, a, 1 - a, -c, BORDER);
    if (!PolygonStack.isEmpty(end, second)) {
      halve(step + 1, left + across, top + down, end, second);
    }
  }

  /**
   * Lays the layers from {@code next} on over a polygon that has a stack of them, front to back.
   */
  private void overlay(int next, int[] stack, int at, int end) {
    int index = next;
    while (index < count && misses(index, at, end)) {
      index++;
    }
    budget.spend(1 + index - next);
    if (index == count) {
      composite(stack, at, end);
      return;
    }
    for (int i = index == 0 ? 0 : ends[index - 1]; i < ends[index]; i += 3) {
      int sides = polygons.sides(at, end, lines[i], lines[i + 1], lines[i + 2], ON_LINE);
      if (sides == 2) {
        overlay(index + 1, stack, at, end);
        return;
      }
      if (sides == 3) {
        overlay(
            index + 1,
            stack,
            end,
            polygons.clip(at, end, -lines[i], -lines[i + 1], -lines[i + 2], BORDER));
        int inside = polygons.clip(at, end, lines[i], lines[i + 1], lines[i + 2], BORDER);
        at = end;
        end = inside;
      }
    }
    insert(index, stack, at, end);
  }

  private boolean misses(int index, int at, int end) {
    for (int i = index == 0 ? 0 : ends[index - 1]; i < ends[index]; i += 3) {
      if ((polygons.sides(at, end, lines[i], lines[i + 1], lines[i + 2], ON_LINE) & 1) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Finds a layer's place in the stack, for each part of a polygon that it covers. */
  private void insert(int index, int[] stack, int at, int end) {
    Surface added = layers.surface[listed[index]];
    double tolerance = added.tolerance(x + polygons.v[at], y + polygons.v[at + 1]);
    budget.spend(stack.length);
    for (int place = 0; place <= stack.length; place++) {
      Surface old = place < stack.length ? layers.surface[stack[place]] : opaque;
      double a = added.a - old.a;
      double b = added.b - old.b;
      double c = added.nearnessAt(x, y) - old.nearnessAt(x, y);
      int sides = old.isBackground() ? 1 : polygons.sides(at, end, a, b, c, tolerance);
      if (sides == 1 || (sides == 0 && added.follows(old))) {
        overlay(index + 1, with(stack, place, listed[index]), at, end);
        return;
      }
      if (sides == 3) {
        overlay(
            index + 1,
            with(stack, place, listed[index]),
            end,
            polygons.clip(at, end, a, b, c, BORDER));
        int behind = polygons.clip(at, end, -a, -b, -c, BORDER);
        at = end;
        end = behind;
      }
    }
    overlay(index + 1, stack, at, end);
  }

  private static int[] with(int[] stack, int place, int layer) {
    int[] longer = Arrays.copyOf(stack, stack.length + 1);
    System.arraycopy(stack, place, longer, place + 1, stack.length - place);
    longer[place] = layer;
    return longer;
  }

  private long pointsOf(int at, int end) {
    long points = polygons.mask(at, end);
    return points != 0
        ? points
        : CoverageMasks.nearest(Math.min(0.99, polygons.v[at]), Math.min(0.99, polygons.v[at + 1]));
  }

  private void composite(int[] stack, int at, int end) {
    double area = polygons.area(at, end);
    if (!(area > FacePolygon.LEAST_AREA)) {
      return;
    }
    Arrays.fill(color, 0);
    double through = 1;
    for (int place = 0; place <= stack.length && through > 0; place++) {
      Surface surface = place < stack.length ? layers.surface[stack[place]] : opaque;
      shader.shade(surface, x, y, polygons.v, at, end, STRIDE, shade);
      Arrays.fill(light, 0);
      shader.addColor(surface, shade, x, y, 1, light, 0);
      for (int channel = 0; channel < 3; channel++) {
        color[channel] += through * light[channel];
      }
      if (place < stack.length) {
        layers.give(stack[place], light, shade[3], through * area);
      }
      if (deferred != null) {
        deferred.add(
            surface,
            shade,
            x,
            y,
            through * area,
            pointsOf(at, end),
            Arrays.copyOfRange(polygons.v, at, end));
      }
      through *= 1 - shade[3];
    }
    for (int channel = 0; channel < 3; channel++) {
      sum[channel] += area * color[channel];
    }
    if (residuals != null) {
      residuals.kernel.integrate(polygons.v, at, end, STRIDE, residual);
      residuals.add(cell, color[0], color[1], color[2], residual, 0);
    }
  }
}
