package dev.tenfold.editor.internal.feature.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes glass in the Properties panel. */
class OpacityWindowTest {
  @Test
  void anOpacityIsTypedOrDragged(@TempDir Path folder) {
    Volume cube = Volume.solid("cube", new Vector3d(2));
    Scene scene =
        Scene.of(
            Volume.group(
                "room",
                new Vector3d(10, 4, 6),
                List.of(Placement.of(cube, Transform.at(1, 0, 2)))));
    try (EditorRobot robot = EditorRobot.open(scene, folder)) {
      robot.run("Front View");
      robot.clickOn(robot.at(1.4, 0.4, 4));
      robot.fill("placement-paint", "#3366cc80");
      assertThat(paint(robot)).isEqualTo(Rgb.hex("#3366cc80"));
      robot.fill("placement-opacity", "20%");
      assertThat(paint(robot)).isEqualTo(Rgb.hex("#3366cc33"));

      robot.drag("#placement-opacity-slider .thumb").moveBy(15, 0).moveBy(15, 0).drop();
      robot.until(() -> robot.bench.document().history(9).size() == 3);
      assertThat(paint(robot).opacity()).isBetween(0.25, 0.9);
      robot.run("Undo");
      assertThat(paint(robot)).isEqualTo(Rgb.hex("#3366cc33"));
    }
  }

  private static Rgb paint(EditorRobot robot) {
    return robot.state().volume().children().get(0).paint();
  }
}
