package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoxImportTest extends FileTestBase {
  private static int voxel(int x, int y, int z, int color) {
    return (color << 24) | (z << 16) | (y << 8) | x;
  }

  /** Three uses of one bar: plain, turned about z, and on a hidden layer. */
  static Vox graph() {
    return new Vox()
        .model(3, 1, 1, voxel(0, 0, 0, 1), voxel(1, 0, 0, 1), voxel(2, 0, 0, 36))
        .move(0, "", 1, -1, Map.of())
        .chunk("nGRP", 1, Map.of(), 3, 2, 3, 4)
        .move(2, "plain", 5, 0, Map.of())
        .move(3, "turned", 5, 0, Map.of("_r", "17", "_t", "0 0 4"))
        .move(4, "ghost", 5, 1, Map.of("_t", "50 0 0"))
        .chunk("nSHP", 5, Map.of(), 1, 0, Map.of())
        .chunk("LAYR", 1, Map.of("_hidden", "1"), -1);
  }

  @Test
  void theGraphKeepsNamesTurnsAndWhatIsHidden() {
    Scene scene = read("a.vox", graph().bytes());
    assertThat(scene.root().children())
        .extracting(Placement::name)
        .containsExactly("plain", "turned");
    assertThat(scene.root().children().get(0).volume())
        .isSameAs(scene.root().children().get(1).volume());
    assertNear(scene.root().size(), 3, 5, 3);
    assertNear(seen(scene, 2.5, 0.5), RED, 1e-6);
    // The red end now points away, along the file's y.
    assertNear(seen(scene, 0.5, 4.5), Rgb.WHITE, 1e-6);
    assertThat(scene.volumes()).containsKey("hidden ghost");
    assertThat(warnings).singleElement().asString().contains("hidden");
  }

  @Test
  void aBodyOfGlassCountsOnceHoweverItIsShaped() {
    // White glass, two deep with a notch, before a red voxel.
    Vox file =
        new Vox()
            .model(
                2,
                3,
                1,
                voxel(0, 0, 0, 1),
                voxel(0, 1, 0, 1),
                voxel(1, 1, 0, 1),
                voxel(0, 2, 0, 36));
    for (String key : new String[] {"_trans", "_alpha", "_weight"}) {
      Scene scene =
          read("a.vox", file.chunk("MATL", 1, Map.of("_type", "_glass", key, "0.5")).bytes());
      assertNear(seen(scene, 0.5, 0.5), RED.mix(Rgb.WHITE, 0.6), 1e-6);
      assertNear(seen(scene, 1.5, 0.5), Rgb.BLACK.mix(Rgb.WHITE, 0.6), 1e-6);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPaletteIsShiftedByOne() {
    Object[] palette = IntStream.range(0, 256).map(i -> i == 0 ? 0xff00ff00 : 0).boxed().toArray();
    Scene scene =
        read("a.vox", new Vox().model(1, 1, 1, voxel(0, 0, 0, 1)).chunk("RGBA", palette).bytes());
    assertNear(seen(scene, 0.5, 0.5), GREEN, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"2, #ffffcc", "215, #000033", "216, #ee0000", "236, #0000ee", "255, #111111"})
  void theDefaultPaletteIsMagicaVoxels(int index, String color) {
    Scene scene = read("a.vox", new Vox().model(1, 1, 1, voxel(0, 0, 0, index)).bytes());
    assertThat(seen(scene, 0.5, 0.5).toHex()).isEqualTo(color);
  }

  @Test
  void runsMergeAndEqualBlocksAreShared() {
    int[] slab = IntStream.range(0, 40 * 30).map(i -> voxel(i % 40, i / 40, 0, 1)).toArray();
    assertThat(boxes(read("a.vox", new Vox().model(40, 30, 1, slab).bytes()))).isOne();
    int[] board =
        IntStream.range(0, 4096).map(i -> voxel(i % 64, 0, i / 64, 1 + (i + i / 64) % 2)).toArray();
    Scene scene = read("a.vox", new Vox().model(64, 1, 64, board).bytes());
    assertThat(boxes(scene)).isEqualTo(4096);
    assertThat(Counts.of(scene).placements()).isLessThan(40);
  }

  @Test
  void everyVoxelShowsInItsPlace() {
    Random random = new Random(2);
    int[] colors = random.ints(12 * 12 * 3, 0, 3).map(i -> new int[] {0, 1, 36}[i]).toArray();
    int[] voxels =
        IntStream.range(0, colors.length)
            .map(i -> voxel(i % 12, i / 144, i / 12 % 12, colors[i]))
            .toArray();
    Scene scene = read("a.vox", new Vox().model(12, 3, 12, voxels).bytes());
    for (int cell = 0; cell < 144; cell++) {
      int row = cell / 12;
      int front =
          IntStream.of(cell, cell + 144, cell + 288)
              .map(i -> colors[i])
              .filter(c -> c > 0)
              .findFirst()
              .orElse(0);
      assertNear(
          seen(scene, cell % 12 + 0.5, row + 0.5),
          front == 0 ? Rgb.BLACK : front == 1 ? Rgb.WHITE : RED,
          1e-6);
    }
  }

  @Test
  void damageIsNamed() {
    byte[] whole = graph().bytes();
    assertThatThrownBy(() -> read("a.vox", Arrays.copyOf(whole, whole.length - 3)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("a.vox", graph().move(5, "", 1, 0, Map.of()).bytes()))
        .hasMessageContaining("holds itself");
  }
}
