package dev.tenfold.model;

/**
 * Air that tints what is far away. A surface at distance d, in root units, keeps exp(-d / {@code
 * distance}) of its shade, and the rest becomes {@code color}.
 */
public record Haze(double distance, Rgb color) {
  public Haze {
    Checks.positive("distance", distance);
    color = color.withOpacity(1);
  }
}
