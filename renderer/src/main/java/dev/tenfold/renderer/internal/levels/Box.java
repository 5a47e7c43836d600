package dev.tenfold.renderer.internal.levels;

/** A box along the axes of some volume, as its centre and half its sides. */
public class Box {
  public final double x;
  public final double y;
  public final double z;
  public final double halfX;
  public final double halfY;
  public final double halfZ;

  /** From the low corner's three coordinates and then the high corner's, grown by a margin. */
  Box(double[] bounds, double margin) {
    x = (bounds[0] + bounds[3]) / 2;
    y = (bounds[1] + bounds[4]) / 2;
    z = (bounds[2] + bounds[5]) / 2;
    halfX = (bounds[3] - bounds[0]) / 2 + margin;
    halfY = (bounds[4] - bounds[1]) / 2 + margin;
    halfZ = (bounds[5] - bounds[2]) / 2 + margin;
  }

  public final double centre(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public final double half(int axis) {
    return axis == 0 ? halfX : axis == 1 ? halfY : halfZ;
  }

  /** The area of one side across {@code axis}. */
  public final double sideArea(int axis) {
    return 4 * half((axis + 1) % 3) * half((axis + 2) % 3);
  }

  /** The area of three sides, one across each axis. */
  public final double area() {
    return 4 * (halfX * halfY + halfY * halfZ + halfZ * halfX);
  }
}
