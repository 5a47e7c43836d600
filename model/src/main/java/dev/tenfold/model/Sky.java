package dev.tenfold.model;

/**
 * A gradient in place of the plain background: {@code horizon} at and below the level of the eye,
 * turning to {@code zenith} toward the root's +y.
 */
public record Sky(Rgb zenith, Rgb horizon) {
  public Sky {
    zenith = zenith.withOpacity(1);
    horizon = horizon.withOpacity(1);
  }
}
