package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.scan.BandPixels.FILLED;
import static dev.tenfold.renderer.internal.scan.BandPixels.MASKED;
import static dev.tenfold.renderer.internal.scan.Fragments.NONE;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.filter.FilterResiduals;
import dev.tenfold.renderer.internal.measured.OccluderBuffer;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Depth lists with true areas. It slices each face into pixels, and hands those that it shares to
 * their BSP trees. Under the measured fade, a crowded pixel has coverage masks in place of a tree,
 * and facets are merged into sheets.
 */
final class ExactDepthList implements DepthList {
  /** A pixel is crowded once this many faces have edges in it, or a small one has. */
  private static final int CROWD = 3;

  /**
   * A small face mostly lies in one band of this height, whose lists still fit in a core's cache.
   */
  private static final int ROWS = 8;

  /** A band of several scanlines may use only this share of what one may. */
  private static final int BAND_SHARE = 4;

  private final Budget budget;
  private final boolean masksCrowds;
  private final PolygonStack polygons = new PolygonStack();
  private final FaceCoverage coverage = new FaceCoverage();
  private final Slice slice;
  private final BandColors colors;
  private final Layers layers;
  private final Sheets sheets;
  private final BandPixels pixels;
  private final BspPixels exact;
  private final MaskedPixels crowds;
  private final MaskedFragments masked;
  private final OcclusionCuller culler;
  private final long mostNodes;

  /** What {@link #coverage} is set to, so that a face that meets no masks need not be. */
  private @Nullable Face coveredFace;

  private int coveredRow;

  ExactDepthList(
      RenderContext context,
      Budget budget,
      long mostNodes,
      boolean masksCrowds,
      @Nullable DeferredLight deferred) {
    this.budget = budget;
    this.mostNodes = mostNodes;
    this.masksCrowds = masksCrowds;
    View view = context.view();
    slice = new Slice(polygons, view.width);
    pixels = new BandPixels(view.width, ROWS);
    exact = new BspPixels(pixels, polygons, context.kernel(), budget);
    crowds = new MaskedPixels(pixels, exact);
    masked = crowds.fragments;
    layers = new Layers(pixels.first.length);
    sheets = new Sheets(context, pixels, polygons, deferred, this::insertSheet);
    colors =
        new BandColors(
            context,
            polygons,
            pixels,
            exact,
            crowds,
            layers,
            sheets.pieces,
            masksCrowds,
            deferred,
            budget);
    culler = new OcclusionCuller(view, pixels, exact, masked, polygons, budget);
  }

  @Override
  public int rows() {
    return ROWS;
  }

  @Override
  public boolean makesSheets() {
    return masksCrowds;
  }

  @Override
  public void start(int top, int bottom) {
    pixels.start(top, bottom);
    exact.clear(bottom - top > 1 ? mostNodes / BAND_SHARE : mostNodes);
    masked.clear();
    layers.clear();
    sheets.clear();
    coveredFace = null;
  }

  @Override
  public void underlay(Face face) {
    int last = Math.min(face.lastRow, pixels.bottom - 1);
    for (int y = Math.max(face.firstRow, pixels.top); y <= last; y++) {
      if (slice.cut(face, y)) {
        fill(face, y, false);
      }
    }
  }

  @Override
  public void insert(Face face) {
    int first = Math.max(face.firstRow, pixels.top);
    int last = Math.min(face.lastRow, pixels.bottom - 1);
    sheets.finishAllBut(face.surface.solid);
    if (!face.opaque || (masksCrowds && face.kind != Face.Kind.SIDE)) {
      insertInPieces(face, first, last);
      return;
    }
    if (masksCrowds && face.small) {
      insertSmall(face, first, last);
      return;
    }
    for (int y = first; y <= last; y++) {
      if (slice.cut(face, y)) {
        budget.spend(4 + (slice.last - slice.first) / 4);
        if (slice.firstFull > slice.lastFull) {
          share(face, y, slice.first, slice.last);
        } else {
          share(face, y, slice.first, slice.firstFull - 1);
          fill(face, y, true);
          share(face, y, slice.lastFull + 1, slice.last);
        }
      }
    }
  }

  private void insertInPieces(Face face, int first, int last) {
    if (face.surface.opacity == 0) {
      return;
    }
    for (int y = first; y <= last; y++) {
      if (slice.cut(face, y)) {
        budget.spend(4 + slice.last - slice.first);
        if ((face.fillsPixels() || face.kind == Face.Kind.SIDE)
            && slice.firstFull <= slice.lastFull) {
          addPieces(face, y, slice.first, slice.firstFull - 1);
          if (face.opaque) {
            fill(face, y, true);
          } else {
            addWholeLayers(face, y);
          }
          addPieces(face, y, slice.lastFull + 1, slice.last);
        } else {
          addPieces(face, y, slice.first, slice.last);
        }
      }
    }
  }

  /** Lays glass over the pixels that its slice fills. */
  private void addWholeLayers(Face face, int y) {
    for (int x = slice.firstFull, pixel = pixels.row(y) + x; x <= slice.lastFull; x++, pixel++) {
      if (!isHidden(face.surface, pixel, x, y)) {
        addLayer(pixel, face.surface, face, CoverageMasks.ALL, 1);
      }
    }
  }

  /** Gives some pixels of a slice to the sheets, or else to the layers. */
  private void addPieces(Face face, int y, int from, int to) {
    for (int x = from, pixel = pixels.row(y) + x; x <= to; x++, pixel++) {
      int end =
          isHidden(face.surface, pixel, x, y)
              ? slice.end
              : polygons.pixel(0, slice.end, x, slice.end);
      if (PolygonStack.isEmpty(slice.end, end)) {
        continue;
      }
      if (masksCrowds && face.kind != Face.Kind.SIDE) {
        sheets.add(pixel, x, y, face, slice.end, end);
        continue;
      }
      double area = polygons.area(slice.end, end);
      if (area > Fragments.GONE) {
        addLayer(
            pixel,
            face.surface,
            face,
            masksCrowds ? sheets.pointsOf(face, slice.end, end) : 0,
            area);
      }
    }
  }

  private boolean isHidden(Surface surface, int pixel, int x, int y) {
    double nearest = surface.nearnessAt(x + 0.5, y + 0.5) + surface.spread();
    return pixels.farthest[pixel] > Surface.pastFlush(Math.min(surface.nearest, nearest));
  }

  private void addLayer(int pixel, Surface surface, @Nullable Face face, long points, double area) {
    if (layers.count() > (pixels.bottom - pixels.top > 1 ? mostNodes / BAND_SHARE : mostNodes)) {
      throw new FullException();
    }
    layers.add(pixel, surface, face, points, area);
  }

  private void insertSheet(int pixel, int x, int y, Surface surface, long points, double area) {
    Surface filling = pixels.filling[pixel];
    int order = filling == null ? 0 : compare(surface, filling, x, y);
    if (order < 0) {
      return;
    }
    if (surface.opacity < 1) {
      addLayer(pixel, surface, null, points, area);
    } else if (order > 0 && area == 1) {
      pixels.fill(surface, y, x, x);
    } else {
      crowds.convert(pixel, x, y);
      crowds.insert(pixel, x, y, surface, points, area);
    }
  }

  private void insertSmall(Face face, int first, int last) {
    coverage.set(face, first);
    coveredFace = null;
    double nearest = Surface.pastFlush(face.surface.nearest);
    budget.spend(8 * (last - first + 1));
    for (int y = first; y <= last; y++) {
      coverage.row(y);
      int row = pixels.row(y);
      int right = Math.min(coverage.last, pixels.width - 1);
      for (int x = Math.max(coverage.first, 0); x <= right; x++) {
        if (!(pixels.farthest[row + x] > nearest)) {
          crowds.insert(row + x, x, y, face, coverage);
        }
      }
    }
  }

  /** Offers a face the pixels that its slice fills; the shared ones too, if {@code shared}. */
  private void fill(Face face, int y, boolean shared) {
    int row = pixels.row(y);
    for (int x = slice.firstFull, end; x <= slice.lastFull; x = end) {
      end = pixels.endOfRun(row + x, row + slice.lastFull + 1) - row;
      Surface old = pixels.filling[row + x];
      if (old == null) {
        for (; shared && x < end; x++) {
          if (!face.surface.equals(pixels.underlying[row + x])) {
            insertWhole(face, row + x, x, y);
          }
        }
      } else if (!old.equals(face.surface)) {
        fillRun(face, old, y, x, end - 1, shared);
      }
    }
  }

  /** Nearness is linear, so what holds at both ends of a run of one surface holds between. */
  private void fillRun(Face face, Surface old, int y, int from, int to, boolean shared) {
    int first = compare(face.surface, old, from, y);
    if (first != 0 && first == compare(face.surface, old, to, y)) {
      if (first > 0) {
        pixels.fill(face.surface, y, from, to);
      }
    } else if (from < to) {
      fillRun(face, old, y, from, (from + to) / 2, shared);
      fillRun(face, old, y, (from + to) / 2 + 1, to, shared);
    } else if (shared) {
      insertWhole(face, pixels.row(y) + from, from, y);
    }
  }

  /** 1 if a surface wins over another in all of pixel (x, y), -1 if it loses, and else 0. */
  static int compare(Surface surface, Surface old, int x, int y) {
    if (old.isBackground()) {
      return 1;
    }
    double lead = surface.nearnessAt(x + 0.5, y + 0.5) - old.nearnessAt(x + 0.5, y + 0.5);
    double spread = (Math.abs(surface.a - old.a) + Math.abs(surface.b - old.b)) / 2;
    double tolerance = surface.tolerance(x, y);
    if (Math.abs(lead) - spread > tolerance) {
      return lead > 0 ? 1 : -1;
    }
    return Math.abs(lead) + spread > tolerance ? 0 : surface.follows(old) ? 1 : -1;
  }

  /** Adds a face that covers all of a pixel, but may not be in front all over it. */
  private void insertWhole(Face face, int pixel, int x, int y) {
    Surface surface = face.surface;
    if (isHidden(surface, pixel, x, y)) {
      return;
    }
    if (pixels.first[pixel] == MASKED) {
      budget.spend(4);
      crowds.insert(pixel, x, y, surface, CoverageMasks.ALL, 1);
    } else {
      int end = polygons.rectangle(0, 0, 1, 1, PolygonStack.BORDER, slice.end);
      exact.insert(pixel, x, y, face, slice.end, end);
    }
  }

  /** Adds a face to some pixels in which its slice has edges. */
  private void share(Face face, int y, int from, int to) {
    Surface surface = face.surface;
    int row = pixels.row(y);
    double start = surface.nearnessAt(0.5, y + 0.5) + surface.spread();
    for (int x = from, pixel = row + x; x <= to; x++, pixel++) {
      if (pixels.farthest[pixel]
          > Surface.pastFlush(Math.min(surface.nearest, start + surface.a * x))) {
        continue;
      }
      int first = pixels.first[pixel];
      if (first == MASKED || (masksCrowds && first != FILLED && exact.faces[pixel] >= CROWD)) {
        cover(face, y);
        budget.spend(4);
        crowds.insert(pixel, x, y, face, coverage);
      } else {
        int end = polygons.pixel(0, slice.end, x, slice.end);
        if (!PolygonStack.isEmpty(slice.end, end)) {
          exact.insert(pixel, x, y, face, slice.end, end);
        }
      }
    }
  }

  private void cover(Face face, int y) {
    if (!face.equals(coveredFace)) {
      coverage.set(face, y);
      coveredFace = face;
      coveredRow = -1;
    }
    if (y != coveredRow) {
      coverage.row(y);
      coveredRow = y;
    }
  }

  @Override
  public boolean hides(ClosedNode closed) {
    sheets.finishAllBut(closed.group.path);
    return culler.hides(closed);
  }

  @Override
  public void write(int y, double[] dest, @Nullable FilterResiduals residuals, int cell) {
    sheets.finishAllBut(null);
    colors.write(y, dest, residuals, cell);
  }

  @Override
  public void cells(int x, int y, BiConsumer<Surface, double[]> visitor) {
    int pixel = pixels.row(y) + x;
    exact.cells(pixel, (surface, at, end) -> visitor.accept(surface, polygons.points(at, end)));
    for (int layer = layers.first(pixel); layer != Layers.NONE; layer = layers.next[layer]) {
      Face face = layers.face[layer];
      if (face != null && layers.shows(layer)) {
        int at = polygons.slice(face.vertices, y, 0);
        visitor.accept(face.surface, polygons.points(at, polygons.pixel(0, at, x, at)));
      }
    }
  }

  @Override
  public void describe(int x, int y, OccluderBuffer occluders) {
    int pixel = pixels.row(y) + x;
    layers.describe(pixel, x, y, occluders);
    int first = pixels.first[pixel];
    if (first == FILLED) {
      occluders.add(pixels.filling(pixel), CoverageMasks.ALL);
    } else if (first == MASKED) {
      long left = CoverageMasks.ALL;
      for (int f = masked.start[pixel], end = masked.end[pixel]; f < end; f++) {
        if ((masked.mask[f] & left) != 0) {
          occluders.add(masked.surface[f], masked.mask[f] & left);
          left &= ~masked.mask[f];
        }
      }
    } else {
      exact.findMasks(pixel, first);
      Fragments fragments = exact.fragments;
      for (int f = first; f != NONE; f = fragments.next[f]) {
        if (fragments.mask[f] != 0) {
          occluders.add(fragments.surface[f], fragments.mask[f]);
        }
      }
    }
  }
}
