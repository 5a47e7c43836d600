package dev.tenfold.exchange.internal.ldraw;

import org.joml.Matrix4x3dc;

/** A line of an LDraw file that draws. Its y and z are already negated. */
sealed interface Statement {
  /**
   * Line type 1.
   *
   * @param name as {@link FileNames#normal} gives it
   * @param inverted whether the file is turned inside out
   * @param culled whether the winding of the file's faces can be trusted from here
   */
  record Reference(
      String name, Matrix4x3dc matrix, ColorCode color, boolean inverted, boolean culled)
      implements Statement {}

  /**
   * Line types 3 and 4.
   *
   * @param corners x, y and z of three or four, which go round a convex outline
   * @param culled whether it shows only from where they run anticlockwise
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Polygon(double[] corners, ColorCode color, boolean culled) implements Statement {}

  /** Line type 2, which marks a crease, or the optional line of type 5, which marks a curve. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record EdgeLine(double[] ends, boolean optional) implements Statement {}
}
