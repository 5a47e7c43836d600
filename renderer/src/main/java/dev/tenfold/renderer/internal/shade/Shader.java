package dev.tenfold.renderer.internal.shade;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Lambert's law under ambient and directional lights, for a volume that is turned one way. All
 * shades are worked out here. Volumes that are turned alike share one.
 */
public final class Shader {
  /**
   * A shade is red, green and blue, an opacity, and from {@link #NORMAL} on its normal in root
   * coordinates.
   */
  public static final int SHADE = 7;

  public static final int NORMAL = 4;

  /** A light is the direction toward it, and then its colour times its intensity. */
  private static final int LIGHT = 6;

  private static final int COLOR = 3;

  /** Equal for shaders that were reached by the same turns. */
  public final long hash;

  private final double ambient;
  private final double[] lights;

  /** The numbers of the lights that cast shadows. */
  private final int[] casting;

  private final boolean occludes;

  /** Row k is the normal of the high side across axis k, in root coordinates. */
  private final double[] normals;

  /** The light on each side of a box, three channels a side. */
  private final double[] onSides = new double[18];

  /** For each side of a box, once it is asked for. */
  private final @Nullable Incidence[] incidences = new Incidence[6];

  /** The shader of the root's own coordinates. */
  public Shader(Lighting lighting) {
    this(lighting, false);
  }

  /** With {@code occludes}, the ambient light is the last of those that may not arrive. */
  public Shader(Lighting lighting, boolean occludes) {
    this(
        lighting.ambient(),
        pack(lighting),
        castingLights(lighting),
        occludes,
        Affine.identity(),
        0);
  }

  private Shader(
      double ambient,
      double[] lights,
      int[] casting,
      boolean occludes,
      double[] normals,
      long hash) {
    this.occludes = occludes;
    this.casting = casting;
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

  /** The numbers of the lights that cast shadows. */
  public static int[] castingLights(Lighting lighting) {
    List<Light> all = lighting.lights();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).shadows() && all.get(i).intensity() > 0)
        .toArray();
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
    return new Shader(
        ambient, lights, casting, occludes, Affine.mul(toChild, normals, new double[12]), hash);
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
      toRoot(x, y, z, color, 0);
      light(color[0], color[1], color[2], color, 0);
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
    double red = color[0];
    double green = color[1];
    double blue = color[2];
    toRoot(x, y, z, color, 0);
    double r = ambient;
    double g = ambient;
    double b = ambient;
    for (int i = 0; i < lights.length; i += LIGHT) {
      double lit = cosine(i, color, 0, true);
      r += lit * lights[i + COLOR];
      g += lit * lights[i + COLOR + 1];
      b += lit * lights[i + COLOR + 2];
    }
    color[0] = red * r;
    color[1] = green * g;
    color[2] = blue * b;
  }

  /** How much of the light at a place in {@link #lights} a normal in root coordinates catches. */
  private double cosine(int light, double[] normal, int at, boolean spreads) {
    double x = normal[at];
    double y = normal[at + 1];
    double z = normal[at + 2];
    double cosine = x * lights[light] + y * lights[light + 1] + z * lights[light + 2];
    if (!spreads) {
      return (cosine + Math.abs(cosine)) / 2;
    }
    // Normals that point every way get a quarter of each light.
    double spread = Math.max(0, 1 - (x * x + y * y + z * z)) / 4;
    double aslant = Math.max(0, 1 - cosine * cosine);
    return (cosine + Math.sqrt(cosine * cosine + spread * aslant * aslant * aslant)) / 2;
  }

  /** Writes a local normal in root coordinates, as long as it was. */
  public void toRoot(double x, double y, double z, double[] dest, int at) {
    turn(x, y, z, x * x + y * y + z * z, dest, at);
  }

  private void turn(double x, double y, double z, double squaredLength, double[] dest, int at) {
    double rootX = x * normals[0] + y * normals[4] + z * normals[8];
    double rootY = x * normals[1] + y * normals[5] + z * normals[9];
    double rootZ = x * normals[2] + y * normals[6] + z * normals[10];
    double square = rootX * rootX + rootY * rootY + rootZ * rootZ;
    double scale = square > 0 ? Math.sqrt(squaredLength / square) : 0;
    dest[at] = rootX * scale;
    dest[at + 1] = rootY * scale;
    dest[at + 2] = rootZ * scale;
  }

  /** That on a side of a box; null if all light arrives. */
  public @Nullable Incidence incidence(int side) {
    if ((casting.length > 0 || occludes) && incidences[side] == null) {
      Incidence found = new Incidence(casting.length + (occludes ? 1 : 0));
      found.normal[side / 2] = side % 2 == 0 ? -1 : 1;
      toRoot(found.normal[0], found.normal[1], found.normal[2], found.normal, 0);
      shares(found.normal, 0, false, found.shares);
      incidences[side] = found;
    }
    return incidences[side];
  }

  /** Whether one of the lights that may not arrive is the ambient one. */
  public boolean isAmbient(int light) {
    return light == casting.length;
  }

  /**
   * Writes the local unit vector toward one of the lights that cast shadows, counted among those.
   */
  public double[] toward(int light, double[] dest) {
    int at = LIGHT * casting[light];
    Arrays.setAll(
        dest, k -> Affine.direction(normals, k, lights[at], lights[at + 1], lights[at + 2]));
    double length = Math.sqrt(Affine.direction(dest, 0, dest[0], dest[1], dest[2]));
    Arrays.setAll(dest, k -> dest[k] / length);
    return dest;
  }

  /**
   * Writes the share that each light which may not arrive has in each channel of a shade, given its
   * normal in root coordinates.
   *
   * @param spreads whether that is the mean of a curve's
   */
  public void shares(double[] normal, int at, boolean spreads, double[] dest) {
    double r = ambient + Double.MIN_NORMAL;
    double g = r;
    double b = r;
    for (int i = 0, next = 0; i < lights.length; i += LIGHT) {
      double lit = cosine(i, normal, at, spreads);
      r += lit * lights[i + COLOR];
      g += lit * lights[i + COLOR + 1];
      b += lit * lights[i + COLOR + 2];
      if (next < casting.length && LIGHT * casting[next] == i) {
        for (int channel = 0; channel < 3; channel++) {
          dest[3 * next + channel] = lit * lights[i + COLOR + channel];
        }
        next++;
      }
    }
    if (occludes) {
      Arrays.fill(dest, 3 * casting.length, dest.length, ambient);
    }
    for (int i = 0; i < dest.length; i += 3) {
      dest[i] /= r;
      dest[i + 1] /= g;
      dest[i + 2] /= b;
    }
  }

  /**
   * Writes all of the {@link #SHADE} of a colour, premultiplied, for a local normal of any length.
   */
  public void shade(Rgb color, double opacity, double x, double y, double z, double[] dest) {
    double scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z));
    turn(x * scale, y * scale, z * scale, 1, dest, NORMAL);
    light(dest[NORMAL], dest[NORMAL + 1], dest[NORMAL + 2], dest, 0);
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
