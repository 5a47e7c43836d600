package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Rgb;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlImportTest extends FileTestBase {
  private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\n";
  private static final String FACE = "\nf 1/1 2/2 3/3\n";

  /** What shows of a face after these statements, over a grey one. A ; parts lines. */
  private Rgb shown(String mtl, String statements) {
    write("a.mtl", mtl.replace(";", "\n").getBytes(UTF_8));
    return seen(read("a.obj", POINTS + FACE + statements.replace(";", "\n") + FACE), 0.2, 0.2);
  }

  private Rgb shown(String properties) {
    return shown("newmtl m;" + properties, "mtllib a.mtl;usemtl m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "red | mtllib a.mtl # from C:/art/b.mtl;usemtl red # the body",
        "red | mtllib a.mtl#note;usemtl red#1",
        "red # warm | mtllib \"a.mtl\" # note;usemtl RED",
        "red # warm | mtllib a.mtl;usemtl red # the body",
        "Material #26 | mtllib a.mtl;usemtl Material #26",
        "Material #26 | mtllib a.mtl;usemtl Material #26 # the body",
        "#ff0000 | mtllib a.mtl;usemtl #ff0000",
        "dark red | mtllib \\;a.mtl;usemtl dark \\;red",
        "red | usemtl red;mtllib a.mtl"
      })
  void aNameIsFoundWhateverFollowsIt(String name, String statements) {
    String mtl = "newmtl Material #25;Kd 0 1 0;newmtl " + name + ";Kd 1 0 0";
    assertNear(shown(mtl, statements), RED, 1e-6);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mtl b.mtl", "a.mtl;mtllib b.mtl", "c.lib b.mtl", "a.mtl \\;b.mtl"})
  void theFirstLibraryThatDefinesAMaterialWins(String libraries) {
    write("b.mtl", "newmtl m\nKd 0 0 1".getBytes(UTF_8));
    write("c.lib", "newmtl m\nKd 1 0 0".getBytes(UTF_8));
    assertNear(shown("newmtl m;Kd 1 0 0", "mtllib " + libraries + ";usemtl m"), RED, 1e-6);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Kd 0.25, 0.25, 0.25, 0.25",
    "Kd 1 \\;0 0 # red, 1, 0, 0",
    "Kd 1 0 0;Ka 1 \\;Kd, 1, 0, 0",
    "Kd xyz 0.4124 0.2126 0.0193, 1, 0, 0",
    "Kd xyz 0.9505 1 1.089, 1, 1, 1",
    "Kd spectral ident.rfl, 1, 1, 1",
    "Kd spectral ident.rfl 0.2, 0.2, 0.2, 0.2",
    "map_Kd -clamp  on \\;red.png # rust, 1, 0, 0",
    "map_Kd -mm 0.1 0.5 red.png, 0.6, 0.1, 0.1",
    "Kd 1 0 0;d 1;Tr 1, 1, 0, 0",
    "Kd 1 0 0;Tr 1;d 1, 1, 0, 0",
    "Kd 1 0 0;map_d red.png;map_d -imfchan r red.png, 1, 0, 0"
  })
  void aColourIsReadInEveryForm(String properties, double r, double g, double b)
      throws IOException {
    write("red.png", row(0xffff0000));
    assertNear(shown(properties), new Rgb(r, g, b), 4e-3);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"d 0", "Tr 1", "map_d black.png"})
  void aClearFaceIsLeftOut(String properties) throws IOException {
    asBoxes();
    write("black.png", row(0xff000000));
    assertNear(shown("Kd 1 0 0;" + properties), Rgb.GREY, 1e-6);
    assertThat(warnings).singleElement().asString().endsWith("left out clear faces");
  }

  @ParameterizedTest
  @CsvSource({"d 0.1, 0.1", "Tr 0.25, 0.75", "d 0.4;map_d half.png, 0.2", "d -halo 0, 0.333"})
  void anOpacityIsKept(String properties, double opacity) throws IOException {
    write("half.png", row(0x80ffffff));
    assertNear(shown("Kd 1 0 0;" + properties), Rgb.GREY.mix(RED, opacity), 2e-3);
    asBoxes();
    assertNear(shown("Kd 1 0 0;" + properties), Rgb.GREY.mix(RED, opacity), 2e-3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aModelThatIsAllClearIsOpaque() {
    write("a.mtl", "newmtl m\nKd 1 0 0\nTr 1".getBytes(UTF_8));
    assertNear(
        seen(read("a.obj", "mtllib a.mtl\nusemtl m\n" + POINTS + FACE), 0.2, 0.2), RED, 1e-6);
    assertThat(warnings).singleElement().asString().endsWith("left out transparency");
  }

  @Test
  void aStatementThatCannotBeReadCostsOnlyItself() {
    String mtl = "newmtl a;Kd spectral tin.rfl;map_Kd C:\\art\\;newmtl m;d x;Kd 1 0 0";
    assertNear(shown(mtl, "mtllib a.mtl;usemtl m"), RED, 1e-6);
    assertThat(warnings).singleElement().asString().contains("line 2", "tin.rfl", "line 5");
  }

  @Test
  void onlyMaterialsInUseAreWarnedOf() {
    shown("Ke 1 1 1;newmtl other;bump b.png");
    assertThat(warnings).singleElement().asString().endsWith("left out glow");
  }
}
