package dev.tenfold.editor.internal;

import dev.tenfold.editor.internal.kit.document.FileStamp;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * One window for a class of tests, on a room with a red cube, which is selected, and a red shelf.
 */
public abstract class RoomWindowTestBase {
  protected static final Rgb RED = Rgb.hex("#ff0000");
  private static final Volume CUBE = Volume.solid("cube", new Vector3d(2)).withColor(RED);
  private static final Volume SHELF =
      Volume.group("shelf", new Vector3d(2), List.of(Placement.of(CUBE, Transform.IDENTITY)));
  protected static final Scene ROOM =
      Scene.of(
          Volume.group(
              "room",
              new Vector3d(10, 4, 6),
              List.of(
                  Placement.of(CUBE, Transform.at(1, 0, 2)),
                  Placement.of(SHELF, Transform.at(7, 0, 2)))));

  @TempDir protected static Path folder;
  protected static EditorRobot robot;

  @BeforeAll
  static void openTheWindow() {
    robot = EditorRobot.open(ROOM, folder);
  }

  @AfterAll
  static void closeTheWindow() {
    if (robot != null) {
      robot.close();
    }
  }

  @BeforeEach
  void selectTheCube() {
    open(ROOM);
    robot.interact(() -> robot.bench.document().select(List.of(0)));
  }

  protected static void open(Scene scene) {
    robot.interact(
        () -> {
          robot.bench.files().opened(scene, "room", null, FileStamp.MISSING);
          robot.bench.viewport().requestFocus();
        });
    robot.until(() -> !robot.bench.navigator().isGliding());
  }

  protected static void keys(KeyCode... keys) {
    for (KeyCode key : keys) {
      robot.push(key);
    }
  }

  protected static Placement child(int index) {
    return robot.state().volume().children().get(index);
  }

  protected static List<String> history() {
    return EditorRobot.ask(() -> robot.bench.document().history(9));
  }

  protected static String field(String id) {
    return EditorRobot.ask(() -> robot.lookup("#" + id).queryTextInputControl().getText());
  }

  protected static Bounds bounds(String query) {
    return EditorRobot.ask(
        () -> {
          Node node = robot.lookup(query).query();
          return node.localToScene(node.getLayoutBounds());
        });
  }
}
