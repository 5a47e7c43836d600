package dev.tenfold.renderer.internal.shade;

/** A shade that varies over a face. */
public interface Shading {
  /** Writes a fragment's mean red, green and blue, premultiplied, and then its opacity. */
  void shade(LocalFragment fragment, double[] dest);

  /** Whether it needs a fragment's corners. For any other the centroid will do. */
  default boolean isTextured() {
    return false;
  }

  /** Whether it bends so much within a pixel that a fragment's centroid does not tell its mean. */
  default boolean isSteep() {
    return false;
  }

  /** Whether it leaves an opaque solid opaque all over the face. */
  default boolean isOpaque() {
    return true;
  }
}
