package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.exchange.internal.staging.Staging;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The camera, lights and background that an imported model gets. */
class FirstPictureTest extends FileTestBase {
  private static final int SIDE = 48;

  private static Vector3d toEye(Scene scene) {
    Camera camera = scene.defaultCamera(1);
    return camera.eye().sub(camera.target(), new Vector3d()).normalize();
  }

  private static Picture picture(Scene scene) {
    RenderSettings settings = RenderSettings.of(SIDE, SIDE).withFade(Fade.OFF);
    return new Renderer().render(scene, scene.defaultCamera(1), settings);
  }

  /** Some sides of a box, by their numbers: low x, high x, low y, high y, low z, high z. */
  private static String sides(Matrix4x3d map, String kept) {
    List<String> lines = ObjImportTest.box(map, true).lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> i < 8 || kept.contains(String.valueOf(i - 8)))
        .mapToObj(i -> lines.get(i) + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 90, 135, 180, 250})
  void aRoomIsSeenFromItsOpenSideHoweverItIsTurned(int degrees) {
    Matrix4x3d turn = new Matrix4x3d().rotationY(Math.toRadians(degrees));
    String table = ObjImportTest.box(new Matrix4x3d(turn).translate(1, 0, 2), false);
    Scene scene = read("a.obj", sides(new Matrix4x3d(turn).scale(5, 3, 4), "01235") + table);
    assertThat(toEye(scene).dot(turn.transformDirection(new Vector3d(0, 0, -1))))
        .isGreaterThan(0.99);
  }

  @ParameterizedTest
  @CsvSource({
    // A tray from above, and a corner from across.
    "01245, 0, 1, 0, 0.85",
    "125, -1, 1, -1, 0.9",
    "024, 1, 1, 1, 0.9",
    // A house without a floor, and a closed one, from outside.
    "01345, 1, 1, 1, 0.9",
    "012345, 1, 1, 1, 0.9"
  })
  void wallsDecideTheView(String kept, double x, double y, double z, double least) {
    Scene scene = read("a.obj", sides(new Matrix4x3d().scale(5, 3, 4), kept));
    assertThat(toEye(scene).angleCos(new Vector3d(x, y, z))).isGreaterThan(least);
  }

  @ParameterizedTest
  @CsvSource({"012345, 0.4, 0.45", "01234, 0.75, 1"})
  void theSunCastsShadowsAndIsLowEnoughToShineIntoARoom(String kept, double least, double most) {
    Scene scene = read("a.obj", sides(new Matrix4x3d().scale(4, 4, 4), kept));
    List<Light> lights = scene.lighting().lights();
    assertThat(lights).extracting(Light::shadows).containsExactly(true, false);
    assertThat(lights.get(0).direction().dot(toEye(scene))).isBetween(least, most);
  }

  @Test
  void aCameraInAClosedRoomGetsNoShadows() {
    Scene room = read("a.obj", sides(new Matrix4x3d().scale(4, 4, 4), "012345"));
    Camera inside = Camera.of(new Vector3d(2, 2, 3.5), new Vector3d(2, 1.5, 0));
    Scene staged = Staging.of(room.withCameras(Map.of("inside", inside)));
    assertThat(staged.lighting().lights()).hasSize(2).noneMatch(Light::shadows);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoofThatDoesNotShowTurnsTheShadowsOff(boolean oneSided) {
    double[] corners = {0, 0, 0, 4, 0, 0, 0, 0, 2};
    TriangleMesh downward = TriangleMesh.of(corners, new int[] {0, 1, 2}).withOneSided(oneSided);
    Volume roof = Volume.solid("roof", new Vector3d(4, 1, 2)).withShape(downward);
    Volume floor = Volume.solid("floor", new Vector3d(4, 1, 4));
    List<Placement> parts =
        List.of(Placement.of(floor, Transform.IDENTITY), Placement.of(roof, Transform.at(0, 2, 2)));
    Scene scene =
        Scene.of(Volume.group("shed", new Vector3d(4, 3, 4), parts))
            .withCamera("above", Camera.of(new Vector3d(2, 9, 9), new Vector3d(2, 1, 2)));
    assertThat(Staging.of(scene).lighting().lights().get(0).shadows()).isEqualTo(!oneSided);
  }

  @Test
  void aFlatThingIsSeenFromItsFace() {
    Random random = new Random(1);
    for (int i = 0; i < 10; i++) {
      Matrix4x3d turn =
          new Matrix4x3d().rotateY(7 * random.nextDouble()).rotateX(random.nextDouble());
      Vector3d front = turn.transformDirection(new Vector3d(0, 0, 1));
      assertThat(toEye(read("a.obj", sides(turn, "4"))).dot(front)).isGreaterThan(0.999);
    }
    assertNear(toEye(read("a.obj", sides(new Matrix4x3d(), "3"))), 0, 1, 0);
    String plaque = ObjImportTest.box(new Matrix4x3d().scale(0.02, 1, 1), false);
    assertThat(toEye(read("a.obj", plaque)).x).isBetween(0.9, 0.99);
  }

  @Test
  void aModelFillsASquarePictureAndTouchesNoEdge() {
    Random random = new Random(2);
    for (int i = 0; i < 10; i++) {
      Matrix4x3d map =
          new Matrix4x3d()
              .scale(Math.pow(10, i - 2))
              .rotateXYZ(random.nextDouble(), 7 * random.nextDouble(), random.nextDouble())
              .scale(1, 1 + 2 * random.nextDouble(), 1 + 5 * random.nextDouble());
      Scene scene = read("a.obj", ObjImportTest.box(map, false));
      Rgb background = scene.lighting().background();
      Picture picture =
          new Renderer()
              .render(
                  scene, scene.defaultCamera(1), RenderSettings.of(100, 100).withFade(Fade.OFF));
      int reach = 0;
      for (int at = 0; at < 100 * 100; at++) {
        if (Math.abs(picture.get(at % 100, at / 100).b() - background.b()) > 1e-3) {
          reach =
              Math.max(
                  reach, Math.max(Math.abs(2 * (at % 100) - 99), Math.abs(2 * (at / 100) - 99)));
        }
      }
      assertThat(reach).isBetween(83, 97);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.2, 0.5, 1})
  void everyGreyStandsOutAndShowsItsThreeSides(double grey) {
    write("a.mtl", ("newmtl m\nKd " + grey).getBytes(UTF_8));
    Scene scene =
        read("a.obj", "mtllib a.mtl\nusemtl m\n" + ObjImportTest.box(new Matrix4x3d(), false));
    Picture picture = picture(scene);
    double[] sides =
        Stream.of(picture.get(24, 8), picture.get(16, 26), picture.get(35, 24))
            .mapToDouble(color -> Rgb.encode(color.g()))
            .sorted()
            .toArray();
    double background = Rgb.encode(picture.get(0, 0).g());
    assertThat(Arrays.stream(sides))
        .allMatch(side -> Math.abs(side - background) > 0.2 && side < 1);
    assertThat(Math.min(sides[1] / sides[0], sides[2] / sides[1])).isGreaterThan(1.05);
  }

  @ParameterizedTest
  @CsvSource({"1e-30, 1e-30", "1e50, 1e50", "1, 1e-9", "1e9, 1"})
  void specksGiantsAndNeedlesGetACamera(String length, String width) {
    Scene scene = read("a.obj", "v 0 0 0\nv %s 0 0\nv 0 0 %s\nf 1 2 3".formatted(length, width));
    assertThat(scene.cameras()).containsOnlyKeys("overview");
    assertThat(toEye(scene).y).isPositive();
  }

  @Test
  void aSmallBrightMarkOnADarkModelDoesNotBurnOut() {
    write("a.mtl", "newmtl dark\nKd 0.05\nnewmtl mark\nKd 1".getBytes(UTF_8));
    String square = "v 0 0 0\nv S 0 0\nv S S 0\nv 0 S 0\nf -4 -3 -2 -1\n";
    String dark = "mtllib a.mtl\nusemtl dark\n" + square.replace("S", "6");
    Picture picture = picture(read("a.obj", dark + "usemtl mark\n" + square.replace("S", "1")));
    assertThat(picture.get(6, SIDE - 7).g()).isBetween(0.7, 1.0);
  }

  @Test
  void aFileKeepsItsCameraAndIsLitFromThere() {
    String nodes =
        "{'mesh': 0, 'children': [1]}, {'camera': 0, 'rotation': [0, 1, 0, 0], 'translation': [0.2, 0.2, -2]}";
    String more =
        ", 'cameras': [{'perspective': {'yfov': 1}}], 'materials': [{'doubleSided': true}],"
            + " 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'material': 0}]}]";
    Scene scene = read("a.gltf", GltfImportTest.gltf(nodes, more));
    assertThat(scene.cameras()).containsOnlyKeys("camera");
    assertThat(picture(scene).get(24, 24).g()).isGreaterThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.obj", "a.glb"})
  void aFileThatTenfoldWroteKeepsItsLook(String name) {
    Scene scene = Scene.of(Volume.solid("box", new Vector3d(1)));
    ModelFiles.write(scene, folder.resolve(name), ExportOptions.ALL, warnings::add);
    Scene back = ModelFiles.read(folder.resolve(name), warnings::add);
    assertThat(back.lighting()).isEqualTo(Lighting.DEFAULT);
    assertThat(back.cameras()).isEmpty();
  }
}
