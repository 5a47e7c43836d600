package dev.tenfold.renderer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random scenes with glass against the ray caster. Those of odd seeds have every shape. */
class GlassOracleTest {
  private static final RenderSettings SMALL = RenderSettings.of(16, 12);

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("tenfold.seeds", 40));
  }

  private static RandomScenes scenes(int seed) {
    return new RandomScenes(seed, seed % 2 == 1, true);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSamePointsShowTheSameLayers(int seed) {
    RandomScenes random = new RandomScenes(seed, false, true);
    Fade[] fades = {Fade.OFF, Fade.PAPER.withRange(0.5, 2), Fade.CLIP.withRange(0.5, 2)};
    RenderSettings settings = SMALL.withFade(fades[seed / 3 % 3]).withCoverage(new Coverage(4));
    Pixels rays = Pixels.byRays(random.scene, random.camera, settings);
    assertThat(Pixels.of(random.scene, random.camera, settings).worstDifference(rays))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void trueAreasAgreeWithManyRays(int seed) {
    RandomScenes random = scenes(seed);
    RenderSettings settings = SMALL.withFade(Fade.OFF);
    Pixels rays =
        Pixels.byRays(random.scene, random.camera, settings.withCoverage(new Coverage(16)));
    Pixels exact = Pixels.of(random.scene, random.camera, settings);
    assertThat(exact.worstDifference(rays)).isLessThan(0.05);
    assertThat(exact.decibels(rays)).isGreaterThan(45);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultFadeAgreesWithTrueAreas(int seed) {
    RandomScenes random = scenes(seed);
    RenderSettings settings = RenderSettings.of(64, 48);
    Pixels exact = Pixels.of(random.scene, random.camera, settings.withFade(Fade.OFF));
    Pixels faded = Pixels.of(random.scene, random.camera, settings);
    assertThat(faded.decibels(exact)).isGreaterThan(48);
    assertThat(faded.worstDifference(exact)).isLessThan(0.12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aWideFilterAgreesWithManyRays(int seed) {
    RandomScenes random = scenes(seed);
    RenderSettings settings = SMALL.withFade(Fade.OFF).withFilter(Filter.named("tent"));
    Pixels rays =
        Pixels.byRays(random.scene, random.camera, settings.withCoverage(new Coverage(10)));
    assertThat(Pixels.of(random.scene, random.camera, settings).decibels(rays)).isGreaterThan(48);
  }
}
