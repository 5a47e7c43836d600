package dev.tenfold.renderer.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.renderer.Picture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaleBarTest {
  @Test
  void labelsUseTheUsualUnits() {
    assertThat(IntStream.of(4, 3, 2, 0, -1, -2, -3, -5, -9, -30, -31, 33).mapToObj(ScaleBar::label))
        .containsExactly(
            "10 km", "1 km", "100 m", "1 m", "10 cm", "1 cm", "1 mm", "10 µm", "1 nm", "1 qm",
            "1e-31 m", "1e33 m");
  }

  @Test
  void theBarIsAsLongAsItSays() {
    // 360 pixels show 7 units of half a metre, so a metre is 102.9 pixels.
    Picture picture = new Picture(640, 360);
    new ScaleBar(new Caption("A title", 0.5)).draw(picture, Math.log10(7));
    double length = IntStream.range(0, 640).mapToDouble(x -> picture.get(x, 346, 1)).sum();
    assertThat(length).isCloseTo(360 / 3.5, within(0.05));
  }

  @Test
  void aTinyPictureIsNoFault() {
    Picture picture = new Picture(1, 1);
    new ScaleBar(new Caption("A long title\n", 1)).draw(picture, -400);
    assertThat(picture.get(0, 0, 0)).isZero();
  }
}
