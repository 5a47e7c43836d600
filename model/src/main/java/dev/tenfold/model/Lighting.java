package dev.tenfold.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lights a scene, and what lies behind and between its volumes. */
public record Lighting(
    Rgb background, double ambient, List<Light> lights, @Nullable Sky sky, @Nullable Haze haze) {
  public static final Lighting DEFAULT = new Lighting(Rgb.BLACK, 0.3, Light.DEFAULTS, null, null);

  public Lighting {
    Checks.notNegative("ambient", ambient);
    lights = List.copyOf(lights);
    background = background.withOpacity(1);
  }

  public Lighting withBackground(Rgb background) {
    return new Lighting(background, ambient, lights, sky, haze);
  }

  public Lighting withAmbient(double ambient) {
    return new Lighting(background, ambient, lights, sky, haze);
  }

  public Lighting withLights(List<Light> lights) {
    return new Lighting(background, ambient, lights, sky, haze);
  }

  public Lighting withSky(@Nullable Sky sky) {
    return new Lighting(background, ambient, lights, sky, haze);
  }

  public Lighting withHaze(@Nullable Haze haze) {
    return new Lighting(background, ambient, lights, sky, haze);
  }
}
