package dev.tenfold.city.internal.shells;

import dev.tenfold.model.TriangleMesh;

/** A top at y = 0 that runs to the horizon, with its tiles laid on the diagonal. */
final class TiledTable {
  private static final double REACH = 4000;
  private static final double TILE = 7;

  private TiledTable() {}

  static TriangleMesh top() {
    double[] points = {-REACH, 0, -REACH, -REACH, 0, REACH, REACH, 0, REACH, REACH, 0, -REACH};
    double tiles = Math.sqrt(2) * REACH / TILE;
    return TriangleMesh.of(points, new int[] {0, 1, 2, 0, 2, 3})
        .withUvs(new double[] {-tiles, 0, 0, tiles, tiles, 0, 0, -tiles})
        .withTexture(TilePattern.texture());
  }
}
