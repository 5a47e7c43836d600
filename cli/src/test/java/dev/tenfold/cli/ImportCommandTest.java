package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.file.SceneFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** The options for reading a model, and meshopt, whose native decoder comes with the command. */
class ImportCommandTest {
  @TempDir Path folder;

  private Scene converted(Path model, String... options) {
    Path out = folder.resolve("out.tfs");
    Call.ok(Stream.concat(Stream.of("convert", model, out), Stream.of(options)).toArray());
    return SceneFiles.read(out);
  }

  private static TriangleMesh mesh(Scene scene) {
    return (TriangleMesh) scene.root().children().get(0).volume().shape();
  }

  @Test
  void theOptionsChooseBoxesOrSmoothness() throws IOException {
    Path model = folder.resolve("a.obj");
    Files.writeString(model, "v 0 0 0\nv 0 1 0\nv -1 0 0\nv 1 0 -1\nf 1 2 3\nf 2 1 4\n");
    assertThat(mesh(converted(model)).hasNormals()).isFalse();
    assertThat(mesh(converted(model, "--crease", "50")).hasNormals()).isTrue();
    assertThat(converted(model, "--boxes").volumes().values())
        .allMatch(volume -> volume.shape().equals(Shape.BOX));
    Call wrong = Call.of("info", model, "--crease", 200);
    assertThat(wrong.code()).isEqualTo(2);
    assertThat(wrong.err()).contains("--crease: must be from 0 to 180 degrees");
    assertThat(Call.of("info", "starter", "--boxes").err()).contains("--boxes is only for .obj");
  }

  @Test
  void filmsTheManualsVillageToASubModel() throws IOException {
    Path village = Path.of("../docs/village.mpd");
    assertThat(converted(village, "--step", "1").root().childVolumes())
        .extracting(Volume::name)
        .containsExactly("base.dat");
    for (String name : List.of("lamp", "Lamp.LDR")) {
      String frames = folder.resolve(name) + "/";
      Call.ok(
          "film",
          village,
          "--to",
          name,
          "--seconds",
          1,
          "--fps",
          2,
          "--size",
          "16x12",
          "-o",
          frames);
    }
    assertThat(folder.resolve("Lamp.LDR/frame-00001.png"))
        .hasSameBinaryContentAs(folder.resolve("lamp/frame-00001.png"));
  }

  private static ByteBuffer direct(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A triangle with filtered positions. Its buffer is cut by so many bytes. */
  private Path meshopt(String extension, String indexMode, int cut) throws IOException {
    FloatBuffer points = direct(36).asFloatBuffer().put(new float[] {0, 0, 0, 2, 0, 0, 0, 3, 0});
    ByteBuffer filtered = direct(36);
    MeshOptimizer.meshopt_encodeFilterExp(filtered, 3, 12, 15, points.flip(), 0);
    ByteBuffer packed = direct(2000);
    int first = (int) MeshOptimizer.meshopt_encodeVertexBuffer(packed, filtered, 3, 12);
    IntBuffer indices = direct(12).asIntBuffer().put(new int[] {0, 1, 2}).flip();
    long second =
        indexMode.equals("TRIANGLES")
            ? MeshOptimizer.meshopt_encodeIndexBuffer(packed.position(first), indices)
            : MeshOptimizer.meshopt_encodeIndexSequence(packed.position(first), indices);
    byte[] bytes = new byte[first + (int) second];
    packed.get(0, bytes);
    Files.write(folder.resolve("a.bin"), bytes);
    String json =
        """
        {'asset': {'version': '2.0'}, 'extensionsRequired': ['%1$s'], 'nodes': [{'mesh': 0}],
        'buffers': [{'uri': 'a.bin'}, {'byteLength': 44, 'extensions': {'%1$s': {'fallback': true}}}],
        'bufferViews': [
          {'buffer': 1, 'byteLength': 36, 'extensions': {'%1$s': {'buffer': 0, 'byteLength': %2$s,
            'count': 3, 'byteStride': 12, 'mode': 'ATTRIBUTES', 'filter': 'EXPONENTIAL'}}},
          {'buffer': 1, 'byteLength': 6, 'extensions': {'%1$s': {'buffer': 0, 'byteOffset': %2$s,
            'byteLength': %3$s, 'count': 3, 'byteStride': 2, 'mode': '%4$s'}}}],
        'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},
          {'bufferView': 1, 'componentType': 5123, 'count': 3, 'type': 'SCALAR'}],
        'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 1}]}]}
        """
            .formatted(extension, first, second - cut, indexMode);
    return Files.writeString(folder.resolve("a.gltf"), json.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource({"EXT_meshopt_compression, TRIANGLES", "KHR_meshopt_compression, INDICES"})
  void meshoptIsDecodedOrNamedAsDamaged(String extension, String indexMode) throws IOException {
    Scene scene = converted(meshopt(extension, indexMode, 0));
    assertThat(mesh(scene).triangleCount()).isOne();
    assertThat(scene.root().size().distance(2, 3, 0)).isLessThan(1e-5);
    Call damaged = Call.of("info", meshopt(extension, indexMode, 2));
    assertThat(damaged.code()).isOne();
    assertThat(damaged.err())
        .contains("bufferViews[1].extensions." + extension + ": the compressed data is damaged");
  }
}
