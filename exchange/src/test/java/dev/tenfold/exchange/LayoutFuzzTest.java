package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a layout gives a scene, perhaps an empty one, or one plain line. */
@Order(Integer.MAX_VALUE)
class LayoutFuzzTest {
  private static void check(String name, byte[] bytes) {
    ImportSource source =
        new ImportSource(Path.of("absent", name), "a", bytes, OptionValues.NONE, new Omissions());
    try {
      Scene scene = DeepStack.call(() -> FormatRegistry.READERS.get(source.file()).scene(source));
      assertThat(scene.cameras()).containsKeys("top", "oblique", "section");
      source.facts().values().forEach(fact -> assertThat(fact.get()).isNotNull());
    } catch (SceneException e) {
      assertThat(e.getMessage()).doesNotContainPattern("\\p{Cc}");
    }
    assertThat(source.omissions().warning("a").orElse("")).doesNotContainPattern("\\p{Cc}");
  }

  static Stream<byte[]> gdsii() {
    return Stream.of(GdsiiImportTest.everything(), ChipSceneTest.inverters());
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void gdsii(byte[] bytes) {
    check("a.gds", bytes);
  }

  static Stream<byte[]> oasis() {
    return Stream.of(
        OasisImportTest.everything().end(), new Oasis().block(OasisImportTest.everything()).end());
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void oasis(byte[] bytes) {
    check("a.oas", bytes);
  }
}
