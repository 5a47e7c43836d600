package dev.tenfold.model;

import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A distant light. {@code toward} points at it, in root coordinates, and may have any length.
 *
 * <p>It may also cast {@link #shadows()}, which is no component of the record but counts in {@link
 * #equals}. The constructor makes a light that casts none, and the {@code with…} methods keep them.
 */
public record Light(Vector3dc toward, double intensity, Rgb color) {
  private static final WeakIdentityMap<Light, Boolean> SHADOWS = new WeakIdentityMap<>();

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

  /** Whether what lies between a point and this light dims it there. */
  public boolean shadows() {
    return SHADOWS.getOrDefault(this, false);
  }

  public Light withShadows(boolean shadows) {
    if (shadows == shadows()) {
      return this;
    }
    Light copy = new Light(toward, intensity, color);
    return shadows ? SHADOWS.attach(copy, true) : copy;
  }

  public Light withToward(Vector3dc toward) {
    return new Light(toward, intensity, color).withShadows(shadows());
  }

  public Light withIntensity(double intensity) {
    return new Light(toward, intensity, color).withShadows(shadows());
  }

  public Light withColor(Rgb color) {
    return new Light(toward, intensity, color).withShadows(shadows());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Light that
        && toward.equals(that.toward)
        && Double.compare(intensity, that.intensity) == 0
        && color.equals(that.color)
        && shadows() == that.shadows();
  }

  @Override
  public int hashCode() {
    return Objects.hash(toward, intensity, color, shadows());
  }

  @Override
  public String toString() {
    String casts = shadows() ? ", shadows=true" : "";
    return "Light[toward=" + toward + ", intensity=" + intensity + ", color=" + color + casts + "]";
  }
}
