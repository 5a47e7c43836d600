package dev.tenfold.model.internal.light;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A scene's sun is its brightest light that casts shadows, or if none does, its brightest. */
public final class SceneSun {
  /** The reach of occlusion that is turned on without one, in pixels. */
  public static final double USUAL_OCCLUSION = 32;

  private SceneSun() {}

  /** The sun's place among the lights; of equal ones, the first. Empty if there is no light. */
  public static Optional<Integer> sunOf(List<Light> lights) {
    Comparator<Light> order =
        Comparator.comparing(Light::shadows)
            .thenComparingDouble(light -> light.intensity() * luminance(light.color()));
    return IntStream.range(0, lights.size()).boxed().max(Comparator.comparing(lights::get, order));
  }

  public static boolean hasShadows(Lighting lighting) {
    return lighting.lights().stream().anyMatch(Light::shadows);
  }

  /** On, the sun casts shadows, and any other light that did. Off, none does. */
  public static Lighting withShadows(Lighting lighting, boolean on) {
    List<Light> lights = new ArrayList<>(lighting.lights());
    if (on) {
      sunOf(lights).ifPresent(sun -> lights.set(sun, lights.get(sun).withShadows(true)));
    } else {
      lights.replaceAll(light -> light.withShadows(false));
    }
    return lighting.withLights(lights);
  }

  public static double luminance(Rgb color) {
    return 0.2126 * color.r() + 0.7152 * color.g() + 0.0722 * color.b();
  }
}
