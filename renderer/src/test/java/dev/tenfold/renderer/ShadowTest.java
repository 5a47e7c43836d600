package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BOX;
import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.sponge;
import static dev.tenfold.renderer.Shapes.sunlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of shadows, by values that can be worked out by hand. */
class ShadowTest {
  private static final RenderSettings SMALL = RenderSettings.of(8, 8);
  private static final Vector3d SUN = v(1, 1, 0);
  private static final Placement GROUND = box(v(0, 0, 0), v(40, 1, 8), Rgb.WHITE);

  /** Looks down on the first 8 by 8 of the ground, one pixel to a unit. */
  private static final Camera ABOVE =
      new Camera(ScenePath.ROOT, v(4, 50, 4), v(4, 0, 4), v(0, 0, -1), new Lens.Orthographic(8));

  private static double sunShare(double shade) {
    return (shade - 0.25) / Math.sqrt(0.5);
  }

  private static Scene over(Placement... things) {
    List<Placement> all = new ArrayList<>(List.of(GROUND));
    all.addAll(List.of(things));
    return sunlit(Scene.of(Volume.group("root", v(40, 40, 8), all)), SUN);
  }

  /** Something outside the view, in the cube whose middle shades that of the view. */
  private static Placement aloft(Volume volume, double opacity) {
    return place(volume, v(20, 17, 0), v(8, 8, 8), v(0, 0, 0)).withPaint(RED.withOpacity(opacity));
  }

  private static void assertMiddleGets(double share, Placement... things) {
    Scene scene = over(things);
    int way = 0;
    for (Pixels pixels :
        List.of(
            Pixels.of(scene, ABOVE, SMALL),
            Pixels.exact(scene, ABOVE, 8),
            Pixels.of(scene, ABOVE, SMALL.withCoverage(new Coverage(2))),
            Pixels.byRays(scene, ABOVE, SMALL))) {
      assertThat(sunShare(pixels.get(4, 4, 1))).as("way %d", way++).isCloseTo(share, within(5e-3));
    }
  }

  @Test
  void aSolidDimsOnceAndASurfaceAtEachCrossingFromEitherSide() {
    assertMiddleGets(0, aloft(BOX, 1));
    for (Shape shape : List.of(Shape.BALL, Shape.CYLINDER, Shape.CONE)) {
      assertMiddleGets(0, aloft(SampleShapes.solid(shape), 1));
      assertMiddleGets(0.5, aloft(SampleShapes.solid(shape), 0.5));
    }
    assertMiddleGets(
        0.25, aloft(SampleShapes.solid(SampleShapes.globe(8, 0.5).withOneSided(true)), 0.5));
    assertMiddleGets(0.125, aloft(BOX, 0.5), aloft(BOX, 0.75));
  }

  @Test
  void aPrismThatARayEntersTwiceStillDimsOnce() {
    Shape fork =
        Prism.of(
            List.of(new double[] {0, 0, 1, 0, 1, 1, 0.6, 1, 0.6, 0.1, 0.4, 0.1, 0.4, 1, 0, 1}));
    assertMiddleGets(0.5, aloft(SampleShapes.solid(fork), 0.5));
  }

  @Test
  void anImagesHolesLetTheLightThrough() {
    Volume screen = SampleShapes.solid(SampleShapes.square(0.5, SampleShapes.image(0x40ffffff), 1));
    assertMiddleGets(1 - 0x40 / 255.0, place(screen, v(20, 17, 8), v(8, 8, 8), v(0, 90, 0)));
  }

  @Test
  void whatIsFlushCastsNothingAndWhatHoldsAPointDimsIt() {
    assertMiddleGets(
        1, box(v(2, 0.5, 2), v(4, 0.5, 4), Rgb.WHITE), box(v(0, 0, 0), v(8, 1, 8), Rgb.WHITE));
    Scene flooded = over(box(v(0, 0, 0), v(8, 2, 8), Rgb.BLACK.withOpacity(0.5)));
    assertThat(sunShare(2 * Pixels.of(flooded, ABOVE, SMALL).get(4, 4, 1)))
        .isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-3, 0.3, 2.7})
  void aShadowStartsAtTheFootAndHasItsTrueLength(double height) {
    Scene scene = over(box(v(8, 1, 0), v(1e-9, height, 8), RED));
    for (Pixels pixels : List.of(Pixels.of(scene, ABOVE, SMALL), Pixels.exact(scene, ABOVE, 8))) {
      double lost = 8 - IntStream.range(0, 8).mapToDouble(x -> sunShare(pixels.get(x, 3, 1))).sum();
      assertThat(lost).isCloseTo(height, within(1e-6 + (height < 0.01 ? height : 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 25, 400})
  void aRailingFinerThanAPixelCastsAnEvenPartShadow(int barsAPixel) {
    double pitch = 1.0 / barsAPixel;
    Placement[] bars =
        IntStream.range(0, 8 * barsAPixel)
            .mapToObj(i -> box(v(10, 1, i * pitch), v(pitch, 20, 0.3 * pitch), RED))
            .toArray(Placement[]::new);
    Pixels pixels = Pixels.of(over(bars), ABOVE, SMALL);
    for (int i = 0; i < 64; i++) {
      assertThat(sunShare(pixels.get(i % 8, i / 8, 1))).isCloseTo(0.7, within(0.02));
    }
  }

  /** Each floor is a tenth of the one above, and stands in the sun on its ground. */
  private static Scene floors(int count, boolean roofed) {
    Placement post = box(v(5, 1, 3), v(1, 2.5, 1), RED);
    Volume floor = group("floor0", v(40, 40, 8), GROUND, post);
    for (int i = 1; i <= count; i++) {
      Placement next = place(floor, v(20, 1, 2), new Vector3d(0.1), v(0, 0, 0));
      Placement roof =
          box(v(roofed && i == count ? 20 : 0, 10, 0), v(20, 1, 8), RED.withOpacity(0.5));
      floor = group("floor" + i, v(40, 40, 8), next, GROUND, i == count ? roof : post);
    }
    return sunlit(Scene.of(floor), SUN);
  }

  @Test
  void aCameraFortyPowersOfTenDownSeesItsOwnShadowsAndThoseFromTheTop() {
    Camera near = Camera.of(v(2, 8, 9), v(4, 1, 4));
    Camera deep =
        new Camera(
            ScenePath.parse("0/".repeat(39) + "0"),
            near.eye(),
            near.target(),
            near.up(),
            near.lens());
    Camera shallow =
        new Camera(ScenePath.parse("0/0/0"), near.eye(), near.target(), near.up(), near.lens());
    RenderSettings settings = RenderSettings.of(24, 24);
    for (boolean roofed : new boolean[] {false, true}) {
      Pixels expected = Pixels.of(floors(3, roofed), shallow, settings);
      assertThat(Pixels.of(floors(40, roofed), deep, settings).worstDifference(expected))
          .isLessThan(1e-4);
      assertThat(
              Pixels.byRays(floors(40, roofed), deep, settings.withCoverage(new Coverage(2)))
                  .decibels(expected))
          .isGreaterThan(30);
    }
    assertThat(Pixels.of(floors(40, true), deep, settings).sum(1))
        .isLessThan(0.7 * Pixels.of(floors(40, false), deep, settings).sum(1));
  }

  @Test
  void workFollowsWhatShadesAndNotWhatIsStored() {
    Pixels shallow = Pixels.of(over(aloft(sponge(6), 1)), ABOVE, RenderSettings.of(48, 48));
    Pixels deep = Pixels.of(over(aloft(sponge(14), 1)), ABOVE, RenderSettings.of(48, 48));
    assertThat(deep.work).isLessThan(2 * shallow.work);
    assertThat(deep.sum())
        .isLessThan(0.6 * Pixels.of(over(), ABOVE, RenderSettings.of(48, 48)).sum());
  }

  @Test
  void thePictureDoesNotDependOnTheThreads() {
    Scene scene =
        sunlit(Scene.of(FineDetail.STUDS.build(new Random(1))), v(2, 1, -1)).withOcclusion(8);
    Camera camera = Camera.of(v(40, 12, 60), v(16, 0, 16));
    RenderSettings settings = RenderSettings.of(64, 48);
    assertThat(Pixels.of(scene, camera, settings.withThreads(3)).values)
        .isEqualTo(Pixels.of(scene, camera, settings.withThreads(1)).values);
  }
}
