package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BLUE;
import static dev.tenfold.renderer.Shapes.BOX;
import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.plan;
import static dev.tenfold.renderer.Shapes.unlit;
import static dev.tenfold.renderer.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules of glass, by values that can be worked out by hand; and glass under the measured fade.
 */
class GlassTest {
  private static final Rgb HALF_RED = RED.withOpacity(0.5);
  private static final Rgb HALF_BLUE = BLUE.withOpacity(0.5);
  private static final RenderSettings SMALL = RenderSettings.of(8, 8);

  /** The middle of a root of side 8, seen down z, is this red and blue in every way of drawing. */
  private static void assertMiddle(double red, double blue, Placement... children) {
    Scene scene = unlit(group("root", v(8, 8, 8), children));
    for (Pixels pixels :
        List.of(
            Pixels.of(scene, plan(8), SMALL),
            Pixels.exact(scene, plan(8), 8),
            Pixels.of(scene, plan(8), SMALL.withCoverage(new Coverage(2))),
            Pixels.byRays(scene, plan(8), SMALL))) {
      assertThat(pixels.get(4, 4, 0)).isCloseTo(red, within(1e-6));
      assertThat(pixels.get(4, 4, 2)).isCloseTo(blue, within(1e-6));
    }
  }

  private static Placement pane(double z, Rgb color) {
    return box(v(0, 0, z), v(8, 8, 0.01), color);
  }

  @Test
  void aSolidCountsOnceAndASurfaceAtEachCrossing() {
    for (Shape shape : List.of(Shape.BOX, Shape.BALL, Shape.CYLINDER, Shape.CONE)) {
      assertMiddle(
          0.5,
          0,
          place(Volume.solid("s", v(8, 8, 8)).withShape(shape).withColor(HALF_RED), v(0, 0, 0)));
    }
    assertMiddle(
        0.75,
        0,
        place(BOX.withShape(SampleShapes.globe(12, 0.5)), v(0, 0, 0), v(8, 8, 8), v(0, 0, 0))
            .withPaint(HALF_RED));
  }

  @Test
  void ofFlushFacesTheLaterIsInFront() {
    assertMiddle(0.25, 0.5, pane(1, HALF_RED), pane(1, HALF_BLUE));
    assertMiddle(0.5, 0.5, pane(1, RED), pane(1, HALF_BLUE));
    assertMiddle(1, 0, pane(1, HALF_BLUE), pane(1, RED));
  }

  @Test
  void aSolidsOwnColourKeepsItsOpacityUnderAnyPaint() {
    assertMiddle(1, 0, pane(1, HALF_BLUE).withVolume(BOX.withColor(RED)));
    assertMiddle(0.5, 0, pane(1, BLUE).withVolume(BOX.withColor(HALF_RED)));
    assertMiddle(1, 0, pane(1, RED), pane(2, BLUE.withOpacity(0)));
  }

  @Test
  void hundredsOfLayersComeInAnyOrder() {
    List<Placement> panes = new ArrayList<>();
    double red = 0;
    double blue = 0;
    for (int i = 0; i < 300; i++) {
      panes.add(pane(i / 50.0, (i % 3 == 0 ? RED : BLUE).withOpacity(0.01)));
      red = 0.99 * red + (i % 3 == 0 ? 0.01 : 0);
      blue = 0.99 * blue + (i % 3 == 0 ? 0 : 0.01);
    }
    Collections.shuffle(panes, new Random(1));
    assertMiddle(red, blue, panes.toArray(Placement[]::new));
  }

  private static Volume field(Volume cell, int doublings) {
    Volume level = cell;
    for (int i = 0; i < doublings; i++) {
      double side = 1 << i;
      level =
          group(
              "field" + i,
              v(2 * side, 2 * side, 1),
              place(level, v(0, 0, 0)),
              place(level, v(side, 0, 0)),
              place(level, v(0, side, 0)),
              place(level, v(side, side, 0)));
    }
    return level;
  }

  /** Each takes a paint, of glass or not. */
  static Stream<Volume> cells() {
    Placement whole = place(BOX, v(0, 0, 0));
    Volume pair =
        group(
            "pair",
            v(1, 1, 1),
            box(v(0, 0, 0), v(0.5, 1, 1), HALF_RED),
            box(v(0.5, 0, 0), v(0.5, 1, 1), null));
    return Stream.of(
        BOX,
        BOX.withName("ball").withShape(Shape.BALL),
        group("showcase", v(1, 1, 1), box(v(0.2, 0.2, 0.2), v(0.6, 0.6, 0.6), RED), whole),
        group(
            "window",
            v(1, 1, 1),
            whole.withPaint(RED),
            box(v(0.1, 0.1, 0.5), v(0.8, 0.8, 0.5), null)),
        group("twice", v(1, 1, 1), whole, whole),
        group("copies", v(1, 1, 1), place(pair, v(0, 0, 0)), place(pair, v(0, 0, 0))),
        group(
            "sparse",
            v(1, 1, 1),
            box(v(0, 0, 0), v(0.2, 0.2, 0.2), null),
            box(v(0.7, 0.7, 0.7), v(0.3, 0.3, 0.3), HALF_RED)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void fadedGlassIsAsBrightAsItTrulyIs(Volume cell) {
    // One renderer, so that what it measured under one paint could be mistaken under the next.
    Renderer renderer = new Renderer();
    for (int doublings : new int[] {4, 8}) {
      Volume field = field(cell, doublings);
      double side = 1 << doublings;
      Camera camera = Camera.of(v(0.9 * side, 0.8 * side, 2 * side), v(side / 2, side / 2, 0));
      for (double opacity : new double[] {1, 0.3, 0.7}) {
        Scene scene =
            unlit(
                group(
                    "root",
                    v(side, side, 1),
                    place(field, v(0, 0, 0)).withPaint(BLUE.withOpacity(opacity))));
        RenderSettings settings = RenderSettings.of(16, 16);
        Pixels rays = Pixels.byRays(scene, camera, settings);
        Pixels faded = Pixels.of(renderer, scene, camera, settings);
        for (int channel : new int[] {0, 2}) {
          assertThat(faded.sum(channel))
              .isCloseTo(rays.sum(channel), within(0.025 * rays.sum() + 0.4));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.8})
  void fadedDetailShowsThroughAPane(double opacity) {
    Placement detail =
        place(
            field(BOX.withName("red").withColor(RED), 8),
            v(0, 0, 0),
            v(1 / 32.0, 1 / 32.0, 1 / 32.0),
            v(0, 0, 0));
    Scene scene = unlit(group("root", v(8, 8, 8), detail, pane(2, BLUE.withOpacity(opacity))));
    Pixels faded = Pixels.of(scene, plan(8), SMALL);
    assertThat(faded.sum(0)).isCloseTo(64 * (1 - opacity), withinPercentage(1));
    assertThat(faded.sum(2)).isCloseTo(64 * opacity, withinPercentage(1));
  }
}
