package dev.tenfold.exchange.internal.layout;

import dev.tenfold.model.SceneException;
import org.locationtech.jts.geom.Envelope;

/** Mirrors in the x axis, then magnifies, then turns anticlockwise by degrees from 0 to 360. */
public record Orientation(boolean mirrored, double magnification, double degrees) {
  public static final Orientation UPRIGHT = new Orientation(false, 1, 0);

  private static final double MOST_MAGNIFICATION = 1e12;

  /** Writers that work in radians miss a quarter turn by less than this. */
  private static final double ROUNDING = 1e-9;

  public Orientation {
    if (!(magnification >= 1 / MOST_MAGNIFICATION && magnification <= MOST_MAGNIFICATION)) {
      throw new SceneException("a magnification must be from 1e-12 to 1e12, not " + magnification);
    }
    if (!Double.isFinite(degrees)) {
      throw new SceneException("an angle must be a finite number, not " + degrees);
    }
    double square = 90 * Math.rint(degrees / 90);
    degrees = (Math.abs(degrees - square) < ROUNDING ? square : degrees) % 360;
    degrees = degrees < 0 ? degrees + 360 : Math.abs(degrees);
  }

  /** The orientation of something that is placed so within this. */
  public Orientation times(Orientation inner) {
    return new Orientation(
        mirrored != inner.mirrored,
        magnification * inner.magnification,
        degrees + (mirrored ? -inner.degrees : inner.degrees));
  }

  public double x(double x, double y) {
    return magnification * (sine(1) * x - sine(0) * (mirrored ? -y : y));
  }

  public double y(double x, double y) {
    return magnification * (sine(0) * x + sine(1) * (mirrored ? -y : y));
  }

  /** The rectangle round one that is oriented so, and then shifted. */
  public Envelope map(Envelope box, double x, double y) {
    Envelope mapped = new Envelope();
    for (int corner = 0; corner < 4 && !box.isNull(); corner++) {
      double u = corner % 2 == 0 ? box.getMinX() : box.getMaxX();
      double v = corner < 2 ? box.getMinY() : box.getMaxY();
      mapped.expandToInclude(x + x(u, v), y + y(u, v));
    }
    return mapped;
  }

  /** Of the angle and some more quarter turns; exact at each of them. */
  private double sine(int quarters) {
    double turns = degrees / 90 + quarters;
    int whole = (int) turns;
    if (whole != turns) {
      return StrictMath.sin(turns * Math.PI / 2);
    }
    return whole % 2 == 0 ? 0 : 2 - whole % 4;
  }
}
