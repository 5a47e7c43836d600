package dev.tenfold.exchange.internal.obj;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.exchange.internal.faces.ExportImages;
import dev.tenfold.exchange.internal.faces.ExportImages.AlphaMode;
import dev.tenfold.exchange.internal.faces.ExportImages.ExportImage;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Texture;
import dev.tenfold.model.file.AtomicFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the materials of an OBJ file, and writes them and their images beside it. */
final class MtlWriter {
  private record WrittenMaterial(Rgb color, @Nullable Texture texture) {}

  private final Map<WrittenMaterial, String> materials = new LinkedHashMap<>();
  private final SafeNames names = new SafeNames("_");
  private final ExportImages images = new ExportImages();
  private final Omissions omissions;

  MtlWriter(Omissions omissions) {
    this.omissions = omissions;
  }

  /** The name of a material, which is added if it is new. */
  String name(Rgb color, @Nullable Texture texture) {
    return materials.computeIfAbsent(
        new WrittenMaterial(color, texture),
        key -> names.take((texture == null ? "color_" : "image_") + color.toHex().substring(1)));
  }

  void write(Path file, ImageFiles imageFiles) {
    StringBuilder text = new StringBuilder();
    materials.forEach(
        (material, name) -> {
          Rgb color = material.color();
          text.append("newmtl ").append(name).append("\nKd");
          ObjWriter.numbers(text, color.r(), color.g(), color.b());
          if (!color.isOpaque()) {
            ObjWriter.numbers(text.append("\nd"), color.opacity());
          }
          text.append("\nKs 0 0 0\nillum 1\n");
          if (material.texture() != null) {
            addMaps(text, color, material.texture(), imageFiles);
          }
          text.append('\n');
        });
    AtomicFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
  }

  private void addMaps(StringBuilder text, Rgb color, Texture texture, ImageFiles imageFiles) {
    if (texture.wrapU() != texture.wrapV() || texture.wrapU() == Texture.Wrap.MIRROR) {
      omissions.add("wrapping of the image", texture.name(), "it repeats");
    }
    if (!texture.isSmooth()) {
      omissions.add("sharp texels of the image", texture.name(), "it is smooth");
    }
    boolean clamped =
        texture.wrapU() == Texture.Wrap.CLAMP && texture.wrapV() == Texture.Wrap.CLAMP;
    ExportImage image = images.of(texture);
    String map = (clamped ? "-clamp on " : "") + imageFiles.name(image) + "\n";
    // Under a picture, readers take black to mean no colour.
    if (!color.withOpacity(1).equals(Rgb.BLACK)) {
      text.append("map_Kd ").append(map);
    }
    if (image.alphaMode() != AlphaMode.OPAQUE) {
      text.append("map_d ").append(map);
    }
  }
}
