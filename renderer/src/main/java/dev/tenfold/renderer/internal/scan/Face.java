package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.shade.ReliefShading;
import dev.tenfold.renderer.internal.view.Surface;

/** A face turned toward the eye, as a convex polygon on the screen. */
final class Face extends YListEntry {
  private static final double LARGE = 128;
  private static final double SMALL = 8;
  private static final double TINY = 0.3;

  /** A whole flat side of a solid, a facet of a round one, or one of a surface from either side. */
  enum Kind {
    SIDE,
    ROUND,
    FRONT,
    BACK
  }

  final Surface surface;
  final Kind kind;

  /** Whether it hides all that is behind it. */
  final boolean opaque;

  /** Whether it only lies in front of the curve that it stands for. */
  final boolean isRelief;

  /** In the layout of {@link PolygonStack}, wound so that the area is positive. */
  final double[] vertices;

  /** The least and the greatest y. */
  final double top;

  final double bottom;

  /** Whether it is large enough to fill runs of pixels. */
  final boolean large;

  /** Whether it spans only a small part of a pixel each way. */
  final boolean tiny;

  /** Whether it spans only a few pixels each way. */
  final boolean small;

  Face(
      Surface surface,
      Kind kind,
      double[] vertices,
      double top,
      double bottom,
      double width,
      double area) {
    small = width < SMALL && bottom - top < SMALL;
    tiny = width < TINY && bottom - top < TINY;
    this.top = top;
    this.bottom = bottom;
    large = area > LARGE;
    this.surface = surface;
    this.kind = kind;
    this.vertices = vertices;
    opaque =
        surface.opacity == 1 && (surface.shading == null || surface.shading.shading().isOpaque());
    isRelief = surface.shading != null && surface.shading.shading() instanceof ReliefShading;
  }

  /** Whether its plane alone says what it hides. */
  boolean fillsPixels() {
    return opaque && !isRelief;
  }
}
