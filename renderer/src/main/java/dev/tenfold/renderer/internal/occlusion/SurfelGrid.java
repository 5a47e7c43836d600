package dev.tenfold.renderer.internal.occlusion;

/**
 * Surfels, the mean points of what shows in the cells of a grid on the screen. A cell has a near
 * one and a far one, since a mean across an outline would lie on nothing.
 */
final class SurfelGrid {
  /**
   * A surfel is the share of its cell that it covers, and its place: rightward, downward and in
   * depth.
   */
  static final int AREA = 0;

  static final int PLACE = 1;
  static final int SURFEL = 4;
  static final int CELL = 2 * SURFEL;

  final int width;
  final int height;
  final double[] values;

  SurfelGrid(int width, int height) {
    this.width = width;
    this.height = height;
    values = new double[Math.multiplyExact(CELL * width, height)];
  }

  /** Gives a cell the means of the nearer and the farther of some surfels. */
  void set(int x, int y, double[] surfels, int end) {
    double area = 0;
    double depth = 0;
    for (int i = 0; i < end; i += SURFEL) {
      area += surfels[i + AREA];
      depth += surfels[i + AREA] * surfels[i + PLACE + 2];
    }
    int cell = CELL * (y * width + x);
    for (int i = 0; i < end; i += SURFEL) {
      int to = cell + (surfels[i + PLACE + 2] * area > depth * (1 + 1e-12) ? SURFEL : 0);
      values[to + AREA] += surfels[i + AREA];
      for (int k = PLACE; k < SURFEL && surfels[i + AREA] > 0; k++) {
        values[to + k] += (surfels[i + k] - values[to + k]) * surfels[i + AREA] / values[to + AREA];
      }
    }
  }

  /** The grid of half as many cells each way. */
  SurfelGrid halved() {
    SurfelGrid half = new SurfelGrid(width / 2, height / 2);
    double[] four = new double[4 * CELL];
    for (int y = 0; y < half.height; y++) {
      for (int x = 0; x < half.width; x++) {
        System.arraycopy(values, CELL * (2 * y * width + 2 * x), four, 0, 2 * CELL);
        System.arraycopy(values, CELL * ((2 * y + 1) * width + 2 * x), four, 2 * CELL, 2 * CELL);
        for (int at = AREA; at < four.length; at += SURFEL) {
          four[at] /= 4;
        }
        half.set(x, y, four, four.length);
      }
    }
    return half;
  }
}
