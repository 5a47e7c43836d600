package dev.tenfold.exchange.internal.layout;

/**
 * One use of a cell in another, or an array of them.
 *
 * @param absoluteMagnification whether that of the cells above leaves this one as it is
 * @param absoluteAngle likewise
 * @param offset of its record in the file
 */
public record CellReference(
    CellName cell,
    double x,
    double y,
    Orientation orientation,
    boolean absoluteMagnification,
    boolean absoluteAngle,
    ArrayGrid grid,
    long offset) {

  /** Its orientation within a cell that itself ends up oriented as {@code outer} is. */
  public Orientation within(Orientation outer) {
    if (!absoluteMagnification && !absoluteAngle) {
      return orientation;
    }
    double turn = orientation.degrees() - outer.degrees();
    return new Orientation(
        orientation.mirrored(),
        orientation.magnification() / (absoluteMagnification ? outer.magnification() : 1),
        absoluteAngle ? (outer.mirrored() ? -turn : turn) : orientation.degrees());
  }
}
