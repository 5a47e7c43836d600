package dev.tenfold.editor.internal.feature.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.preview.PreviewFrame;
import dev.tenfold.editor.internal.kit.viewport.Viewport;
import dev.tenfold.model.Film;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Picture;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.NotificationPane;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drags the handles with the mouse. */
class ToolsWindowTest {
  private static final Volume CUBE = Volume.solid("cube", new Vector3d(2));
  private static final Volume WALL = Volume.solid("wall", new Vector3d(1, 3, 2));
  private static final Scene SCENE =
      Scene.of(
          Volume.group(
              "room",
              new Vector3d(10, 4, 6),
              List.of(
                  Placement.of(CUBE, Transform.at(1, 0, 2)),
                  Placement.of(WALL, Transform.at(7.23, 0, 2)))));

  @TempDir static Path folder;
  private static EditorRobot robot;

  @BeforeAll
  static void open() {
    robot = EditorRobot.open(SCENE, folder);
  }

  @AfterAll
  static void close() {
    if (robot != null) {
      robot.close();
    }
  }

  @BeforeEach
  void selectTheCubeFromTheFront() {
    robot.interact(() -> robot.bench.document().open(SCENE, "room", null));
    robot.run("Front View");
    robot.clickOn(robot.at(1.4, 0.4, 4));
    assertThat(robot.state().selection().indices()).containsExactly(0);
  }

  private static Placement cube() {
    return robot.state().volume().children().get(0);
  }

  private static List<String> history() {
    return EditorRobot.ask(() -> robot.bench.document().history(9));
  }

  @Test
  void aMoveSnapsToASiblingsFaceAndIsOneStep() {
    robot
        .push(KeyCode.G)
        .moveTo(robot.at(2, 1, 3).add(60, 0))
        .press(MouseButton.PRIMARY)
        .moveTo(robot.at(6.23, 1, 3).add(56, 9))
        .drop();
    assertThat(cube().transform()).isEqualTo(Transform.at(5.23, 0, 2));
    assertThat(history()).containsExactly("Move \"cube\"");
  }

  @Test
  void escapeCancelsADrag() {
    robot
        .push(KeyCode.G)
        .moveTo(robot.at(2, 1, 3).add(60, 0))
        .press(MouseButton.PRIMARY)
        .moveBy(70, 0);
    assertThat(cube().transform().position().x()).isGreaterThan(2);
    robot.push(KeyCode.ESCAPE).drop();
    assertThat(robot.state().scene()).isSameAs(SCENE);
    assertThat(history()).isEmpty();
  }

  @Test
  void aQuarterTurnIsExact() {
    Point2D centre = robot.at(2, 1, 3);
    robot
        .push(KeyCode.R)
        .moveTo(centre.add(53, -53))
        .press(MouseButton.PRIMARY)
        .moveTo(centre.add(-53, -50))
        .drop();
    assertThat(cube().transform())
        .isEqualTo(Transform.of(new Vector3d(1), new Vector3d(0, 0, 90), new Vector3d(3, 0, 2)));
  }

  @Test
  void scalingStretchesTheUseAndResizingTheVolume() {
    robot
        .push(KeyCode.S)
        .moveTo(robot.at(2, 0, 3).add(0, -84))
        .press(MouseButton.PRIMARY)
        .dropBy(0, -42);
    assertThat(cube().transform())
        .isEqualTo(Transform.of(new Vector3d(1, 1.5, 1), new Vector3d(), new Vector3d(1, 0, 2)));
    assertThat(cube().volume()).isSameAs(CUBE);
    robot
        .push(KeyCode.B)
        .moveTo(robot.at(1, 1.5, 3).add(-18, 0))
        .press(MouseButton.PRIMARY)
        .moveTo(robot.at(0, 1.5, 3).add(-15, 0))
        .drop();
    assertThat(cube().volume().size()).isEqualTo(new Vector3d(3, 2, 2));
    assertThat(cube().transform().position()).isEqualTo(new Vector3d(0, 0, 2));
  }

  @Test
  void theWheelZoomsToWhatIsUnderTheMouse() {
    robot.push(KeyCode.DIGIT5);
    Point2D corner = robot.at(7.5, 2.5, 4);
    double before = corner.distance(robot.at(1, 0, 4));
    robot.moveTo(corner).scroll(4, VerticalDirection.UP);
    assertThat(robot.at(7.5, 2.5, 4).distance(corner)).isLessThan(3);
    assertThat(Math.abs(Math.log(corner.distance(robot.at(1, 0, 4)) / before))).isGreaterThan(0.3);
  }

  @Test
  void arrowKeysNudgeAlongTheScreenByTheGridsStep() {
    robot.interact(() -> robot.bench.snapping().step.set(0.25));
    robot.push(KeyCode.RIGHT).push(KeyCode.UP).push(KeyCode.UP);
    robot.run("Top View");
    robot.at(0, 0, 0);
    robot.push(KeyCode.UP).interact(() -> robot.bench.snapping().step.set(0));
    assertThat(cube().transform()).isEqualTo(Transform.at(1.25, 0.5, 1.75));
  }

  @Test
  void theShadedViewShowsThePictureUnderTheHandles() {
    Preview preview = robot.bench.preview();
    Viewport viewport = robot.bench.viewport();
    robot.push(KeyCode.Z);
    robot.until(
        () -> {
          PreviewFrame frame = preview.frame().get();
          return frame != null
              && frame.exact()
              && frame.picture().width() == Math.ceil(viewport.getWidth());
        });
    Point2D wall = robot.at(7.7, 2.5, 4);
    Point2D pixel = EditorRobot.ask(() -> viewport.screenToLocal(wall));
    int x = (int) pixel.getX();
    int y = (int) pixel.getY();
    Picture picture = EditorRobot.ask(() -> preview.frame().get().picture());
    Image shown = EditorRobot.ask(() -> viewport.getParent().snapshot(null, null));
    assertThat(shown.getPixelReader().getArgb(x, y))
        .isEqualTo(picture.toArgb()[y * picture.width() + x])
        .isNotEqualTo(picture.toArgb()[0]);
    robot.clickOn(wall).push(KeyCode.Z);
    assertThat(robot.state().selection().indices()).containsExactly(1);
  }

  @Test
  void aLongNumberIsShownShortAndKeptExact() {
    robot.fill("placement-position-x", "1/3");
    assertThat(robot.lookup("#placement-position-x").queryTextInputControl().getText())
        .isEqualTo("0.333333");
    robot.clickOn("#placement-position-x");
    assertThat(robot.lookup("#placement-position-x").queryTextInputControl().getSelectedText())
        .isEqualTo("0.3333333333333333");
    robot.fill("placement-position-y", "1");
    assertThat(cube().transform()).isEqualTo(Transform.at(1.0 / 3, 1, 2));
  }

  @Test
  void aSingleClickOnAFieldsTextSelectsAllOfIt() {
    robot.fill("placement-position-x", "1/3");
    // A click elsewhere in between, so that the next one cannot count as a double click.
    robot.clickOn("#placement-position-y").clickOn("#placement-position-x");
    assertThat(robot.lookup("#placement-position-x").queryTextInputControl().getSelectedText())
        .isEqualTo("0.3333333333333333");
    robot.push(KeyCode.ESCAPE);
  }

  @Test
  void theListsFollowAnEditThatKeepsTheirRows() {
    robot.fill("placement-name", "die");
    robot.until(() -> robot.from(robot.lookup("#outliner")).lookup("die").tryQuery().isPresent());
    robot.clickOn(robot.from(robot.lookup("#library")).lookup("cube").queryLabeled());
    robot.fill("volume-size-x", "3");
    robot.interact(
        () -> robot.lookup("#library").queryListView().getContextMenu().getItems().get(0).fire());
    assertThat(robot.state().selected().get(0).volume()).isSameAs(cube().volume());
    assertThat(robot.state().volume().children()).hasSize(3);
  }

  @Test
  void aBadNumberIsRefusedWithItsReason() {
    robot.fill("volume-size-x", "-1");
    assertThat(robot.lookup("#warning").queryLabeled().getText())
        .isEqualTo("Size x: size must be above 0, not -1.0");
    assertThat(robot.lookup("#volume-size-x").queryTextInputControl().getText()).isEqualTo("2");
    assertThat(robot.state().scene()).isSameAs(SCENE);
  }

  @Test
  void aLongWarningShowsWholeAndAClickDismissesIt() {
    NotificationPane pane = robot.lookup(".notification-pane").query();
    Region bar = robot.lookup(".notification-bar").query();
    Label text = robot.lookup("#warning").query();
    robot.interact(() -> robot.bench.warn("a long cause, ".repeat(30)));
    robot.until(
        () -> {
          Bounds shown = pane.sceneToLocal(text.localToScene(text.getLayoutBounds()));
          return bar.isVisible()
              && shown.getHeight() > 60
              && shown.getMinY() >= 0
              && shown.getMaxY() <= bar.getHeight()
              && shown.getMaxX() < pane.getWidth();
        });
    robot.clickOn(text);
    assertThat(EditorRobot.ask(pane::isShowing)).isFalse();
  }

  @Test
  void whatIsCopiedCanBePastedInAnotherScene() {
    robot
        .push(KeyCode.SHORTCUT, KeyCode.C)
        .push(KeyCode.SHORTCUT, KeyCode.N)
        .push(KeyCode.SHORTCUT, KeyCode.V);
    assertThat(robot.state().volume().name()).isEqualTo("scene");
    assertThat(cube().volume().size()).isEqualTo(CUBE.size());
    assertThat(cube().transform()).isEqualTo(Transform.at(1, 0, 2));
  }

  @Test
  void keysAreOrderedByDraggingAndScrubbingMovesTheView() {
    robot.push(KeyCode.H);
    robot.at(0, 0, 0);
    robot.push(KeyCode.K).push(KeyCode.F);
    robot.at(0, 0, 0);
    robot.push(KeyCode.K).moveTo("#key-0").press(MouseButton.PRIMARY).dropBy(400, 0);
    Scene scene = robot.state().scene();
    assertThat(scene.film("film").keys())
        .extracting(Film.Key::camera)
        .containsExactly("key 2", "key");
    robot.clickOn(robot.point("#key-1").query().add(30, -24));
    assertThat(EditorRobot.ask(robot.bench.navigator()::camera)).isEqualTo(scene.camera("key"));
    robot.push(KeyCode.T);
  }
}
