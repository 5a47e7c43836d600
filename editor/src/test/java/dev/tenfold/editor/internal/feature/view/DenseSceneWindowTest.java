package dev.tenfold.editor.internal.feature.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** How a scene of many solids opens. */
class DenseSceneWindowTest extends RoomWindowTestBase {
  private static boolean isShaded() {
    return EditorRobot.ask(robot.bench.viewport().options().shaded::get);
  }

  /** The pixels that the wireframe draws over the picture. */
  private static long inked() {
    return EditorRobot.ask(
        () -> {
          SnapshotParameters clear = new SnapshotParameters();
          clear.setFill(Color.TRANSPARENT);
          Image image = robot.bench.viewport().snapshot(clear, null);
          int width = (int) image.getWidth();
          return IntStream.range(0, width * (int) image.getHeight())
              .filter(i -> image.getPixelReader().getArgb(i % width, i / width) != 0)
              .count();
        });
  }

  @Test
  void opensShadedUnderTheOutlinesOfItsLevel() {
    Volume part = Volume.solid("grain", new Vector3d(1));
    for (int level = 0; level < 5; level++) {
      Volume inner = part;
      part =
          Volume.group(
              "level " + level,
              inner.size().mul(4, new Vector3d()),
              IntStream.range(0, 8)
                  .mapToObj(
                      i ->
                          new Vector3d(i & 1, (i >> 1) & 1, i >> 2)
                              .mul(2 * inner.size().x())
                              .add(inner.size().mul(0.5, new Vector3d())))
                  .map(at -> Placement.of(inner, Transform.at(at.x, at.y, at.z)))
                  .toList());
    }
    assertThat(isShaded()).isFalse();
    open(Scene.of(part));
    assertThat(isShaded()).isTrue();
    long outlined = inked();
    robot.run("Outlines");
    assertThat(inked()).isLessThan(outlined - 1000);
    open(ROOM);
    assertThat(isShaded()).isFalse();
  }
}
