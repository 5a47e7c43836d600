package dev.tenfold.renderer.internal;

/**
 * A regular grid of points in each pixel. They lie a hair off their cells' centres, so that no
 * point falls on the seam between two faces of a tidy scene.
 */
public final class SampleGrid {
  private static final double OFFSET_X = 0.5 + 1.3e-7;
  private static final double OFFSET_Y = 0.5 + 0.7e-7;

  private final int side;
  private final double step;

  public SampleGrid(int side) {
    this.side = side;
    step = 1.0 / side;
  }

  /** The position of a column of points, in pixels. */
  public double x(int column) {
    return (column + OFFSET_X) * step;
  }

  public double y(int row) {
    return (row + OFFSET_Y) * step;
  }

  /** The first column to the right of {@code x}, from 0 to {@code columns}. */
  public int columnAt(double x, int columns) {
    double column = x * side + (1 - OFFSET_X);
    return column >= columns ? columns : column > 0 ? (int) column : 0;
  }
}
