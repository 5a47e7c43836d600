package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import java.util.Arrays;

/**
 * For each shared pixel of a band, a binary space partition (BSP) tree, after Fuchs, Kedem and
 * Naylor. Its lines part the pixel into convex cells, each of which shows one fragment. Cells are
 * never stored: a polygon finds them by being cut on its way down. Coordinates count from the
 * pixel's top left corner.
 *
 * <p>A slot holds a node, or the complement of a fragment. Slot p is the root of pixel p; slots 2n
 * and 2n + 1 are the sides of node n where its line's function is positive and negative.
 */
final class PixelBsp {
  int[] slots;

  /** Three numbers a node: a x + b y + c, with |a| + |b| = 1. */
  double[] lines;

  private final int firstNode;

  private int count;

  PixelBsp(int pixels) {
    firstNode = (pixels + 1) / 2;
    slots = new int[2 * (firstNode + 1024)];
    lines = new double[3 * (firstNode + 1024)];
  }

  void clear() {
    count = firstNode;
  }

  int nodes() {
    return count - firstNode;
  }

  /** Parts the cell in {@code slot} along a line, and returns the slot of the positive side. */
  int part(int slot, double a, double b, double c) {
    if (2 * count == slots.length) {
      grow();
    }
    int node = count++;
    lines[3 * node] = a;
    lines[3 * node + 1] = b;
    lines[3 * node + 2] = c;
    slots[2 * node] = slots[slot];
    slots[2 * node + 1] = slots[slot];
    slots[slot] = node;
    return 2 * node;
  }

  /** Takes a cell's fragment, and its polygon on the stack. */
  interface CellVisitor {
    void visit(int fragment, int at, int end);
  }

  /** Gives each cell of a polygon under {@code slot}. */
  void forEach(int slot, PolygonStack polygons, int at, int end, CellVisitor visitor) {
    int node = slots[slot];
    if (node < 0) {
      visitor.visit(~node, at, end);
      return;
    }
    double a = lines[3 * node];
    double b = lines[3 * node + 1];
    double c = lines[3 * node + 2];
    int sides = polygons.sides(at, end, a, b, c, PolygonStack.ON_LINE);
    if (sides == 3) {
      forEach(
          2 * node, polygons, end, polygons.clip(at, end, a, b, c, PolygonStack.BORDER), visitor);
      forEach(
          2 * node + 1,
          polygons,
          end,
          polygons.clip(at, end, -a, -b, -c, PolygonStack.BORDER),
          visitor);
    } else if (sides != 0) {
      forEach(2 * node + (sides >> 1), polygons, at, end, visitor);
    }
  }

  private void grow() {

    int more = count + count / 2;
    slots = Arrays.copyOf(slots, 2 * more);
    lines = Arrays.copyOf(lines, 3 * more);
  }
}
