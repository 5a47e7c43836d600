package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.ShaderCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measured fade of one band. The Y-list hands over the nodes whose detail is all fine. Once the
 * depth lists have settled what else shows, those are drawn over them as a translucent A-buffer.
 */
public final class MeasuredFade {
  /** A node is fine when none of its solids is this many times the fade's high size. */
  private static final double FINE = 1.1;

  /**
   * A chip's wires are fine, however long, while they are this many times the high size wide.
   * Nearly all their pixels would get masks in the depth list too, at several times the cost.
   */
  private static final double FINE_WIRE = 3;

  /**
   * Wires wider than this are drawn one by one, and their masks count what they share just once.
   */
  private static final double UNTRIMMED_WIRE = 0.25;

  /** Larger nodes stay in the Y-list, where perspective and precision are looked after. */
  private static final double LARGEST = 128;

  /**
   * Facets merge into sheets far more cheaply than a node is measured. So a mesh is drawn exactly
   * until its clusters are up to this many times finer.
   */
  private static final double MOST_SURFACE_FACTOR = 6;

  /**
   * The factor falls in a scene of more pieces than this, if they are shared and so measured once.
   */
  private static final double MANY_PIECES = 200_000;

  private final double high;
  private final double surfaceFactor;
  private final double wire;
  private final ScreenBounds detailBounds;
  private final ABuffer buffer;
  private final LodTraversal walk;
  private final TrimmedNodes trimmed;
  private final List<Detail> details = new ArrayList<>();

  /** For each column, the last row that some detail reaches. */
  private final int[] reached;

  private record Detail(Instance group, BvhNode node, double rank) {}

  /** Says what shows where in a pixel of the scanline just finished. */
  public interface Scanline {
    void describe(int x, OccluderBuffer occluders);
  }

  /** A fade for bands of up to {@code rows} scanlines. */
  public MeasuredFade(
      RenderContext context,
      int rows,
      @Nullable FilterResiduals residuals,
      MeasurementCache measurements,
      ShaderCache shaders,
      boolean makesSheets,
      @Nullable DeferredLight deferred,
      Budget budget) {
    high = context.fade().high();
    surfaceFactor = makesSheets ? surfaceFactor(context) : 1;
    BvhNode all = context.outermost().top;
    wire = all == null ? Double.POSITIVE_INFINITY : all.wireWidth();
    detailBounds = new ScreenBounds(context.view());
    trimmed = new TrimmedNodes(context.view());
    buffer = new ABuffer(context, rows, residuals, deferred == null ? null : deferred.detail);
    walk = new LodTraversal(context, buffer, measurements, shaders, budget);
    reached = new int[context.view().width];
  }

  /** How many times finer than other detail a mesh must be to fade. */
  static double surfaceFactor(RenderContext context) {
    BvhNode all = context.outermost().top;
    double uses =
        all == null
            ? 1
            : Math.max(1, all.solids / Math.max(MANY_PIECES, (double) context.placements()));
    return Math.max(1, MOST_SURFACE_FACTOR / Math.sqrt(uses));
  }

  public void start(int top, int bottom, @Nullable ImpostorListener listener) {
    buffer.listener = listener;
    buffer.top = top;
    buffer.bottom = bottom;
    buffer.occluders.clear();
    buffer.layers.clear();
    buffer.transmittance.clear();
    details.clear();
    trimmed.clear();
    Arrays.fill(reached, -1);
  }

  /** Whether a node with this extent is for the fade to draw. */
  public boolean takes(BvhNode node, ScreenBounds bounds) {
    if (walk.isSmall(bounds.reachX, bounds.reachY) && (node.isTop || !node.isOfShape())) {
      return true;
    }
    if (node.solids > 1
        && !node.hasShapes()
        && bounds.longest() < LARGEST
        && bounds.sizeOf(wire, wire, wire) < FINE_WIRE * high) {
      return true;
    }
    double fine = FINE * high / (node.hasSurfaces() ? surfaceFactor : 1);
    return (node.solids > 1 || (node.isPiece() && !node.isTop))
        && bounds.longest() < LARGEST
        && bounds.sizeOf(node.featureX, node.featureY, node.featureZ) < fine;
  }

  /** Takes a node that shows no earlier than the current scanline. */
  public void add(
      Instance group, BvhNode node, double rank, double left, double right, int lastRow) {
    details.add(new Detail(group, node, rank));
    for (int x = ScreenBounds.first(left, 0); x <= ScreenBounds.last(right, reached.length); x++) {
      reached[x] = Math.max(reached[x], lastRow);
    }
  }

  /** Keeps what scanline {@code y} shows, in the pixels that detail reaches. */
  public void keepOccluders(int y, Scanline scanline) {
    for (int x = 0, pixel = (y - buffer.top) * reached.length; x < reached.length; x++, pixel++) {
      buffer.open[pixel] = reached[x] >= y ? CoverageMasks.ALL : 0;
      if (reached[x] >= y) {
        scanline.describe(x, buffer.occluders);
      }
      buffer.occluders.endPixel(x, y);
    }
  }

  /** Draws all the band's detail over its colours. */
  public void drawOver(double[] colors) {
    if (!details.isEmpty()) {
      details.sort((a, b) -> Double.compare(a.rank, b.rank));
      for (Detail detail : details) {
        boolean trims = !hasWideWires(detail);
        TrimmedNodes.Part part =
            trims
                ? trimmed.of(detail.group, detail.node)
                : new TrimmedNodes.Part(detail.node, CoplanarImpostors.NONE);
        walk.setTrimming(trims);
        BvhNode node = part.node();
        if (node != null) {
          walk.visit(detail.group, node, part.layerAxis());
        }
      }
      buffer.drawOver(colors);
    }
  }

  private boolean hasWideWires(Detail detail) {
    return wire < Double.POSITIVE_INFINITY
        && detailBounds.set(detail.group.toScreen, detail.node, buffer.top, buffer.bottom)
        && detailBounds.sizeOf(wire, wire, wire) > UNTRIMMED_WIRE * high;
  }
}
