package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.InstancePath;
import org.jspecify.annotations.Nullable;

/**
 * A fragment that one light falls on, unless something shades it: a plane, and the points of a
 * pixel at which that shows. The objects are used again for each tile.
 */
public final class Receiver {
  /** What a receiver is a part of. */
  public enum Kind {
    FACE,
    GLASS,
    /** A side of a box that the measured fade draws. */
    SIDE,
    /** Measured detail, which knows its own shadows. */
    DETAIL
  }

  public Kind kind = Kind.FACE;

  /** Its pixel's place in the tile, and the one that was added to that pixel before it. */
  public int cell;

  @Nullable Receiver next;

  /** The light that it would lose in full shadow. */
  public double red;

  public double green;
  public double blue;

  /** The middle of its pixel and half the width; or else the one point that it is, and 0. */
  public double x;

  public double y;
  public double radius;

  /** Its nearness there, the slopes of that, and the range that it keeps to. */
  public double nearness;

  public double a;
  public double b;
  public double farthest;
  public double nearest;

  public long mask;

  /** While detail is merged into it: its mean place in {@link EyeSpace}. */
  double placeX;

  double placeY;
  double placeZ;

  /** Its outline, in the layout of {@link PolygonStack}, where that is known and wanted. */
  public double @Nullable [] polygon;

  /** The unit normal of its plane in {@link EyeSpace}, on the light's side. */
  public double normalX;

  public double normalY;
  public double normalZ;

  /** The height above that plane up to which its measurement has seen what shades it. */
  public double clearance;

  /** The {@link InstancePath#id} of its solid. */
  public long solid;

  Receiver() {}

  void scale(double share) {
    red *= share;
    green *= share;
    blue *= share;
  }

  /** Makes it the point of its plane and range that is nearest to a place in its pixel. */
  void shrinkTo(double across, double down) {
    double there = nearness + a * (across - 0.5) + b * (down - 0.5);
    nearness = Math.max(farthest, Math.min(nearest, there));
    double length = Math.abs(a) + Math.abs(b);
    double step = length == 0 ? 0 : (nearness - there) / (a / length * a + b / length * b);
    x += across - 0.5 + (length == 0 ? 0 : a / length * step);
    y += down - 0.5 + (length == 0 ? 0 : b / length * step);
    radius = 0;
  }
}
