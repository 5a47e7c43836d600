package dev.tenfold.renderer.poster;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.poster.Pyramid.Tile;
import java.util.stream.IntStream;

/**
 * Makes a tile from the four below it. A pixel is the mean of four in linear light, so fine detail
 * keeps its brightness at every level.
 */
final class Halving {
  private static final double[] LINEAR =
      IntStream.range(0, 256).mapToDouble(code -> Rgb.decode(code / 255.0)).toArray();

  private Halving() {}

  static Picture of(Tile tile, Pyramid pyramid, TileFolder folder) {
    Picture picture = new Picture(tile.width(), tile.height());
    int below = tile.level() + 1;
    for (int quarter = 0; quarter < 4; quarter++) {
      int column = 2 * tile.column() + quarter % 2;
      int row = 2 * tile.row() + quarter / 2;
      if (column < pyramid.columns(below) && row < pyramid.rows(below)) {
        Tile part = pyramid.tile(below, column, row);
        int half = Pyramid.TILE / 2;
        halve(part, folder.read(part), picture, quarter % 2 * half, quarter / 2 * half);
      }
    }
    return picture;
  }

  /** An odd last row or column counts twice. */
  private static void halve(Tile part, byte[] bgr, Picture dest, int left, int top) {
    for (int y = 0; y < part.height(); y += 2) {
      int down = y + 1 < part.height() ? 3 * part.width() : 0;
      for (int x = 0; x < part.width(); x += 2) {
        int across = x + 1 < part.width() ? 3 : 0;
        int at = 3 * (y * part.width() + x);
        dest.set(
            left + x / 2,
            top + y / 2,
            mean(bgr, at + 2, across, down),
            mean(bgr, at + 1, across, down),
            mean(bgr, at, across, down));
      }
    }
  }

  private static double mean(byte[] codes, int at, int across, int down) {
    double upper = LINEAR[codes[at] & 255] + LINEAR[codes[at + across] & 255];
    return (upper + LINEAR[codes[at + down] & 255] + LINEAR[codes[at + down + across] & 255]) / 4;
  }
}
