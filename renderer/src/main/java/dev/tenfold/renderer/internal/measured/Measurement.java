package dev.tenfold.renderer.internal.measured;

/**
 * What a node shows from one direction, whatever its light and the colour of its paint. Areas are
 * those of the node's shadow along the direction, as shares of its box's {@link
 * dev.tenfold.model.internal.geometry.CentredBox#area}, so they add up linearly between directions.
 *
 * <p>Rays are told apart by the axis of the side they enter by, since in a wall of such boxes only
 * one side shows; and by the side they leave by, since ground is opaque only to those that go down.
 *
 * @param key the direction, the ray budget and the opacity of the paint
 * @param values {@link #PAIRS} areas of rays, as many of the rays that hit, {@link #IN_PLANE}, and
 *     then the lobes
 * @param cells what shows where on each side, as {@link SideImages} has it; none if mostly boxes
 *     show
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; plain arrays keep it small.
record Measurement(long key, float[] values, float[] cells) {
  static final float[] NO_CELLS = {};

  /** Three times the entry axis, plus the exit axis. */
  static final int PAIRS = 9;

  /** For each entry axis, the area of the rays that hit just where they enter. */
  static final int IN_PLANE = 2 * PAIRS;

  static final int FIRST_LOBE = IN_PLANE + 3;

  /** A lobe is all that is seen through one entry side and faces about the same way. */
  static final int LOBE = 11;

  /** A lobe's entry axis times 6, plus the side that its normals are closest to. */
  static final int KIND = 0;

  static final int AREA = 1;

  /** Red, green and blue, and the share of inherited paint in each, all times area. */
  static final int COLOR = 2;

  static final int PAINT = 5;

  /** The mean unit normal. */
  static final int NORMAL = 8;
}
