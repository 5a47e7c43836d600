package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Part;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A part, and the few plain shapes that stand for it in its shadow. */
record Figure(Part part, List<Caster> casters) {
  /** A shape by the middle of its base, its size, and its turn in degrees. */
  record Caster(
      Part shape, Vector3dc foot, double width, double height, double depth, double turn) {
    /** This caster in a figure that is scaled, turned and then moved. */
    Caster moved(Vector3dc scale, double degrees, Vector3dc at) {
      double sin = StrictMath.sin(Math.toRadians(degrees));
      double cos = StrictMath.cos(Math.toRadians(degrees));
      Vector3d p = foot.mul(scale, new Vector3d());
      boolean across = Math.abs(turn) % 180 == 90;
      return new Caster(
          shape,
          new Vector3d(cos * p.x + sin * p.z, p.y, cos * p.z - sin * p.x).add(at),
          width * (across ? scale.z() : scale.x()),
          height * scale.y(),
          depth * (across ? scale.x() : scale.z()),
          turn + degrees);
    }
  }
}
