package dev.tenfold.renderer.internal.occlusion;

import dev.tenfold.renderer.internal.deferred.AmbientPass;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.deferred.Receivers;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.FrameSpec;
import dev.tenfold.renderer.internal.view.FrameWindow;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;

/**
 * A coarse picture of where things are, which reaches past the frame's edges by the occlusion's
 * reach.
 */
public final class SurfelMap implements AmbientPass {
  /** Each level of the map serves a disc of this radius, in its own cells. */
  static final double RADIUS = 2.5;

  private static final int MOST_LEVELS = 3;

  /** In pixels. */
  private static final double FINEST_CELL = 1.5;

  /** What to render for it. */
  public final FrameSpec spec;

  /** In the picture's pixels. */
  final double reach;

  /** The height of the picture's frame. */
  final int frameHeight;

  final int levels;
  final SurfelGrid finest;

  /** The map for a picture. Those of all windows of a frame share one grid. */
  public SurfelMap(FrameSpec picture, double reach) {
    this.reach = reach;
    levels =
        Math.max(1, Math.min(MOST_LEVELS, 1 + Math.getExponent(reach / (RADIUS * FINEST_CELL))));
    int coarsest = 1 << (levels - 1);
    FrameWindow window = picture.window();
    frameHeight = window.frameHeight();
    int rows =
        (int) Math.ceil(window.frameHeight() / Math.max(FINEST_CELL, reach / (RADIUS * coarsest)));
    double scale = (double) rows / window.frameHeight();
    int columns = (int) Math.ceil(window.frameWidth() * scale);
    int margin = (int) Math.ceil(RADIUS + 2) * coarsest;
    int left = Math.floorDiv((int) Math.floor(window.left() * scale) - margin, coarsest) * coarsest;
    int top = Math.floorDiv((int) Math.floor(window.top() * scale) - margin, coarsest) * coarsest;
    finest =
        new SurfelGrid(
            (int) (picture.width() * scale) + 2 * (margin + coarsest),
            (int) (picture.height() * scale) + 2 * (margin + coarsest));
    spec =
        new FrameSpec(
            finest.width,
            finest.height,
            picture.fade(),
            0,
            new FrameWindow(left, top, columns, rows));
  }

  /** Takes a tile of the map's own picture. */
  @Override
  public void apply(View strip, int top, Receivers ambient, double[] colors) {
    int left =
        (int) Math.round(spec.window().frameWidth() / 2.0 - spec.window().left() - strip.centreX());
    double[] surfels = new double[16 * SurfelGrid.SURFEL];
    for (int cell = 0; cell < ambient.cells(); cell++) {
      int x = cell % strip.width;
      int y = top + cell / strip.width;
      int end = 0;
      for (Receiver at = ambient.peek(cell); at != null; at = at.next) {
        surfels = end == surfels.length ? Arrays.copyOf(surfels, 2 * end) : surfels;
        surfels[end + SurfelGrid.AREA] = at.area;
        place(strip, at, x, y, surfels, end + SurfelGrid.PLACE);
        end += SurfelGrid.SURFEL;
      }
      if (left + x < finest.width && y < finest.height) {
        finest.set(left + x, y, surfels, end);
      }
    }
  }

  /**
   * Writes the place, along the view's axes, of the middle of a receiver's part of pixel (x, y).
   */
  static void place(View view, Receiver receiver, int x, int y, double[] dest, int at) {
    double across = receiver.isPoint() ? receiver.x : x + 0.5;
    double down = receiver.isPoint() ? receiver.y : y + 0.5;
    if (!receiver.isPoint() && receiver.mask != CoverageMasks.ALL) {
      across = x + CoverageMasks.sumOfX(receiver.mask) / Long.bitCount(receiver.mask);
      down = y + CoverageMasks.sumOfY(receiver.mask) / Long.bitCount(receiver.mask);
    }
    double depth = view.depthAt(receiver.nearnessWithin(across, down));
    double scale = (view.orthographic ? 1 : depth) / view.focal;
    dest[at] = (across - view.centreX()) * scale;
    dest[at + 1] = (down - view.centreY()) * scale;
    dest[at + 2] = depth;
  }
}
