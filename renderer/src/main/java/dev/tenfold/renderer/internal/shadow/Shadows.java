package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.deferred.Receivers;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.measured.MeasuredCasters;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ShaderCache;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shadows on what a tile shows, and takes their light out of its colours. For one thread.
 */
public final class Shadows {
  private final RenderContext context;
  private final DeferredLight deferred;
  private final @Nullable FilterResiduals residuals;
  private final Sunlight sun;
  private final LitPoints points = new LitPoints();
  private final LitPolygons pieces = new LitPolygons();
  private final ReceiverBvh bvh;
  private final CasterTraversal casters;
  private final double[] residual;

  /** With {@code exact}, shadows have true areas, and else coverage masks. */
  public Shadows(
      RenderContext context,
      DeferredLight deferred,
      int rows,
      @Nullable FilterResiduals residuals,
      MeasuredCasters measured,
      boolean exact,
      ShaderCache shaders,
      Budget budget) {
    this.context = context;
    this.deferred = deferred;
    this.residuals = residuals;
    sun = new Sunlight(context.view(), deferred.space);
    bvh = new ReceiverBvh(context.view().width, rows, sun);
    casters =
        new CasterTraversal(context, sun, bvh, points, pieces, measured, exact, shaders, budget);
    residual = new double[context.kernel().taps];
  }

  /** Shades the tile from {@code top} up to {@code bottom}, whose receivers are all known. */
  public void cast(int top, int bottom, double[] colors) {
    for (Receivers receivers : deferred.casting()) {
      sun.set(receivers.toward);
      points.clear();
      ReceiverNode all = bvh.build(receivers);
      if (all != null) {
        casters.cast(context.root(), all, top, bottom);
      }
      for (int i = 0; i < bvh.count(); i++) {
        darken(bvh.get(i), receivers, colors);
      }
    }
  }

  private void darken(ShadedReceiver found, Receivers receivers, double[] colors) {
    double lost =
        1
            - (found.pieces == null || found.lit == 0
                ? points.share(found)
                : found.even * pieces.share(found));
    if (lost == 0) {
      return;
    }
    Receiver receiver = found.receiver();
    if (receiver.isBlock()) {
      darkenBlock(receiver, lost, receivers, colors);
      return;
    }
    int at = 3 * receiver.cell;
    double before = colors[at] + colors[at + 1] + colors[at + 2];
    receiver.takeFrom(colors, receiver.cell, lost);
    if (residuals == null) {
      return;
    }
    if (receiver.polygon == null && receiver.mask != CoverageMasks.ALL) {
      residuals.scale(
          receiver.cell, before > 0 ? (colors[at] + colors[at + 1] + colors[at + 2]) / before : 0);
    } else {
      addResiduals(found, lost, residuals);
    }
  }

  private void darkenBlock(Receiver block, double lost, Receivers receivers, double[] colors) {
    for (int row = 0; row < 2 * block.reachY; row++) {
      int cell = block.cell + row * context.view().width;
      double y = block.y - block.reachY + row + 0.5;
      for (int column = 0; column < 2 * block.reachX; column++) {
        block.takeFrom(
            colors,
            cell + column,
            lost * receivers.clearness(block, block.x - block.reachX + column + 0.5, y));
      }
    }
  }

  /**
   * Takes the light off all of a receiver's polygon, and gives it back to the pieces that are lit.
   */
  private void addResiduals(ShadedReceiver found, double lost, FilterResiduals sums) {
    Receiver receiver = found.receiver();
    double[] outline = LitPolygons.outline(receiver);
    double perArea = 1 / pieces.area(outline);
    boolean inPieces = found.pieces != null && found.lit != 0;
    addResidual(receiver, outline, -(inPieces ? 1 : lost) * perArea, sums);
    for (LitPolygons.Piece piece = inPieces ? found.pieces : null;
        piece != null;
        piece = piece.next) {
      addResidual(receiver, piece.polygon, found.even * piece.through * perArea, sums);
    }
  }

  private void addResidual(
      Receiver receiver, double[] polygon, double weight, FilterResiduals sums) {
    sums.kernel.integrate(polygon, 0, polygon.length, PolygonStack.STRIDE, residual);
    sums.add(
        receiver.cell,
        weight * receiver.red,
        weight * receiver.green,
        weight * receiver.blue,
        residual,
        0);
  }
}
