package dev.tenfold.renderer.film;

import dev.tenfold.renderer.Picture;

final class Pictures {
  private Pictures() {}

  /** The mean absolute difference in linear light. */
  static double difference(Picture a, Picture b) {
    double sum = 0;
    for (int y = 0; y < a.height(); y++) {
      for (int x = 0; x < a.width(); x++) {
        for (int c = 0; c < 3; c++) {
          sum += Math.abs(a.get(x, y, c) - b.get(x, y, c));
        }
      }
    }
    return sum / (3.0 * a.width() * a.height());
  }
}
