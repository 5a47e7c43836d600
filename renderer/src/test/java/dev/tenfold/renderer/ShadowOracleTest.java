package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random scenes with shadows against the ray caster. Some have glass, every shape, haze or two
 * suns.
 */
class ShadowOracleTest {
  private static final RenderSettings SMALL = RenderSettings.of(16, 12);

  private record Sample(Scene scene, Camera camera) {
    Pixels by(RenderSettings settings) {
      return Pixels.of(scene, camera, settings);
    }

    Pixels byRays(RenderSettings settings, int side) {
      return Pixels.byRays(scene, camera, settings.withCoverage(new Coverage(side)));
    }
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("tenfold.seeds", 24));
  }

  private static Sample sample(int seed, boolean shaped) {
    return sample(seed, shaped, seed % 4 == 2 || seed == 3);
  }

  private static Sample sample(int seed, boolean shaped, boolean glass) {
    RandomScenes scenes = new RandomScenes(seed, shaped, glass);
    Random random = new Random(seed * 104729L);
    // A light along an axis grazes the faces of the grid, and has coordinates of 0.
    Vector3d toward =
        seed % 11 == 0
            ? v(0, 1, 0)
            : v(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    List<Light> lights =
        List.of(
            new Light(v(-3, 1, -2), 0.3, new Rgb(0.2, 0.6, 1)).withShadows(seed % 5 < 2),
            new Light(toward, 0.7, new Rgb(1, 0.8, 0.5)).withShadows(true));
    Lighting lighting = scenes.scene.lighting().withLights(lights);
    return new Sample(scenes.scene.withLighting(lighting), scenes.camera);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSamePointsLieInTheSameShadows(int seed) {
    Sample sample = sample(seed, false);
    Fade[] fades = {Fade.OFF, Fade.PAPER.withRange(0.5, 2), Fade.CLIP.withRange(0.5, 2)};
    RenderSettings settings = SMALL.withFade(fades[seed / 3 % 3]).withCoverage(new Coverage(4));
    assertThat(sample.by(settings).worstDifference(sample.byRays(settings, 4))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void trueAreasAgreeWithManyRays(int seed) {
    Sample sample = sample(seed, seed % 2 == 1);
    Pixels rays = sample.byRays(SMALL.withFade(Fade.OFF), 16);
    Pixels exact = sample.by(SMALL.withFade(Fade.OFF));
    assertThat(exact.worstDifference(rays)).isLessThan(0.05);
    assertThat(exact.decibels(rays)).isGreaterThan(45);
  }

  /** Rays are too coarse to see a small error, but true areas must add up exactly. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPixelIsTheMeanOfItsNinths(int seed) {
    Sample sample = sample(seed, false, false);
    Pixels coarse = Pixels.exact(sample.scene, sample.camera, 40);
    Pixels fine = Pixels.exact(sample.scene, sample.camera, 120);
    double[] means = new double[coarse.values.length];
    for (int i = 0; i < fine.values.length; i++) {
      means[3 * (i / 3 / fine.width / 3 * coarse.width + i / 3 % fine.width / 3) + i % 3] +=
          fine.values[i] / 9;
    }
    assertThat(coarse.values).containsExactly(means, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultFadeAgreesWithTrueAreasInHazeToo(int seed) {
    Sample clear = sample(seed, seed % 2 == 1);
    Lighting lighting =
        clear.scene.lighting().withHaze(seed % 3 == 0 ? new Haze(3, Rgb.GREY) : null);
    Sample sample = new Sample(clear.scene.withLighting(lighting), clear.camera);
    RenderSettings settings = RenderSettings.of(40, 30);
    Pixels faded = sample.by(settings);
    assertThat(faded.decibels(sample.by(settings.withFade(Fade.OFF)))).isGreaterThan(45);
    assertThat(faded.sum())
        .isCloseTo(sample.byRays(settings.withFade(Fade.OFF), 2).sum(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aFineGridOfPointsAgreesWithTrueAreas(int seed) {
    Sample sample = sample(seed, false);
    RenderSettings settings = SMALL.withFade(Fade.OFF);
    assertThat(sample.by(settings.withCoverage(new Coverage(16))).decibels(sample.by(settings)))
        .isGreaterThan(45);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aWideFilterAgreesWithManyRays(int seed) {
    Sample sample = sample(seed, seed % 2 == 1);
    RenderSettings settings = SMALL.withFade(Fade.OFF).withFilter(Filter.named("tent"));
    assertThat(sample.by(settings).decibels(sample.byRays(settings, 10))).isGreaterThan(48);
  }
}
