package dev.tenfold.exchange.internal.gltf;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.SceneException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which glTF extensions are read, which can be done without, and which stop an import. */
final class GltfExtensions {
  static final String DRACO = "KHR_draco_mesh_compression";
  static final String MESHOPT = "KHR_meshopt_compression";
  static final String OLDER_MESHOPT = "EXT_meshopt_compression";
  static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String LIGHTS = "KHR_lights_punctual";
  static final String SPECULAR = "KHR_materials_pbrSpecularGlossiness";
  static final String TRANSMISSION = "KHR_materials_transmission";
  static final String UV_TRANSFORM = "KHR_texture_transform";
  static final String VISIBILITY = "KHR_node_visibility";
  static final String WEBP = "EXT_texture_webp";

  private static final Set<String> READ =
      Set.of(
          DRACO,
          MESHOPT,
          OLDER_MESHOPT,
          INSTANCING,
          LIGHTS,
          SPECULAR,
          TRANSMISSION,
          UV_TRANSFORM,
          VISIBILITY,
          WEBP,
          "KHR_mesh_quantization");

  /**
   * A name is a vendor's prefix, a scope and a feature. These scopes concern light, finish, motion,
   * sound or notes, so the faces are right without them.
   */
  private static final Pattern LEAVES_SHAPE =
      Pattern.compile(
          "[A-Z0-9]+_(lights?|lightmap|environment|materials?|textures?|techniques|packing|blend"
              + "|animation|interactivity|audio|physics|collision|xmp|lod"
              + "|node_selectability|node_hoverability)(_.*)?");

  private GltfExtensions() {}

  static void check(GltfValue document, Omissions omissions) {
    List<String> required = lacking(document.get("extensionsRequired"));
    List<String> needed =
        required.stream()
            .filter(LEAVES_SHAPE.asMatchPredicate().negate())
            .map(SafeNames::quoted)
            .toList();
    if (!needed.isEmpty()) {
      throw new SceneException(
          "needs the glTF extension %s, which Tenfold lacks; save the model without it"
              .formatted(String.join(" and ", needed)));
    }
    Stream.concat(required.stream(), lacking(document.get("extensionsUsed")).stream())
        .forEach(name -> omissions.add("the extension " + SafeNames.quoted(name)));
  }

  private static List<String> lacking(GltfValue names) {
    return names.elements().stream()
        .map(GltfValue::text)
        .filter(name -> !READ.contains(name))
        .toList();
  }
}
