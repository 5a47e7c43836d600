package dev.tenfold.renderer.internal.shade;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import org.joml.Vector3dc;

/**
 * Lambert's law under ambient and directional lights, for a volume that is turned one way. All
 * shades are worked out here. Volumes that are turned alike share one.
 */
public final class Shader {
  /** A light is the direction toward it, and then its colour times its intensity. */
  private static final int LIGHT = 6;

  private static final int COLOR = 3;

  /** Equal for shaders that were reached by the same turns. */
  public final long hash;

  private final double ambient;
  private final double[] lights;

  /** Row k is the normal of the high side across axis k, in root coordinates. */
  private final double[] normals;

  /** The light on each side of a box, three channels a side. */
  private final double[] onSides = new double[18];

  /** The shader of the root's own coordinates. */
  public Shader(Lighting lighting) {
    this(lighting.ambient(), pack(lighting), Affine.identity(), 0);
  }

  private Shader(double ambient, double[] lights, double[] normals, long hash) {
    this.ambient = ambient;
    this.lights = lights;
    this.normals = normals;
    this.hash = hash;
    Affine.normalize(normals);
    for (int k = 0; k < 3; k++) {
      double x = normals[4 * k];
      double y = normals[4 * k + 1];
      double z = normals[4 * k + 2];
      double scale = 1 / Math.sqrt(x * x + y * y + z * z);
      light(-x * scale, -y * scale, -z * scale, onSides, 6 * k);
      light(x * scale, y * scale, z * scale, onSides, 6 * k + 3);
    }
  }

  private static double[] pack(Lighting lighting) {
    double[] lights = new double[LIGHT * lighting.lights().size()];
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
    return lights;
  }

  /** The shader of a child, given the map into its coordinates. */
  public Shader turned(double[] toChild, long hash) {
    return new Shader(ambient, lights, Affine.mul(toChild, normals, new double[12]), hash);
  }

  /** Writes the shade of a box's side: 2 × axis is the low one, and the next the high one. */
  public void shade(Rgb color, int side, double[] dest, int at) {
    dest[at] = color.r() * onSides[3 * side];
    dest[at + 1] = color.g() * onSides[3 * side + 1];
    dest[at + 2] = color.b() * onSides[3 * side + 2];
  }

  /**
   * Turns three channels of colour into their shade, for a local normal. The mean of several
   * normals is shorter than 1, and less lit.
   */
  public void shade(double x, double y, double z, double[] color) {
    double red = color[0];
    double green = color[1];
    double blue = color[2];
    int axis = Math.abs(x) == 1 ? 0 : Math.abs(y) == 1 ? 1 : Math.abs(z) == 1 ? 2 : -1;
    if (axis >= 0) {
      System.arraycopy(onSides, 6 * axis + (x + y + z > 0 ? 3 : 0), color, 0, 3);
    } else {
      double rootX = x * normals[0] + y * normals[4] + z * normals[8];
      double rootY = x * normals[1] + y * normals[5] + z * normals[9];
      double rootZ = x * normals[2] + y * normals[6] + z * normals[10];
      double square = rootX * rootX + rootY * rootY + rootZ * rootZ;
      double scale = square > 0 ? Math.sqrt((x * x + y * y + z * z) / square) : 0;
      light(rootX * scale, rootY * scale, rootZ * scale, color, 0);
    }
    color[0] *= red;
    color[1] *= green;
    color[2] *= blue;
  }

  /**
   * The same for the mean of a curve's normals. The shorter that is, the wider they spread, and the
   * more of them catch a light that the mean is turned away from.
   */
  public void shadeSpread(double x, double y, double z, double[] color) {
    double rootX = x * normals[0] + y * normals[4] + z * normals[8];
    double rootY = x * normals[1] + y * normals[5] + z * normals[9];
    double rootZ = x * normals[2] + y * normals[6] + z * normals[10];
    double square = rootX * rootX + rootY * rootY + rootZ * rootZ;
    double scale = square > 0 ? Math.sqrt((x * x + y * y + z * z) / square) : 0;
    // Normals that point every way get a quarter of each light.
    double spread = Math.max(0, 1 - (x * x + y * y + z * z)) / 4;
    double r = ambient;
    double g = ambient;
    double b = ambient;
    for (int i = 0; i < lights.length; i += LIGHT) {
      double cosine = scale * (rootX * lights[i] + rootY * lights[i + 1] + rootZ * lights[i + 2]);
      double aslant = Math.max(0, 1 - cosine * cosine);
      double lit = (cosine + Math.sqrt(cosine * cosine + spread * aslant * aslant * aslant)) / 2;
      r += lit * lights[i + COLOR];
      g += lit * lights[i + COLOR + 1];
      b += lit * lights[i + COLOR + 2];
    }
    color[0] *= r;
    color[1] *= g;
    color[2] *= b;
  }

  /**
   * Writes the shade of a colour, premultiplied, and its opacity, for a local normal of any length.
   */
  public void shade(Rgb color, double opacity, double x, double y, double z, double[] dest) {
    double scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z));
    double rootX = scale * (x * normals[0] + y * normals[4] + z * normals[8]);
    double rootY = scale * (x * normals[1] + y * normals[5] + z * normals[9]);
    double rootZ = scale * (x * normals[2] + y * normals[6] + z * normals[10]);
    double square = rootX * rootX + rootY * rootY + rootZ * rootZ;
    if (square > 0) {
      scale = 1 / Math.sqrt(square);
      light(rootX * scale, rootY * scale, rootZ * scale, dest, 0);
    } else {
      light(0, 0, 0, dest, 0);
    }
    dest[0] *= color.r() * opacity;
    dest[1] *= color.g() * opacity;
    dest[2] *= color.b() * opacity;
    dest[3] = opacity;
  }

  /** Writes the light that falls on a normal in root coordinates. */
  private void light(double x, double y, double z, double[] dest, int at) {
    double r = ambient;
    double g = ambient;
    double b = ambient;
    for (int i = 0; i < lights.length; i += LIGHT) {
      double cosine = x * lights[i] + y * lights[i + 1] + z * lights[i + 2];
      double lit = (cosine + Math.abs(cosine)) / 2;
      r += lit * lights[i + COLOR];
      g += lit * lights[i + COLOR + 1];
      b += lit * lights[i + COLOR + 2];
    }
    dest[at] = r;
    dest[at + 1] = g;
    dest[at + 2] = b;
  }
}
