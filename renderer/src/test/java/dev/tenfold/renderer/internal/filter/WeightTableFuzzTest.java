package dev.tenfold.renderer.internal.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tenfold.model.SceneException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, they give one plain line, or a table that can be integrated. */
@Order(Integer.MAX_VALUE)
class WeightTableFuzzTest {
  static Stream<byte[]> table() {
    return Stream.of("1 2 1\n2 4 2\n1 2 1", "# wide\npixels 3x1\n0,5; 1e0; -0,25", "")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource
  @FuzzTest(maxDuration = "60s")
  void table(byte[] bytes) {
    try {
      WeightTable table = WeightTable.parse(bytes);
      Kernel kernel = new Kernel(table);
      double[] lean = new double[kernel.taps];
      kernel.integrate(new double[] {0, 0, 1, 0, 0, 1}, 0, 6, 2, lean);
      assertThat(Arrays.stream(lean)).allMatch(Double::isFinite);
    } catch (SceneException e) {
      assertThat(e.getMessage()).doesNotContainPattern("\\p{Cc}");
    }
  }
}
