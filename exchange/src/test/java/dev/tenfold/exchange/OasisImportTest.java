package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Scene;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OasisImportTest extends LayoutTestBase {
  /** Every kind of record but a block, with names given after their use. */
  static Oasis everything() {
    return new Oasis()
        .unsigned(11)
        .text("metal")
        .unsigned(3, 1, 0)
        .unsigned(13, 1, 16)
        .record(17, 0xf8)
        .unsigned(0)
        .signed(100, 200)
        .unsigned(1, 1, 2, 5000, 5000)
        .record(18, 0x07)
        .unsigned(0, 2, 0, 30)
        .record(28, 0x26)
        .unsigned(0, 8, 7, 13, 0)
        .unsigned(29)
        .unsigned(13, 0, 15)
        .rectangle(0, 0, 1000, 500, true)
        .unsigned(10, 1)
        .delta(0, 700)
        .delta(30, 700)
        .record(19, 0x63)
        .unsigned(0, 5, 0)
        .record(21, 0x38)
        .unsigned(4, 2)
        .delta(900, 100)
        .delta(-300, 500)
        .signed(2000, 0)
        .record(22, 0xe0)
        .unsigned(50, 0x0b)
        .signed(-10)
        .unsigned(0, 2)
        .signed(700, 600)
        .record(23, 0x60)
        .unsigned(900, 300)
        .signed(100, -100)
        .record(26, 0x80)
        .unsigned(20)
        .record(27, 0x20)
        .unsigned(400)
        .unsigned(32, 1)
        .text("x")
        .record(33, 0)
        .unsigned(1)
        .text("y")
        .unsigned(0, 3)
        .text("leaf")
        .unsigned(3)
        .text("top")
        .unsigned(5)
        .text("label")
        .unsigned(7)
        .text("name")
        .unsigned(9)
        .text("value")
        .unsigned(30, 1)
        .text("z");
  }

  private static Oasis cell() {
    return new Oasis().cell("a");
  }

  private Scene read(Oasis file) {
    return read("a.oas", file.end());
  }

  @Test
  void namesMayFollowTheirUseAndAllMayBeCompressed() throws IOException {
    Scene plain = read(everything());
    assertThat(plain.root().name()).isEqualTo("top");
    assertThat(plain.volumes()).containsKeys("leaf", "layer metal 1/0");
    Scene packed =
        read("a.oas.gz", gzip(new Oasis().block(everything()).block(new Oasis()).endWithCrc()));
    assertThat(area(packed)).isPositive().isEqualTo(area(plain));
    assertThat(warnings).isEmpty();
  }

  /** Each has the fields after its type, the count of its copies, and the last one's corner. */
  @ParameterizedTest
  @CsvSource({
    "1 1 0 200 300, 6, 400, 300",
    "2 2 200, 4, 600, 0",
    "3 0 200, 2, 0, 200",
    "4 1 200 300, 3, 500, 0",
    "5 1 100 2 3, 3, 500, 0",
    "6 1 200 300, 3, 0, 500",
    "7 1 100 2 3, 3, 0, 500",
    "8 0 1 3208 3202, 6, 200, 600",
    "9 1 803 600, 3, -400, 600",
    "10 1 3200 3214, 3, 400, -200",
    "11 1 100 32 46, 3, 400, -200"
  })
  void everyRepetitionPlacesShapesAndCellsAlike(String fields, int copies, int lastX, int lastY) {
    long[] repetition = Stream.of(fields.split(" ")).mapToLong(Long::parseLong).toArray();
    Oasis shapes = cell().rectangle(0, 0, 100, 100, true).unsigned(repetition);
    Oasis cells =
        cell()
            .rectangle(0, 0, 100, 100, false)
            .cell("b")
            .record(17, 0x88)
            .text("a")
            .unsigned(repetition);
    for (Scene scene : List.of(read(shapes), read(cells))) {
      assertThat(area(scene)).isCloseTo(0.01 * copies, within(1e-6));
      assertThat(covers(scene, (lastX + 50) / 1000.0, (lastY + 50) / 1000.0)).isTrue();
    }
  }

  @Test
  void aVastRepetitionOfAShapeIsNotExpanded() {
    Scene scene =
        read(cell().rectangle(0, 0, 100, 100, true).unsigned(1, 999_998, 999_998, 200, 200));
    assertThat(boxes(scene)).isEqualTo(1_000_000_000_000L);
    assertThat(Counts.of(scene).placements()).isLessThan(600);
  }

  @Test
  void modalVariablesLastUntilTheNextCell() {
    Oasis file = cell().rectangle(0, 0, 100, 200, true).unsigned(3, 0, 1000).unsigned(16);
    file.record(20, 0x14)
        .signed(500)
        .unsigned(0)
        .record(20, 0xd0)
        .unsigned(300)
        .signed(500)
        .record(20, 0x10)
        .signed(500);
    assertThat(window(read(file))).containsExactly(0L, 0L, 1800L, 1200L);
    assertThat(area(read(file))).isCloseTo(4 * 0.02 + 2 * 0.09, within(1e-6));
    assertRefused(
        "a.oas",
        file.cell("b").record(20, 0x03).unsigned(1, 0).end(),
        "offset \\d+: a record leaves out its width");
  }

  /** Each list is the same L, but the last two, which cut its inner corner off. */
  @ParameterizedTest
  @CsvSource({
    "0 4 400 200 201 200, 0.03",
    "1 4 400 200 201 200, 0.03",
    "2 5 800 401 402 401 402, 0.03",
    "3 4 1600 801 805 802, 0.035",
    "4 4 3200 1602 1610 1604, 0.035",
    "5 4 3200 803 200 1604 1606, 0.035"
  })
  void everyKindOfPointListIsRead(String fields, double area) {
    Scene scene =
        read(
            cell()
                .record(21, 0x23)
                .unsigned(1, 0)
                .unsigned(Stream.of(fields.split(" ")).mapToLong(Long::parseLong).toArray()));
    assertThat(area(scene)).isCloseTo(area, within(1e-6));
    assertThat(window(scene)).containsExactly(0L, 0L, 200L, 200L);
  }

  /** The corners of its box that each type leaves empty: south-west, south-east and so on. */
  @ParameterizedTest
  @CsvSource({
    "0, ne",
    "1, se",
    "2, nw",
    "3, sw",
    "4, nw ne",
    "5, sw se",
    "6, se nw",
    "7, sw ne",
    "8, ne",
    "9, nw",
    "10, se",
    "11, sw",
    "12, se ne",
    "13, sw nw",
    "14, se nw",
    "15, sw ne",
    "16, ne",
    "17, se",
    "18, nw",
    "19, sw",
    "20, nw ne",
    "21, sw se",
    "22, se ne",
    "23, sw nw",
    "24, ''",
    "25, ''"
  })
  void aCompactTrapezoidLacksItsCorners(int type, String empty) {
    boolean upright = type >= 8 && type < 16;
    Scene scene =
        read(
            cell()
                .record(26, 0xe3)
                .unsigned(1, 0, type, upright ? 1000 : 3000, upright ? 3000 : 1000));
    Vector3dc size = scene.root().size();
    List<String> lacking = new ArrayList<>();
    for (String corner : List.of("sw", "se", "nw", "ne")) {
      double x = corner.endsWith("e") ? size.x() : 0;
      double y = corner.startsWith("n") ? size.z() : 0;
      if (cover(scene, x, y, 0.1) < 0.01) {
        lacking.add(corner);
      }
    }
    assertThat(String.join(" ", lacking)).isEqualTo(empty);
  }

  @Test
  void trapezoidsCirclesAndPathsHaveTheirAreas() {
    Scene level = read(cell().record(23, 0x63).unsigned(1, 0, 3000, 1000).signed(400, -600));
    assertThat(area(level)).isCloseTo(2.5, within(1e-5));
    assertThat(covers(level, 0.1, 0.9)).isFalse();
    Scene upright = read(cell().record(24, 0xe3).unsigned(1, 0, 1000, 3000).signed(400));
    assertThat(area(upright)).isCloseTo(2.8, within(1e-5));
    assertThat(covers(upright, 0.1, 0.1)).isFalse();
    Scene circle = read(cell().record(27, 0x23).unsigned(1, 0, 1000));
    assertThat(area(circle)).isCloseTo(Math.PI, within(0.003));
    assertThat(window(circle)).containsExactly(-1000L, -1000L, 1000L, 1000L);
    Scene path =
        read(
            cell()
                .record(22, 0xe3)
                .unsigned(1, 0, 100, 0x0b)
                .signed(-300)
                .unsigned(0, 1)
                .signed(2000));
    assertThat(window(path)).containsExactly(-100L, -100L, 1700L, 100L);
  }

  @Test
  void aFileWithoutShapesIsAnEmptySceneAndAWarning() {
    assertThat(read(new Oasis()).root().children()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("holds no shape");
  }

  @Test
  void aBlockMustInflateToWhatItStatesAndWithinTheLimit() {
    Oasis padding = new Oasis().unsigned(new long[200_000]);
    assertRefused(
        "a.oas",
        new Oasis().block(padding, 100).end(),
        "offset 22: a compressed block inflates past the 100 bytes");
    assertRefused(
        "a.oas", new Oasis().block(padding, 300_000).end(), "offset 22: .* holds less than");
    assertRefused(
        "a.oas", new Oasis().block(padding, 1L << 31).end(), "offset 22: .* the limit is 1 GB");
    assertRefused("a.oas", new Oasis().block(new Oasis().block(cell())).end(), "holds another");
  }

  @Test
  void damageIsNamed() {
    byte[] whole = everything().endWithCrc();
    for (int length = 14; length < whole.length; length++) {
      assertRefused("a.oas", Arrays.copyOf(whole, length), "offset \\d+: .*cut short");
    }
    whole[25] ^= 1;
    assertRefused("a.oas", whole, "the checksum does not fit");
    assertRefused("a.oas", new Gdsii().end(), "offset 0: this is not OASIS");
    assertRefused(
        "a.oas",
        new Oasis().unsigned(13, 7).end(),
        "offset 22: no CELLNAME record has the number 7");
    assertRefused(
        "a.oas",
        new Oasis().unsigned(3).text("a").unsigned(4).text("b").unsigned(1).end(),
        "some have none");
    assertRefused("a.oas", cell().cell("a").end(), "offset 25: the cell \"a\" is defined twice");
    assertRefused(
        "a.oas", cell().record(17, 0x80).text("a").end(), "offset 25: a cell holds itself");
    assertRefused(
        "a.oas",
        cell().rectangle(0, 0, 1, 1, true).unsigned(4, 60_000_000).end(),
        "over the limit of 50000000");
  }
}
