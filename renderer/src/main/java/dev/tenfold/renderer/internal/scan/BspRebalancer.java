package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;
import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Keeps a crowded pixel from costing the square of its faces. Slivers that come side by side make
 * its tree a chain. As in a scapegoat tree, the lowest part that is too tall for its size is then
 * built again, here from its faces in a shuffled order, which makes it shallow on average.
 */
final class BspRebalancer {
  /** A way down that is longer than this is worth a look. */
  static final int DEEP = 48;

  /** A tree may be this many times as tall as a balanced one. */
  private static final int SLACK = 7;

  /** Mending may take this many steps for each step that was spent on long ways down. */
  static final int ALLOWANCE = 32;

  private final PolygonStack polygons;
  private final PixelBsp cells;
  private final Fragments fragments;
  private final HiddenSurfaces hiddenSurfaces;

  /** After {@link #mend}: a way down of up to this length is not worth another look. */
  int needed;

  private long steps;

  BspRebalancer(
      PolygonStack polygons, PixelBsp cells, Fragments fragments, HiddenSurfaces hiddenSurfaces) {
    this.polygons = polygons;
    this.cells = cells;
    this.fragments = fragments;
    this.hiddenSurfaces = hiddenSurfaces;
  }

  /** Mends the way down to the middle of a polygon in pixel (x, y). Returns the steps it took. */
  long mend(int root, int x, int y, int at, int end) {
    List<Integer> way = wayTo(root, at, end);
    steps = way.size();
    needed = way.size() + SLACK;
    long size = 1;

    for (int i = way.size() - 2; i >= 0; i--) {
      int height = way.size() - 1 - i;
      size += 1 + size(way.get(i + 1) ^ 1);
      if (height > SLACK * StrictMath.log((double) size) / StrictMath.log(2)) {
        rebuild(x, y, way.subList(0, i + 1), end);
        needed = 0;
        break;
      }
    }
    return steps;
  }

  private List<Integer> wayTo(int root, int at, int end) {
    double middleX = 0;
    double middleY = 0;
    for (int i = at; i < end; i += STRIDE) {
      middleX += polygons.v[i] * STRIDE / (end - at);
      middleY += polygons.v[i + 1] * STRIDE / (end - at);
    }
    List<Integer> way = new ArrayList<>(List.of(root));
    for (int node = cells.slots[root]; node >= 0; ) {
      double[] line = cells.lines;
      double side = line[3 * node] * middleX + line[3 * node + 1] * middleY + line[3 * node + 2];
      int slot = 2 * node + (side < 0 ? 1 : 0);
      way.add(slot);
      node = cells.slots[slot];
    }
    return way;
  }

  private long size(int slot) {
    steps++;
    int node = cells.slots[slot];
    return node < 0 ? 1 : 1 + size(2 * node) + size(2 * node + 1);
  }

  /**
   * Builds the tree in the last slot of {@code way} again. PolygonStack go from {@code free} on.
   */
  private void rebuild(int x, int y, List<Integer> way, int free) {
    int slot = way.get(way.size() - 1);
    Set<Integer> found = new LinkedHashSet<>();
    collect(slot, found);
    List<Integer> shown = new ArrayList<>(found);
    Collections.shuffle(shown, new Random(shown.size()));
    int ground = fragments.add(Surface.BACKGROUND, null, 0, 0, Fragments.NONE);
    for (int fragment : shown) {
      ground = fragments.face[fragment] == null ? fragment : ground;
    }
    cells.slots[slot] = ~ground;
    for (int fragment : shown) {
      Face face = fragments.face[fragment];
      if (face != null) {
        restore(fragment, face, x, y, way, free);
      }
    }
  }

  private void collect(int slot, Set<Integer> found) {
    int node = cells.slots[slot];
    if (node >= 0) {
      collect(2 * node, found);
      collect(2 * node + 1, found);
    } else if (fragments.shows(~node)) {
      found.add(~node);
    }
  }

  private void restore(int fragment, Face face, int x, int y, List<Integer> way, int free) {
    int at = polygons.slice(face.vertices, y, free);
    int end = polygons.pixel(free, at, x, at);
    for (int i = 1; i < way.size() && !PolygonStack.isEmpty(at, end); i++) {
      int line = 3 * (way.get(i) / 2);
      int sign = way.get(i) % 2 == 0 ? 1 : -1;
      double[] l = cells.lines;
      int kept =
          polygons.clip(at, end, sign * l[line], sign * l[line + 1], sign * l[line + 2], BORDER);
      at = end;
      end = kept;
    }
    steps += way.size();
    if (!PolygonStack.isEmpty(at, end)) {
      hiddenSurfaces.restore(fragment, x, y, way.get(way.size() - 1), at, end);
      steps += hiddenSurfaces.steps;
    }
  }
}
