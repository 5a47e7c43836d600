package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.TestNodes.FROM_FRONT;
import static dev.tenfold.renderer.internal.measured.TestNodes.GREEN;
import static dev.tenfold.renderer.internal.measured.TestNodes.RED;
import static dev.tenfold.renderer.internal.measured.TestNodes.slab;
import static dev.tenfold.renderer.internal.measured.TestNodes.top;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class EvennessTest {
  private static final int STRIPES = 256;

  private static Placement[] stripes(IntFunction<Rgb> color) {
    return IntStream.range(0, STRIPES)
        .mapToObj(i -> slab((double) i / STRIPES, 1.0 / STRIPES, 0, 1, color.apply(i)))
        .toArray(Placement[]::new);
  }

  private static double longestEdge(Placement... children) {
    return new Evenness(top(children), FROM_FRONT, 1).longestEdge();
  }

  @Test
  void fineStripesMayBeDrawnSeveralPixelsWide() {
    Rgb darker = new Rgb(0.7, 0, 0);
    assertThat(longestEdge(stripes(i -> i % 2 == 0 ? RED : darker))).isGreaterThan(3);
  }

  @Test
  void aPictureMadeOfTheSameStripesMayNot() {
    assertThat(longestEdge(stripes(i -> i < STRIPES / 2 ? RED : GREEN))).isLessThan(1);
    assertThat(longestEdge(stripes(i -> i / 64 % 2 == 0 ? RED : GREEN))).isLessThan(1);
  }

  @Test
  void inheritedPaintMayTurnOutToBeAnyColour() {
    assertThat(longestEdge(stripes(i -> i < STRIPES / 2 ? Rgb.GREY : null))).isLessThan(1);
  }

  @Test
  void aGroupWithItsOwnColourIsNotClosedOverAPixel() {
    Volume plain = Volume.group("plain", new Vector3d(1), List.of(stripes(i -> RED)));
    assertThat(longestEdge(Placement.of(plain, Transform.at(0, 0, 0)))).isGreaterThan(3);
    assertThat(longestEdge(Placement.of(plain.withColor(GREEN), Transform.at(0, 0, 0)))).isZero();
  }
}
