package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfImportTest extends FileTestBase {
  /** A triangle; then its texture coordinates, two shifts, and the index 1. */
  static byte[] buffer() {
    ByteBuffer bytes = ByteBuffer.allocate(88).order(ByteOrder.LITTLE_ENDIAN);
    for (int value : new int[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 2, 0, 0, 4, 0, 0}) {
      bytes.putFloat(value);
    }
    return bytes.putInt(1).array();
  }

  /** A document with these nodes, of which the first is the scene. Later fields replace earlier. */
  static String gltf(String nodes, String more) {
    return """
        {'asset': {'version': '2.0'}, 'scenes': [{'nodes': [0]}], 'nodes': [%s],
        'buffers': [{'uri': 'data:;base64,%s'}], 'bufferViews': [{'buffer': 0, 'byteLength': 88}],
        'accessors': [
          {'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},
          {'bufferView': 0, 'byteOffset': 36, 'componentType': 5126, 'count': 3, 'type': 'VEC2'},
          {'bufferView': 0, 'byteOffset': 60, 'componentType': 5126, 'count': 2, 'type': 'VEC3'},
          {'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3', 'sparse': {'count': 1,
            'indices': {'bufferView': 0, 'byteOffset': 84, 'componentType': 5125},
            'values': {'bufferView': 0, 'byteOffset': 72}}},
          {'componentType': 5121, 'count': 3, 'type': 'VEC4'},
          {'bufferView': 0, 'byteOffset': 12, 'componentType': 5126, 'count': 3, 'type': 'VEC4'}],
        'meshes': [{'name': 'sail', 'primitives': [{'attributes': {'POSITION': 0}}]}]%s}
        """
        .formatted(nodes, Base64.getEncoder().encodeToString(buffer()), more)
        .replace('\'', '"');
  }

  private Scene readOne(String more) {
    return read("a.gltf", gltf("{'mesh': 0}", more));
  }

  static String textured(String uri, String use) {
    return """
        , 'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}, 'material': 0}]}],
        'materials': [{'pbrMetallicRoughness':
          {'baseColorFactor': [1, 1, 0.5, 1], 'baseColorTexture': {'index': 0%s}}}],
        'textures': [{'source': 0}], 'images': [{'uri': '%s'}]
        """
        .formatted(use, uri);
  }

  @Test
  void theTreeKeepsItsNamesAndSharesItsMeshes() {
    String twoParts =
        ", 'meshes': [{'name': 'sail', 'primitives': [{'attributes': {'POSITION': 0}}, {'attributes': {'POSITION': 3}}]}]";
    String nodes =
        "{'name': 'ship', 'children': [1, 2], 'scale': [2, 2, 2]}, {'name': 'a', 'mesh': 0},"
            + "{'name': 'a', 'mesh': 0, 'translation': [0, 3, 0], 'scale': [1, -1, 1]}";
    Scene scene = read("a.gltf", gltf(nodes, twoParts));
    assertNear(scene.root().size(), 8, 6, 0);
    assertThat(ScenePath.parse("ship/a").volume(scene.root()))
        .isSameAs(ScenePath.parse("ship/a 2").volume(scene.root()))
        .hasToString("sail");
    assertThat(seen(scene, 6, 5.9)).isEqualTo(Rgb.GREY);
    assertThat(seen(scene, 6, 4.1)).isEqualTo(Rgb.BLACK);
  }

  @Test
  void instancesAreUsesOfOneVolume() {
    String node =
        "{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 2}}}}";
    Scene scene = read("a.gltf", gltf(node, ", 'extensionsRequired': ['EXT_mesh_gpu_instancing']"));
    assertThat(boxes(scene)).isEqualTo(2);
    assertNear(scene.root().size(), 3, 1, 0);
  }

  @Test
  void aCameraKeepsItsViewThoughTheModelIsMoved() {
    String nodes =
        "{'name': 'set', 'children': [1, 2], 'scale': [2, 2, 2]}, {'mesh': 0, 'translation': [5, 5, 0]},"
            + "{'name': 'plan', 'camera': 0, 'translation': [5.25, 5.5, 4]}";
    String lens = ", 'cameras': [{'type': 'orthographic', 'orthographic': {'ymag': 3}}]";
    Scene scene = read("a.gltf", gltf(nodes, lens));
    Camera camera = scene.camera("plan");
    assertThat(camera.in().volume(scene.root())).hasToString("set");
    assertNear(camera.eye(), 0.25, 0.5, 4);
    assertNear(camera.target(), 0.25, 0.5, 0);
    assertThat(camera.lens()).isEqualTo(new Lens.Orthographic(3));
  }

  @Test
  void colourIsTheFactorTimesTheTexturesMean() throws IOException {
    asBoxes();
    write("two tone.png", redOverBlue());
    assertNear(
        seen(readOne(textured("two%20tone.png", "")), 0.2, 0.2), new Rgb(0.75, 0, 0.125), 0.03);
    String shifted =
        ", 'extensions': {'KHR_texture_transform': {'offset': [0, 0.5], 'scale': [1, 0.5]}}";
    assertNear(
        seen(readOne(textured("two tone.png", shifted)), 0.2, 0.2), new Rgb(0, 0, 0.5), 0.01);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTextureTransformTurnsAnticlockwise() throws IOException {
    asBoxes();
    write("t.png", redOverBlue());
    String turned =
        ", 'extensions': {'KHR_texture_transform': {'rotation': 1.5707963, 'scale': [0.5, 0.5]}}";
    assertNear(seen(readOne(textured("t.png", turned)), 0.2, 0.2), new Rgb(0, 0, 0.5), 0.01);
  }

  @Test
  void cornersGiveTheirMeanColour() {
    asBoxes();
    Scene scene =
        readOne(", 'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'COLOR_0': 0}}]}]");
    assertNear(seen(scene, 0.2, 0.2), new Rgb(1 / 3.0, 1 / 3.0, 0), 1e-6);
  }

  @Test
  void morphWeightsAndJointsShapeAMesh() {
    String morphed =
        ", 'meshes': [{'weights': [0.5], 'primitives': [{'attributes': {'POSITION': 0}, 'targets': [{'POSITION': 3}]}]}]";
    assertNear(readOne(morphed).root().size(), 3, 1.5, 0);
    String skinned =
        ", 'skins': [{'joints': [2]}], 'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'JOINTS_0': 4, 'WEIGHTS_0': 5}}]}]";
    String nodes =
        "{'children': [1, 2]}, {'mesh': 0, 'skin': 0, 'scale': [9, 9, 9]}, {'scale': [2, 3, 1]}";
    assertNear(read("a.gltf", gltf(nodes, skinned)).root().size(), 2, 3, 0);
  }

  @Test
  void aRequiredExtensionIsRefusedAndAnOptionalOneNamed() {
    assertThatThrownBy(() -> readOne(", 'extensionsRequired': ['EXT_mesh_manifold']"))
        .hasMessageContaining("EXT_mesh_manifold");
    readOne(", 'extensionsUsed': ['KHR_materials_sheen']");
    assertThat(warnings).singleElement().asString().contains("KHR_materials_sheen");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EXT_lights_image_based",
        "KHR_materials_unlit",
        "KHR_texture_basisu",
        "KHR_materials_variants",
        "KHR_animation_pointer"
      })
  void aRequiredExtensionThatLeavesTheShapeAloneIsAWarning(String name) {
    assertThat(boxes(readOne(", 'extensionsRequired': ['" + name + "']"))).isOne();
    assertThat(warnings).singleElement().asString().contains(name);
  }

  @Test
  void theWarningNamesEveryKindOfLoss() {
    List<String> names = IntStream.range(0, 15).mapToObj(i -> "KHR_materials_n" + i).toList();
    readOne(", 'animations': [{}], 'extensionsUsed': ['" + String.join("', '", names) + "']");
    assertThat(warnings).singleElement().asString().contains(names).endsWith("animations");
  }

  /** A textured triangle with this material, over a grey one. */
  private Rgb overGrey(String mode, double alpha, int... texels) throws IOException {
    write("t.png", row(texels));
    String more =
        """
        , 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}},
          {'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}, 'material': 0}]}],
        'materials': [{%s, 'pbrMetallicRoughness':
          {'baseColorFactor': [1, 1, 1, %s], 'baseColorTexture': {'index': 0}}}],
        'textures': [{'source': 0}], 'images': [{'uri': 't.png'}]
        """;
    return seen(readOne(more.formatted(mode, alpha)), 0.2, 0.2);
  }

  @Test
  void opaqueIgnoresEveryAlpha() throws IOException {
    asBoxes();
    int[] clearThenBlue =
        IntStream.range(0, 64).map(i -> i < 32 ? 0x00ff0000 : 0xff0000ff).toArray();
    assertNear(overGrey("'name': 'a'", 0, clearThenBlue), new Rgb(0.75, 0, 0.25), 0.02);
    assertThat(warnings).isEmpty();
  }

  @Test
  void maskKeepsTheTexelsThatReachItsCutoff() throws IOException {
    asBoxes();
    String mask = "'alphaMode': 'MASK'";
    assertNear(overGrey(mask, 0.5, 0xffff0000), RED, 1e-4);
    assertNear(overGrey(mask + ", 'alphaCutoff': 0", 0, 0xffff0000), RED, 1e-4);
    assertThat(warnings).isEmpty();
    assertNear(overGrey(mask, 1, 0x90ff0000, 0x700000ff), Rgb.GREY.mix(RED, 0.75), 0.03);
    assertNear(overGrey(mask, 0.8, 0x90ff0000), Rgb.GREY, 1e-4);
    assertNear(overGrey(mask + ", 'alphaCutoff': 0.9", 0.8, 0xffff0000), Rgb.GREY, 1e-4);
  }

  @Test
  void blendMultipliesTheAlphas() throws IOException {
    asBoxes();
    String blend = "'alphaMode': 'BLEND'";
    assertNear(overGrey(blend, 1, 0xffff0000), RED, 1e-4);
    assertThat(warnings).isEmpty();
    assertNear(overGrey(blend, 0.4, 0xffff0000), Rgb.GREY.mix(RED, 0.4), 1e-4);
    assertNear(overGrey(blend, 0.4, 0x80ff0000), Rgb.GREY.mix(RED, 0.2), 1e-3);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0.2", "0.5, 0, 0.6", "1, 1, 1"})
  void transmissionMakesGlassOfAllButMetal(double factor, double metal, double opacity) {
    String more =
"""
, 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'material': 0}]}],
'extensionsUsed': ['KHR_materials_transmission'],
'materials': [{'pbrMetallicRoughness': {'metallicFactor': %s},
  'extensions': {'KHR_materials_transmission': {'transmissionFactor': %s}}}]
""";
    Scene scene = readOne(more.formatted(metal, factor));
    assertThat(meshSolids(scene).get(0).color().opacity()).isCloseTo(opacity, within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anAlphaModeIsKnownInAnyCaseOrElseNamed() throws IOException {
    assertNear(overGrey("'alphaMode': 'Blend '", 0, 0xffff0000), Rgb.GREY, 1e-4);
    assertNear(overGrey("'alphaMode': 'HASHED'", 0, 0xffff0000), RED, 1e-4);
    assertThat(warnings.get(1)).endsWith("left out the alphaMode \"HASHED\" (unknown)");
  }

  @Test
  void aHiddenNodeHidesAllBelowItButCameras() {
    String nodes =
        """
        {'mesh': 0, 'children': [1]},
        {'mesh': 0, 'children': [2], 'extensions': {'KHR_node_visibility': {'visible': false}}},
        {'mesh': 0, 'camera': 0, 'name': 'c', 'translation': [0, 0, 5],
          'extensions': {'KHR_node_visibility': {'visible': true}}}
        """;
    String more =
        ", 'extensionsRequired': ['KHR_node_visibility'], 'cameras': [{'perspective': {'yfov': 1}}]";
    Scene scene = read("a.gltf", gltf(nodes, more));
    assertThat(boxes(scene)).isOne();
    assertThat(scene.cameras()).containsOnlyKeys("c");
    assertThat(warnings).singleElement().asString().endsWith("left out hidden nodes");
  }

  @ParameterizedTest
  @CsvSource({
    "a b#1.bin, a%20b%231.bin",
    "a b#1.bin, a b#1.bin",
    "100% a b.bin, 100%%20a%20b.bin",
    "a%20b.bin, a%20b.bin",
    "a+b.bin, a+b.bin",
    "a b.bin, a+b.bin",
    "a.bin, ./a.bin?v=2#x",
    "sub/a.bin, sub%2Fa.bin"
  })
  void aUriFindsItsFileEscapedOrNot(String file, String uri) {
    write(file, buffer());
    assertNear(readOne(", 'buffers': [{'uri': '" + uri + "'}]").root().size(), 1, 1, 0);
  }

  @Test
  void aDataUriMayBeEscapedOrNotBase64() {
    String base64 = Base64.getEncoder().encodeToString(buffer());
    for (String data :
        List.of(
            ";base64," + base64.replace("/", "%2F").replace("=", "%3D"),
            ";base64," + Base64.getUrlEncoder().withoutPadding().encodeToString(buffer()),
            "," + HexFormat.of().withPrefix("%").formatHex(buffer()))) {
      assertNear(readOne(", 'buffers': [{'uri': 'data:" + data + "'}]").root().size(), 1, 1, 0);
    }
  }

  @Test
  void morphTargetsAlsoMoveColoursAndTextureCoordinates() throws IOException {
    asBoxes();
    String mesh =
        ", 'meshes': [{'weights': [-0.5], 'primitives': [{'attributes': {'POSITION': 0, %1$s}, 'targets': [{%1$s}]%2$s}]}]";
    String colored = mesh.formatted("'COLOR_0': 0", "");
    assertNear(seen(readOne(colored), 0.2, 0.2), new Rgb(1 / 6.0, 1 / 6.0, 0), 1e-6);
    write("t.png", redOverBlue());
    String mapped = mesh.formatted("'TEXCOORD_0': 1", ", 'material': 0");
    assertNear(seen(readOne(textured("t.png", "") + mapped), 0.2, 0.2), RED, 1e-6);
  }

  @Test
  void aPositionThatIsNotANumberMattersOnlyInAFace() {
    byte[] bytes = buffer();
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(36, Float.NaN);
    write("a.bin", bytes);
    String four =
        ", 'buffers': [{'uri': 'a.bin'}], 'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 4, 'type': 'VEC3'}]";
    assertThat(boxes(readOne(four))).isOne();
    String strip = ", 'meshes': [{'primitives': [{'mode': 5, 'attributes': {'POSITION': 0}}]}]";
    assertThatThrownBy(() -> readOne(four + strip))
        .hasMessageEndingWith("meshes[0].primitives[0]: the position of vertex 3 is not finite");
  }

  @ParameterizedTest
  @CsvSource({
    "perspective, 0, 4, 6, ''",
    "perspective, 0, 5.5, 9, znear",
    "perspective, 0, 1, 4.5, zfar",
    "perspective, 9, 5.5, 9, ''",
    "orthographic, 0, 5.5, 9, znear",
    // The view holds a corner of the triangle's bounds, but none of the triangle.
    "orthographic, 0.9, 5.5, 9, ''"
  })
  void aClipPlaneIsNamedIfItWouldHaveHiddenSomething(
      String type, double aside, double near, double far, String named) {
    String nodes =
        "{'mesh': 0, 'children': [1]}, {'camera': 0, 'scale': [3, 3, 3], 'translation': [%1$s, %1$s, 5]}";
    String camera =
        ", 'cameras': [{'type': '%1$s', '%1$s': {'yfov': 0.5, 'xmag': 0.2, 'ymag': 0.2, 'znear': %2$s, 'zfar': %3$s}}]";
    read("a.gltf", gltf(nodes.formatted(aside), camera.formatted(type, near, far)));
    assertThat(
            String.join("", warnings).replaceAll(".*left out the (\\w+) of the camera[^,]*", "$1"))
        .isEqualTo(named);
  }

  @Test
  void referencesNeverReachTheNetwork() throws IOException {
    try (ServerSocket server =
        new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      for (String scheme : List.of("http:", "ftp:", "file:", "jar:http:", "")) {
        String address = scheme + "//127.0.0.1:" + server.getLocalPort() + "/a";
        warnings.clear();
        assertThatThrownBy(() -> readOne(", 'buffers': [{'uri': '" + address + "'}]"))
            .hasMessageContaining("buffers[0]");
        readOne(textured(address, ""));
        write("a.mtl", ("newmtl t\nmap_Kd " + address).getBytes(UTF_8));
        read("a.obj", "mtllib a.mtl " + address + "\nusemtl t\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains(address));
      }
      server.setSoTimeout(20);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'nodes': [{'mesh': 7}] | nodes[0].mesh: there is no meshes[7]",
        "'nodes': [{'children': [0]}] | nodes[0] has two parents, or holds itself",
        "'nodes': [{'mesh': 0, 'scale': [1, 2]}] | nodes[0].scale: must be 3 numbers",
        "'bufferViews': [{'buffer': 0, 'byteLength': 8}] | accessors[0]: reaches past the 8 bytes",
        "'buffers': [{'uri': 'gone.bin'}] | buffers[0]: \"gone.bin\": not found",
        "'asset': {'version': '1.0'} | only glTF 2",
        "oops | JSON is broken at line"
      })
  void aFaultNamesItsPlace(String field, String message) {
    assertThatThrownBy(() -> readOne(", " + field))
        .isInstanceOf(SceneException.class)
        .hasMessageContaining(message);
  }
}
