package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Scene;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GdsiiImportTest extends LayoutTestBase {
  static byte[] everything() {
    return new Gdsii()
        .cell("top")
        .use("leaf", Gdsii.MIRRORED | Gdsii.ABSOLUTE_ANGLE, 2, 30, 0, 0)
        .array("leaf", 3, 5, 0, 0, 9000, 300, -500, 9000)
        .cell("leaf")
        .polygon(2, 0, 0, 0, 900, 0, 900, 400, 400, 400, 400, 900, 0, 900)
        .polygon(1, 0, 0, 0, 900, 100, 300, 800)
        .path(1, 100, 0, 0, 0, 0, 500, 500, 900, 0)
        .path(4, -100, 20, -20, 0, 0, 500, 0, 500, 700)
        .end();
  }

  private Scene read(Gdsii file) {
    return read("a.gds", file.end());
  }

  /** An L, 2 µm along x and 1 µm along y, which shows every turn and mirroring. */
  private static Gdsii withL() {
    return new Gdsii()
        .cell("L")
        .polygon(1, 0, 0, 0, 2000, 0, 2000, 200, 200, 200, 200, 1000, 0, 1000);
  }

  @Test
  void theRootIsTheCellWithNorthAlongMinusZ() {
    Scene scene =
        read(new Gdsii().cell("top").box(1000, 2000, 2000, 3000).box(4000, 5000, 5000, 7000));
    assertThat(scene.root().name()).isEqualTo("top");
    assertThat(window(scene)).containsExactly(1000L, 2000L, 5000L, 7000L);
    assertThat(scene.root().children())
        .extracting(child -> child.transform().position())
        .containsExactlyInAnyOrder(new Vector3d(0, 0, 4), new Vector3d(3, 0, 0));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0.001", "5e-10, 0.5", "1e-9, 1"})
  void theUnitBecomesTheMicron(double metres, double width) {
    assertThat(read(new Gdsii(metres).cell("a").box(0, 0, 1000, 1000)).root().size().x())
        .isEqualTo(width);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 90, -0.1, 1.9, -0.9, 0.1",
    "0, 1, -180, -1.9, -0.1, -0.1, -0.9",
    "32768, 1, 0, 1.9, -0.1, 0.1, -0.9",
    "32768, 3, 90, 0.3, 5.7, 2.7, 0.3",
    "0, 1, 45, 1.27, 1.41, -0.57, 0.71"
  })
  void aReferenceMirrorsThenMagnifiesThenTurns(
      int flags,
      double factor,
      double degrees,
      double longX,
      double longY,
      double shortX,
      double shortY) {
    Scene scene = read(withL().cell("top").use("L", flags, factor, degrees, 10_000, 20_000));
    assertThat(covers(scene, 10 + longX, 20 + longY)).isTrue();
    assertThat(covers(scene, 10 + shortX, 20 + shortY)).isTrue();
    assertThat(area(scene)).isCloseTo(0.56 * factor * factor, within(1e-4));
    assertThat(scene.root().size().y()).isEqualTo(scene.volumes().get("L").size().y());
  }

  @Test
  void whatIsAbsoluteIgnoresTheCellsAbove() {
    int absolute = Gdsii.ABSOLUTE_ANGLE | Gdsii.ABSOLUTE_MAGNIFICATION;
    Scene scene =
        read(
            withL()
                .cell("mid")
                .use("L", absolute, 2, 90, 1000, 0)
                .cell("top")
                .use("mid", Gdsii.MIRRORED, 5, 180, 0, 0));
    assertThat(window(scene)).containsExactly(-5000L, 0L, -3000L, 4000L);
    assertThat(area(scene)).isCloseTo(4 * 0.56, within(1e-4));
    Scene wire =
        read(
            new Gdsii()
                .cell("w")
                .path(0, -100, 0, 0, 0, 0, 1000, 0)
                .cell("top")
                .use("w", 0, 4, 0, 0, 0));
    assertThat(area(wire)).isCloseTo(0.4, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1.0",
    "2, 0, 0, 1.04",
    "1, 0, 0, 1.0314",
    "4, 500, -300, 1.04",
    "0, 500, 500, 1.0"
  })
  void aPathHasEveryKindOfEnd(int type, int start, int end, double area) {
    assertThat(
            area(
                read(
                    new Gdsii()
                        .cell("a")
                        .path(type, 200, start, end, 0, 0, 3000, 0, 3000, 0, 3000, 2000))))
        .isCloseTo(area, within(1e-4));
    assertThat(
            area(
                read(
                    new Gdsii()
                        .cell("a")
                        .path(type, 200, start, end, 0, 0, 2400, 1800, 4400, 1800))))
        .isCloseTo(area, within(1e-4));
  }

  @Test
  void aCutLeadsToAHole() {
    Scene square =
        read(
            new Gdsii()
                .cell("a")
                .polygon(
                    1, 0, 0, 0, 3000, 0, 3000, 3000, 0, 3000, 0, 1000, 1000, 1000, 1000, 2000, 2000,
                    2000, 2000, 1000, 0, 1000));
    assertThat(area(square)).isCloseTo(8, within(1e-4));
    Scene slanted =
        read(
            new Gdsii()
                .cell("a")
                .polygon(
                    1, 0, 0, 0, 6000, 0, 0, 6000, 0, 1000, 1000, 1000, 1000, 2000, 2000, 1000, 0,
                    1000));
    assertThat(area(slanted)).isCloseTo(17.5, within(1e-4));
    assertThat(covers(slanted, 1.2, 1.2)).isFalse();
  }

  @Test
  void overlappingShapesBecomeSolidsThatDoNotOverlap() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      Gdsii file = new Gdsii().cell("a");
      BitSet squares = new BitSet();
      for (int i = 0; i < 25; i++) {
        int x = random.nextInt(30);
        int y = random.nextInt(30);
        int width = 1 + random.nextInt(9);
        int height = 1 + random.nextInt(9);
        file.box(1000 * x, 1000 * y, 1000 * (x + width), 1000 * (y + height));
        IntStream.range(y, y + height)
            .forEach(row -> squares.set(40 * row + x, 40 * row + x + width));
      }
      Scene scene = read(file);
      double sum =
          scene.root().children().stream()
              .map(child -> child.transform().scale())
              .mapToDouble(s -> s.x() * s.z())
              .sum();
      assertThat(sum).isCloseTo(squares.cardinality(), within(1e-6));
      assertThat(area(scene)).isCloseTo(squares.cardinality(), within(1e-3));
    }
    assertThat(
            boxes(
                read(
                    new Gdsii()
                        .cell("a")
                        .box(0, 0, 1000, 1000)
                        .polygon(1, 0, 500, 500, 2000, 500, 500, 2000))))
        .isEqualTo(1);
  }

  @Test
  void anArrayMayBeSkewedAndCostsTheLogarithmOfItsCount() {
    Scene skewed =
        read(
            new Gdsii()
                .cell("top")
                .array("dot", 5, 3, 0, 0, 10_000, 5000, -3000, 9000)
                .cell("dot")
                .box(0, 0, 500, 500));
    assertThat(boxes(skewed)).isEqualTo(15);
    assertThat(covers(skewed, 4 * 2 - 2 + 0.25, 4 + 2 * 3 + 0.25)).isTrue();
    Scene vast =
        read(
            new Gdsii()
                .cell("top")
                .array("dot", 40_001, 32_767, 0, 0, 40_001_000, 0, 0, 32_767_000)
                .cell("dot")
                .box(0, 0, 500, 500));
    assertThat(boxes(vast)).isEqualTo(40_001L * 32_767);
    assertThat(Counts.of(vast).placements()).isLessThan(400);
  }

  @Test
  void theHabitsOfRealWritersAreRead() throws IOException {
    Gdsii file =
        new Gdsii()
            .cell("$$$CONTEXT_INFO$$$")
            .use("top", 0, 0)
            .cell("small")
            .box(0, 0, 10, 10)
            .cell("top\0\0\0");
    file.mark(0x08)
        .ints(0x10, 0, 0, 1000, 0)
        .ints(0x10, 1000, 1000, 0, 1000)
        .shorts(0x2b, 1)
        .text(0x2c, "net")
        .shorts(0x0d, 40_000)
        .mark(0x11);
    file.mark(0x2d)
        .shorts(0x0d, 2)
        .shorts(0x2e, 7)
        .ints(0x10, 2000, 0, 3000, 0, 3000, 1000, 2000, 1000, 2000, 0)
        .mark(0x11);
    file.mark(0x0c)
        .shorts(0x0d, 3)
        .shorts(0x16, 0)
        .reals(0x1b, 0)
        .ints(0x10, 99_000, 0)
        .text(0x19, "label")
        .mark(0x11);
    byte[] bytes = file.use("absent", 0, 0).end();
    Scene scene = read("A.GDS.GZ", gzip(Arrays.copyOf(bytes, 2048)));
    assertThat(scene.root().name()).isEqualTo("top");
    assertThat(area(scene)).isCloseTo(2, within(1e-4));
    assertThat(scene.volumes()).containsKeys("layer 2/7", "layer 40000/0");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("\"small\"", "\"absent\" (never defined)")
        .doesNotContain("CONTEXT");
  }

  @Test
  void aCycleIsRefusedWithItsNamesAndItsOffset() {
    byte[] file = new Gdsii().cell("a").use("b", 0, 0).cell("b").use("a", 0, 0).end();
    assertRefused("a.gds", file, "a.gds: offset 160: a cell holds itself: \"a\" > \"b\" > \"a\"$");
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = everything();
    for (int length = 1; length < whole.length; length += 3) {
      assertRefused("a.gds", Arrays.copyOf(whole, length), "offset \\d+: .*cut short");
    }
    byte[] packed = gzip(whole);
    assertRefused(
        "a.gds.gz",
        Arrays.copyOf(packed, packed.length / 2),
        "offset \\d+: the gzip data is cut short");
    packed[packed.length - 6]++;
    assertRefused("a.gds.gz", packed, "offset \\d+: the gzip data is damaged");
  }

  @Test
  void damageIsNamed() {
    assertRefused("a.gds", new byte[0], "the file is empty");
    assertRefused("a.gds", new Oasis().end(), "offset 0: this looks like OASIS");
    assertRefused("a.gds", new Gdsii().cell("a").mark(0x08).end(), "lacks its ENDEL");
    assertRefused("a.gds", new Gdsii().box(0, 0, 1, 1).end(), "offset 62: an element is outside");
    assertRefused(
        "a.gds",
        withL().cell("a").use("L", 0, 0, 0, 0, 0).end(),
        "offset \\d+: a magnification must be");
    assertRefused("a.gds", new Gdsii(0).end(), "offset 42: the database unit");
    Gdsii deep = new Gdsii();
    IntStream.range(0, 1100).forEach(level -> deep.cell("c" + level).use("c" + (level + 1), 0, 0));
    assertRefused("a.gds", deep.end(), "offset \\d+: cells are nested over 1000 deep");
  }
}
