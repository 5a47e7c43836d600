package dev.tenfold.editor.internal.feature.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.editor.internal.kit.view.ChildBoxes;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Where Insert puts a box. */
class InsertWindowTest extends RoomWindowTestBase {

  @Test
  void aNewBoxIsInNoOther() {
    Volume pillar = Volume.solid("pillar", new Vector3d(3, 4, 3));
    open(
        Scene.of(
            Volume.group(
                "hall",
                new Vector3d(10, 4, 10),
                List.of(Placement.of(pillar, Transform.at(3.5, 0, 3.5))))));
    keys(KeyCode.INSERT, KeyCode.INSERT, KeyCode.INSERT);
    List<Aabb> boxes =
        robot.state().volume().children().stream()
            .map(child -> BoxGeometry.bounds(List.of(child)))
            .toList();
    assertThat(boxes).hasSize(4);
    for (int i = 1; i < boxes.size(); i++) {
      Aabb box = boxes.get(i);
      assertThat(boxes.subList(0, i)).noneMatch(other -> other.overlaps(box, 1e-9));
    }
    assertThat(ChildBoxes.of(robot.state().volume()).overhangCount()).isZero();
  }
}
