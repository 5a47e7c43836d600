package dev.tenfold.city.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class SceneBuilderTest {
  private final SceneBuilder scene = new SceneBuilder();

  private static void assertAt(Vector3dc point, double x, double y, double z) {
    assertThat(point.distance(x, y, z)).as("%s", point).isLessThan(1e-12);
  }

  /** Where a point of the first child's volume lies, measured from the part's origin. */
  private static Vector3d placed(Part part, double x, double y, double z) {
    Matrix4x3d m = part.volume().children().get(0).transform().toMatrix(new Matrix4x3d());
    return m.transformPosition(new Vector3d(x, y, z)).sub(part.origin());
  }

  @Test
  void fitsTheBoxToWhatWasAddedAndKeepsTheOrigin() {
    Part part =
        scene.part(
            "pair",
            a -> {
              a.box(-2, 0, -1, 1, 3, 1);
              a.box(4, -1, 0, 1, 1, 2);
            });
    assertAt(part.volume().size(), 7, 4, 3);
    assertAt(part.origin(), 2, 1, 1);
    assertAt(placed(part, 1, 1, 1), -1, 3, 0);
  }

  @Test
  void scalesThenRotatesThenMovesInAnyOrderOfCalls() {
    Part part = scene.part("one", a -> a.add(Shapes.BOX).at(10, 0, 0).turn(90).scale(2, 1, 1));
    assertAt(placed(part, 1, 0, 0), 10, 0, -2);
  }

  @Test
  void shearsByAxes() {
    Vector3d x = new Vector3d(1, 0, 0);
    Vector3d y = new Vector3d(3, 1, 0);
    Part part =
        scene.part("one", a -> a.add(Shapes.BOX).axes(x, y, new Vector3d(0, 0, 1)).scale(2));
    assertAt(placed(part, 0, 1, 0), 6, 2, 0);
  }

  @Test
  void runsARodBetweenItsEnds() {
    Part rod =
        scene.part(
            "rod", a -> a.rod(Shapes.prism(8), new Vector3d(1, 2, 3), new Vector3d(-4, 0, 5), 0.1));
    assertAt(placed(rod, 0.5, 0, 0.5), 1, 2, 3);
    assertAt(placed(rod, 0.5, 1, 0.5), -4, 0, 5);
  }

  @Test
  void cutsWithoutMovingAnything() {
    Assembly a = scene.assembly("dome");
    a.fill(Shapes.BALL, -1, -1, -1, 2, 2, 2);
    Part dome = a.cut(-1, 0, -1, 2, 1, 2);
    assertAt(dome.volume().size(), 2, 1, 2);
    assertAt(placed(dome, 0.5, 0.5, 0.5), 0, 0, 0);
  }

  @Test
  void drawsASharedPartOnce() {
    Part first = scene.part("hut", a -> a.box(0, 0, 0, 1, 1, 1));
    assertThat(scene.part("hut", a -> a.box(0, 0, 0, 2, 2, 2))).isSameAs(first);
  }

  @Test
  void numbersNamesThatAreTaken() {
    Assembly root = scene.assembly("root");
    for (String name : new String[] {"hut", "hut", "box"}) {
      Assembly a = scene.assembly(name);
      a.add(Shapes.BOX);
      root.add(a.build());
    }
    assertThat(scene.build(root.build()).volumes())
        .containsOnlyKeys("root", "hut", "hut.2", "box", "box.2");
  }

  @Test
  void measuresACameraFromItsPartsOrigin() {
    Part hut = scene.part("hut", a -> a.box(-2, 0, -3, 4, 2, 6));
    Part village = scene.part("village", a -> a.add(hut).at(50, 0, 0).name("first").paint("#f00"));
    Scene built =
        scene.camera("door", "first", new Vector3d(0, 1, 9), new Vector3d(), 40).build(village);
    assertAt(built.camera("door").eye(), 2, 1, 12);
    assertAt(built.camera("door").target(), 2, 0, 3);
    Volume root = built.root();
    assertThat(root.children()).extracting(Placement::paint).containsExactly(new Rgb(1, 0, 0));
  }

  @Test
  void namesThePlaceOfAFault() {
    assertThatThrownBy(() -> scene.assembly("bare").build())
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("\"bare\"", "empty");
    assertThatThrownBy(() -> scene.part("flat", a -> a.box(0, 0, 0, 1, 0, 1)))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("\"flat\"", "child 0");
    scene.camera("lost", "attic", new Vector3d(1), new Vector3d(), 40);
    assertThatThrownBy(() -> scene.build(scene.part("hut", a -> a.add(Shapes.BOX))))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("\"lost\"", "\"attic\"");
  }
}
