package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BLUE;
import static dev.tenfold.renderer.Shapes.GREEN;
import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.plan;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperFadeTest {
  private static Pixels draw(Fade fade, Placement child) {
    Scene scene = unlit(group("root", v(8, 8, 8), child).withColor(BLUE));
    return Pixels.of(scene, plan(8), RenderSettings.of(8, 8).withFade(fade));
  }

  @ParameterizedTest
  @CsvSource({
    "PAPER, 0.3333333333, 0, 0",
    "PAPER, 0.3333333334, 0, 1",
    "PAPER, 0.6666666667, 0.5, 0.5",
    "PAPER, 1, 1, 0",
    "CLIP, 0.9999, 0, 0",
    "CLIP, 1, 1, 0",
    "OFF, 0.1, 1, 0"
  })
  void aVolumeBlendsIntoItsParentBetweenAThirdAndOnePixel(
      Fade.Rule rule, double size, double own, double parents) {
    Pixels pixels = draw(Fade.PAPER.withRule(rule), box(v(2, 2, 0), v(size, size, 1), RED));
    assertThat(pixels.sum(0) / (size * size)).isCloseTo(own, within(1e-9));
    assertThat(pixels.sum(2) / (size * size)).isCloseTo(parents, within(1e-9));
  }

  @Test
  void aFadingGroupIsItsWholeBoxInTheMeanColourOfItsChildren() {
    // The green box has four times the surface of the one that inherits red.
    Volume pair =
        group(
            "pair",
            v(0.8, 0.8, 1),
            box(v(0, 0, 0), v(0.1, 0.1, 0.1), null),
            box(v(0.5, 0, 0), v(0.2, 0.2, 0.2), GREEN));
    Pixels pixels = draw(Fade.PAPER, place(pair, v(2, 2, 0)).withPaint(RED));
    assertThat(new double[] {pixels.sum(0), pixels.sum(1), pixels.sum(2)})
        .containsExactly(
            new double[] {0.64 * 0.7 * 0.2, 0.64 * 0.7 * 0.8, 0.64 * 0.3}, within(1e-9));
  }

  @Test
  void theShorterSideCanBeTheSize() {
    Placement bar = box(v(2, 2, 0), v(4, 0.5, 1), RED);
    assertThat(draw(Fade.PAPER, bar).sum(0)).isCloseTo(2, within(1e-9));
    assertThat(draw(Fade.PAPER.withSize(Fade.Size.SHORTEST), bar).sum(0))
        .isCloseTo(2 * 0.25, within(1e-9));
  }

  @Test
  void theRootNeverFades() {
    Scene speck = unlit(Volume.solid("speck", v(0.2, 0.2, 1)).withColor(RED));
    assertThat(Pixels.of(speck, plan(8), RenderSettings.of(8, 8).withFade(Fade.PAPER)).sum(0))
        .isCloseTo(0.04, within(1e-9));
  }
}
