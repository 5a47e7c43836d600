package dev.tenfold.editor.internal.kit.action;

import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Dialogs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The dialog that lists what the mouse and the keys do. */
public final class ShortcutList {
  private static final List<Map.Entry<String, String>> MOUSE =
      List.of(
          Map.entry("Click", "Select; with Shift, add"),
          Map.entry("Drag", "Select in a rectangle"),
          Map.entry("Drag a handle", "Edit; with Ctrl, without snapping"),
          Map.entry("Double-click", "Go into a group"),
          Map.entry("Right-click", "The commands for the selection"),
          Map.entry("Right-drag", "Orbit; so do middle-drag and Alt-drag"),
          Map.entry("Shift+right-drag", "Pan"),
          Map.entry("Wheel", "Zoom to what is under the mouse"),
          Map.entry("Click x, y or z", "Look along that axis"),
          Map.entry("Double-click the preview", "Go down to that solid"));

  private ShortcutList() {}

  public static void show(ActionRegistry actions, Dialogs dialogs, double height) {
    List<Map.Entry<String, String>> keys = new ArrayList<>();
    for (Action action : actions.ordered()) {
      if (!action.keys.isEmpty()) {
        keys.add(Map.entry(action.keyText(), action.name.replace("…", "")));
      }
    }
    keys.add(Map.entry("G X 2", "Move by 2 along x"));
    keys.add(Map.entry("R Y 90, S 2", "Turn, Scale"));
    keys.add(Map.entry("Arrows", "Nudge"));
    keys.add(Map.entry("Page Up, Down", "Raise, Lower"));
    ScrollPane pane =
        Controls.scrolling(
            new VBox(
                8,
                Controls.heading("Mouse"),
                table(MOUSE, 2),
                Controls.heading("Keys"),
                table(keys, 3)));
    pane.setMaxHeight(height);
    dialogs.show("Mouse and keys", pane);
  }

  private static GridPane table(List<Map.Entry<String, String>> lines, int columns) {
    GridPane grid = Controls.styled(new GridPane(), "guide");
    int rows = (lines.size() + columns - 1) / columns;
    for (int i = 0; i < lines.size(); i++) {
      grid.add(Controls.muted(lines.get(i).getKey()), i / rows * 2, i % rows);
      grid.add(
          Controls.styled(new Label(lines.get(i).getValue()), "meaning"),
          i / rows * 2 + 1,
          i % rows);
    }
    return grid;
  }
}
