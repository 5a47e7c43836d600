package dev.tenfold.exchange.internal.gltf;

import dev.tenfold.exchange.internal.Names;
import dev.tenfold.exchange.internal.Omissions;
import dev.tenfold.exchange.internal.Texture;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** One colour a triangle: its material's, times the means of its corners' and its texture's. */
final class FaceColors {
  static final String SPECULAR = "KHR_materials_pbrSpecularGlossiness";
  static final String UV_TRANSFORM = "KHR_texture_transform";
  static final String WEBP = "EXT_texture_webp";

  interface Painter {
    @Nullable Rgb color(int a, int b, int c);
  }

  private final Document document;
  private final Accessors accessors;
  private final Omissions omissions;
  private final Map<Integer, Optional<Texture>> images = new HashMap<>();

  FaceColors(Document document, Accessors accessors, Omissions omissions) {
    this.document = document;
    this.accessors = accessors;
    this.omissions = omissions;
  }

  Painter of(Json primitive, int points) {
    Json attributes = primitive.get("attributes");
    Painter painter = (a, b, c) -> null;
    if (primitive.get("material").exists()) {
      Json material = primitive.get("material").in("materials");
      boolean specular = material.extension(SPECULAR).exists();
      Json shade = specular ? material.extension(SPECULAR) : material.get("pbrMetallicRoughness");
      String prefix = specular ? "diffuse" : "baseColor";
      double[] factor = shade.get(prefix + "Factor").numbers(1, 1, 1, 1);
      Rgb base = rgb(factor[0], factor[1], factor[2]);
      painter = textured((a, b, c) -> base, shade.get(prefix + "Texture"), attributes, points);
      noteOmissions(material);
    }
    Json colors = attributes.get("COLOR_0");
    if (!colors.exists()) {
      return painter;
    }
    int width = Accessors.width(colors) == 4 ? 4 : 3;
    double[] v = accessors.read(colors, width, points);
    return tinted(
        painter,
        (a, b, c) -> {
          double[] mean = new double[3];
          for (int k = 0; k < 3; k++) {
            mean[k] = (v[a * width + k] + v[b * width + k] + v[c * width + k]) / 3;
          }
          return rgb(mean[0], mean[1], mean[2]);
        });
  }

  private void noteOmissions(Json material) {
    String alpha = material.get("alphaMode").text();
    if (alpha.equals("BLEND") || alpha.equals("MASK")) {
      omissions.add("transparency");
    }
    if (material.get("normalTexture").exists()) {
      omissions.add("normal maps");
    }
    for (double glow : material.get("emissiveFactor").numbers(0, 0, 0)) {
      if (glow > 0) {
        omissions.add("glow");
      }
    }
  }

  private static Rgb rgb(double r, double g, double b) {
    return new Rgb(Math.max(0, r), Math.max(0, g), Math.max(0, b));
  }

  private static Painter tinted(Painter under, Painter over) {
    return (a, b, c) -> {
      Rgb first = under.color(a, b, c);
      Rgb second = over.color(a, b, c);
      return first == null || second == null ? second : Texture.tinted(first, second);
    };
  }

  private Painter textured(Painter plain, Json use, Json attributes, int points) {
    if (!use.exists()) {
      return plain;
    }
    Json texture = use.get("index").in("textures");
    Json source =
        (texture.get("source").exists() ? texture : texture.extension(WEBP)).get("source");
    Json transform = use.extension(UV_TRANSFORM);
    int set = transform.get("texCoord").count(use.get("texCoord").count(0));
    Json coordinates = attributes.get("TEXCOORD_" + set);
    if (!source.exists() || !coordinates.exists()) {
      omissions.add(texture.place() + (source.exists() ? " (no coordinates)" : " (no image)"));
      return plain;
    }
    Texture image = images.computeIfAbsent(source.count(), i -> load(source)).orElse(null);
    if (image == null) {
      return plain;
    }
    double[] uv = transformed(accessors.read(coordinates, 2, points), transform);
    Json index = texture.get("sampler");
    Json sampler = index.exists() ? index.in("samplers") : index;
    Texture.Wrap across = wrap(sampler.get("wrapS"));
    Texture.Wrap down = wrap(sampler.get("wrapT"));
    return tinted(
        plain,
        (a, b, c) -> {
          double[] corners = {
            uv[2 * a], uv[2 * a + 1], uv[2 * b], uv[2 * b + 1], uv[2 * c], uv[2 * c + 1]
          };
          return image.mean(corners, across, down);
        });
  }

  private static double[] transformed(double[] uv, Json transform) {
    double[] offset = transform.get("offset").numbers(0, 0);
    double[] scale = transform.get("scale").numbers(1, 1);
    double angle = transform.get("rotation").exists() ? transform.get("rotation").number() : 0;
    Matrix3x2d map =
        new Matrix3x2d().translate(offset[0], offset[1]).rotate(-angle).scale(scale[0], scale[1]);
    Vector2d p = new Vector2d();
    for (int i = 0; i < uv.length; i += 2) {
      map.transformPosition(p.set(uv[i], uv[i + 1]));
      uv[i] = p.x;
      uv[i + 1] = p.y;
    }
    return uv;
  }

  private static Texture.Wrap wrap(Json mode) {
    return switch (mode.count(0)) {
      case 33071 -> Texture.Wrap.CLAMP;
      case 33648 -> Texture.Wrap.MIRROR;
      default -> Texture.Wrap.REPEAT;
    };
  }

  private Optional<Texture> load(Json index) {
    Json image = index.in("images");
    try {
      return Optional.of(Texture.of(document.image(image)));
    } catch (SceneException e) {
      String uri = image.get("uri").text();
      String name = uri.isEmpty() || uri.startsWith("data:") ? image.place() : Names.quoted(uri);
      omissions.add("the texture " + name + " (" + e.getMessage() + ")");
      return Optional.empty();
    }
  }
}
