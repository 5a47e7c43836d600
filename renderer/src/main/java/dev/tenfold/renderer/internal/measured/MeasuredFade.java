package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.filter.Leans;
import dev.tenfold.renderer.internal.levels.Level;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.Shadings;
import dev.tenfold.renderer.internal.view.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measured fade of one band. The Y-list hands over the levels whose detail is all fine. Once
 * the depth lists have settled what else shows, those are drawn over them as a translucent veil.
 */
public final class MeasuredFade {
  /** A level is fine when none of its solids is this many times the fade's high size. */
  private static final double FINE = 1.1;

  /** Larger levels stay in the Y-list, where perspective and precision are looked after. */
  private static final double LARGEST = 128;

  private final double high;
  private final Veil veil;
  private final DetailWalk walk;
  private final List<Detail> details = new ArrayList<>();

  /** For each column, the last row that some detail reaches. */
  private final int[] reached;

  private record Detail(Instance group, Level level, double rank) {}

  /** Says what shows where in a pixel of the scanline just finished. */
  public interface Scanline {
    void describe(int x, Backdrop backdrop);
  }

  /** A fade for bands of up to {@code rows} scanlines. */
  public MeasuredFade(
      Stage stage,
      int rows,
      @Nullable Leans leans,
      Measurer measurer,
      Shadings shadings,
      Budget budget) {
    high = stage.fade().high();
    veil = new Veil(stage, rows, leans);
    walk = new DetailWalk(stage, veil, measurer, shadings, budget);
    reached = new int[stage.view().width];
  }

  public void start(int top, int bottom, @Nullable Witness witness) {
    veil.witness = witness;
    veil.top = top;
    veil.bottom = bottom;
    veil.backdrop.clear();
    details.clear();
    Arrays.fill(reached, -1);
  }

  /** Whether a level with this extent is for the fade to draw. */
  public boolean takes(Level level, Extent extent) {
    if (walk.isSmall(extent.reachX, extent.reachY)) {
      return true;
    }
    return level.solids > 1
        && extent.longest() < LARGEST
        && extent.sizeOf(level.grainX, level.grainY, level.grainZ) < FINE * high;
  }

  /** Takes a level that shows no earlier than the current scanline. */
  public void add(
      Instance group, Level level, double rank, double left, double right, int lastRow) {
    details.add(new Detail(group, level, rank));
    for (int x = Extent.first(left, 0); x <= Extent.last(right, reached.length); x++) {
      reached[x] = Math.max(reached[x], lastRow);
    }
  }

  /** Keeps what scanline {@code y} shows, in the pixels that detail reaches. */
  public void keepBackdrop(int y, Scanline scanline) {
    for (int x = 0, pixel = (y - veil.top) * reached.length; x < reached.length; x++, pixel++) {
      veil.open[pixel] = reached[x] >= y ? Masks.ALL : 0;
      if (reached[x] >= y) {
        scanline.describe(x, veil.backdrop);
      }
      veil.backdrop.endPixel(x, y);
    }
  }

  /** Draws all the band's detail over its colours. */
  public void drawOver(double[] colors) {
    if (!details.isEmpty()) {
      details.sort((a, b) -> Double.compare(a.rank, b.rank));
      for (Detail detail : details) {
        walk.visit(detail.group, detail.level);
      }
      veil.drawOver(colors);
    }
  }
}
