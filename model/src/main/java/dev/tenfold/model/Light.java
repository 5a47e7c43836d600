package dev.tenfold.model;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A distant light. {@code toward} points at it, in root coordinates, and may have any length. */
public record Light(Vector3dc toward, double intensity, Rgb color) {
  /** The lights of a scene that names none. */
  public static final List<Light> DEFAULTS =
      List.of(
          new Light(new Vector3d(2, 4, 3), 0.7, Rgb.WHITE),
          new Light(new Vector3d(-3, 1, -2), 0.25, Rgb.WHITE));

  public Light {
    toward = Checks.direction("toward", toward);
    Checks.notNegative("intensity", intensity);
    color = color.withOpacity(1);
  }

  /** The unit vector toward the light. */
  public Vector3dc direction() {
    return Checks.unit(toward.x(), toward.y(), toward.z());
  }
}
