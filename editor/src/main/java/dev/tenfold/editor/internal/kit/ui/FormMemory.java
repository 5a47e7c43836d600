package dev.tenfold.editor.internal.kit.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/**
 * What was last entered in a dialog. An entry comes back only while its field's default is the
 * same, so the length of one film is not offered for another.
 */
final class FormMemory {
  private final Map<String, String> entered = new HashMap<>();

  /** Fills a new form in, and returns what notes its values for the next. */
  Runnable recall(Node form) {
    List<Runnable> notes = new ArrayList<>();
    recall(form, notes);
    return () -> notes.forEach(Runnable::run);
  }

  private void recall(Node node, List<Runnable> notes) {
    if (node instanceof TextField field) {
      // A file's default folder follows the last one used, so only its name counts.
      String key = notes.size() + " " + field.getText().replaceFirst(".*[/\\\\]", "");
      field.setText(entered.getOrDefault(key, field.getText()));
      notes.add(() -> entered.put(key, field.getText()));
    } else if (node instanceof ComboBox<?> box) {
      String key = notes.size() + " " + box.getValue();
      int index = box.getItems().indexOf(entered.get(key));
      if (index >= 0) {
        box.getSelectionModel().select(index);
      }
      notes.add(() -> entered.put(key, String.valueOf(box.getValue())));
    } else if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> recall(child, notes));
    }
  }
}
