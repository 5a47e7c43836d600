package dev.tenfold.editor.internal.feature.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.preview.PreviewFrame;
import dev.tenfold.model.Light;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Renderer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sun, shadows and occlusion, in a real window. */
class LightingWindowTest {
  private static final Scene YARD =
      Scene.of(
              Volume.group(
                  "yard",
                  new Vector3d(10, 4, 10),
                  List.of(
                      Placement.of(
                          Volume.solid("lawn", new Vector3d(10, 0.1, 10)), Transform.IDENTITY),
                      Placement.of(Volume.solid("shed", new Vector3d(3)), Transform.at(4, 0, 4)))))
          .withLighting(SceneDocument.emptyScene().lighting());

  @TempDir Path folder;

  private static Light sun(EditorRobot robot) {
    return robot.state().scene().lighting().lights().get(0);
  }

  @Test
  void aDragOfTheSunIsOneStepAndFollowsTheView() {
    try (EditorRobot robot = EditorRobot.open(YARD, folder)) {
      Light before = sun(robot);
      assertThat(before.shadows()).isTrue();
      robot.run("Right View");
      robot.run("Move the Sun");
      robot.until(() -> !robot.bench.navigator().isGliding());
      Point2D middle = robot.point("#sun-dial").query();
      robot.drag("#sun-dial .sun").moveTo(middle.add(10, 10)).dropTo(middle.add(-25, 0));
      robot.until(() -> robot.bench.document().history(9).equals(List.of("Move Sun")));
      // Half way up on the left, which from the right is the root's +z.
      assertThat(sun(robot).direction().angleCos(new Vector3d(0, 1, 1)))
          .isCloseTo(1, within(0.003));
      assertThat(sun(robot).withToward(before.toward())).isEqualTo(before);
      robot.run("Undo");
      assertThat(sun(robot)).isEqualTo(before);
    }
  }

  @Test
  void shadowsAndOcclusionAreSwitchedInThePanelAndTheMenu() {
    try (EditorRobot robot = EditorRobot.open(YARD, folder)) {
      robot.run("Lights and Background");
      robot.answer("#sun-shadows");
      assertThat(sun(robot).shadows()).isFalse();
      robot.run("Shadows");
      assertThat(sun(robot).shadows()).isTrue();
      robot.clickOn("#world-soft-corners");
      assertThat(robot.state().scene().occlusion()).isEqualTo(32);
      robot.fill("world-reach", "12 px");
      robot.fill("light-1-intensity", "0.5");
      assertThat(robot.state().scene().occlusion()).isEqualTo(12);
      assertThat(sun(robot))
          .isEqualTo(new Light(sun(robot).toward(), 0.5, Rgb.WHITE).withShadows(true));
      robot.run("Ambient Occlusion");
      assertThat(robot.state().scene().occlusion()).isZero();
    }
  }

  @Test
  void thePreviewAddsShadowsWhenTheViewComesToRest() {
    try (EditorRobot robot = EditorRobot.open(YARD, folder)) {
      robot.until(() -> !robot.bench.navigator().isGliding());
      List<PreviewFrame> frames = new CopyOnWriteArrayList<>();
      robot.interact(
          () -> {
            robot.bench.preview().frame().addListener((property, old, now) -> frames.add(now));
            robot.bench.navigator().orbit(300, 20);
          });
      awaitExact(robot, frames);
      assertThat(frames).filteredOn(frame -> !frame.exact()).isNotEmpty().noneMatch(this::isShaded);
      assertThat(frames.get(frames.size() - 1)).matches(this::isShaded);

      frames.clear();
      robot.run("Move the Sun");
      robot.answer("#sun-dial .ring");
      awaitExact(robot, frames);
      assertThat(frames).hasSizeGreaterThan(1).allMatch(this::isShaded);
    }
  }

  private static void awaitExact(EditorRobot robot, List<PreviewFrame> frames) {
    robot.until(
        () ->
            frames.stream()
                .anyMatch(
                    frame ->
                        frame.exact()
                            && frame.scene().equals(robot.bench.document().scene())
                            && frame.camera().equals(robot.bench.navigator().camera())));
  }

  /** Whether the frame is the picture of its scene, shadows and all. */
  private boolean isShaded(PreviewFrame frame) {
    int[] whole = new Renderer().render(frame.scene(), frame.camera(), frame.settings()).toArgb();
    return Arrays.equals(frame.picture().toArgb(), whole);
  }
}
