package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Places things by the middle of their base, as on a plan. */
final class Arrangement {
  private Arrangement() {}

  /** Adds a shape of this size. */
  static Placing solid(
      Assembly a,
      Part shape,
      double x,
      double y,
      double z,
      double width,
      double height,
      double depth) {
    return a.fill(shape, x - width / 2, y, z - depth / 2, width, height, depth);
  }

  /** Adds a part on the ground, turned by so many degrees. */
  static Placing stand(Assembly a, Part part, double x, double z, double turn) {
    return stand(a, part, new Vector3d(x, 0, z), turn, new Vector3d(1));
  }

  static Placing stand(Assembly a, Part part, Vector3dc at, double turn, Vector3dc scale) {
    return a.add(part).scale(scale.x(), scale.y(), scale.z()).turn(turn).at(at.x(), at.y(), at.z());
  }
}
