package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import org.joml.Vector3dc;

/** The light that falls on a face. */
public final class Lights {
  private final double ambient;

  /** Six numbers a light: the direction toward it, and its colour times its intensity. */
  private final double[] lights;

  public Lights(Lighting lighting) {
    ambient = lighting.ambient();
    lights = new double[6 * lighting.lights().size()];
    int at = 0;
    for (Light light : lighting.lights()) {
      Vector3dc toward = light.direction();
      lights[at++] = toward.x();
      lights[at++] = toward.y();
      lights[at++] = toward.z();
      lights[at++] = light.intensity() * light.color().r();
      lights[at++] = light.intensity() * light.color().g();
      lights[at++] = light.intensity() * light.color().b();
    }
  }

  /** Writes three channels at {@code dest[at]}, for a unit normal in root coordinates. */
  public void shade(double x, double y, double z, double[] dest, int at) {
    double r = ambient;
    double g = ambient;
    double b = ambient;
    for (int i = 0; i < lights.length; i += 6) {
      double cosine = x * lights[i] + y * lights[i + 1] + z * lights[i + 2];
      double lit = (cosine + Math.abs(cosine)) / 2;
      r += lit * lights[i + 3];
      g += lit * lights[i + 4];
      b += lit * lights[i + 5];
    }
    dest[at] = r;
    dest[at + 1] = g;
    dest[at + 2] = b;
  }
}
