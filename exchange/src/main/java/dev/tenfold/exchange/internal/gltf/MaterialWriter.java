package dev.tenfold.exchange.internal.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenfold.exchange.internal.faces.ExportImages;
import dev.tenfold.exchange.internal.faces.ExportImages.AlphaMode;
import dev.tenfold.exchange.internal.faces.ExportImages.ExportImage;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Texture;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Writes glTF materials with their textures, samplers and images, each once. */
final class MaterialWriter {
  private static final int NEAREST = 9728;
  private static final int LINEAR = 9729;
  private static final int LINEAR_MIPMAP_LINEAR = 9987;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int MIRRORED_REPEAT = 33648;
  private static final int REPEAT = 10497;

  private record MaterialKey(Rgb color, @Nullable Texture texture, boolean oneSided) {}

  private final ObjectNode document;
  private final BinaryChunk binary;
  private final Omissions omissions;
  private final ExportImages files = new ExportImages();
  private final Map<MaterialKey, Integer> materials = new HashMap<>();
  private final Map<Texture, Integer> textures = new HashMap<>();
  private final Map<ObjectNode, Integer> samplers = new HashMap<>();
  private final Map<ExportImage, Integer> images = new HashMap<>();

  MaterialWriter(ObjectNode document, BinaryChunk binary, Omissions omissions) {
    this.document = document;
    this.binary = binary;
    this.omissions = omissions;
  }

  int index(Rgb color, @Nullable Texture texture, boolean oneSided) {
    return materials.computeIfAbsent(new MaterialKey(color, texture, oneSided), this::write);
  }

  /** No colour in glTF is above 1. */
  Vector3d clamped(double r, double g, double b) {
    if (Math.max(r, Math.max(g, b)) > 1) {
      omissions.add("brightness above white");
    }
    return new Vector3d(r, g, b).min(new Vector3d(1));
  }

  private int write(MaterialKey key) {
    Rgb color = key.color();
    Texture texture = key.texture();
    ObjectNode material = document.objectNode();
    material.put("name", texture == null ? color.toHex() : texture.name());
    if (!key.oneSided()) {
      material.put("doubleSided", true);
    }
    ObjectNode shade = material.putObject("pbrMetallicRoughness").put("metallicFactor", 0);
    BinaryChunk.put(shade, "baseColorFactor", clamped(color.r(), color.g(), color.b()))
        .add(color.opacity());
    if (texture != null) {
      shade
          .putObject("baseColorTexture")
          .put("index", textures.computeIfAbsent(texture, this::write));
      AlphaMode mode = files.of(texture).alphaMode();
      if (mode != AlphaMode.OPAQUE) {
        material.put("alphaMode", mode.name());
      }
    }
    if (!color.isOpaque()) {
      material.put("alphaMode", AlphaMode.BLEND.name());
    }
    return add("materials", material);
  }

  private int write(Texture texture) {
    ObjectNode sampler =
        document
            .objectNode()
            .put("magFilter", texture.isSmooth() ? LINEAR : NEAREST)
            .put("minFilter", LINEAR_MIPMAP_LINEAR)
            .put("wrapS", code(texture.wrapU()))
            .put("wrapT", code(texture.wrapV()));
    return add(
        "textures",
        document
            .objectNode()
            .put("name", texture.name())
            .put("sampler", samplers.computeIfAbsent(sampler, key -> add("samplers", key)))
            .put("source", images.computeIfAbsent(files.of(texture), this::write)));
  }

  private int write(ExportImage image) {
    return add(
        "images",
        document
            .objectNode()
            .put("name", image.name())
            .put("mimeType", image.isPng() ? "image/png" : "image/jpeg")
            .put("bufferView", binary.file(image.file())));
  }

  private static int code(Texture.Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> REPEAT;
      case CLAMP -> CLAMP_TO_EDGE;
      case MIRROR -> MIRRORED_REPEAT;
    };
  }

  private int add(String list, ObjectNode item) {
    ArrayNode all = document.withArrayProperty(list);
    return all.add(item).size() - 1;
  }
}
