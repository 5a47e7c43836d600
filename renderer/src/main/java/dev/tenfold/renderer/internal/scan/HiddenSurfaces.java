package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.Surface;

/**
 * Hidden surface removal within one pixel, by exact areas as in Catmull's algorithm. A face's
 * polygon is cut into the pixel's cells; in each cell it takes the part where it is nearer than the
 * fragment there, and that part's area passes from the old fragment to its own. Nearness is linear,
 * so a piercing is one more edge.
 */
final class HiddenSurfaces {
  private static final double LEAST_AREA = 1e-15;

  /** After {@link #insert}: the face's fragment, or none if all of it is hidden. */
  int fragment;

  /** After {@link #insert}: the farthest nearness among the fragments that it wholly hid. */
  double farthestGone;

  /** After {@link #insert}: the nodes passed, and the longest way down. */
  int steps;

  int deepest;

  private final PolygonStack polygons;
  private final BspClipper clipper;
  private final PixelBsp cells;
  private final Fragments fragments;
  private final Kernel kernel;
  private final double[] residual;
  private Surface surface = Surface.BACKGROUND;
  private int x;
  private int y;
  private boolean movesArea;

  HiddenSurfaces(PolygonStack polygons, PixelBsp cells, Fragments fragments, Kernel kernel) {
    this.kernel = kernel;
    residual = new double[kernel.taps];
    this.polygons = polygons;
    clipper = new BspClipper(polygons);
    this.cells = cells;
    this.fragments = fragments;
  }

  /**
   * Adds the polygon of a new face to pixel (x, y). Its fragment is left for the caller to list.
   */
  void insert(Surface added, int x, int y, int root, int at, int end) {
    start(added, x, y, Fragments.NONE);
    push(root, at, end, 0);
  }

  /** Finds again the cells of a fragment whose area is known, in the tree under {@code slot}. */
  void restore(int known, int x, int y, int slot, int at, int end) {
    start(fragments.surface[known], x, y, known);
    push(slot, at, end, 0);
  }

  private void start(Surface added, int x, int y, int known) {
    this.x = x;
    this.y = y;
    surface = added;
    fragment = known;
    movesArea = known == Fragments.NONE;
    farthestGone = Double.POSITIVE_INFINITY;
    steps = 0;
    deepest = 0;
  }

  private void push(int slot, int at, int end, int depth) {
    int start = depth;
    for (int node = cells.slots[slot]; node >= 0; node = cells.slots[slot]) {
      double a = cells.lines[3 * node];
      double b = cells.lines[3 * node + 1];
      double c = cells.lines[3 * node + 2];
      int sides = clipper.sides(at, end, a, b, c);
      depth++;
      if (sides == 3) {
        int negativeEnd = clipper.split(at, end, a, b, c);
        push(2 * node, negativeEnd, clipper.positiveEnd, depth);
        at = end;
        end = negativeEnd;
      } else if (clipper.touches) {
        // Faces of one solid share edges, and one line is enough for both.
        double sign = sides == 2 ? -1 : 1;
        clipper.disown(at, end, sign * a, sign * b, sign * c);
      }
      slot = 2 * node + (sides >> 1);
    }
    steps += depth - start + 1;
    deepest = Math.max(deepest, depth);
    contest(slot, at, end);
  }

  /** Settles which of the new face and a cell's fragment shows where. */
  private void contest(int slot, int at, int end) {
    Surface old = fragments.surface[~cells.slots[slot]];
    if (!old.isBackground()) {
      double a = surface.a - old.a;
      double b = surface.b - old.b;
      double c = surface.nearnessAt(x, y) - old.nearnessAt(x, y);
      double tolerance = surface.tolerance(x + polygons.v[at], y + polygons.v[at + 1]);
      int sides = polygons.sides(at, end, a, b, c, tolerance);
      if (sides == 2 || (sides == 0 && !surface.follows(old))) {
        return;
      }
      if (sides == 3) {
        int nearer = polygons.clip(at, end, a, b, c, PolygonStack.OWN);
        at = end;
        end = nearer;
      }
    }
    take(slot, at, end);
  }

  private void take(int slot, int at, int end) {
    double area = polygons.area(at, end);
    if (area < LEAST_AREA) {
      return;
    }
    if (movesArea) {
      moveArea(~cells.slots[slot], area);
      if (fragments.taps > 0) {
        moveResidual(~cells.slots[slot], at, end);
      }
    }
    double[] p = polygons.v;
    for (int i = at, from = end - STRIDE; i < end; from = i, i += STRIDE) {
      if (p[from + 2] == PolygonStack.OWN) {
        double a = p[from + 1] - p[i + 1];
        double b = p[i] - p[from];
        double length = Math.abs(a) + Math.abs(b);
        if (length > PolygonStack.SHORTEST_EDGE) {
          double scale = 1 / length;
          slot = cells.part(slot, a * scale, b * scale, -(a * p[i] + b * p[i + 1]) * scale);
        }
      }
    }
    cells.slots[slot] = ~fragment;
  }

  private void moveResidual(int old, int at, int end) {
    kernel.integrate(polygons.v, at, end, STRIDE, residual);
    for (int tap = 0; tap < residual.length; tap++) {
      fragments.residual[fragment * residual.length + tap] += residual[tap];
      fragments.residual[old * residual.length + tap] -= residual[tap];
    }
  }

  private void moveArea(int old, double area) {
    if (fragment == Fragments.NONE) {
      double least = surface.farthestIn(surface.nearnessAt(x + 0.5, y + 0.5));
      fragment = fragments.add(surface, null, area, least, Fragments.NONE);
    } else {
      fragments.area[fragment] += area;
    }
    boolean showed = fragments.shows(old);
    fragments.area[old] -= area;
    if (showed && !fragments.shows(old)) {
      farthestGone = Math.min(farthestGone, fragments.farthest[old]);
    }
  }
}
