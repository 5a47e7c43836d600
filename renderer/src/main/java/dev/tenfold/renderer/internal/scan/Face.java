package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.view.Surface;

/** A face turned toward the eye, as a convex polygon on the screen. */
final class Face extends Entry {
  final Surface surface;

  /** In the layout of {@link Polygons}, wound so that the area is positive. */
  final double[] vertices;

  Face(Surface surface, double[] vertices) {
    this.surface = surface;
    this.vertices = vertices;
  }
}
