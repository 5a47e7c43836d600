package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.STRIDE;

import java.util.stream.Stream;

/**
 * What a face covers of a pixel, found without clipping it: its true area as a sum of signed areas
 * along its edges, as a font rasteriser does, and its coverage mask. One object serves for all.
 */
final class FaceCoverage {
  /** After {@link #row}: the first and the last pixel that the face may touch there. */
  int first;

  int last;

  /** Nearly all faces have four edges, and those need no loop. */
  private final ActiveEdge a = new ActiveEdge();

  private final ActiveEdge b = new ActiveEdge();
  private final ActiveEdge c = new ActiveEdge();
  private final ActiveEdge d = new ActiveEdge();
  private ActiveEdge[] more = {};
  private int extra;

  /** Starts on a face, from scanline {@code top} down. */
  void set(Face face, int top) {
    double[] p = face.vertices;
    int fourth = Math.min(3 * STRIDE, p.length - STRIDE);
    int end = p.length - STRIDE;
    a.set(p[end], p[end + 1], p[0], p[1], top);
    b.set(p[0], p[1], p[STRIDE], p[STRIDE + 1], top);
    c.set(p[STRIDE], p[STRIDE + 1], p[2 * STRIDE], p[2 * STRIDE + 1], top);
    d.set(p[2 * STRIDE], p[2 * STRIDE + 1], p[fourth], p[fourth + 1], top);
    extra = (end - fourth) / STRIDE;
    if (extra > more.length) {
      more = Stream.generate(ActiveEdge::new).limit(2L * extra).toArray(ActiveEdge[]::new);
    }
    for (int i = 0, at = fourth; i < extra; i++, at += STRIDE) {
      more[i].set(p[at], p[at + 1], p[at + STRIDE], p[at + STRIDE + 1], top);
    }
  }

  void row(int y) {
    first = Integer.MAX_VALUE;
    last = -1;
    step(a, y);
    step(b, y);
    step(c, y);
    step(d, y);
    for (int i = 0; i < extra; i++) {
      step(more[i], y);
    }
  }

  private void step(ActiveEdge edge, int y) {
    // All ones for an edge that misses the scanline; a branch would often be mispredicted.
    int misses = (int) (Double.doubleToRawLongBits(edge.row(y) - 1e-11) >> 63);
    int upper = (int) (edge.upperX + 1) - 1;
    int lower = (int) (edge.lowerX + 1) - 1;
    first = Math.min(first, (Math.min(upper, lower) & ~misses) | (misses >>> 1));
    last = Math.max(last, Math.max(upper, lower) | misses);
  }

  /** The area in pixel {@code x} of the current scanline. */
  double area(int x) {
    double area = (a.area(x) + b.area(x)) + (c.area(x) + d.area(x));
    for (int i = 0; i < extra; i++) {
      area += more[i].area(x);
    }
    return area;
  }

  /** The points of pixel {@code x} that lie inside, or within some of the mask's steps of it. */
  long mask(int x, int margin) {
    long mask = a.mask(x, margin) & b.mask(x, margin) & c.mask(x, margin) & d.mask(x, margin);
    for (int i = 0; i < extra; i++) {
      mask &= more[i].mask(x, margin);
    }
    return mask;
  }
}
