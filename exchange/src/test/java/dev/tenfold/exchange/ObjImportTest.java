package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjImportTest extends FileTestBase {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
  private static final String MATERIALS = "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n";

  static String box(Matrix4x3d map, boolean inward) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      Vector3d p = map.transformPosition(new Vector3d(i & 1, (i >> 1) & 1, i >> 2));
      text.append(String.format(Locale.ROOT, "v %.6f %.6f %.6f%n", p.x, p.y, p.z));
    }
    for (String side : List.of("0462", "1375", "0154", "2673", "0231", "4576")) {
      text.append("f");
      for (int k = 0; k < 4; k++) {
        text.append(' ').append(side.charAt(inward ? 3 - k : k) - '8');
      }
      text.append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3, 8",
    "3 2 1, 8",
    "1 2 3 4, 16",
    "1 2 5 4, 4",
    "4 5 2 1, 4",
    // A square with a square hole, slit open; and a bow tie.
    "1 2 3 4 1 5 8 7 6 5, 12",
    "1 2 4 3, 8"
  })
  void aPolygonCoversExactlyItsArea(String corners, double area) {
    String points = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nv 1 1 0\nv 3 1 0\nv 3 3 0\nv 1 3 0\n";
    assertThat(seen(read("a.obj", points + "f " + corners), 2, 2, 4).r() / 0.5 * 16)
        .isCloseTo(area, within(1e-5));
  }

  @Test
  void boxesBecomeBoxesAlsoWhenTurnedShearedOrTouching() {
    Matrix4x3d turned = new Matrix4x3d().translation(5, 0, 0).rotateXYZ(1, 2, 3).scale(1, 2, 3);
    Matrix4x3d sheared = new Matrix4x3d().translation(9, 0, 0).m10(0.5);
    Scene scene =
        read(
            "a.obj",
            box(new Matrix4x3d(), false)
                + box(new Matrix4x3d().translation(1, 0, 0), false)
                + box(turned, false)
                + box(sheared, false));
    assertThat(scene.root().children()).hasSize(4).allMatch(p -> p.volume().name().equals("box"));
  }

  @Test
  void aRoomKeepsItsWallsAndAnOpenBoxItsSides() {
    asBoxes();
    assertThat(boxes(read("a.obj", box(new Matrix4x3d(), true)))).isEqualTo(6);
    String closed = box(new Matrix4x3d(), false);
    assertThat(boxes(read("a.obj", closed.substring(0, closed.lastIndexOf('f'))))).isEqualTo(5);
  }

  @Test
  void manyTrianglesShareOneVolumeUnderNarrowGroups() {
    asBoxes();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= 3000; i++) {
      text.append(
          "v %s %s %s%n"
              .formatted(random.nextDouble(), random.nextDouble(), random.nextDouble() + i / 3.0));
      text.append(i % 3 == 0 ? "f -1 -2 -3\n" : "");
    }
    Scene scene = read("a.obj", text.toString());
    assertThat(boxes(scene)).isEqualTo(1000);
    assertThat(scene.volumes().values()).allMatch(v -> v.children().size() <= 8);
    assertThat(scene.volumes().values()).filteredOn(Volume::isSolid).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLaterOfFlushFacesWinsWhateverTheHierarchy(boolean boxes) {
    options = options.withBoxes(boxes);
    write("a.mtl", MATERIALS.getBytes(UTF_8));
    StringBuilder text = new StringBuilder("mtllib a.mtl\n");
    for (int i = 0; i < 40; i++) {
      // Each covers half of the one before, against the order of nearness.
      text.append(i % 2 == 0 ? "usemtl red\n" : "usemtl blue\n");
      text.append(
          "v %1$s 0 0\nv %2$s 0 0\nv %2$s 1 0\nv %1$s 1 0\nf -4 -3 -2 -1\n"
              .formatted(39 - i, 41 - i));
    }
    Scene scene = read("a.obj", text.toString());
    for (int i = 0; i < 40; i++) {
      assertNear(seen(scene, 40.5 - i, 0.5), i % 2 == 0 ? RED : BLUE, 1e-6);
    }
  }

  @Test
  void objectsAndGroupsBecomeNamedChildren() {
    String face = "f 1 2 3\n";
    Scene scene =
        read("a.obj", "o a/b\n" + TRIANGLE + "o 12\ng left\n" + face + "g right\n" + face);
    assertThat(scene.root().children()).extracting(Placement::name).containsExactly("a_b", "_12");
    assertThat(ScenePath.parse("_12").volume(scene.root()).children())
        .extracting(Placement::name)
        .containsExactly("left", "right");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodingsLineEndsAndLetterCaseMakeNoDifference(String charset, boolean marked) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String mark = marked ? Character.toString(0xfeff) : "";
      String obj =
          "MTLLIB Sub\\My Colors.MTL\no café\nusemtl RED\nV\t0 0 0 # a\nv 1 \\\n0 0\nv 0 1e0 0\nF 1 2 3";
      write(
          "sub/my colors.mtl",
          (mark + MATERIALS).replace("\n", end).getBytes(Charset.forName(charset)));
      Scene scene =
          read("a b.OBJ", (mark + obj).replace("\n", end).getBytes(Charset.forName(charset)));
      assertThat(scene.root().children().get(0).name()).isEqualTo("café");
      assertNear(seen(scene, 0.2, 0.2), RED, 1e-6);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void cornerColoursAreAveragedInLinearLight() {
    asBoxes();
    Rgb third = new Rgb(1 / 3.0, 1 / 3.0, 1 / 3.0);
    String text = "v 0 0 0 X 0 0\nv 1 0 0 0 X 0\nv 0 1 0 0 0 X\nf 1 2 3";
    assertNear(seen(read("a.obj", text.replace("X", "1")), 0.2, 0.2), third, 1e-6);
    assertNear(seen(read("a.obj", text.replace("X", "255")), 0.2, 0.2), third, 1e-6);
  }

  @Test
  void aTextureGivesItsMeanOverTheFace() throws IOException {
    asBoxes();
    write("two tone.png", redOverBlue());
    write("a.mtl", "newmtl t\nmap_Kd -s 1 1 1 -clamp on C:\\art\\two tone.png".getBytes(UTF_8));
    Scene scene =
        read(
            "a.obj", "mtllib a.mtl\nusemtl t\nvt 0 0\nvt 1 0\nvt 0 1\n" + SQUARE + "f 1/1 2/2 4/3");
    assertNear(seen(scene, 0.2, 0.2), new Rgb(0.25, 0, 0.75), 0.03);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aGreyTextureIsAsBrightAsAColouredOne() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 0x80);
    write("g.png", png(grey));
    write("a.mtl", "newmtl t\nmap_Kd g.png".getBytes(UTF_8));
    assertNear(
        seen(read("a.obj", "mtllib a.mtl\nusemtl t\n" + TRIANGLE), 0.2, 0.2),
        Rgb.hex("#808080"),
        1e-6);
  }

  @Test
  void allThatIsMissingMakesOneWarning() {
    write("bad.png", new byte[] {1, 2, 3});
    write("a.mtl", "newmtl t\nKd 0 1 0\nKe 1 1 1\nmap_Kd bad.png".getBytes(UTF_8));
    Scene scene = read("a.obj", "mtllib a.mtl gone.mtl\nusemtl t\n" + TRIANGLE + "l 1 2\n");
    assertNear(seen(scene, 0.2, 0.2), GREEN, 1e-6);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("gone.mtl", "bad.png", "lines", "glow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v 1 2 | line 5: a number is missing",
        "v 1,5 2 3 | line 5: \"1,5\" is not a number; write decimals with a point, and no commas",
        "f 1 2 -4 | line 5: there is no point -4; 3 come before this line",
        "f 1 2 4 | line 5: there is no point 4; the file has 3",
        "f 0 1 2 | line 5: there is no point 0; 3 come before this line",
        "f 1 2 x | line 5: \"x\" is not the number of a point"
      })
  void aFaultNamesItsLine(String line, String message) {
    assertThatThrownBy(() -> read("a.obj", TRIANGLE + line))
        .hasMessageEndingWith("a.obj: " + message);
  }

  @Test
  void linesAloneBecomeBarsAndPointsAloneOnlyAReference() {
    Path file = write("a.obj", (SQUARE + "l 1 2 3 4").getBytes(UTF_8));
    Scene scene = ModelFiles.read(file, warnings::add);
    assertThat(boxes(scene)).isEqualTo(3);
    assertThat(seen(scene, 0.5, 0.003)).isEqualTo(Rgb.GREY);
    assertThat(seen(scene, 0.5, 0.5)).isEqualTo(Rgb.BLACK);
    assertThat(ModelFiles.readMesh(file, warnings::add).lineCount()).isEqualTo(3);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read("a.obj", SQUARE)).hasMessageContaining("holds no surface");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "-nan(ind)", "NaN", "inf", "-1.#IND00", "1.#QNAN", "1e999"})
  void whatIsNotANumberMattersOnlyWhereAFaceUsesIt(String word) {
    String text = "v X X X\nvt X X\nvn X X X\nv 0 0 0 X X X\nv 1 0 0\nv 0 1 0\n".replace("X", word);
    assertThat(seen(read("a.obj", text + "f 2/1/1 3/1/1 4/1/1"), 0.2, 0.2)).isEqualTo(Rgb.GREY);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read("a.obj", text + "f 1 3 4"))
        .hasMessageEndingWith("line 7: point 1 has a coordinate that is not a finite number");
  }

  @Test
  void facesMayComeBeforeTheirPoints() {
    assertNear(read("a.obj", "f 1 2 3 4\n" + SQUARE).root().size(), 1, 1, 0);
  }

  @Test
  void aBackslashContinuesEveryStatementButNoComment() {
    String text = "# in C:\\\nvn 0 \\\n0 \\\n1\no left \\\n  arm # of D:\\\ns \\\noff\n" + TRIANGLE;
    assertThat(read("a.obj", text).root().children().get(0).name()).isEqualTo("left arm");
    assertThat(warnings).isEmpty();
  }

  @Test
  void zbrushColoursGoToThePointsBesideTheirBlock() {
    String first = TRIANGLE + "v 2 0 0\nv 3 0 0\nv 2 1 0\n";
    String block = "#MRGB ffff0000ffff0000\n#MRGB 00ff0000\n";
    Scene scene = read("a.obj", first + block + "f 4 5 6");
    assertThat(seen(scene, 0.2, 0.2)).isEqualTo(Rgb.GREY);
    assertNear(seen(scene, 2.2, 0.2), RED, 1e-6);
    assertNear(seen(read("a.obj", block + TRIANGLE), 0.2, 0.2), RED, 1e-6);
    String grey = "#MRGB " + "ff808080".repeat(3);
    assertNear(seen(read("a.obj", TRIANGLE + grey), 0.2, 0.2), Rgb.hex("#808080"), 1e-6);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSmallFaceFarFromTheOriginStaysWhole() {
    Scene scene =
        read("a.obj", "v 4e6 5e6 6e6\nv 4000000.001 5e6 6e6\nv 4e6 5000000.001 6e6\nf 1 2 3");
    assertThat(seen(scene, 0.0005, 0.0005, 0.001).r()).isCloseTo(0.25, within(1e-4));
  }

  @Test
  void objectsThatTouchStayApartInAReference() {
    String text = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\no a\nf 1 2 3\no b\nf 1 2 4\n";
    Mesh mesh = ModelFiles.readMesh(write("a.obj", text.getBytes(UTF_8)), warnings::add);
    assertThat(mesh.face(0)).containsExactly(0, 1, 2);
    assertThat(mesh.face(1)).containsExactly(3, 4, 5);
  }

  @Test
  void anEmptyFileIsCalledEmptyInEveryFormat() {
    for (String ending : ModelFiles.readEndings()) {
      assertThatThrownBy(() -> read("a" + ending, "")).hasMessageEndingWith("the file is empty");
    }
  }
}
