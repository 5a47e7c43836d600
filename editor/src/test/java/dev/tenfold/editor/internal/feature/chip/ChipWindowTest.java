package dev.tenfold.editor.internal.feature.chip;

import static dev.tenfold.editor.internal.EditorRobot.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.viewport.Viewport;
import dev.tenfold.model.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a layout through its dialog, hides a layer, and cuts the chip. */
class ChipWindowTest {
  /** OASIS: a square of 10 µm on 68/20, and one of 5 µm on 69/20. */
  private static final String LAYOUT =
      "2553454d492d4f415349530d0a0103312e3000e80701" // magic and START
          + "0e03746f70" // CELL
          + "14c34414904e14c345148827" // two RECTANGLEs
          + "020000000000000000000000000000"; // END

  @TempDir static Path folder;
  private static EditorRobot robot;

  @BeforeAll
  static void open() {
    robot = EditorRobot.open(SceneDocument.emptyScene(), folder);
  }

  @AfterAll
  static void close() {
    if (robot != null) {
      robot.close();
    }
  }

  private static long boxes() {
    return Counts.of(robot.state().scene()).boxes().longValueExact();
  }

  private static Vector3dc size() {
    return robot.state().scene().root().size();
  }

  @Test
  void aLayoutIsOpenedThinnedOutAndCut() throws IOException {
    Path file = Files.write(folder.resolve("a.oas"), HexFormat.of().parseHex(LAYOUT));
    assertThat(robot.lookup("#cut-south").tryQuery()).isEmpty();
    robot.interact(() -> robot.bench.files().open(file));
    robot.until(() -> robot.lookup(".modal #window").tryQuery().isPresent());
    robot.clickOn("met2 69/20");
    robot.fill("window", "0, 0, 8");
    assertThat(robot.dialogText()).contains("four numbers");
    robot.interact(() -> robot.lookup("#window").queryTextInputControl().setText("0, 0, 8, 10"));
    robot.clickOn("Import");
    robot.until(
        () -> !robot.bench.dialogs().isOpen() && robot.lookup("#cut-south").tryQuery().isPresent());
    assertThat(size().x()).isEqualTo(8);
    assertThat(boxes()).isEqualTo(2);

    robot.clickOn("met2 69/20");
    assertThat(boxes()).isEqualTo(3);

    robot.run("Cutting Planes");
    Viewport view = robot.bench.viewport();
    Vector3d knob = ask(() -> ((CutTool) view.tool().get()).knob(view.projection(), 2));
    robot.drag(robot.at(knob.x, knob.y, knob.z)).dropTo(robot.at(knob.x, knob.y, knob.z - 4));
    robot.until(() -> !robot.bench.document().inGesture());
    assertThat(size().z()).isCloseTo(6, within(0.2));

    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(size().z()).isEqualTo(10);
    robot.interact(() -> robot.lookup("#cut-east").queryAs(Slider.class).setValue(0.25));
    assertThat(size().x()).isEqualTo(2);
    robot.clickOn("Whole");
    assertThat(size().x()).isEqualTo(8);
  }
}
