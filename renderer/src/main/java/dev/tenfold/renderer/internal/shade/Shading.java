package dev.tenfold.renderer.internal.shade;

/** A shade that varies over a face. */
public interface Shading {
  /**
   * Writes a fragment's mean red, green and blue, premultiplied, its opacity, and its normal:
   * {@link Shader#SHADE} numbers.
   */
  void shade(LocalFragment fragment, double[] dest);

  /** How far, in pixels, the face may stray from a curve that can shade itself. */
  default double tolerance() {
    return 0;
  }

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
