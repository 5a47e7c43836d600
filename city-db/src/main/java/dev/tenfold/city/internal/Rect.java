package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Placing;
import java.util.List;

/** A piece of ground, by its north-west corner and its size. */
record Rect(double x, double z, double width, double depth) {
  /** Round the origin. */
  static Rect centred(double width, double depth) {
    return new Rect(-width / 2, -depth / 2, width, depth);
  }

  double east() {
    return x + width;
  }

  double south() {
    return z + depth;
  }

  double midX() {
    return x + width / 2;
  }

  double midZ() {
    return z + depth / 2;
  }

  Rect inset(double margin) {
    return new Rect(x + margin, z + margin, width - 2 * margin, depth - 2 * margin);
  }

  boolean holds(Rect other) {
    return other.x >= x && other.z >= z && other.east() <= east() && other.south() <= south();
  }

  boolean meets(Rect other) {
    return other.x < east() && other.z < south() && other.east() > x && other.south() > z;
  }

  /** Two parts, side by side along the longer side; the first has this share of it. */
  List<Rect> split(double share) {
    double w = width * share;
    double d = depth * share;
    return width > depth
        ? List.of(new Rect(x, z, w, depth), new Rect(x + w, z, width - w, depth))
        : List.of(new Rect(x, z, width, d), new Rect(x, z + d, width, depth - d));
  }

  /** Adds this rectangle as a box between two heights. */
  Placing slab(Assembly a, double bottom, double top) {
    return a.box(x, bottom, z, width, top - bottom, depth);
  }
}
