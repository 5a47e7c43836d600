package dev.tenfold.renderer.internal.deferred;

/**
 * What one light finds of the three front sides of an impostor. Each array has three numbers a
 * side.
 */
public final class Exposure {
  /** The light's share of each channel of the shade. */
  public final double[] shares = new double[9];

  /** The side's own normal, in root coordinates. */
  public final double[] normals = new double[9];

  /**
   * The mean place of what is lit, from the box's centre. This and all lengths count in the box's
   * girth, so that they hold for any placement.
   */
  public final double[] places = new double[9];

  /** One number a side: the share of the light that gets past the detail itself. */
  public final double[] lit = {1, 1, 1};

  /** One number a side: how far toward the light the box ends, from that place. */
  public final double[] ends = new double[3];

  /** And how far the measurement has looked. */
  public final double[] followed = new double[3];

  /** The unit vector toward the light, in the volume's coordinates. */
  public final double[] toward = new double[3];

  /** Whether the impostor is a solid box, whose sides are true faces. */
  public final boolean isBox;

  public Exposure(boolean isBox) {
    this.isBox = isBox;
  }
}
