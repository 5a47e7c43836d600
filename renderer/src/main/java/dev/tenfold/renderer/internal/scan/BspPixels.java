package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.scan.Fragments.NONE;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.Surface;

/** The depth lists of a band's shared pixels, each with exact areas from a BSP tree of its own. */
final class BspPixels {
  final Fragments fragments;
  final PixelBsp bsp;

  /** The faces that have taken a part of each pixel. */
  final int[] faces;

  private final BandPixels pixels;
  private final PolygonStack polygons;
  private final Budget budget;
  private final HiddenSurfaces hiddenSurfaces;
  private final BspRebalancer rebalancer;

  /** Steps spent on long ways down in the pixel, less those spent on mending them. */
  private final long[] credit;

  /** The longest way down that the pixel has been found to need. */
  private final int[] needed;

  private long capacity;

  BspPixels(BandPixels pixels, PolygonStack polygons, Kernel kernel, Budget budget) {
    this.pixels = pixels;
    this.polygons = polygons;
    this.budget = budget;
    int count = pixels.first.length;
    bsp = new PixelBsp(count);
    fragments = new Fragments(kernel.isPlain() ? 0 : kernel.taps);
    hiddenSurfaces = new HiddenSurfaces(polygons, bsp, fragments, kernel);
    rebalancer = new BspRebalancer(polygons, bsp, fragments, hiddenSurfaces);
    faces = new int[count];
    credit = new long[count];
    needed = new int[count];
  }

  /** Starts a band that may hold so many nodes, and as many fragments. */
  void clear(long capacity) {
    this.capacity = capacity;
    fragments.clear();
    bsp.clear();
  }

  /** Adds the polygon that a face has in pixel (x, y). */
  void insert(int pixel, int x, int y, Face face, int at, int end) {
    int[] first = pixels.first;
    if (first[pixel] == NONE) {
      first[pixel] = fragments.add(pixels.unfill(pixel), null, 1, pixels.farthest[pixel], NONE);
      bsp.slots[pixel] = ~first[pixel];
      faces[pixel] = 0;
      credit[pixel] = 0;
      needed[pixel] = BspRebalancer.DEEP;
    }
    hiddenSurfaces.insert(face.surface, x, y, pixel, at, end);
    budget.spend(2 + hiddenSurfaces.steps);
    if (Math.max(bsp.nodes(), fragments.count()) > capacity) {
      throw new DepthList.FullException();
    }
    int fragment = hiddenSurfaces.fragment;
    if (fragment != NONE) {
      faces[pixel]++;
      fragments.face[fragment] = face;
      fragments.next[fragment] = first[pixel];
      first[pixel] = fragment;
      if (hiddenSurfaces.farthestGone <= pixels.farthest[pixel]) {
        pixels.farthest[pixel] = fragments.farthestOf(fragment);
      }
    }
    if (bsp.slots[pixel] < 0) {
      pixels.filling[pixel] = fragments.surface[~bsp.slots[pixel]];
      first[pixel] = NONE;
    } else if (hiddenSurfaces.deepest > needed[pixel]) {
      rebalance(pixel, x, y, at, end);
    }
  }

  private void rebalance(int pixel, int x, int y, int at, int end) {
    credit[pixel] += (long) BspRebalancer.ALLOWANCE * hiddenSurfaces.deepest;
    if (credit[pixel] > 0) {
      long steps = rebalancer.mend(pixel, x, y, at, end);
      credit[pixel] -= steps;
      needed[pixel] = Math.max(needed[pixel], rebalancer.needed);
      budget.spend((int) (steps / 8));
    }
  }

  /** Gives each fragment of a shared pixel the points at which it shows. */
  void findMasks(int pixel, int first) {
    for (int f = first; f != NONE; f = fragments.next[f]) {
      fragments.mask[f] = 0;
    }
    spread(pixel, CoverageMasks.ALL);
  }

  private void spread(int slot, long mask) {
    for (int node = bsp.slots[slot]; node >= 0 && mask != 0; node = bsp.slots[slot]) {
      double[] lines = bsp.lines;
      long positive =
          CoverageMasks.above(lines[3 * node], lines[3 * node + 1], lines[3 * node + 2]);
      spread(2 * node, mask & positive);
      mask &= ~positive;
      slot = 2 * node + 1;
    }
    if (mask != 0) {
      fragments.mask[~bsp.slots[slot]] |= mask;
    }
  }

  /** Takes what shows in a cell, and its polygon on the stack. */
  interface SurfaceVisitor {
    void visit(Surface surface, int at, int end);
  }

  /** Gives the convex cells of a pixel that has no masks. */
  void cells(int pixel, SurfaceVisitor visitor) {
    int square = polygons.rectangle(0, 0, 1, 1, PolygonStack.BORDER, 0);
    if (pixels.first[pixel] == BandPixels.FILLED) {
      visitor.visit(pixels.filling(pixel), 0, square);
    } else {
      bsp.forEach(
          pixel, polygons, 0, square, (f, at, end) -> visitor.visit(fragments.surface[f], at, end));
    }
  }
}
