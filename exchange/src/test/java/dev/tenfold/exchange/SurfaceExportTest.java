package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenfold.model.Light;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Texture;
import dev.tenfold.model.Transform;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the files say of normals, colours, images, sides and sharing. */
class SurfaceExportTest extends FileTestBase {
  private static final Vector3d ONE = new Vector3d(1);
  private static final Volume BALL = Volume.solid("ball", ONE).withShape(Shape.BALL);

  /** It faces +z. */
  private static final TriangleMesh TRIANGLE =
      TriangleMesh.of(new double[] {0, 0, 1, 1, 0, 1, 0, 1, 1}, new int[] {0, 1, 2})
          .withUvs(new double[] {0, 1, 1, 1, 0, 0.25});

  private static Volume solid(String name, TriangleMesh mesh) {
    return Volume.solid(name, ONE).withShape(mesh).withColor(Rgb.WHITE);
  }

  private static Volume group(double size, Placement... children) {
    return Volume.group("group", new Vector3d(size), List.of(children));
  }

  private Path export(Volume root, String name) {
    ModelFiles.write(Scene.of(root), folder.resolve(name), ExportOptions.ALL, warnings::add);
    return folder.resolve(name);
  }

  private Glb glb(Volume root) throws IOException {
    return new Glb(export(root, "out.glb"));
  }

  private List<String> obj(Volume root) throws IOException {
    return Files.readAllLines(export(root, "out.obj"));
  }

  private static Vector3d vector(List<String> obj, String keyword, String number) {
    String[] words =
        obj.stream()
            .filter(line -> line.startsWith(keyword + " "))
            .skip(Integer.parseInt(number) - 1)
            .findFirst()
            .orElseThrow()
            .split(" ", -1);
    return new Vector3d(
        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
  }

  @Test
  void glbHoldsAllThatThePointsCarryAndTheImageAsItIs() throws IOException {
    Texture texture =
        Texture.of("flag", redOverBlue())
            .withSmooth(false)
            .withWrap(Texture.Wrap.CLAMP, Texture.Wrap.MIRROR);
    TriangleMesh mesh =
        TRIANGLE
            .withNormals(new float[] {0, 0, 2, 3, 0, 4, 0, 0, 0.5f})
            .withColors(new float[] {1, 0, 0, 0, 1, 0, 0, 0, 0.5f})
            .withTexture(texture);
    Glb glb = glb(solid("a", mesh).withColor(new Rgb(0.5, 0.25, 1)));
    assertThat(glb.attribute(0, "NORMAL")).containsExactly(0, 0, 1, 0.6f, 0, 0.8f, 0, 0, 1);
    assertThat(glb.attribute(0, "COLOR_0")).containsExactly(1, 0, 0, 0, 1, 0, 0, 0, 0.5f);
    assertThat(glb.attribute(0, "TEXCOORD_0")).containsExactly(0, 1, 1, 1, 0, 0.25f);
    assertThat(glb.view(glb.json.at("/images/0/bufferView"))).isEqualTo(texture.file());
    assertThat(glb.json.at("/materials/0/pbrMetallicRoughness/baseColorFactor"))
        .hasToString("[0.5,0.25,1.0,1.0]");
    assertThat(glb.json.at("/materials/0/doubleSided").asBoolean()).isTrue();
    assertThat(glb.json.at("/samplers/0"))
        .hasToString("{\"magFilter\":9728,\"minFilter\":9987,\"wrapS\":33071,\"wrapT\":33648}");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"255, ''", "0, MASK", "128, BLEND"})
  void anImagesAlphaChoosesTheMode(int alpha, String mode) throws IOException {
    Volume leaf = solid("a", TRIANGLE.withTexture(Texture.of("leaf", row(-1, alpha << 24))));
    assertThat(glb(leaf).json.at("/materials/0/alphaMode").asText()).isEqualTo(mode);
    obj(leaf);
    assertThat(Files.readString(folder.resolve("out.mtl")).contains("map_d out_leaf.png"))
        .isEqualTo(alpha < 255);
  }

  @Test
  void aCutMixesWhatThePointsCarry() throws IOException {
    TriangleMesh mesh = TRIANGLE.withColors(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0});
    Glb glb = glb(group(1, Placement.of(solid("a", mesh), Transform.at(0.75, 0, 0))));
    float[] places = glb.attribute(0, "POSITION");
    assertThat(places).hasSize(12);
    for (int p = 0; p < 4; p++) {
      assertThat(places[3 * p]).isIn(0f, 0.25f);
      assertThat(glb.attribute(0, "COLOR_0")[3 * p]).isEqualTo(places[3 * p]);
      assertThat(glb.attribute(0, "TEXCOORD_0")[2 * p + 1])
          .isEqualTo(1 - 0.75f * places[3 * p + 1]);
    }
  }

  @Test
  void glbHoldsABallOnceForAllItsSizesAndPaints() throws IOException {
    List<Placement> balls = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Matrix4x3d map = new Matrix4x3d().translation(10, 2 * i + 2, 10).rotateY(i);
      balls.add(
          new Placement(
              BALL, Transform.of(map.scale(i - 5.5, 1, 1).scale(0.5)), null, i < 9 ? RED : BLUE));
    }
    JsonNode json = glb(group(50, balls.toArray(Placement[]::new))).json;
    assertThat(json.get("nodes")).hasSize(20 + Light.DEFAULTS.size());
    assertThat(json.get("meshes")).hasSize(2);
    assertThat(json.findValues("POSITION")).containsOnly(json.findValue("POSITION"));
    assertThat(json.findValues("doubleSided")).isEmpty();
  }

  @Test
  void texturesWithTheSameBytesAreOneImage() throws IOException {
    Texture smooth = Texture.of("smooth", redOverBlue());
    Texture sharp = smooth.withName("sharp").withSmooth(false);
    Volume both =
        group(
            2,
            Placement.of(solid("a", TRIANGLE.withTexture(smooth)), Transform.IDENTITY),
            Placement.of(solid("b", TRIANGLE.withTexture(sharp)), Transform.at(1, 0, 0)));
    JsonNode json = glb(both).json;
    assertThat(json.get("textures")).hasSize(2);
    assertThat(json.get("images")).hasSize(1);
    obj(both);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("out.glb", "out.obj", "out.mtl", "out_smooth.png");
    assertThat(warnings).singleElement().asString().contains("sharp texels", "\"sharp\"");
  }

  @Test
  void objCountsVFromTheBottomAndPutsColoursOnThePoints() throws IOException {
    TriangleMesh mesh =
        TRIANGLE
            .withNormals(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1})
            .withColors(new float[] {1, 1, 1, 0, 1, 0, 0, 0, 1});
    assertThat(obj(solid("a", mesh).withColor(new Rgb(1, 1, 0))))
        .containsSubsequence(
            "v 0 0 1 1 1 0",
            "v 1 0 1 0 1 0",
            "v 0 1 1 0 0 0",
            "vt 0 0",
            "vt 1 0",
            "vt 0 0.75",
            "vn 0.0 0.0 1.0",
            "s 1",
            "f 1/1/1 2/2/2 3/3/3");
  }

  @Test
  void normalsAreTheTrueOnesUnderAStretchAShearAndAMirror() throws IOException {
    Matrix4x3d map = new Matrix4x3d().translation(5, 5, 5).m10(0.5).scale(-3, 1, 2);
    Matrix4x3d inverse = map.invert(new Matrix4x3d());
    List<String> obj = obj(group(10, Placement.of(BALL, Transform.of(map))));
    List<String> faces = obj.stream().filter(line -> line.startsWith("f ")).toList();
    for (int i = 0; i < faces.size(); i += 37) {
      String[] corner = faces.get(i).split("[ /]", -1);
      Vector3d radius = inverse.transformPosition(vector(obj, "v", corner[1])).sub(0.5, 0.5, 0.5);
      Vector3d normal =
          inverse.transpose3x3(new Matrix4x3d()).transformDirection(radius).normalize();
      assertNear(vector(obj, "vn", corner[3]), normal.x, normal.y, normal.z);
    }
    assertThat(faces).hasSizeGreaterThan(1000);
  }

  @Test
  void normalsThatPointBehindOrNowhereComeOutOnTheFront() throws IOException {
    TriangleMesh mesh = TRIANGLE.withNormals(new float[] {0, 0, -1, 0, 0, 0, 0, 0, -1});
    Glb oneSided = glb(solid("a", mesh.withOneSided(true)));
    assertThat(oneSided.json.findValues("doubleSided")).isEmpty();
    assertThat(oneSided.attribute(0, "NORMAL")[5]).isEqualTo(1);
    assertThat(obj(solid("a", mesh))).contains("vn 0.0 0.0 -1.0", "f 1/1/1 3/3/3 2/2/2");
  }

  @Test
  void objWarnsThatItCannotHideABackThatCouldBeSeen() throws IOException {
    obj(BALL);
    assertThat(warnings).isEmpty();
    obj(solid("a", TRIANGLE.withOneSided(true)));
    assertThat(warnings).singleElement().asString().contains("one-sided");
  }

  @Test
  void anImageBesideAnObjFileStaysInItsFolderAndSparesOtherFiles() throws IOException {
    write("out__a_b.png", new byte[] {1});
    Texture texture =
        Texture.of("../a\nb.png", redOverBlue()).withWrap(Texture.Wrap.CLAMP, Texture.Wrap.CLAMP);
    for (int time = 0; time < 2; time++) {
      obj(solid("a", TRIANGLE.withTexture(texture)));
    }
    assertThat(folder.resolve("out.mtl")).content().contains("map_Kd -clamp on out__a_b_2.png\n");
    assertThat(folder.resolve("out__a_b.png")).hasBinaryContent(new byte[] {1});
    assertThat(folder.resolve("out__a_b_2.png")).hasBinaryContent(texture.file());
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void aMeshThatIsClosedIntoABoxGivesItTheMeanOfItsImage() throws IOException {
    TriangleMesh square =
        TriangleMesh.of(
                new double[] {0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1}, new int[] {0, 1, 2, 0, 2, 3})
            .withUvs(new double[] {0, 1, 1, 1, 1, 0, 0, 0});
    Volume flag = solid("a", square.withTexture(Texture.of("flag", redOverBlue())));
    Volume both =
        group(2, Placement.of(flag, Transform.IDENTITY), Placement.of(flag, Transform.at(1, 1, 1)));
    Path file = folder.resolve("out.glb");
    ModelFiles.write(Scene.of(both), file, ExportOptions.ALL.withDepth(0), warnings::add);
    assertNear(seen(ModelFiles.read(file, warnings::add), 1, 1), new Rgb(0.5, 0, 0.5), 0.02);
  }
}
