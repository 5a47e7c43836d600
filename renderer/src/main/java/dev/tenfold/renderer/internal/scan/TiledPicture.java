package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.Workers;
import dev.tenfold.renderer.internal.deferred.AmbientPass;
import dev.tenfold.renderer.internal.measured.MeasurementCache;
import dev.tenfold.renderer.internal.view.FrameSpec;
import dev.tenfold.renderer.internal.view.RenderContext;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Shares the tiles of one picture among threads. */
public final class TiledPicture {
  private final RenderContext context;
  private final FrameSpec spec;
  private final MeasurementCache measurements;
  private final @Nullable AmbientPass ambient;

  /** Takes finished runs of pixels, three numbers a pixel, from any thread. */
  public interface Runs {
    void accept(int x, int y, double[] colors, int from, int to);
  }

  public TiledPicture(
      RenderContext context,
      FrameSpec spec,
      MeasurementCache measurements,
      @Nullable AmbientPass ambient) {
    this.context = context;
    this.spec = spec;
    this.measurements = measurements;
    this.ambient = ambient;
  }

  /** Renders it, and returns the number of threads that had work. */
  public int render(int threads, DoubleConsumer done, BooleanSupplier cancelled, Runs runs) {
    Tiling tiling = new Tiling(spec.width(), spec.height());
    List<Tiling.Tile> tiles = tiling.horizonFirst(context.view());
    Workers.run(
        tiles.size(),
        threads,
        done,
        cancelled,
        stopIfAsked -> {
          TileRenderer tileRenderer =
              new TileRenderer(
                  context,
                  spec.samplesPerSide(),
                  tiling,
                  measurements,
                  ambient,
                  new Budget(stopIfAsked));
          return job -> {
            Tiling.Tile tile = tiles.get(job);
            double[] colors = tileRenderer.render(tile);
            for (int y = tile.top(); y < tile.bottom(); y++) {
              int from = 3 * tiling.columns() * (y - tile.top());
              runs.accept(tile.left(), y, colors, from, from + 3 * (tile.right() - tile.left()));
            }
          };
        });
    return Math.min(tiles.size(), threads);
  }
}
