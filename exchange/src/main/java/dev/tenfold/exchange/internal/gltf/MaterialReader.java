package dev.tenfold.exchange.internal.gltf;

import static dev.tenfold.exchange.internal.gltf.VertexAttributes.ALPHA;
import static dev.tenfold.exchange.internal.gltf.VertexAttributes.RGBA;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.material.Material;
import dev.tenfold.exchange.internal.material.SampledTexture;
import dev.tenfold.exchange.internal.material.TextureLibrary;
import dev.tenfold.exchange.internal.mesh.VertexValues;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Texture;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Reads what a primitive's material makes of its vertices. */
final class MaterialReader {
  private static final double DEFAULT_CUTOFF = 0.5;
  private static final int NEAREST = 9728;

  /** A material, and the colours and texture coordinates of the vertices if it uses them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record PrimitiveLook(Material material, double @Nullable [] colors, double @Nullable [] uvs) {}

  private final GltfDocument document;
  private final Omissions omissions;
  private final TextureLibrary textures;
  private final Map<Integer, Optional<Texture>> images = new HashMap<>();

  MaterialReader(GltfDocument document, Omissions omissions) {
    this.document = document;
    this.omissions = omissions;
    textures = new TextureLibrary(omissions);
  }

  PrimitiveLook of(GltfValue primitive, VertexAttributes vertices) {
    GltfValue index = primitive.get("material");
    GltfValue material = index.exists() ? index.in("materials") : index;
    GltfValue specular = material.extension(GltfExtensions.SPECULAR);
    GltfValue shade = specular.exists() ? specular : material.get("pbrMetallicRoughness");
    String prefix = specular.exists() ? "diffuse" : "baseColor";
    double[] factor = shade.get(prefix + "Factor").numbers(1, 1, 1, 1);
    GltfValue use = shade.get(prefix + "Texture");
    double[] glow = material.get("emissiveFactor").numbers(0, 0, 0);
    OptionalDouble cutoff = cutoff(material);
    boolean cutByImage = use.exists() && cutoff.orElse(1) > 0;
    if (!cutByImage && rgb(factor).equals(Rgb.BLACK) && !rgb(glow).equals(Rgb.BLACK)) {
      // Labels and baked models are often black, and show only by their glow.
      System.arraycopy(glow, 0, factor, 0, glow.length);
      use = material.get("emissiveTexture").exists() ? material.get("emissiveTexture") : use;
    }
    double[] uvs = use.exists() ? uvs(use, vertices) : null;
    Texture image = uvs == null ? null : image(use.get("index").in("textures"));
    double[] colors = vertices.colors();
    double opacity = SampledTexture.clamped(factor[ALPHA]);
    if (cutoff.isPresent()) {
      double least = cutoff.getAsDouble() <= 0 ? 0 : cutoff.getAsDouble() / opacity;
      for (int i = ALPHA; colors != null && i < colors.length; i += RGBA) {
        colors[i] = colors[i] >= least ? 1 : 0;
      }
      image = image == null ? null : textures.cutOut(image, least);
      opacity = least <= 1 ? 1 : 0;
    }
    if (image != null && textures.isClear(image)) {
      image = textures.opaque(image);
      opacity = 0;
    }
    noteOmissions(material, shade);
    return new PrimitiveLook(
        new Material(
            material.name(),
            material.exists() ? rgb(factor) : null,
            opacity * Material.opacityOfGlass(transmission(material, shade)),
            image == null ? null : sampled(image, use.get("index").in("textures")),
            colors != null,
            !material.get("doubleSided").node().asBoolean()),
        colors,
        image == null ? null : uvs);
  }

  /** The share of light that goes through. None goes through metal, which is glTF's default. */
  private double transmission(GltfValue material, GltfValue shade) {
    GltfValue glass = material.extension(GltfExtensions.TRANSMISSION);
    GltfValue factor = glass.get("transmissionFactor");
    if (!factor.exists()) {
      return 0;
    }
    if (glass.get("transmissionTexture").exists()) {
      // It mostly marks the few parts that are glass.
      omissions.add("maps of transmission");
      return 0;
    }
    GltfValue metallic = shade.get("metallicFactor");
    double metal = metallic.exists() ? SampledTexture.clamped(metallic.number()) : 1;
    return factor.number() * (shade.get("metallicRoughnessTexture").exists() ? 1 : 1 - metal);
  }

  /** The alpha from which the material is opaque, and under which clear; none if it blends. */
  private OptionalDouble cutoff(GltfValue material) {
    GltfValue stated = material.get("alphaCutoff");
    String mode = material.get("alphaMode").text();
    return switch (mode.strip().toUpperCase(Locale.ROOT)) {
      case "BLEND" -> OptionalDouble.empty();
      case "MASK" -> OptionalDouble.of(stated.exists() ? stated.number() : DEFAULT_CUTOFF);
      case "OPAQUE", "" -> OptionalDouble.of(0);
      default -> {
        omissions.add("alphaMode", mode, "unknown");
        yield OptionalDouble.of(0);
      }
    };
  }

  private void noteOmissions(GltfValue material, GltfValue shade) {
    if (material.get("normalTexture").exists()) {
      omissions.add("normal maps");
    }
    if (material.get("occlusionTexture").exists()) {
      omissions.add("occlusion maps");
    }
    if (shade.get("metallicRoughnessTexture").exists()
        || shade.get("specularGlossinessTexture").exists()) {
      omissions.add("maps of metal and gloss");
    }
    if (Arrays.stream(material.get("emissiveFactor").numbers(0, 0, 0)).anyMatch(e -> e > 0)) {
      omissions.add("glow");
    }
  }

  private static Rgb rgb(double[] rgba) {
    return new Rgb(Math.max(0, rgba[0]), Math.max(0, rgba[1]), Math.max(0, rgba[2]));
  }

  private double @Nullable [] uvs(GltfValue use, VertexAttributes vertices) {
    GltfValue transform = use.extension(GltfExtensions.UV_TRANSFORM);
    double[] stored = vertices.uvs(transform.get("texCoord").count(use.get("texCoord").count(0)));
    if (stored == null) {
      omissions.add("texture", use.get("index").in("textures").place(), "no coordinates");
      return null;
    }
    return transformed(stored, transform);
  }

  private @Nullable Texture image(GltfValue texture) {
    GltfValue source =
        (texture.get("source").exists() ? texture : texture.extension(GltfExtensions.WEBP))
            .get("source");
    if (!source.exists()) {
      omissions.add("texture", texture.place(), "no PNG, JPEG or WebP");
      return null;
    }
    return images.computeIfAbsent(source.count(), i -> load(source)).orElse(null);
  }

  /** Only the filter for magnifying counts, since every pixel is filtered over its footprint. */
  private Texture sampled(Texture image, GltfValue texture) {
    GltfValue index = texture.get("sampler");
    GltfValue sampler = index.exists() ? index.in("samplers") : index;
    return textures.named(
        image
            .withSmooth(sampler.get("magFilter").node().asInt() != NEAREST)
            .withWrap(wrap(sampler.get("wrapS")), wrap(sampler.get("wrapT"))));
  }

  private static double[] transformed(double[] uv, GltfValue transform) {
    double[] offset = transform.get("offset").numbers(0, 0);
    double[] scale = transform.get("scale").numbers(1, 1);
    double angle = transform.get("rotation").exists() ? transform.get("rotation").number() : 0;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    Matrix3x2d map =
        new Matrix3x2d(cos, -sin, sin, cos, offset[0], offset[1]).scale(scale[0], scale[1]);
    Vector2d p = new Vector2d();
    for (int i = 0; i < uv.length; i += 2) {
      map.transformPosition(p.set(uv[i], uv[i + 1]));
      uv[i] = VertexValues.finite(p.x);
      uv[i + 1] = VertexValues.finite(p.y);
    }
    return uv;
  }

  private static Texture.Wrap wrap(GltfValue mode) {
    return switch (mode.count(0)) {
      case 33071 -> Texture.Wrap.CLAMP;
      case 33648 -> Texture.Wrap.MIRROR;
      default -> Texture.Wrap.REPEAT;
    };
  }

  private Optional<Texture> load(GltfValue index) {
    GltfValue image = index.in("images");
    String uri = image.get("uri").text();
    boolean inside = uri.isEmpty() || uri.regionMatches(true, 0, "data:", 0, 5);
    try {
      String name = Objects.requireNonNullElse(image.name(), inside ? "image" : Uris.name(uri));
      return Optional.of(textures.load(name, document.image(image)));
    } catch (SceneException e) {
      omissions.add("texture", inside ? image.place() : uri, e.getMessage());
      return Optional.empty();
    }
  }
}
