package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Counts;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Texture;
import dev.tenfold.model.Transform;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends FileTestBase {
  private static final Volume BOX = Volume.solid("box", new Vector3d(1));

  private Scene roundTrip(Scene scene, String ending, ExportOptions options) {
    Path file = folder.resolve("out file." + ending);
    ModelFiles.write(scene, file, options, warnings::add);
    return ModelFiles.read(file, warnings::add);
  }

  private JsonNode gltf() throws IOException {
    return new Glb(folder.resolve("out file.glb")).json;
  }

  private static double decibels(Scene a, Scene b) {
    RenderSettings settings = RenderSettings.of(64, 48).withFade(Fade.OFF);
    Picture first = new Renderer().render(a, a.defaultCamera(1.3), settings);
    Picture second = new Renderer().render(b, b.defaultCamera(1.3), settings);
    assertThat(Arrays.stream(first.toArgb()).distinct().count()).isGreaterThan(3);
    double sum = 0;
    for (int i = 0; i < 64 * 48 * 3; i++) {
      sum +=
          Math.pow(
              first.get(i / 3 % 64, i / 192, i % 3) - second.get(i / 3 % 64, i / 192, i % 3), 2);
    }
    return -10 * Math.log10(sum / (64 * 48 * 3));
  }

  /** Shared groups that are named, painted, mirrored, sheared, cut, and flush with each other. */
  private static Scene tangle(Random random, Volume solid) {
    List<Volume> volumes = new ArrayList<>(List.of(solid));
    for (int level = 0; level < 3; level++) {
      List<Placement> children = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        Volume volume = volumes.get(random.nextInt(volumes.size()));
        Matrix4x3d m =
            new Matrix4x3d().translation(0.1 * random.nextInt(7), 0.1 * random.nextInt(7), 0.3);
        switch (random.nextInt(5)) {
          case 0 -> m.rotateXYZ(random.nextDouble(), random.nextDouble(), random.nextDouble());
          case 1 -> m.m10(0.4);
          case 2 -> m.scale(-1, 1, 1);
          default -> m.scale(0.5, 0.5, 1);
        }
        Rgb paint =
            random.nextBoolean() ? null : new Rgb(random.nextDouble(), random.nextDouble(), 0.5);
        children.add(
            new Placement(
                volume, Transform.of(m.scale(0.7)), random.nextBoolean() ? null : "n" + i, paint));
      }
      volumes.add(Volume.group("g" + level, new Vector3d(1), children));
    }
    return Scene.of(volumes.get(3))
        .withLighting(Lighting.DEFAULT.withBackground(BLUE).withAmbient(0.5));
  }

  private static Scene tower(int levels, int width) {
    Volume volume = BOX;
    for (int level = 0; level < levels; level++) {
      List<Placement> children = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        Transform place =
            Transform.of(
                new Vector3d(1.0 / width), new Vector3d(), new Vector3d(i / (double) width, 0, 0));
        children.add(
            new Placement(volume, place, null, level > 0 ? null : i % 2 == 0 ? RED : BLUE));
      }
      volume = Volume.group("level" + level, new Vector3d(1), children);
    }
    return Scene.of(volume);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "obj"})
  void aSceneComesBackAsTheSamePictureTwiceOver(String ending) {
    for (int seed = 0; seed < 25; seed++) {
      Scene scene = tangle(new Random(seed), BOX);
      if (seed % 2 == 0) {

        scene =
            scene.withCameras(Map.of("c", Camera.of(new Vector3d(-1, 2, 3), new Vector3d(0.5))));
      }
      Scene once = roundTrip(scene, ending, ExportOptions.ALL);
      assertThat(decibels(scene, once)).as("seed %s", seed).isGreaterThan(70);
      assertThat(decibels(scene, roundTrip(once, ending, ExportOptions.ALL)))
          .as("seed %s again", seed)
          .isGreaterThan(70);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "obj"})
  void everyShapeComesBackAsNearlyTheSamePicture(String ending) throws IOException {
    TriangleMesh slope =
        TriangleMesh.of(new double[] {0, 0, 1, 1, 0, 1, 0.5, 1, 0}, new int[] {0, 1, 2})
            .withNormals(new float[] {-1, 1, 1, 1, 1, 1, 0, 1, 0});
    List<Shape> shapes =
        List.of(
            Shape.BALL,
            Shape.CYLINDER,
            Shape.CONE,
            Prism.of(List.of(new double[] {0, 0, 1, 0, 0.4, 0.4, 0, 1})),
            slope.withColors(new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1}),
            slope
                .withUvs(new double[] {0, 1, 1, 1, 0.5, 0.2})
                .withTexture(Texture.of("flag", redOverBlue())));
    for (int seed = 0; seed < 2 * shapes.size(); seed++) {
      Scene scene = tangle(new Random(seed), BOX.withShape(shapes.get(seed / 2)));
      assertThat(decibels(scene, roundTrip(scene, ending, ExportOptions.ALL)))
          .as("seed %s", seed)
          .isGreaterThan(50);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void glbSharesMeshesAndGetsThemBackShared() throws IOException {
    Scene back = roundTrip(tower(3, 10), "glb", ExportOptions.ALL);
    assertThat(gltf().get("meshes")).hasSize(1);
    assertThat(gltf().get("nodes")).hasSize(110 + Light.DEFAULTS.size());
    assertThat(boxes(back)).isEqualTo(1000);
    assertThat(Counts.of(back).placements()).isLessThan(130);
  }

  @Test
  void glbKeepsACameraThirtyPowersOfTenDown() {
    Volume volume = tangle(new Random(1), BOX).root();
    for (int i = 0; i < 30; i++) {
      Transform tenth = Transform.of(new Vector3d(0.1), new Vector3d(0, 20, 0), new Vector3d(0.4));
      volume = Volume.group("nest" + i, new Vector3d(1), List.of(Placement.of(volume, tenth)));
    }
    Camera camera =
        Camera.of(new Vector3d(1, 2, 3), new Vector3d(0.5))
            .withIn(ScenePath.parse("0/".repeat(30)));
    Scene scene = Scene.of(volume).withCamera("deep", camera.withLens(new Lens.Orthographic(2)));
    assertThat(decibels(scene, roundTrip(scene, "glb", ExportOptions.ALL))).isGreaterThan(70);
    roundTrip(
        Scene.of(
                Volume.group(
                    "all",
                    new Vector3d(1),
                    List.of(
                        Placement.of(volume, Transform.IDENTITY),
                        Placement.of(BOX, Transform.IDENTITY))))
            .withCamera("deep", camera.withIn(ScenePath.parse("0/".repeat(31)))),
        "obj",
        ExportOptions.ALL);
    assertThat(warnings).singleElement().asString().contains("camera \"deep\"");
  }

  @Test
  void depthSizeAndPathChooseWhatIsExported() {
    Scene scene = tower(12, 4);
    Scene shallow = roundTrip(scene, "obj", ExportOptions.ALL.withDepth(2));
    assertThat(boxes(shallow)).isEqualTo(16);
    assertNear(seen(shallow, 0.03, 0.03), new Rgb(0.5, 0, 0.5), 1e-6);
    assertThat(boxes(roundTrip(scene, "glb", ExportOptions.ALL.withMinSize(0.02)))).isEqualTo(64);
    Scene part =
        roundTrip(scene, "glb", ExportOptions.ALL.withPath(ScenePath.parse("1/2")).withDepth(1));
    assertThat(boxes(part)).isEqualTo(4);
    assertNear(part.root().size(), 1 / 16.0, 1 / 16.0, 1 / 16.0);
  }

  @ParameterizedTest
  @CsvSource({"glb, 6", "obj, 6"})
  void aSceneTooLargeIsRefusedWithTheDepthThatFits(String ending, int depth) {
    assertThatThrownBy(() -> roundTrip(tower(40, 10), ending, ExportOptions.ALL))
        .hasMessageContaining("1.0e+40 boxes")
        .hasMessageContaining("--depth " + depth + " ");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "obj"})
  void theDeepestSceneIsWrittenAndReadAgain(String ending) {
    Volume volume = BOX;
    for (int i = 0; i < 5000; i++) {
      volume =
          Volume.group(
              "v" + i,
              new Vector3d(1),
              List.of(new Placement(volume, Transform.IDENTITY, "n", null)));
    }
    assertThat(boxes(roundTrip(Scene.of(volume), ending, ExportOptions.ALL))).isOne();
  }

  @Test
  void namesCannotAddStatementsToAnObjFile() throws IOException {
    String name = "a\nf 1 2 3\rmtllib x # \\";
    Scene scene =
        Scene.of(
                Volume.group(
                    name,
                    new Vector3d(1),
                    List.of(new Placement(BOX, Transform.IDENTITY, name, RED))))
            .withCamera(name, Camera.of(new Vector3d(3), new Vector3d()));
    Scene back = roundTrip(scene, "obj", ExportOptions.ALL);
    assertThat(Files.readAllLines(folder.resolve("out file.obj")))
        .contains("o a_f_1_2_3_mtllib_x____")
        .filteredOn(line -> line.startsWith("f ") || line.startsWith("mtllib"))
        .hasSize(7);
    assertThat(back.cameras()).containsOnlyKeys(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "obj"})
  void thousandsOfColoursGoOnThePoints(String ending) {
    List<Placement> tiles = new ArrayList<>();
    for (int i = 0; i < 70 * 70; i++) {
      int row = i / 70;
      tiles.add(
          new Placement(
              BOX, Transform.at(i % 70, row, 0), null, new Rgb(i % 70 / 70.0, row / 70.0, 0.2)));
    }
    Scene scene = Scene.of(Volume.group("wall", new Vector3d(70, 70, 1), tiles));
    Scene back = roundTrip(scene, ending, ExportOptions.ALL);
    assertThat(decibels(scene, back)).isGreaterThan(70);
    assertThat(boxes(back)).isEqualTo(4900);
    assertThat(folder).isDirectoryNotContaining("glob:**.mtl");
  }

  @Test
  void theLibraryOfAnObjFileIsOneWordAndItsOwn() throws IOException {
    Map<String, Rgb> colors = Map.of("a b.obj", RED, "a_b.obj", GREEN, "a#b.obj", BLUE);
    colors.forEach(
        (name, color) ->
            ModelFiles.write(
                Scene.of(BOX.withColor(color)),
                folder.resolve(name),
                ExportOptions.ALL,
                warnings::add));
    for (Map.Entry<String, Rgb> written : colors.entrySet()) {
      Path file = folder.resolve(written.getKey());
      assertThat(Files.readAllLines(file)).anyMatch(line -> line.matches("mtllib \\w+\\.mtl"));
      assertNear(seen(ModelFiles.read(file, warnings::add), 0.5, 0.5), written.getValue(), 1e-6);
    }
  }

  @Test
  void aReferenceComesBackWithItsLinesAndLoosePoints() {
    Mesh.Builder builder = Mesh.builder();
    for (int i = 0; i < 6; i++) {
      builder.point(i * 0.1, i % 2, i * i);
    }
    builder.face(RED, 0, 1, 2);
    builder.face(null, 3, 2, 1);
    builder.line(3, 4);
    Mesh mesh = builder.build();
    ModelFiles.writeMesh(mesh, folder.resolve("a.obj"), warnings::add);
    assertThat(ModelFiles.readMesh(folder.resolve("a.obj"), warnings::add)).isEqualTo(mesh);
    ModelFiles.writeMesh(mesh, folder.resolve("a.glb"), warnings::add);
    Mesh back = ModelFiles.readMesh(folder.resolve("a.glb"), warnings::add);
    assertThat(List.of(back.pointCount(), back.lineCount(), back.faceCount()))
        .containsExactly(6, 1, 2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theWarningNamesReferences() {
    Mesh.Builder point = Mesh.builder();
    point.point(0, 0, 0);
    roundTrip(Scene.of(BOX.withReference(point.build())), "glb", ExportOptions.ALL);
    assertThat(warnings).singleElement().asString().endsWith("left out references");
  }

  @Test
  void theDepthThatIsOfferedAllowsForShearWhichSpoilsSharing() {
    Transform sheared = Transform.of(new Matrix4x3d().m10(0.5).scale(0.5));
    Volume volume = BOX;
    for (int level = 0; level < 6; level++) {
      List<Placement> children = Collections.nCopies(40, Placement.of(volume, sheared));
      volume = Volume.group("level" + level, new Vector3d(1), children);
    }
    Scene scene = Scene.of(volume);
    // 40 to the 3rd boxes have 768,000 triangles, and 40 to the 4th over 30 million.
    assertThatThrownBy(() -> roundTrip(scene, "glb", ExportOptions.ALL))
        .hasMessageContaining("--depth 3 ");
  }
}
