package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BLUE;
import static dev.tenfold.renderer.Shapes.GREEN;
import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Sky;
import dev.tenfold.model.Volume;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a picture means, as both renderers must draw it. */
class PictureRulesTest {
  private static final RenderSettings SMALL = RenderSettings.of(9, 9).withFade(Fade.OFF);
  private static final Camera FRONT = Camera.of(v(2, 2, 9), v(2, 2, 0));

  private static Pixels draw(boolean rays, Scene scene, Camera camera) {
    return rays ? Pixels.byRays(scene, camera, SMALL) : Pixels.of(scene, camera, SMALL);
  }

  private static void assertCentre(Pixels pixels, double... rgb) {
    double[] centre = {pixels.get(4, 4, 0), pixels.get(4, 4, 1), pixels.get(4, 4, 2)};
    assertThat(centre).containsExactly(rgb, within(1e-6));
  }

  private static Scene room(Placement... children) {
    return unlit(group("root", v(4, 4, 4), children));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofFlushFacesTheLaterWins(boolean rays) {
    Placement wall = box(v(0, 0, 0.1), v(4, 4, 0.2), RED);
    Placement sign =
        place(group("sign", v(2, 2, 0.3), box(v(0, 0, 0), v(2, 2, 0.3), GREEN)), v(1, 1, 0));
    assertCentre(draw(rays, room(wall, sign), FRONT), 0, 1, 0);
    assertCentre(draw(rays, room(sign, wall), FRONT), 1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void facesApartByABillionthOfTheirDistanceKeepTheirOrder(boolean rays) {
    Scene scene = room(box(v(0, 0, 0), v(4, 4, 1 + 9e-9), RED), box(v(0, 0, 0), v(4, 4, 1), GREEN));
    assertCentre(draw(rays, scene, FRONT), 1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSolidThatHoldsTheEyeIsNotSeen(boolean rays) {
    Scene scene = room(box(v(0, 0, 0), v(4, 4, 4), RED), box(v(1, 1, 0), v(2, 2, 1), GREEN));
    Camera inside = Camera.of(v(2, 2, 3), v(2, 2, 0));
    assertCentre(draw(rays, scene, inside), 0, 1, 0);
    assertCentre(draw(rays, scene, inside.withLens(new Lens.Orthographic(4))), 0, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIntersectionWithNoVolumeIsNotDrawn(boolean rays) {
    // The solid touches the outer group only in a plane, though each box meets its own parent.
    Volume inner = group("inner", v(4, 4, 4), box(v(0, 0, 2), v(4, 4, 2), RED));
    assertThat(draw(rays, room(place(inner, v(0, 0, 2))), FRONT).sum()).isZero();
    assertThat(draw(rays, room(place(inner, v(0, 0, 1.9))), FRONT).sum()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCutFaceHasTheSolidsColourAndTheCuttersNormal(boolean rays) {
    Placement large = box(v(2, -9, -9), v(20, 20, 20), v(0, -45, 0), new Rgb(0.5, 0.25, 1));
    Light light = new Light(v(0, 3, 4), 2, new Rgb(1, 1, 0.5));
    Light behind = new Light(v(0, 0, -1), 5, Rgb.WHITE);
    Scene scene = room(large).withLighting(Lighting.DEFAULT.withLights(List.of(light, behind)));
    assertCentre(draw(rays, scene, FRONT), 0.5 * 1.9, 0.25 * 1.9, 1.1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSolidTakesItsOwnColourThenTheNearestPaintThenGrey(boolean rays) {
    Volume plain = Volume.solid("plain", v(4, 4, 1));
    Placement painted = place(plain, v(0, 0, 0)).withPaint(GREEN);
    Volume holder = group("holder", v(4, 4, 1), painted).withColor(BLUE);
    assertCentre(draw(rays, room(painted.withVolume(plain.withColor(RED))), FRONT), 1, 0, 0);
    assertCentre(draw(rays, room(place(holder, v(0, 0, 0)).withPaint(RED)), FRONT), 0, 1, 0);
    assertCentre(draw(rays, room(painted.withPaint(null)), FRONT), 0.5, 0.5, 0.5);
    assertCentre(draw(rays, unlit(plain.withColor(RED)), FRONT), 1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hazeAndSkyFollowTheirFormulas(boolean rays) {
    Scene scene = room(box(v(0, 0, 0), v(4, 4, 1), RED));
    scene =
        scene.withLighting(
            scene.lighting().withHaze(new Haze(16, GREEN)).withSky(new Sky(BLUE, RED)));
    Lens narrow = new Lens.Perspective(0.001);
    assertCentre(draw(rays, scene, FRONT.withLens(narrow)), Math.exp(-0.5), 1 - Math.exp(-0.5), 0);
    Camera upward = Camera.of(v(0, 0, 9), v(0, 3, 13)).withLens(narrow);
    assertCentre(draw(rays, scene, upward), Math.pow(0.4, 4), 0, 1 - Math.pow(0.4, 4));
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 200, 1000})
  void aCameraManyPowersOfTenDownSeesAsSharplyAsOneAtTheTop(int depth) {
    Volume room = group("last", v(10, 10, 10));
    for (int i = 0; i < depth + 12; i++) {
      room =
          group(
              "room" + i,
              v(10, 10, 10),
              place(room, v(4.3, 3, 4.8), v(0.1, 0.1, 0.1), v(0, 27, 0)),
              box(v(0, 0, 0), v(10, 0.1, 10), GREEN),
              box(v(0, 0, 0), v(10, 10, 0.1), BLUE),
              box(v(0, 0, 0), v(0.1, 10, 10), Rgb.WHITE),
              box(v(3, 2.8, 3), v(4, 0.2, 4), RED));
    }
    Scene scene = unlit(room);
    Camera top = Camera.of(v(7.7, 5.7, 9.2), v(5, 3, 4.5));
    Camera deep = top.withIn(new ScenePath(Collections.nCopies(depth, "0")));
    Pixels expected = Pixels.exact(scene, top, 24);
    assertThat(Pixels.exact(scene, deep, 24).worstDifference(expected)).isLessThan(1e-9);
    assertThat(draw(true, scene, deep).worstDifference(draw(true, scene, top))).isLessThan(1e-6);
    assertThat(expected.sum(0)).isGreaterThan(100);
  }
}
