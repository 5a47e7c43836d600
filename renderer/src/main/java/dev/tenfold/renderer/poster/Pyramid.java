package dev.tenfold.renderer.poster;

import dev.tenfold.model.SceneException;

/**
 * The levels and tiles of a Deep Zoom image. Level 0 is one pixel, and each level is half the next,
 * rounded up. Tiles do not overlap.
 */
record Pyramid(int width, int height) {
  static final int MAX_SIDE = 1 << 20;

  /** The side of every tile but those at the right and the bottom. */
  static final int TILE = 512;

  record Tile(int level, int column, int row, int width, int height) {}

  Pyramid {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
      throw new SceneException(
          "size " + width + "x" + height + " is out of range: 1 to " + MAX_SIDE + " a side");
    }
  }

  /** The level that has every pixel. */
  int finest() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) - 1);
  }

  int columns(int level) {
    return (shrunk(width, level) + TILE - 1) / TILE;
  }

  int rows(int level) {
    return (shrunk(height, level) + TILE - 1) / TILE;
  }

  int count(int level) {
    return columns(level) * rows(level);
  }

  /** A level's tiles are numbered row after row. */
  Tile tile(int level, int number) {
    return tile(level, number % columns(level), number / columns(level));
  }

  Tile tile(int level, int column, int row) {
    return new Tile(
        level,
        column,
        row,
        Math.min(TILE, shrunk(width, level) - column * TILE),
        Math.min(TILE, shrunk(height, level) - row * TILE));
  }

  private int shrunk(int length, int level) {
    return ((length - 1) >> (finest() - level)) + 1;
  }

  /** The text of the {@code .dzi} file. */
  String descriptor() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <Image xmlns="http://schemas.microsoft.com/deepzoom/2008" Format="png" Overlap="0" TileSize="%s">
          <Size Width="%s" Height="%s"/>
        </Image>
        """
        .formatted(TILE, width, height);
  }
}
