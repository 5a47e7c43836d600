package dev.tenfold.editor.internal.feature.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.model.Rgb;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Paints, turns and scales in the Properties panel. */
class PropertiesWindowTest extends RoomWindowTestBase {

  @Test
  void aTypedRotationAndScaleHaveTheHandlesPivots() {
    robot.fill("placement-rotation-z", "90");
    assertThat(child(0).transform().position()).isEqualTo(new Vector3d(3, 0, 2));
    robot.fill("placement-rotation-z", "0");
    robot.fill("placement-scale-x", "1.5");
    assertThat(child(0).transform().position()).isEqualTo(new Vector3d(0.5, 0, 2));
  }

  @Test
  void paintShowsOnASolidWithItsOwnColour() {
    robot.fill("placement-paint", "#0000ff");
    assertThat(child(0).paint()).isEqualTo(Rgb.hex("#0000ff"));
    assertThat(child(0).volume().color()).isNull();
    assertThat(child(1).volume().children().get(0).volume().color()).isEqualTo(RED);
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(robot.state().scene()).isSameAs(ROOM);
  }

  @Test
  void paintThatCannotShowInAGroupSaysSo() {
    robot.interact(() -> robot.bench.document().select(List.of(1)));
    robot.run("Paint…");
    robot.write("#0000ff", 0).push(KeyCode.ENTER);
    robot.until(
        () ->
            robot
                .lookup("#warning")
                .queryLabeled()
                .getText()
                .contains("does not show on \"shelf\""));
    assertThat(history()).containsExactly("Paint \"shelf\"");
  }
}
