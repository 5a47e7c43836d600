package dev.tenfold.farm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  private final Pace pace = new Pace(1 << 30);

  @Test
  void runsFollowTheCostOfAFrameAndShrinkAtTheEnd() {
    assertThat(pace.runLength(1000, 4)).isEqualTo(1);
    pace.measured(2, 1, 2_000_000);
    assertThat(pace.runLength(1000, 4)).isEqualTo(10);
    assertThat(pace.runLength(50, 4)).isEqualTo(3);
    assertThat(pace.runLength(1, 4)).isEqualTo(1);
  }

  @Test
  void largeFramesNeverOutgrowTheDriver() {
    pace.measured(1, 0.1, 100 << 20);
    assertThat(pace.runLength(10_000, 500)).isEqualTo(1);
    assertThat(pace.allowsMore(10, 10, 500)).isTrue();
    assertThat(pace.allowsMore(11, 11, 500)).isFalse();
    assertThat(pace.allowsMore(4, 4, 2)).isFalse();
  }
}
