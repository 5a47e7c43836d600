package dev.tenfold.editor.internal.feature.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.editor.internal.kit.ui.Popups;
import dev.tenfold.model.Shape;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The command search, and keys while a menu is open. */
class SearchWindowTest extends RoomWindowTestBase {

  private static void search(String query) {
    robot.push(KeyCode.SHORTCUT, KeyCode.K).write(query, 0).push(KeyCode.ENTER);
  }

  @Test
  void enterRunsTheBestHitAlsoForASynonym() {
    search("mirror");
    assertThat(robot.dialogText()).contains("Transform the selection");
    keys(KeyCode.ESCAPE);
    search("sphere");
    assertThat(child(2).volume().shape()).isEqualTo(Shape.BALL);
    search("add ball");
    assertThat(history()).as("not Undo Add Ball").hasSize(2);
    search("delete");
    assertThat(robot.state().volume().children()).hasSize(3);
    search("delete");
    assertThat(robot.dialogText()).contains("\"Delete\" has nothing to act on now");
    keys(KeyCode.ESCAPE);
  }

  @Test
  void everySynonymIsOfACommand() {
    assertThat(
            EditorRobot.ask(
                () ->
                    Synonyms.BY_COMMAND.keySet().stream()
                        .map(robot.bench.menus()::button)
                        .toList()))
        .hasSize(Synonyms.BY_COMMAND.size());
  }

  @Test
  void keysInAMenuDoNotReachTheScene() {
    robot.clickOn("Edit");
    robot.until(Popups::anyOpen);
    keys(
        KeyCode.X,
        KeyCode.DELETE,
        KeyCode.INSERT,
        KeyCode.DOWN,
        KeyCode.PAGE_UP,
        KeyCode.RIGHT,
        KeyCode.ESCAPE);
    robot.until(() -> !Popups.anyOpen());
    assertThat(robot.state().scene()).isSameAs(ROOM);
    assertThat(robot.state().selection().indices()).containsExactly(0);
  }

  @Test
  void helpClosesTheContextMenu() {
    robot.rightClickOn(robot.at(2, 1, 3));
    robot.until(Popups::anyOpen);
    keys(KeyCode.F1);
    assertThat(robot.dialogText()).contains("Mouse and keys");
    assertThat(EditorRobot.ask(Popups::anyOpen)).isFalse();
    keys(KeyCode.ESCAPE);
  }
}
