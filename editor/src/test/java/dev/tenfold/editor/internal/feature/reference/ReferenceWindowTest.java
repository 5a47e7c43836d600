package dev.tenfold.editor.internal.feature.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Counts;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.References;
import dev.tenfold.model.file.SceneFiles;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Attaches, edits, fits, imports and exports in the real window. */
class ReferenceWindowTest {
  private static final Scene ROOM =
      Scene.of(Volume.group("room", new Vector3d(10, 4, 6), List.of()));

  /**
   * A box of 2 by 1 by 0.5 that leans by the angle of a 3-4-5 triangle, and a triangle beside it.
   */
  private static final String MODEL =
      """
      v 2 1 2
      v 3.6 2.2 2
      v 3 3 2
      v 1.4 1.8 2
      v 2 1 2.5
      v 3.6 2.2 2.5
      v 3 3 2.5
      v 1.4 1.8 2.5
      f 4 3 2 1
      f 5 6 7 8
      f 1 2 6 5
      f 2 3 7 6
      f 3 4 8 7
      f 4 1 5 8
      v 6.13 1 3
      v 8 1 3
      v 8 3 3
      f 9 10 11
      """;

  @TempDir static Path folder;
  private static EditorRobot robot;
  private static Path model;

  @BeforeAll
  static void open() throws IOException {
    model = Files.writeString(folder.resolve("model.obj"), MODEL);
    robot = EditorRobot.open(ROOM, folder);
  }

  @AfterAll
  static void close() {
    if (robot != null) {
      robot.close();
    }
  }

  private static void show(Scene scene) {
    robot.interact(() -> robot.bench.document().open(scene, "room", null));
    robot.run("Front View");
  }

  private static Scene withModel(Scene scene) {
    return References.set(scene, ScenePath.ROOT, ModelFiles.readMesh(model, warning -> {}));
  }

  private static void choose(String action, Path file) {
    robot.interact(() -> robot.bench.fileDialogs().answerNext(file));
    robot.run(action);
  }

  private static void awaitStep(String name) {
    robot.until(() -> robot.bench.document().undoName().orElse("").startsWith(name));
  }

  private static void awaitField(String id) {
    robot.until(
        () ->
            robot
                .lookup(".modal #" + id)
                .tryQuery()
                .filter(n -> n.getLayoutBounds().getWidth() > 0)
                .isPresent());
  }

  private static Mesh mesh() {
    return robot.state().scene().root().reference();
  }

  private static Vector3d point(int index) {
    return mesh().point(index, new Vector3d());
  }

  private static void drag(Point2D from, Point2D to) {
    robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).drop();
  }

  /** Whether the rendered scene shows a solid at a point of the root's front. */
  private static boolean covers(double x, double y) {
    Camera camera =
        Camera.of(new Vector3d(x, y, 20), new Vector3d(x, y, 0))
            .withLens(new Lens.Orthographic(0.01));
    return new Renderer()
            .render(robot.state().scene(), camera, RenderSettings.of(1, 1))
            .get(0, 0)
            .r()
        > 0;
  }

  @Test
  void anAttachedModelIsSavedAndExportedButNotRendered() {
    show(ROOM);
    choose("Attach Reference…", model);
    awaitField("scale");
    robot.write("0.5", 0).push(KeyCode.ENTER);
    awaitStep("Attach Reference");
    assertThat(point(0).distance(3.65, 0, 2.75)).isLessThan(1e-12);
    assertThat(covers(3.9, 0.5)).isFalse();

    Path saved = folder.resolve("room.tfs");
    choose("Save As…", saved);
    robot.until(() -> Files.exists(saved) && !robot.bench.dialogs().isOpen());
    assertThat(SceneFiles.read(saved).root().reference()).isEqualTo(mesh());

    Path exported = folder.resolve("again.obj");
    choose("Export Reference…", exported);
    robot.until(() -> !robot.bench.dialogs().isOpen());
    assertThat(ModelFiles.readMesh(exported, warning -> {})).isEqualTo(mesh());

    robot.run("Remove Reference");
    assertThat(mesh()).isNull();
  }

  @Test
  void aBoxIsFittedToALeaningPartAndTheRestConverted() {
    show(withModel(ROOM));
    robot.run("Select Faces");
    robot.clickOn(robot.at(2.3, 1.6, 2.5));
    robot.run("Select Connected");
    robot.push(KeyCode.SHIFT, KeyCode.B);
    awaitStep("Fit Box");
    assertThat(robot.state().selected().get(0).volume().size().distance(2, 1, 0.5))
        .isLessThan(1e-6);
    assertThat(List.of(covers(2.5, 2), covers(1.5, 1.1), covers(7.8, 1.5)))
        .containsExactly(true, false, false);

    drag(robot.at(5, 0.5, 3), robot.at(9, 3.5, 3));
    robot.clickOn("#convert-to-boxes");
    awaitStep("Convert to Boxes");
    assertThat(List.of(covers(7.8, 1.5), covers(6.5, 2.5))).containsExactly(true, false);
    assertThat(Counts.of(robot.state().scene()).boxes().intValue()).isEqualTo(2);
  }

  @Test
  void pointsAreDrawnJoinedMovedAndDeletedWithUndo() {
    show(ROOM);
    robot.push(KeyCode.O);
    for (double[] p : new double[][] {{2, 1}, {6, 1}, {6, 3}, {2, 1}}) {
      robot.clickOn(robot.at(p[0], p[1], 3));
    }
    assertThat(mesh().face(0)).containsExactly(0, 1, 2);
    assertThat(point(2)).isEqualTo(new Vector3d(6, 3, 3));

    robot.clickOn(robot.at(6, 1, 3)).clickOn(robot.at(9, 1, 3)).push(KeyCode.J);
    assertThat(mesh().line(0)).containsExactly(1, 3);

    robot.push(KeyCode.ESCAPE).clickOn(robot.at(6, 3, 3));
    drag(robot.at(6, 3, 3).add(-2, 2), robot.at(5, 2.5, 3).add(-2, 2));
    assertThat(point(2)).isEqualTo(new Vector3d(5, 2.5, 3));
    drag(robot.at(5, 2.5, 3).add(60, 0), robot.at(9, 1, 3));
    assertThat(point(2))
        .as("along x, to the point under the mouse")
        .isEqualTo(new Vector3d(9, 2.5, 3));

    Mesh whole = mesh();
    robot.push(KeyCode.DELETE);
    assertThat(List.of(mesh().pointCount(), mesh().lineCount(), mesh().faceCount()))
        .containsExactly(3, 1, 0);
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(mesh()).isSameAs(whole);

    robot.clickOn("#select-lines").clickOn(robot.at(7.5, 1, 3)).push(KeyCode.DELETE);
    assertThat(List.of(mesh().pointCount(), mesh().lineCount(), mesh().faceCount()))
        .containsExactly(3, 0, 1);
  }

  @Test
  void aFaceOnTheFloorIsNotCutAwayWhenConverted() {
    Mesh.Builder floor = Mesh.builder();
    floor.face(null, floor.point(1, 0, 1), floor.point(1, 0, 5), floor.point(9, 0, 1));
    show(References.set(ROOM, ScenePath.ROOT, floor.build()));
    robot.run("Convert to Boxes");
    awaitStep("Convert to Boxes");
    assertThat(BoxGeometry.bounds(robot.state().selected()).min().y()).isZero();
  }

  @Test
  void aBoxInADeeperLevelSnapsToTheReferenceAboveIt() {
    Placement cube = Placement.of(Volume.solid("cube", new Vector3d(1)), Transform.at(1, 1, 2));
    Placement shelf =
        Placement.of(
            Volume.group("shelf", new Vector3d(9, 4, 6), List.of(cube)), Transform.at(1, 0, 0));
    show(withModel(Scene.of(ROOM.root().withChildren(List.of(shelf)))));
    robot.interact(() -> robot.bench.document().reveal(ScenePath.parse("0/0")));
    robot.push(KeyCode.G);
    drag(robot.at(1.5, 1.5, 2.5).add(60, 0), robot.at(5.13, 1, 3).add(-3, 2));
    assertThat(robot.state().selected().get(0).transform()).isEqualTo(Transform.at(4.13, 1, 2));
  }

  @Test
  void aModelIsImportedAndAVolumeTakenFromAnotherScene() {
    show(ROOM);
    choose("Import…", model);
    awaitField("scale");
    robot.write("1", 0).push(KeyCode.ENTER);
    awaitStep("Import model");
    assertThat(Counts.of(robot.state().scene()).boxes().intValue()).isEqualTo(2);

    Placement leg =
        Placement.of(Volume.solid("box", new Vector3d(0.1, 1, 0.1)), Transform.IDENTITY);
    Volume desk =
        Volume.group(
            "desk", new Vector3d(1), List.of(leg, leg.withTransform(Transform.at(0.9, 0, 0))));
    Path other = folder.resolve("office.json");
    SceneFiles.write(
        Scene.of(ROOM.root().withChildren(List.of(Placement.of(desk, Transform.IDENTITY)))), other);
    choose("Import Volume…", other);
    robot.until(() -> robot.lookup("Choose").tryQuery().isPresent());
    robot.write("desk", 0).push(KeyCode.ENTER);
    awaitField("scale");
    robot.push(KeyCode.ENTER);
    awaitStep("Import desk");
    assertThat(robot.state().selected().get(0).volume().children())
        .extracting(child -> child.volume().name())
        .containsExactly("box 2", "box 2");
  }

  @Test
  void anExportThatIsTooLargeComesBackWithTheDepthThatFits() {
    Volume level = Volume.solid("grain", new Vector3d(1));
    for (int i = 0; i < 3; i++) {
      Placement one = Placement.of(level, Transform.IDENTITY);
      level =
          Volume.group("heap " + i, new Vector3d(1), Collections.nCopies(i < 2 ? 2000 : 3, one));
    }
    // Out of the preview's sight, which need not draw millions of boxes in one place.
    show(Scene.of(ROOM.root().withChildren(List.of(Placement.of(level, Transform.at(-5, 0, 0))))));
    Path file = folder.resolve("heaps.obj");
    robot.run("Export…");
    awaitField("output");
    robot.interact(() -> robot.lookup("#output").queryTextInputControl().setText(file.toString()));
    robot.push(KeyCode.ENTER);
    robot.until(() -> robot.lookup(".modal .danger").queryAll().stream().anyMatch(Node::isVisible));
    assertThat(robot.dialogText()).contains("a depth of 3 would make it fit");
    assertThat(file).doesNotExist();
    robot.push(KeyCode.ESCAPE);
  }

  @Test
  void aToleranceThatIsTooFineComesBackAndACoarseOneIsExported() {
    Volume ball = Volume.solid("ball", new Vector3d(1)).withShape(Shape.BALL);
    show(Scene.of(ROOM.root().withChildren(List.of(Placement.of(ball, Transform.IDENTITY)))));
    Path file = folder.resolve("ball.obj");
    robot.run("Export…");
    awaitField("output");
    robot.interact(() -> robot.lookup("#output").queryTextInputControl().setText(file.toString()));
    robot.interact(() -> robot.lookup("#tolerance").queryTextInputControl().setText("1e-9"));
    robot.push(KeyCode.ENTER);
    robot.until(() -> robot.lookup(".modal .danger").queryAll().stream().anyMatch(Node::isVisible));
    assertThat(robot.dialogText()).contains("raise the tolerance");
    robot.interact(() -> robot.lookup("#tolerance").queryTextInputControl().setText("0.05"));
    robot.push(KeyCode.ENTER);
    robot.until(() -> Files.exists(file) && !robot.bench.dialogs().isOpen());
    assertThat(ModelFiles.readMesh(file, warning -> {}).faceCount()).isBetween(20, 200);
  }

  @Test
  void aModelOpensWithItsWarningAndIsExported() throws IOException {
    show(ROOM);
    Path lacking = Files.writeString(folder.resolve("lacking.obj"), "mtllib gone.mtl\n" + MODEL);
    choose("Open…", lacking);
    robot.until(() -> robot.bench.document().name().equals("lacking.obj"));
    assertThat(robot.lookup("#warning").queryLabeled().getText()).contains("gone.mtl");

    Path file = folder.resolve("whole.glb");
    robot.run("Export…");
    awaitField("output");
    robot.interact(() -> robot.lookup("#output").queryTextInputControl().setText(file.toString()));
    robot.push(KeyCode.ENTER);
    robot.until(() -> Files.exists(file) && !robot.bench.dialogs().isOpen());
    assertThat(Counts.of(ModelFiles.read(file, warning -> {})).boxes().intValue()).isEqualTo(2);
  }
}
