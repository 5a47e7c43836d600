package dev.tenfold.editor.internal.feature.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.model.Camera;
import javafx.scene.Node;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** The dialog of a camera's numbers. */
class CameraWindowTest extends RoomWindowTestBase {

  @Test
  void showsFewDigitsAndKeepsAll() {
    Camera camera = Camera.of(new Vector3d(Math.PI, 10.0 / 3, 20), new Vector3d(1, 1e-17, 1));
    open(ROOM.withCamera("door", camera));
    robot.clickOn("Cameras");
    robot.answer("door");
    robot.clickOn(
        robot
            .lookup((Node node) -> "Name and numbers…".equals(node.getAccessibleText()))
            .queryButton());
    assertThat(field("eye-x")).isEqualTo("3.141593");
    assertThat(field("target-y")).isEqualTo("0");
    robot.fill("eye-z", "21");
    assertThat(robot.state().scene().camera("door").eye())
        .isEqualTo(new Vector3d(Math.PI, 10.0 / 3, 21));
    assertThat(history()).containsExactly("Change Camera \"door\"");
  }
}
