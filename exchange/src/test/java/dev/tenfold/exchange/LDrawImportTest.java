package dev.tenfold.exchange;

import static dev.tenfold.exchange.LDrawParts.AS_IS;
import static dev.tenfold.exchange.LDrawParts.place;
import static dev.tenfold.exchange.LDrawParts.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Light;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files, names, colours and options. {@link LDrawSurfaceTest} has the parts' shapes. */
class LDrawImportTest extends LDrawTestBase {
  private static final String BLOCK = place("4", "block.dat");

  private Rgb colorOf(String code, String header) {
    return Objects.requireNonNull(
        read("a.ldr", header + place(code, "block.dat")).root().children().get(0).paint());
  }

  @Test
  void sharesModelsAndPartsUnderTheirNamesAndStandsThemUpright() {
    Scene scene =
        read(
            "a.mpd",
            "0 FILE Town.ldr\n"
                + place("4", "My House.LDR")
                + place("1", 20, -24, -40, "my house.ldr")
                + "0 FILE my house.ldr\n"
                + place("16", "BRICK.DAT"));
    Volume root = scene.root();
    assertThat(root.name()).isEqualTo("town.ldr");
    assertThat(placed(root)).containsExactly("my house.ldr", "my house.ldr");
    assertThat(root.children())
        .extracting(Placement::name)
        .containsExactly("my house", "my house #2");
    Placement brick = root.children().get(0).volume().children().get(0);
    assertThat(brick.name()).isEqualTo("Brick 1 x 1");
    assertThat(brick.volume().name()).isEqualTo("brick.dat");
    assertNear(root.size(), 40, 52, 60);
    assertNear(root.children().get(1).transform().position(), 20, 24, 40);
    assertNear(seen(scene, 10, 10), RED, 1e-6);
    assertNear(seen(scene, 30, 40), BLUE, 1e-6);
    assertThat(scene.lighting().lights()).anyMatch(Light::shadows);
    assertThat(warnings).isEmpty();
  }

  @Test
  void turnsAsTheMatrixSays() {
    beside("l.ldr", BLOCK + place("1", 20, 0, 0, "block.dat"));
    // A quarter turn about z takes +x to LDraw's +y, which is down.
    Scene scene = read("a.ldr", "1 16 0 0 0 0 -1 0 1 0 0 0 0 1 l.ldr");
    assertNear(scene.root().size(), 24, 40, 20);
    assertNear(seen(scene, 12, 30), RED, 1e-6);
    assertNear(seen(scene, 12, 10), BLUE, 1e-6);
  }

  @Test
  void readsEveryKindOfColour() {
    assertThat(colorOf("117", "")).isEqualTo(GREEN.withOpacity(0.2));
    assertThat(colorOf("14", "").toHex()).isEqualTo("#fac80a");
    assertThat(colorOf("0x200FF00", "")).isEqualTo(GREEN);
    assertThat(colorOf(String.valueOf(0x30000ff), "")).isEqualTo(BLUE.withOpacity(0.5));
    assertThat(colorOf("0x4F0000F", "")).isEqualTo(RED.mix(BLUE, 0.5));
    assertThat(colorOf(String.valueOf(256 + 16 + 4), "")).isEqualTo(RED.mix(BLUE, 0.5));
    assertThat(colorOf("4", "0 !COLOUR x code 4 value 0x00ff00 edge 0\n")).isEqualTo(GREEN);
    assertThat(colorOf("90", "0 COLOR 90 my blue 0 0 0 255 255 0 0 255 255\n")).isEqualTo(BLUE);
    assertThat(warnings).isEmpty();
    assertThat(colorOf("9999", "")).isEqualTo(Rgb.GREY);
    assertThat(warnings).singleElement().asString().contains("\"9999\" (not defined");
  }

  @Test
  void aLocalColourHoldsBelowItsFileAndNowhereElse() {
    beside("green.ldr", "0 !COLOUR x CODE 4 VALUE #00FF00 EDGE 0\n" + place("16", "red.ldr"));
    beside("red.ldr", BLOCK);
    Scene scene = read("a.ldr", place("16", "green.ldr") + place("16", 20, 0, 0, "red.ldr"));
    assertNear(seen(scene, 10, 10), GREEN, 1e-6);
    assertNear(seen(scene, 30, 10), RED, 1e-6);
    assertThat(scene.volumes()).containsKey("red (2).ldr").doesNotContainKey("block (2).dat");
  }

  @Test
  void readsAPackedModelWithoutALibrary() {
    StringBuilder packed = new StringBuilder(LDrawParts.library().get("LDConfig.ldr"));
    packed.append(place("1", "brick.dat"));
    LDrawParts.library().forEach((path, text) -> packed.append("0 FILE " + path + "\n" + text));
    given.remove("--library");
    Scene scene = read("a.mpd", packed.toString());
    assertThat(placed(scene.root())).containsExactly("brick.dat");
    assertNear(seen(scene, 10, 10), BLUE, 1e-6);
  }

  @Test
  void eachMpdHasItsOwnNames() {
    String inner = "0 FILE main.ldr\n" + place("16", "wall.ldr") + "0 FILE wall.ldr\n";
    beside("sub/inner.mpd", inner + place("1", "block.dat"));
    Scene scene =
        read(
            "a.mpd",
            "Dear all,\n0 FILE main.ldr\n"
                + place("16", "wall.ldr")
                + place("16", 20, 0, 0, "Sub\\Inner.mpd")
                + place("16", 40, 0, 0, "pasted.mpd")
                + "0 FILE wall.ldr\n"
                + BLOCK
                + "0 NOFILE\n1 signature\n0 FILE pasted.mpd\n0 FILE first.ldr\n"
                + place("0x200ff00", "block.dat"));
    assertNear(seen(scene, 10, 10), RED, 1e-6);
    assertNear(seen(scene, 30, 10), BLUE, 1e-6);
    assertNear(seen(scene, 50, 10), GREEN, 1e-6);
    assertThat(warnings).isEmpty();
  }

  @Test
  void localFilesShadowTheLibrarysAlsoWithinItsParts() {
    beside("s/Body.dat", "1 16 0 0 0 50 0 0 0 24 0 0 0 10 cube.dat");
    assertNear(read("a.ldr", place("4", "brick.dat")).root().size(), 100, 28, 20);
  }

  @Test
  void aModelSavedAsDatIsNotFlattenedAndAPartOpensAlone() {
    assertThat(placed(read("old.dat", BLOCK + BLOCK).root()))
        .containsExactly("block.dat", "block.dat");
    assertThat(placed(read("own.dat", place("16", "cube.dat")).root())).containsExactly("own.dat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAnyEncodingAndBlanks(String charset) {
    String text =
        "0 FILE a\r\n\t1\t4  0 0 0" + AS_IS + "Café #1.ldr \r\n\r0 FILE CAFÉ #1.LDR\r" + BLOCK;
    assertThat(placed(read("a.mpd", text.getBytes(Charset.forName(charset))).root()))
        .containsExactly("café #1.ldr");
  }

  @Test
  void readsALibraryAndAModelFromZips() throws IOException {
    given.put(
        "--library", write("complete.zip", zip("ldraw/", LDrawParts.library(), UTF_8)).toString());
    Map<String, String> files =
        Map.of(
            "town.ldr", place("16", "häuser/haus.mpd") + BLOCK,
            "Häuser/haus.mpd", "0 FILE main.ldr\n" + place("4", "brick.dat"),
            "sketch.ldr", BLOCK);
    byte[] model = zip("My town/", files, Charset.forName("IBM437"));
    assertThat(placed(read("a.zip", model).root())).containsExactly("main.ldr", "block.dat");
    assertThat(warnings).singleElement().asString().endsWith("--model chooses: \"sketch.ldr\"");
    given.put("--model", "Haus");
    assertThat(placed(read("a.zip", model).root())).containsExactly("brick.dat");
    given.put("--model", "castle");
    assertThatThrownBy(() -> read("a.zip", model)).hasMessageContaining("no \"castle\"; there are");
  }

  @Test
  void buildsUpToAStep() {
    String text =
        (BLOCK + "0 STEP\n0 BUFEXCHG A STORE\n" + place("4", "brick.dat"))
            + ("0 ROTSTEP 0 90 0 REL\n0 BUFEXCHG A RETRIEVE\n" + BLOCK + "0 STEP\n");
    assertThat(placed(read("a.ldr", text).root())).containsExactly("block.dat", "block.dat");
    given.put("--step", "1");
    assertThat(placed(read("a.ldr", text).root())).containsExactly("block.dat");
    given.put("--step", "2");
    assertThat(placed(read("a.ldr", text).root())).containsExactly("block.dat", "brick.dat");
    given.put("--step", "4");
    assertThatThrownBy(() -> read("a.ldr", text)).hasMessageEndingWith("has only 3 steps");
  }

  @Test
  void standsTheModelOnAGround() {
    Camera alone = read("a.ldr", BLOCK).defaultCamera(1);
    given.put("--ground", "true");
    Scene scene = read("a.ldr", BLOCK);
    Placement ground = scene.root().children().get(0);
    Vector3dc corner = scene.root().children().get(1).transform().position();
    assertThat(corner.y()).isCloseTo(ground.volume().size().y(), within(1e-9));
    assertThat(scene.defaultCamera(1).eye().distance(corner))
        .isCloseTo(alone.eye().length(), within(1e-6));
  }

  @Test
  void framesTheBricksAndNotTheSeaRoundThem() {
    Scene scene =
        read("a.ldr", BLOCK + "4 1 -9000 24 -9000 9000 24 -9000 9000 24 9000 -9000 24 9000");
    Camera camera = scene.defaultCamera(1);
    assertThat(scene.root().size().x()).isCloseTo(18_000, within(1e-3));
    assertThat(camera.eye().distance(9000, 12, 9000)).isLessThan(200);
  }

  @Test
  void warnsOnceOfMissingPartsAndBadLines() {
    read("a.ldr", place("4", "Gone.dat") + place("1", "gone.dat") + "3 4 0 0 1,5\n" + BLOCK);
    assertThat(warnings)
        .singleElement()
        .asString()
        .containsOnlyOnce("\"gone.dat\"")
        .contains("library " + given.get("--library"), "a.ldr, line 3: \"1,5\" is not a number");
  }

  @Test
  void saysHowToGetALibrary() {
    given.put("--library", folder.resolve("models").toString());
    assertThatThrownBy(() -> read("a.ldr", BLOCK)).hasMessageContaining("not an LDraw library");
    given.remove("--library");
    assertThatThrownBy(() -> read("a.ldr", place("4", "in no library.dat")))
        .hasMessageFindingMatch("download complete.zip.*looked in|nor in the library");
  }

  @Test
  void refusesACycleWithItsChain() {
    beside("b.ldr", place("16", "c.ldr"));
    beside("c.ldr", place("16", "B.LDR"));
    assertThatThrownBy(() -> read("a.ldr", place("16", "b.ldr")))
        .isInstanceOf(SceneException.class)
        .hasMessageEndingWith("includes itself: \"b.ldr\" > \"c.ldr\" > \"b.ldr\"");
  }

  @Test
  void namesReachNothingOutsideTheFolderAndTheLibrary() throws IOException {
    Path secret = write("secret.ldr", BLOCK.getBytes(UTF_8));
    beside("sub/up.ldr", place("16", "../ok.ldr"));
    beside("ok.ldr", BLOCK);
    String text =
        place("16", "../secret.ldr")
            + place("16", "s/../../secret.ldr")
            + place("16", secret.toString())
            + place("16", "link.ldr")
            + place("16", "sub/up.ldr");
    if (OS.LINUX.isCurrentOs()) {
      Files.createSymbolicLink(folder.resolve("models/link.ldr"), secret);
    }
    assertThat(placed(read("a.ldr", text).root())).containsExactly("sub/up.ldr");
    byte[] zip = zip("", Map.of("a.ldr", text + BLOCK, "../secret.ldr", BLOCK), UTF_8);
    assertThat(placed(read("a.zip", zip).root())).containsExactly("block.dat");
  }

  @Test
  void neverExpandsWhatDoublesAtEveryLevel() {
    StringBuilder text = new StringBuilder();
    for (int level = 0; level < 50; level++) {
      String next = level == 49 ? "cube.dat" : level + 1 + ".dat";
      text.append("0 FILE " + level + ".dat\n" + place("16", next));
      text.append(place("16", Math.scalb(2.0, level % 25), 0, level, next));
    }
    Scene scene = read("a.mpd", text.toString());
    assertThat(meshSolids(scene)).hasSize(1);
    assertThat(scene.root().depth()).isGreaterThan(30);
  }

  @Test
  void refusesPartsThatExpandPastTheLimit() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 30).forEach(i -> text.append(place("4", i + ".dat")));
    IntStream.range(0, 30)
        .forEach(i -> text.append("0 FILE " + i + ".dat\n" + place("16", "a.dat")));
    text.append("0 FILE a.dat\n" + place("16", "b.dat").repeat(350));
    text.append("0 FILE b.dat\n" + place("16", "cube.dat").repeat(350));
    assertThatThrownBy(() -> read("a.mpd", text.toString())).hasMessageContaining("20000000 lines");
  }

  @Test
  void aMissingFileOfOnesOwnNameInAnotherFolderIsNoCycle() {
    read("a.ldr", BLOCK + place("16", "old/a.ldr"));
    assertThat(warnings).singleElement().asString().contains("\"old/a.ldr\" (not found");
  }

  @Test
  void refusesFilesNestedPastTheLimit() {
    String text =
        IntStream.range(0, 1100)
            .mapToObj(i -> "0 FILE " + i + "\n" + place("16", String.valueOf(i + 1)))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("a.mpd", text)).hasMessageContaining("limit of 1000");
  }
}
