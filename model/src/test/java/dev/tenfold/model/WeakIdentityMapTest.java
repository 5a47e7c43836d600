package dev.tenfold.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeakIdentityMapTest {
  private final WeakIdentityMap<Rgb, Integer> map = new WeakIdentityMap<>();

  @Test
  void equalKeysKeepTheirOwnValuesWhileThreadsAddMore() {
    List<Rgb> keys =
        IntStream.range(0, 50_000)
            .parallel()
            .mapToObj(
                i -> {
                  Rgb key = map.attach(new Rgb(1, 1, 1), i);
                  assertThat(map.getOrDefault(key, -1)).isEqualTo(i);
                  return key;
                })
            .toList();
    assertThat(keys.stream().map(key -> map.getOrDefault(key, -1)))
        .isEqualTo(IntStream.range(0, keys.size()).boxed().toList());
    assertThat(map.getOrDefault(Rgb.WHITE, -1)).isEqualTo(-1);
  }

  @Test
  void collectedKeysGiveUpTheirRoom() {
    Rgb kept = map.attach(new Rgb(1, 1, 1), 7);
    for (int round = 0; round < 12; round++) {
      IntStream.range(0, 1000).forEach(i -> map.attach(new Rgb(1, 1, 1), i));
      System.gc();
    }
    assertThat(map.size()).isLessThan(5000);
    assertThat(map.getOrDefault(kept, -1)).isEqualTo(7);
  }

  @Test
  void anOpacityCountsLikeAComponent() {
    Rgb glass = Rgb.WHITE.withOpacity(0.5);
    assertThat(glass)
        .isEqualTo(new Rgb(1, 1, 1).withOpacity(0.5))
        .hasSameHashCodeAs(new Rgb(1, 1, 1).withOpacity(0.5))
        .isNotEqualTo(Rgb.WHITE)
        .hasToString("Rgb[r=1.0, g=1.0, b=1.0, opacity=0.5]");
    assertThat(Rgb.WHITE.opacity()).isEqualTo(1);
    assertThat(glass.withOpacity(1)).isEqualTo(Rgb.WHITE).hasToString("Rgb[r=1.0, g=1.0, b=1.0]");
    assertThat(glass.mix(Rgb.WHITE, 0.5).opacity()).isEqualTo(0.75);
  }
}
