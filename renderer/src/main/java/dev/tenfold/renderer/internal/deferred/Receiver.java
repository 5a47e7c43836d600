package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.InstancePath;
import dev.tenfold.renderer.internal.view.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A fragment that one light falls on, unless something shades it: a plane, and the points of a
 * pixel at which that shows. Or it is a block of pixels that one face fills, until an edge parts
 * it. The objects are used again for each tile.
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

  /** Its first pixel's place in the tile, and the one that was added to that pixel before it. */
  public int cell;

  public @Nullable Receiver next;

  /** The number of receivers that its pixel had before it. */
  int place;

  /** Its face, if it may still grow. */
  @Nullable Surface face;

  /** The share of its pixel, or of each, that it covers. */
  public double area;

  /** The light that it would lose in full shadow. */
  public double red;

  public double green;
  public double blue;

  /**
   * The middle of its pixels, and half their width and height; or else the one point that it is,
   * and 0.
   */
  public double x;

  public double y;
  public double reachX;
  public double reachY;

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

  /** The unit normal of its plane in {@link EyeSpace}. A face's is on the light's side. */
  public double normalX;

  public double normalY;
  public double normalZ;

  /** How far toward the light its rays start. */
  public double start;

  /** How far toward the light its measurement has seen what shades it. */
  public double measured;

  /** The {@link InstancePath#id} of its solid. */
  public long solid;

  Receiver() {}

  /** Whether it is all of several pixels. Its light is then that of each, but for the haze. */
  public boolean isBlock() {
    return reachX + reachY > 1;
  }

  public boolean isPoint() {
    return reachX == 0;
  }

  /** How far its nearness strays from that in its middle. */
  public double spread() {
    return reachX * Math.abs(a) + reachY * Math.abs(b);
  }

  /** Takes the light and the plane of a block. */
  void copy(Receiver block) {
    area = block.area;
    red = block.red;
    green = block.green;
    blue = block.blue;
    x = block.x;
    y = block.y;
    reachX = block.reachX;
    reachY = block.reachY;
    nearness = block.nearness;
    a = block.a;
    b = block.b;
    farthest = block.farthest;
    nearest = block.nearest;
    mask = block.mask;
    normalX = block.normalX;
    normalY = block.normalY;
    normalZ = block.normalZ;
    solid = block.solid;
  }

  void moveTo(double newX, double newY) {
    nearness += a * (newX - x) + b * (newY - y);
    x = newX;
    y = newY;
  }

  /** The nearness at a point of the screen, held to its range. */
  public double nearnessWithin(double atX, double atY) {
    return Math.max(farthest, Math.min(nearest, nearness + a * (atX - x) + b * (atY - y)));
  }

  /** Takes a share of its light from one of a tile's colours. */
  public void takeFrom(double[] colors, int pixel, double share) {
    colors[3 * pixel] = Math.max(0, colors[3 * pixel] - share * red);
    colors[3 * pixel + 1] = Math.max(0, colors[3 * pixel + 1] - share * green);
    colors[3 * pixel + 2] = Math.max(0, colors[3 * pixel + 2] - share * blue);
  }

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
    reachX = 0;
    reachY = 0;
  }
}
