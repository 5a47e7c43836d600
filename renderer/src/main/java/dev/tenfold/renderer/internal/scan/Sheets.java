package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.deferred.DeferredLight;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.InstancePath;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Merges the facets of one solid within each pixel before they meet the depth list, as Carpenter's
 * A-buffer does. Their true areas add up, so a surface of any number of triangles is one fragment
 * without a leak, and only its outline needs a coverage mask. A solid's faces come one after
 * another, so only one solid has open sheets.
 */
final class Sheets {
  /** An area or an opacity that is short of 1 by less than this is whole. */
  static final double WHOLE = 1 - 1e-6;

  /** Masks are rounded, and so may leave this many points unclaimed where facets meet. */
  private static final int HOLES = 2;

  /** Takes a finished sheet. */
  interface Sink {
    void accept(int pixel, int x, int y, Surface surface, long points, double area);
  }

  final SheetPieces pieces;

  private final View view;
  private final BandPixels pixels;
  private final PolygonStack polygons;
  private final FragmentShader shader;
  private final Sink sink;
  private final @Nullable DeferredLight deferred;
  private final @Nullable FacetSheet[] open;
  private final double[] plane = new double[5];
  private double[] lines = new double[24];
  private int[] touched = new int[256];
  private int count;
  private @Nullable FacetSheet spare;
  private @Nullable InstancePath solid;

  Sheets(
      RenderContext context,
      BandPixels pixels,
      PolygonStack polygons,
      @Nullable DeferredLight deferred,
      Sink sink) {
    this.deferred = deferred;
    this.pixels = pixels;
    this.polygons = polygons;
    this.sink = sink;
    view = context.view();
    shader = new FragmentShader(view, context.air());
    pieces = new SheetPieces(shader);
    open = new FacetSheet[pixels.first.length];
  }

  /** Starts a band. The one before may have been given up. */
  void clear() {
    pieces.clear();
    for (; count > 0; count--) {
      open[touched[count - 1]] = null;
    }
  }

  /** Finishes all sheets, unless they are this solid's. */
  @SuppressWarnings("ReferenceEquality") // One path is one object.
  void finishAllBut(@Nullable InstancePath kept) {
    if (count > 0 && kept != solid) {
      finishAll();
    }
  }

  private void finishAll() {
    for (int i = 0; i < count; i++) {
      finish(touched[i]);
    }
    count = 0;
  }

  /**
   * Adds the polygon that a face has in pixel (x, y), once the sheets of other solids are finished.
   */
  void add(int pixel, int x, int y, Face face, int at, int end) {
    double area = polygons.area(at, end);
    if (!(area > FacePolygon.LEAST_AREA)
        || isBehind(face.surface, pixels.filling[pixel], x, y, at, end)) {
      return;
    }
    solid = face.surface.solid;
    FacetSheet added = sheetOf(face, x, y, at, end, area);
    double unit = (view.orthographic ? 1 : added.nearest) / view.focal;
    FacetSheet rest = open[pixel];
    if (rest == null) {
      touched = count == touched.length ? Arrays.copyOf(touched, 2 * count) : touched;
      touched[count++] = pixel;
    }
    added.next = null;
    for (FacetSheet other = rest; other != null; other = rest) {
      rest = other.next;
      if (added.adjoins(other, unit)) {
        added.absorb(other);
        pieces.join(added, other);
        other.next = spare;
        spare = other;
      } else {
        other.next = added.next;
        added.next = other;
      }
    }
    open[pixel] = added;
    if (added.area > WHOLE && added.covered() > WHOLE) {
      open[pixel] = added.next;
      emit(added, pixel);
    } else if (added.next != null && closesPixel(added)) {
      finish(pixel);
    }
  }

  /** A facet's own plane tells this better than its sheet's would. */
  private boolean isBehind(
      Surface facet, @Nullable Surface filling, int x, int y, int at, int end) {
    return filling != null
        && !filling.isBackground()
        && polygons.sides(
                at,
                end,
                facet.a - filling.a,
                facet.b - filling.b,
                facet.nearnessAt(x, y) - filling.nearnessAt(x, y),
                facet.tolerance(x, y))
            == 2;
  }

  private FacetSheet sheetOf(Face face, int x, int y, int at, int end, double area) {
    FacetSheet sheet = spare == null ? new FacetSheet() : spare;
    spare = sheet.next;
    Surface surface = face.surface;
    shader.shade(surface, x, y, polygons.v, at, end, STRIDE, sheet.shade);
    if (deferred != null && surface.shading == null) {
      deferred.space.normalOf(surface.a, surface.b, surface.c, plane);
      System.arraycopy(plane, 0, sheet.shade, Shader.NORMAL, 3);
    }
    for (int i = 0; i < Shader.SHADE; i++) {
      sheet.shade[i] *= area;
    }
    sheet.kind = face.kind;
    sheet.order = surface.order;
    sheet.tiny = face.tiny;
    sheet.area = area;
    double across = 0;
    double down = 0;
    for (int i = at; i < end; i += STRIDE) {
      across += polygons.v[i];
      down += polygons.v[i + 1];
    }
    double share = (double) STRIDE / (end - at);
    sheet.x = area * (across * share - 0.5);
    sheet.y = area * (down * share - 0.5);
    shader.planeAt(surface, x + across * share, y + down * share, plane);
    double centre = plane[0] * (x + 0.5) + plane[1] * (y + 0.5) + plane[2];
    double spread = (Math.abs(plane[0]) + Math.abs(plane[1])) / 2;
    sheet.square = area * FacetSheet.meanSquare(plane[0], plane[1], centre);
    sheet.tolerance = surface.shading == null ? 0 : surface.shading.shading().tolerance();
    sheet.a = area * plane[0];
    sheet.centre = area * centre;
    sheet.b = area * plane[1];
    sheet.nearness = area * centre + plane[0] * sheet.x + plane[1] * sheet.y;
    sheet.farthest = face.isRelief ? centre - spread : Math.max(surface.farthest, centre - spread);
    sheet.nearest = Math.min(surface.nearest, centre + spread);

    sheet.near = CoverageMasks.nearest(across * share, down * share);
    sheet.mask = face.tiny ? pointsOfTiny(at, end) : pointsInside(at, end);
    pieces.start(sheet, surface);
    return sheet;
  }

  /** The points in a face's polygon, or else one near it. */
  long pointsOf(Face face, int at, int end) {
    long points = face.tiny ? pointsOfTiny(at, end) : pointsInside(at, end);
    double[] v = polygons.v;
    int across = at + 2 * STRIDE;
    return points != 0
        ? points
        : CoverageMasks.nearest((v[at] + v[across]) / 2, (v[at + 1] + v[across + 1]) / 2);
  }

  private long pointsInside(int at, int end) {
    lines = lines.length < end - at ? new double[2 * (end - at)] : lines;
    long points = CoverageMasks.ALL;
    for (int i = 0, last = polygons.ownLines(at, end, lines, 0); i < last; i += 3) {
      points &= CoverageMasks.above(lines[i], lines[i + 1], lines[i + 2]);
    }
    return points;
  }

  /** The masks' lines are too coarse for a tiny facet, so the points in its rectangle are tried. */
  private long pointsOfTiny(int at, int end) {
    int left = CoverageMasks.POINTS - 1;
    int top = left;
    int right = 0;
    int bottom = 0;
    for (int i = at; i < end; i += STRIDE) {
      int column = (int) (polygons.v[i] * CoverageMasks.POINTS);
      int row = (int) (polygons.v[i + 1] * CoverageMasks.POINTS);
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
    }
    long points = CoverageMasks.columns(left, right) & CoverageMasks.rows(top, bottom);
    for (long rest = points; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      points ^=
          polygons.holds(at, end, CoverageMasks.x(point), CoverageMasks.y(point)) ? 0 : 1L << point;
    }
    return points;
  }

  /**
   * Whether the sheets of one kind fill their pixel. If so, the first gets the unclaimed points.
   */
  private static boolean closesPixel(FacetSheet first) {
    double area = 0;
    long claimed = 0;
    for (FacetSheet sheet = first; sheet != null; sheet = sheet.next) {
      area += sheet.kind == first.kind ? sheet.area : 0;
      claimed |= sheet.kind == first.kind ? sheet.mask : 0;
    }
    boolean closes = area > WHOLE && area < 2 - WHOLE && Long.bitCount(~claimed) <= HOLES;
    first.mask |= closes ? ~claimed : 0;
    return closes;
  }

  private void finish(int pixel) {
    FacetSheet sheet = open[pixel];
    open[pixel] = null;
    while (sheet != null) {
      FacetSheet next = sheet.next;
      emit(sheet, pixel);
      sheet = next;
    }
  }

  private void emit(FacetSheet sheet, int pixel) {
    int x = pixel % pixels.width;
    int y = pixels.top + pixel / pixels.width;
    double area = sheet.covered();
    boolean whole = area > WHOLE;
    if (area > 0 && sheet.shade[3] > (1 - WHOLE) * sheet.area) {
      long points = whole ? CoverageMasks.ALL : sheet.mask == 0 ? sheet.near : sheet.mask;
      Surface surface =
          sheet.toSurface(Objects.requireNonNull(solid), x, y, points, plane, deferred != null);
      pieces.finish(sheet, points);
      sink.accept(pixel, x, y, surface, points, whole ? 1 : area);
    }
    sheet.next = spare;
    spare = sheet;
  }
}
