package dev.tenfold.editor.internal.feature.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.model.Transform;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Moves, turns and scales as a user of Blender would. */
class TypedTransformWindowTest extends RoomWindowTestBase {

  @Test
  void gX2MovesAtOnceAndIsOneStep() {
    keys(KeyCode.G, KeyCode.X, KeyCode.DIGIT2);
    assertThat(child(0).transform()).isEqualTo(Transform.at(3, 0, 2));
    keys(KeyCode.PERIOD, KeyCode.DIGIT5, KeyCode.ENTER);
    assertThat(child(0).transform()).isEqualTo(Transform.at(3.5, 0, 2));
    assertThat(history()).containsExactly("Move \"cube\"");
    keys(KeyCode.X);
    assertThat(history()).startsWith("Delete \"cube\"");
  }

  @Test
  void escapeCancelsAndAnotherToolsKeyGoesOn() {
    keys(KeyCode.G, KeyCode.Z, KeyCode.MINUS, KeyCode.DIGIT1);
    assertThat(child(0).transform()).isEqualTo(Transform.at(1, 0, 1));
    keys(KeyCode.ESCAPE);
    assertThat(robot.state().scene()).isSameAs(ROOM);
    keys(KeyCode.R, KeyCode.Z, KeyCode.DIGIT9, KeyCode.DIGIT0);
    assertThat(child(0).transform())
        .isEqualTo(Transform.of(new Vector3d(1), new Vector3d(0, 0, 90), new Vector3d(3, 0, 2)));
    keys(KeyCode.S, KeyCode.DIGIT0, KeyCode.PERIOD, KeyCode.DIGIT5, KeyCode.ENTER);
    assertThat(child(0).transform().scale()).isEqualTo(new Vector3d(0.5));
    assertThat(history()).containsExactly("Scale \"cube\"", "Rotate \"cube\"");
  }
}
