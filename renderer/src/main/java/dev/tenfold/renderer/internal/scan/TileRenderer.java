package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.deferred.AmbientPass;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.measured.MeasuredCasters;
import dev.tenfold.renderer.internal.measured.MeasuredFade;
import dev.tenfold.renderer.internal.measured.MeasurementCache;
import dev.tenfold.renderer.internal.shadow.Shadows;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ShaderCache;
import org.jspecify.annotations.Nullable;

/**
 * One thread's renderer of tiles. Each tile has its own Y-list, and its pixels depend on nothing
 * that was drawn before, so it does not matter which thread takes it.
 */
public final class TileRenderer {
  private static final long STEPS_A_TILE = 200_000_000;
  private static final long STEPS_A_PLACEMENT = 1_000;
  private static final long ENTRIES = 250_000;
  private static final long CELLS = 2_000_000;

  private final RenderContext context;
  private final @Nullable FilterResiduals residuals;
  private final Budget budget;
  private final DepthList depthList;
  private final Expansion expansion;
  private final @Nullable MeasuredFade measured;
  private final @Nullable DeferredLight deferred;
  private final @Nullable Shadows shadows;
  private final @Nullable AmbientPass ambient;
  private final double[] colors;

  /** A renderer for the tiles of one picture. */
  public TileRenderer(
      RenderContext whole,
      int samplesPerSide,
      Tiling tiling,
      MeasurementCache measurements,
      @Nullable AmbientPass ambient,
      Budget budget) {
    this(
        whole,
        samplesPerSide,
        tiling,
        measurements,
        ambient,
        budget,
        whole.fade().rule() == Fading.Rule.MEASURED && whole.kernel().isPlain());
  }

  /** With {@code masksCrowds}, crowded pixels have coverage masks, which need the box filter. */
  TileRenderer(
      RenderContext whole,
      int samplesPerSide,
      Tiling tiling,
      MeasurementCache measurements,
      @Nullable AmbientPass ambient,
      Budget budget,
      boolean masksCrowds) {
    this.ambient = ambient;
    context = whole.strip(tiling.columns());
    Kernel kernel = context.kernel();
    int rows = tiling.rows() + kernel.height - 1;
    residuals = kernel.isPlain() ? null : new FilterResiduals(kernel, context.view().width, rows);

    this.budget = budget;
    deferred = DeferredLight.of(context, rows);
    depthList =
        samplesPerSide == 0
            ? new ExactDepthList(
                context, budget, CELLS + 32 * context.placements(), masksCrowds, deferred)
            : new SampledDepthList(context, budget, samplesPerSide, deferred);
    ShaderCache shaders = new ShaderCache();
    measured =
        context.fade().rule() == Fading.Rule.MEASURED
            ? new MeasuredFade(
                context,
                rows,
                residuals,
                measurements,
                shaders,
                depthList.makesSheets(),
                deferred,
                budget)
            : null;
    shadows =
        deferred == null
            ? null
            : new Shadows(
                context,
                deferred,
                rows,
                residuals,
                new MeasuredCasters(context, measurements),
                !masksCrowds,
                shaders,
                budget);
    YList yList = new YList(rows, ENTRIES + 64L * context.view().width + 4 * context.placements());
    expansion = new Expansion(context, yList, depthList, measured, shaders, budget);
    colors = new double[3 * rows * context.view().width];
  }

  /**
   * A tile's rows, each {@link Tiling#columns} wide, three numbers a pixel. The next call
   * overwrites them.
   */
  public double[] render(Tiling.Tile tile) {
    return render(tile, null);
  }

  /** The strip of the picture that was last rendered. */
  RenderContext context() {
    return context;
  }

  double[] render(Tiling.Tile tile, @Nullable PixelProbe probe) {
    for (int rows : new int[] {depthList.rows(), 1}) {
      try {
        scan(tile, rows, probe);
        return residuals == null ? colors : residuals.pixels(colors, tile.bottom() - tile.top());
      } catch (DepthList.FullException e) {
        // The tile starts again, a scanline at a time.
      }
    }
    throw Budget.exceeded();
  }

  /** Works down a tile in bands of so many scanlines. */
  private void scan(Tiling.Tile tile, int rows, @Nullable PixelProbe probe) {
    int top = tile.top();
    int bottom = tile.bottom() + context.kernel().height - 1;
    budget.reset(STEPS_A_TILE + STEPS_A_PLACEMENT * context.placements());
    if (residuals != null) {
      residuals.clear();
    }
    if (measured != null) {
      measured.start(top, bottom, probe);
    }
    Instance root = context.rootFrom(tile.left());
    if (deferred != null) {
      deferred.start(top);
    }
    expansion.start(root, top, bottom, rows);
    for (int first = top; first < bottom; first += rows) {
      int end = Math.min(bottom, first + rows);
      depthList.start(first, end);
      expansion.scan(first, end);
      for (int y = first; y < end; y++) {
        finish(y, (y - top) * context.view().width, probe);
      }
    }
    if (measured != null) {
      measured.drawOver(colors);
    }
    if (shadows != null) {
      budget.reset(STEPS_A_TILE + STEPS_A_PLACEMENT * context.placements());
      shadows.cast(top, bottom, colors);
    }
    if (ambient != null && deferred != null) {
      ambient.apply(context.view(), top, deferred.ambient(), colors);
    }
  }

  /** Reads a settled scanline, whose first pixel has this place in the tile. */
  private void finish(int y, int pixel, @Nullable PixelProbe probe) {
    depthList.write(y, colors, residuals, pixel);
    if (probe != null) {
      probe.look(y, depthList);
    }
    if (measured != null) {
      measured.keepOccluders(y, (x, occluders) -> depthList.describe(x, y, occluders));
    }
  }
}
