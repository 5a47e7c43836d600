package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.Coverage;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.filter.Leans;
import dev.tenfold.renderer.internal.measured.MeasuredFade;
import dev.tenfold.renderer.internal.measured.Measurer;
import dev.tenfold.renderer.internal.view.Shadings;
import dev.tenfold.renderer.internal.view.Stage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's renderer of a band of scanlines, a tile at a time. Each tile has its own Y-list, and
 * its pixels depend on nothing that was drawn before, so it does not matter which thread takes it.
 */
public final class Band {
  private static final long STEPS_A_TILE = 200_000_000;
  private static final long STEPS_A_PLACEMENT = 1_000;
  private static final long ENTRIES = 250_000;
  private static final long CELLS = 2_000_000;

  private final Stage stage;
  private final @Nullable Leans leans;
  private final Budget budget;
  private final DepthList depthList;
  private final Expansion expansion;
  private final @Nullable MeasuredFade measured;
  private final double[] colors;

  /** A renderer for the tiles of one picture. */
  public Band(Stage whole, Coverage coverage, Tiling tiling, Measurer measurer, Budget budget) {
    stage = whole.strip(tiling.columns());
    Kernel kernel = stage.kernel();
    int rows = tiling.rows() + kernel.height - 1;
    leans = kernel.isPlain() ? null : new Leans(kernel, stage.view().width, rows);

    this.budget = budget;
    depthList =
        coverage.isExact()
            ? new ExactDepthList(stage, budget, CELLS + 32 * stage.placements())
            : new SampledDepthList(stage, budget, coverage.samplesPerSide());
    Shadings shadings = new Shadings();
    measured =
        stage.fade().rule() == Fade.Rule.MEASURED
            ? new MeasuredFade(stage, rows, leans, measurer, shadings, budget)
            : null;
    YList yList = new YList(rows, ENTRIES + 64L * stage.view().width + 4 * stage.placements());
    expansion = new Expansion(stage, yList, depthList, measured, shadings, budget);
    colors = new double[3 * rows * stage.view().width];
  }

  /**
   * A tile's rows, each {@link Tiling#columns} wide, three numbers a pixel. The next call
   * overwrites them.
   */
  public double[] render(Tiling.Tile tile) {
    return render(tile, null);
  }

  /** The strip of the picture that was last rendered. */
  Stage stage() {
    return stage;
  }

  double[] render(Tiling.Tile tile, @Nullable Loupe loupe) {
    int top = tile.top();
    int bottom = tile.bottom() + stage.kernel().height - 1;
    int width = stage.view().width;
    budget.reset(STEPS_A_TILE + STEPS_A_PLACEMENT * stage.placements());
    Arrays.fill(colors, 0);
    if (leans != null) {
      leans.clear();
    }
    if (measured != null) {
      measured.start(top, bottom, loupe);
    }
    expansion.start(stage.rootFrom(tile.left()), top, bottom);
    for (int y = top; y < bottom; y++) {
      depthList.start(y);
      expansion.scan(y);
      depthList.addColors(colors, 3 * (y - top) * width);
      if (leans != null) {
        depthList.addLeans(leans, (y - top) * width);
      }
      if (loupe != null) {
        loupe.look(y, depthList);
      }
      if (measured != null) {
        measured.keepBackdrop(y, depthList::describe);
      }
    }
    if (measured != null) {
      measured.drawOver(colors);
    }
    return leans == null ? colors : leans.pixels(colors, tile.bottom() - top);
  }
}
