package dev.tenfold.exchange.internal.layout;

/**
 * A wire along a line of points.
 *
 * @param startExtension how far it runs on before the first point; it may be negative
 * @param round whether both ends are half circles, which take the extensions' place
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LayoutPath(
    double[] points, double halfWidth, double startExtension, double endExtension, boolean round) {

  /** With its width and its extensions times a factor. */
  public LayoutPath widened(double factor) {
    return new LayoutPath(
        points, factor * halfWidth, factor * startExtension, factor * endExtension, round);
  }

  /** A disc, as the round end of a path that has no length. */
  public static LayoutPath circle(double radius) {
    return new LayoutPath(new double[] {0, 0}, radius, 0, 0, true);
  }
}
