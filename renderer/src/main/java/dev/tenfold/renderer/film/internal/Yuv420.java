package dev.tenfold.renderer.film.internal;

/**
 * sRGB pixels as the planes that browsers expect of H.264: BT.709's matrix, limited range, and one
 * chroma sample for four pixels, sited on their left edge.
 */
final class Yuv420 {
  private static final double RED = 0.2126;
  private static final double BLUE = 0.0722;

  private Yuv420() {}

  /** The Y, Cb and Cr planes. Width and height are even. Fields keep their chroma apart. */
  static byte[][] planes(int[] pixels, int width, int height, boolean fields) {
    int size = width * height;
    byte[][] planes = {new byte[size], new byte[size / 4], new byte[size / 4]};
    for (int i = 0; i < size; i++) {
      int p = pixels[i];
      planes[0][i] = code(16, 219, luma((p >> 16) & 255, (p >> 8) & 255, p & 255));
    }
    int at = 0;
    int down = fields ? 2 * width : width;
    for (int y = 0; y < height / 2; y++) {
      int row = (fields ? 2 * y - y % 2 : 2 * y) * width;
      for (int x = 0; x < width; x += 2, at++) {
        double r = chromaMean(pixels, row, down, x, 16);
        double b = chromaMean(pixels, row, down, x, 0);
        double luma = luma(r, chromaMean(pixels, row, down, x, 8), b);
        planes[1][at] = code(128, 112 / (1 - BLUE), b - luma);
        planes[2][at] = code(128, 112 / (1 - RED), r - luma);
      }
    }
    return planes;
  }

  /** One channel over two rows, weighted 1, 2, 1 round column x. */
  private static double chromaMean(int[] pixels, int row, int down, int x, int shift) {
    int sum = 0;
    for (int at = row; at <= row + down; at += down) {
      sum += (pixels[at + Math.max(0, x - 1)] >> shift) & 255;
      sum += 2 * ((pixels[at + x] >> shift) & 255) + ((pixels[at + x + 1] >> shift) & 255);
    }
    return sum / 8.0;
  }

  private static double luma(double r, double g, double b) {
    return RED * r + (1 - RED - BLUE) * g + BLUE * b;
  }

  private static byte code(int zero, double range, double value) {
    return (byte) (int) (zero + range / 255 * value + 0.5);
  }
}
