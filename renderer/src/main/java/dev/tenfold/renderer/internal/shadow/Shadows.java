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
import java.util.Arrays;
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
  private ShadedReceiver[] shaded = {};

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
    bvh = new ReceiverBvh(context.view().width, rows);
    casters = new CasterTraversal(context, sun, points, pieces, measured, exact, shaders, budget);
    residual = new double[context.kernel().taps];
  }

  /** Shades the tile from {@code top} up to {@code bottom}, whose receivers are all known. */
  public void cast(int top, int bottom, double[] colors) {
    for (Receivers receivers : deferred.lights) {
      sun.set(receivers.toward);
      int count = place(receivers);
      if (count > 0) {
        points.clear();
        casters.cast(context.root(), bvh.build(shaded, count, sun), top, bottom);
      }
      for (int i = 0; i < count; i++) {
        darken(shaded[i], colors);
      }
    }
  }

  private int place(Receivers receivers) {
    int had = shaded.length;
    if (receivers.count() > had) {
      shaded = Arrays.copyOf(shaded, receivers.count() + had / 2);
      Arrays.setAll(shaded, i -> i < had ? shaded[i] : new ShadedReceiver());
    }
    int count = 0;
    for (int i = 0; i < receivers.count(); i++) {
      Receiver receiver = receivers.get(i);
      if (receiver.red + receiver.green + receiver.blue > 0) {
        shaded[count++].set(receiver, sun);
      }
    }
    return count;
  }

  private void darken(ShadedReceiver found, double[] colors) {
    double lost =
        1
            - (found.pieces == null || found.lit == 0
                ? points.share(found)
                : found.even * pieces.share(found));
    if (lost == 0) {
      return;
    }
    Receiver receiver = found.receiver();
    int at = 3 * receiver.cell;
    double before = colors[at] + colors[at + 1] + colors[at + 2];
    colors[at] = Math.max(0, colors[at] - lost * receiver.red);
    colors[at + 1] = Math.max(0, colors[at + 1] - lost * receiver.green);
    colors[at + 2] = Math.max(0, colors[at + 2] - lost * receiver.blue);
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
