package dev.tenfold.exchange.internal.staging;

import dev.tenfold.exchange.internal.staging.SurfaceSampler.SurfacePoint;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.light.SceneSun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A photographer's key and fill light, set from the camera, or a file's own lights, exposed for the
 * model's highlights. The key is the sun, which casts the shadows. The background is the one of two
 * from which more of the model stands out.
 */
final class StudioLighting {
  private static final Rgb PALE = Rgb.hex("#e6e9ee");
  private static final Rgb DARK = Rgb.hex("#262b33");

  /** No face gets much more than 1 from these, so white is not burnt out. */
  private static final double AMBIENT = 0.2;

  private static final double KEY = 0.8;

  /** The lights are turned up, by at most the gain, until the highlights are as bright as this. */
  private static final double HIGHLIGHT = 0.6;

  private static final double MOST_GAIN = 4;

  /** A difference in sRGB that is plain to see; a greater one is no better. */
  private static final double CONTRAST = 0.25;

  /**
   * Keys as seen from the camera, the best first. The later ones shine into a room, and are weaker
   * because they light the same faces as the fill.
   */
  private static final List<Light> KEYS =
      List.of(
          new Light(new Vector3d(-0.55, 0.72, 0.42), KEY, Rgb.WHITE),
          new Light(new Vector3d(-0.4, 0.45, 0.8), 0.7 * KEY, Rgb.WHITE),
          new Light(new Vector3d(-0.2, 0.22, 0.95), 0.6 * KEY, Rgb.WHITE));

  private static final Light FILL = new Light(new Vector3d(0.6, -0.15, 0.78), 0.2, Rgb.WHITE);

  /** A sun casts shadows only if they leave it this share of the faces that it would light. */
  private static final double LEAST_LIT = 0.5;

  /** A file's own sun may be meant to come in by a window. */
  private static final double LEAST_LIT_BY_OWN = 0.1;

  private StudioLighting() {}

  /**
   * @param toRoot from the camera's right, up and back
   * @param shareLit for a direction to a light, the share of what is seen that is not in shadow
   */
  static List<Light> keyAndFill(Matrix4x3dc toRoot, ToDoubleFunction<Vector3dc> shareLit) {
    List<Light> keys = KEYS.stream().map(key -> inRoot(key, toRoot)).toList();
    Light key =
        keys.stream()
            .filter(light -> shareLit.applyAsDouble(light.toward()) >= LEAST_LIT)
            .findFirst()
            .map(light -> light.withShadows(true))
            .orElse(keys.get(0));
    return List.of(key, inRoot(FILL, toRoot));
  }

  private static Light inRoot(Light light, Matrix4x3dc toRoot) {
    return light.withToward(toRoot.transformDirection(light.toward(), new Vector3d()).normalize());
  }

  /** A file's lights, as strong together as the key. Files give a sun from 1 to 100,000 lux. */
  static List<Light> scaled(List<Light> own, ToDoubleFunction<Vector3dc> shareLit) {
    List<Light> lights = new ArrayList<>(own);
    int sun = SceneSun.sunOf(lights).orElseThrow();
    Vector3dc toSun = lights.get(sun).direction();
    lights.set(sun, lights.get(sun).withShadows(shareLit.applyAsDouble(toSun) >= LEAST_LIT_BY_OWN));
    double strongest =
        own.stream()
            .mapToDouble(light -> peak(shade(own, light.direction(), 0, Rgb.WHITE)))
            .max()
            .orElseThrow();
    lights.replaceAll(light -> light.withIntensity(KEY * (light.intensity() / strongest)));
    return lights;
  }

  /** Adds ambient light and a background, and exposes for samples of what the camera sees. */
  static Lighting exposed(List<Light> lights, List<SurfacePoint> seen) {
    List<Rgb> shades =
        seen.stream().map(point -> shade(lights, point.normal(), AMBIENT, point.color())).toList();
    double gain = gain(shades.stream().mapToDouble(StudioLighting::peak).toArray());
    double[] luminances = shades.stream().mapToDouble(SceneSun::luminance).toArray();
    boolean dark = contrast(luminances, gain, DARK) > contrast(luminances, gain, PALE);
    return Lighting.DEFAULT
        .withBackground(dark ? DARK : PALE)
        .withAmbient(gain * AMBIENT)
        .withLights(lights.stream().map(l -> l.withIntensity(gain * l.intensity())).toList());
  }

  private static Rgb shade(List<Light> lights, Vector3dc normal, double ambient, Rgb color) {
    Vector3d sum = new Vector3d(ambient);
    for (Light light : lights) {
      double lit = light.intensity() * Math.max(0, normal.dot(light.direction()));
      sum.add(lit * light.color().r(), lit * light.color().g(), lit * light.color().b());
    }
    return new Rgb(sum.x * color.r(), sum.y * color.g(), sum.z * color.b());
  }

  private static double peak(Rgb color) {
    return Math.max(color.r(), Math.max(color.g(), color.b()));
  }

  /** In eighths, so that models which are nearly alike are lit alike. */
  private static double gain(double[] peaks) {
    Arrays.sort(peaks);
    double highlight = peaks.length == 0 ? 1 : peaks[(int) (0.95 * peaks.length)];
    // A bright mark on a dark texture must not burn out.
    double brightest = peaks.length == 0 ? 1 : peaks[(int) (0.99 * peaks.length)];
    double wanted = Math.min(HIGHLIGHT / highlight, 1 / brightest);
    return Math.max(1, Math.min(MOST_GAIN, Math.floor(8 * wanted) / 8));
  }

  private static double contrast(double[] luminances, double gain, Rgb background) {
    double behind = Rgb.encode(SceneSun.luminance(background));
    return Arrays.stream(luminances)
        .map(value -> Math.min(CONTRAST, Math.abs(Rgb.encode(gain * value) - behind)))
        .sum();
  }
}
