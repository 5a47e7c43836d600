package dev.tenfold.exchange.internal.layout;

import org.locationtech.jts.geom.Envelope;

/** The places of an array: every sum of a column's steps and a row's, which may point any way. */
public record ArrayGrid(
    long columns, double columnX, double columnY, long rows, double rowX, double rowY) {
  public static final ArrayGrid SINGLE = new ArrayGrid(1, 0, 0, 1, 0, 0);

  /** Takes each place in turn. */
  public interface PlaceConsumer {
    void accept(double x, double y);
  }

  /** Copies in one place are one, and a step that is never taken is none. */
  public ArrayGrid {
    if (columns == 1 || (columnX == 0 && columnY == 0)) {
      columns = 1;
      columnX = 0;
      columnY = 0;
    }
    if (rows == 1 || (rowX == 0 && rowY == 0)) {
      rows = 1;
      rowX = 0;
      rowY = 0;
    }
  }

  public double count() {
    return (double) columns * rows;
  }

  public ArrayGrid withCounts(long columns, long rows) {
    return new ArrayGrid(columns, columnX, columnY, rows, rowX, rowY);
  }

  public void forEach(PlaceConsumer action) {
    for (long row = 0; row < rows; row++) {
      for (long column = 0; column < columns; column++) {
        action.accept(column * columnX + row * rowX, column * columnY + row * rowY);
      }
    }
  }

  /** The rectangle round all copies of one. */
  public Envelope spread(Envelope first) {
    if (first.isNull() || count() == 1) {
      return first;
    }
    double ax = (columns - 1) * columnX;
    double ay = (columns - 1) * columnY;
    double bx = (rows - 1) * rowX;
    double by = (rows - 1) * rowY;
    return new Envelope(
        first.getMinX() + Math.min(0, ax) + Math.min(0, bx),
        first.getMaxX() + Math.max(0, ax) + Math.max(0, bx),
        first.getMinY() + Math.min(0, ay) + Math.min(0, by),
        first.getMaxY() + Math.max(0, ay) + Math.max(0, by));
  }
}
