package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.plan;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scanline renderer against the ray caster, on seeded random scenes. */
class OracleTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("tenfold.seeds", 60));
  }

  private static RenderSettings settings(int seed) {
    Fade[] fades = {
      Fade.OFF, Fade.OFF, Fade.PAPER, Fade.CLIP, Fade.PAPER.withSize(Fade.Size.SHORTEST)
    };
    return RenderSettings.of(16, 12).withFade(fades[seed / 3 % fades.length].withRange(0.5, 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSamePointsShowTheSameFaces(int seed) {
    RandomScenes random = new RandomScenes(seed);
    RenderSettings settings = settings(seed).withCoverage(new Coverage(4));
    Pixels rays = Pixels.byRays(random.scene, random.camera, settings);
    assertThat(Pixels.of(random.scene, random.camera, settings).worstDifference(rays))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void trueAreasAgreeWithManyRays(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Pixels rays =
        Pixels.byRays(random.scene, random.camera, settings(seed).withCoverage(new Coverage(16)));
    Pixels exact = Pixels.of(random.scene, random.camera, settings(seed));
    assertThat(exact.worstDifference(rays)).isLessThan(0.05);
    assertThat(exact.decibels(rays)).isGreaterThan(45);
  }

  /** Rays are too coarse to see a small error, but true areas must add up exactly. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPixelIsTheMeanOfItsNinths(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Pixels coarse = Pixels.exact(random.scene, random.camera, 12);
    Pixels fine = Pixels.exact(random.scene, random.camera, 36);
    double[] means = new double[coarse.values.length];
    for (int i = 0; i < fine.values.length; i++) {
      int x = i / 3 % fine.width;
      int y = i / 3 / fine.width;
      means[3 * (y / 3 * coarse.width + x / 3) + i % 3] += fine.values[i] / 9;
    }
    assertThat(coarse.values).containsExactly(means, within(1e-9));
  }

  @Test
  void aPickNamesTheSolidUnderThePoint() {
    var shelf =
        group(
            "shelf",
            v(4, 4, 1),
            box(v(0, 0, 0), v(1, 1, 1), null),
            box(v(2, 0, 0), v(1, 1, 1), null));
    var scene = unlit(group("root", v(8, 8, 8), place(shelf, v(1, 1, 0)).withName("shelf")));
    RayCaster caster = new RayCaster(scene, plan(8), RenderSettings.of(8, 8));
    assertThat(caster.pick(3.5, 6.5).orElseThrow().path()).hasToString("shelf/1");
    assertThat(caster.pick(2.5, 6.5)).isEmpty();
  }
}
