package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the bytes, a reader gives a scene or one plain line. The seeds run as ordinary tests;
 * docs/exchange.md says how to fuzz from them.
 */
@Order(Integer.MAX_VALUE)
class ReadersFuzzTest extends FileTestBase {
  private static final String OBJ =
      """
      # tenfold {"format":"tenfold-scene","version":1,"root":"r","volumes":{"r":{}}}
      mtllib a.mtl
      o a
      g b
      usemtl m
      v 0 0 0 1 0 0
      v 4 0 0
      v 4 4 0
      v 3 1 0
      vt 0 1
      vn 0 0 1
      s 1
      f 1/1 2/1/1 3/1 -1/1
      f 1 3 2 4
      l 1 2
      """;

  private static void check(String ending, byte[] bytes, Path file) {
    Omissions omissions = new Omissions();
    FormatReader reader = FormatRegistry.READERS.get(Path.of(ending));
    ImportSource source = new ImportSource(file, "a", bytes, OptionValues.NONE, omissions);
    try {
      assertThat(reader.scene(source).root().children()).isNotEmpty();
    } catch (SceneException e) {
      assertThat(e.getMessage()).doesNotContainPattern("\\p{Cc}");
    }
    assertThat(omissions.warning("a").orElse("")).doesNotContainPattern("\\p{Cc}");
  }

  /** In a folder that is not there, so that no reference leads to a file. */
  private void check(String ending, byte[] bytes) {
    check(ending, bytes, folder.resolve("absent/a" + ending));
  }

  static Stream<byte[]> obj() {
    return Stream.of(
        OBJ.getBytes(UTF_8), ObjImportTest.box(new Matrix4x3d(), false).getBytes(UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void obj(byte[] bytes) {
    check(".obj", bytes);
  }

  static Stream<byte[]> mtl() {
    return Stream.of(
        "newmtl m\nKd 1 0.5 0\nd 0.5\nmap_Kd -s 2 2 -o 1 -clamp on a.png\nmap_d -s 2 2 -o 1 -mm 0 1 a.png"
            .getBytes(UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void mtl(byte[] bytes) throws IOException {
    write("a.png", redOverBlue());
    check(".obj", OBJ.getBytes(UTF_8), write("a.mtl", bytes));
  }

  static Stream<byte[]> stl() {
    return Stream.of(
        StlImportTest.binary("COLOR=abcd", 7),
        ("solid a\n" + StlImportTest.FACET + "endsolid").getBytes(UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void stl(byte[] bytes) {
    check(".stl", bytes);
  }

  static Stream<byte[]> ply() {
    return Stream.of(
        PlyImportTest.ply("ascii", PlyImportTest.EVERYTHING, PlyImportTest.EVERYTHING_ROWS),
        PlyImportTest.ply(
            "binary_big_endian", PlyImportTest.EVERYTHING, PlyImportTest.EVERYTHING_ROWS));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void ply(byte[] bytes) {
    check(".ply", bytes);
  }

  static Stream<byte[]> gltf() throws IOException {
    String nodes =
        """
        {'children': [1, 2, 3], 'rotation': [0, 1, 0, 1]}, {'mesh': 0, 'skin': 0, 'scale': [1, 2, 3]},
        {'camera': 0, 'matrix': [1,0,0,0,0,1,0,0,0,0,1,0,0,0,5,1]},
        {'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 2}}}}
        """;
    String more =
        """
        , 'cameras': [{'type': 'perspective', 'perspective': {'yfov': 1}}], 'skins': [{'joints': [2]}],
        'meshes': [{'weights': [1], 'primitives': [{'mode': 5, 'targets': [{'POSITION': 3}],
          'attributes': {'POSITION': 0, 'COLOR_0': 5, 'JOINTS_0': 4, 'WEIGHTS_0': 5}}]}]
        """;
    String picture = "data:;base64," + Base64.getEncoder().encodeToString(redOverBlue());
    byte[] json =
        GltfImportTest.gltf("{'mesh': 0}", GltfImportTest.textured(picture, "")).getBytes(UTF_8);
    ByteBuffer glb = ByteBuffer.allocate(28 + json.length).order(ByteOrder.LITTLE_ENDIAN);
    glb.put("glTF".getBytes(UTF_8)).putInt(2).putInt(glb.capacity());
    glb.putInt(json.length)
        .put("JSON".getBytes(UTF_8))
        .put(json)
        .putInt(0)
        .put("BIN".getBytes(UTF_8));
    return Stream.of(GltfImportTest.gltf(nodes, more).getBytes(UTF_8), json, glb.array());
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void gltf(byte[] bytes) {
    check(".gltf", bytes);
  }

  /** With its parts packed into it, so that they are fuzzed too. */
  static Stream<byte[]> ldraw() {
    StringBuilder packed =
        new StringBuilder(
            """
            0 !COLOUR a CODE 9 VALUE #102030 EDGE 0 ALPHA 99
            0 BUFEXCHG A STORE
            1 9 0 0 0 0 0 1 0 1 0 -1 0 0 brick.dat
            0 STEP
            1 0x2FF0000 9 0 0 1 0 0 0 0 0 0 0 1 round.dat
            4 300 0 0 0 9 9 0 9 0 0 0 9 0
            0 FILE round.dat
            0 BFC CERTIFY CW
            0 BFC INVERTNEXT
            1 9 0 0 0 8 0 0 0 4 0 0 0 8 4-4cyli.dat
            2 24 8 0 0 8 4 0
            5 24 0 0 8 0 4 8 1 0 0 0 0 1
            """);
    new TreeMap<>(LDrawParts.library())
        .forEach((path, text) -> packed.append("0 FILE " + path + "\n" + text));
    return Stream.of(packed.toString().getBytes(UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void ldraw(byte[] bytes) {
    check(".mpd", bytes);
  }

  static Stream<byte[]> zip() throws IOException {
    return Stream.of(
        LDrawParts.zip(
            "a/",
            Map.of("a.ldr", LDrawParts.place("4", "b.dat"), "b.dat", "3 16 0 0 0 1 0 0 0 1 0"),
            UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void zip(byte[] bytes) {
    check(".zip", bytes, write("a.zip", bytes));
  }

  static Stream<byte[]> vox() {
    return Stream.of(VoxImportTest.graph().bytes());
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void vox(byte[] bytes) {
    check(".vox", bytes);
  }
}
