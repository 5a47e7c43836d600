package dev.tenfold.model.file;

import dev.tenfold.model.Light;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What format version 2 adds. A scene that uses none of it is saved as version 1. A {@code .tfs}
 * file lists its features as bits, and holds the fields of those alone.
 */
enum FormatFeature {
  /** Shapes and images. */
  SHAPES(1),

  /** Colours with an opacity. */
  GLASS(2),

  /** Lights that cast shadows. */
  SHADOWS(4),

  /** Ambient occlusion. */
  OCCLUSION(8);

  /** Both formats share one version number. */
  private static final int NEWEST_VERSION = 2;

  private final int bit;

  FormatFeature(int bit) {
    this.bit = bit;
  }

  private boolean isUsedBy(Scene scene) {
    return switch (this) {
      case SHAPES ->
          !scene.textures().isEmpty()
              || scene.volumes().values().stream().anyMatch(v -> !v.shape().equals(Shape.BOX));
      case GLASS -> scene.volumes().values().stream().anyMatch(FormatFeature::hasOpacity);
      case SHADOWS -> scene.lighting().lights().stream().anyMatch(Light::shadows);
      case OCCLUSION -> scene.occlusion() > 0;
    };
  }

  private static boolean hasOpacity(Volume volume) {
    Mesh mesh = volume.reference();
    return isGlass(volume.color())
        || volume.children().stream().anyMatch(child -> isGlass(child.paint()))
        || (mesh != null
            && IntStream.range(0, mesh.faceCount()).anyMatch(i -> isGlass(mesh.faceColor(i))));
  }

  private static boolean isGlass(@Nullable Rgb color) {
    return color != null && !color.isOpaque();
  }

  static Set<FormatFeature> usedBy(Scene scene) {
    Set<FormatFeature> features = EnumSet.allOf(FormatFeature.class);
    features.removeIf(feature -> !feature.isUsedBy(scene));
    return features;
  }

  static int version(Set<FormatFeature> features) {
    return features.isEmpty() ? 1 : NEWEST_VERSION;
  }

  static int checkVersion(int version) {
    if (version > NEWEST_VERSION) {
      throw new SceneException(
          ("format version " + version + " is newer than this program's " + NEWEST_VERSION)
              + "; use a newer Tenfold");
    }
    if (version < 1) {
      throw new SceneException("there is no format version " + version);
    }
    return version;
  }

  static int toBits(Set<FormatFeature> features) {
    int bits = 0;
    for (FormatFeature feature : features) {
      bits |= feature.bit;
    }
    return bits;
  }

  static Set<FormatFeature> ofBits(int bits) {
    Set<FormatFeature> features = EnumSet.allOf(FormatFeature.class);
    features.removeIf(feature -> (bits & feature.bit) == 0);
    if (toBits(features) != bits) {
      throw new SceneException(
          "the file is damaged, or uses a feature that this program lacks; try a newer Tenfold");
    }
    return features;
  }
}
