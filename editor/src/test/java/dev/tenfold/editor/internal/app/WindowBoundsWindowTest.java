package dev.tenfold.editor.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.document.Settings;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The size of the window, and what fits in a small one. */
class WindowBoundsWindowTest {
  @TempDir Path folder;

  private Stage unshown() {
    return EditorRobot.ask(
        () -> {
          Stage stage = new Stage();
          WindowBounds.install(stage, new Settings(folder.resolve("state")), () -> {});
          return stage;
        });
  }

  @Test
  void theNextWindowHasTheSizeOfTheLast() {
    try (EditorRobot robot = EditorRobot.open(SceneDocument.emptyScene(), folder)) {
      robot.interact(() -> robot.bench.stage().setWidth(1000));
      robot.until(() -> robot.bench.stage().getScene().getWidth() <= 1000);
    }
    assertThat(unshown().getWidth()).isEqualTo(1000);
  }

  @Test
  void aWindowFromALostScreenComesBack() {
    EditorRobot.prepare();
    new Settings(folder.resolve("state")).set("window.bounds", "90000 -5000 900 600");
    Stage stage = unshown();
    assertThat(
            EditorRobot.ask(
                () ->
                    Screen.getPrimary()
                        .getVisualBounds()
                        .contains(stage.getX(), stage.getY(), 900, 600)))
        .isTrue();
  }

  @Test
  void aSmallWindowShowsTheColourAndKeepsTheLevelBarApart() {
    Volume leg = Volume.solid("leg", new Vector3d(1));
    Placement table =
        Placement.of(
            Volume.group("table", new Vector3d(1), List.of(Placement.of(leg, Transform.IDENTITY))),
            Transform.IDENTITY);
    Scene scene = Scene.of(Volume.group("room", new Vector3d(2), List.of(table, table)));
    // 720 less a title bar and a task bar.
    try (EditorRobot robot = EditorRobot.open(scene, folder, 1280, 660)) {
      robot.interact(() -> robot.bench.document().reveal(ScenePath.parse("0/0")));
      robot.until(
          () ->
              robot.lookup("#volume-colour").tryQuery().isPresent()
                  && bounds(robot, "#volume-colour").getHeight() > 0);
      assertThat(bounds(robot, "#volume-colour").getMaxY())
          .isLessThanOrEqualTo(bounds(robot, ".status-bar").getMinY());

      robot.run("Large Preview");
      robot.until(
          () ->
              robot.lookup("#level-uses").queryLabeled().getText().equals("2 uses")
                  && bounds(robot, "#breadcrumbs").getWidth() > 60);
      assertThat(bounds(robot, "#shaded").getMaxX())
          .isLessThanOrEqualTo(bounds(robot, "#wireframe").getMaxX());
    }
  }

  private static Bounds bounds(EditorRobot robot, String query) {
    Node node = robot.lookup(query).query();
    return node.localToScene(node.getLayoutBounds());
  }
}
