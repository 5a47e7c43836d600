package dev.tenfold.editor.internal.kit.document;

import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names a step of history by its command and what that changed: {@code Move "chair"}. */
final class StepNames {
  private static final int LONGEST = 30;

  private StepNames() {}

  static String of(String command, EditorState before, EditorState after) {
    List<String> names = objects(command, before, after);
    List<String> distinct = names.stream().distinct().toList();
    if (distinct.isEmpty()) {
      return command;
    }
    if (distinct.size() == 1) {
      return command + (names.size() > 1 ? " " + names.size() + " × " : " ") + quoted(names.get(0));
    }
    return command
        + " "
        + quoted(names.get(0))
        + " and "
        + (names.size() == 2
            ? quoted(names.get(1))
            : DisplayText.count(names.size() - 1, "other", "others"));
  }

  private static List<String> objects(String command, EditorState before, EditorState after) {
    Scene old = before.scene();
    Scene now = after.scene();
    if (old.root().equals(now.root()) && old.volumes().equals(now.volumes())) {
      List<String> cameras = changed(old.cameras(), now.cameras());
      List<String> films = changed(old.films(), now.films());
      return command.endsWith("Camera") || films.isEmpty() ? cameras : films;
    }
    if (!before.selection().equals(after.selection())
        || !before.selected().equals(after.selected())) {
      // What is deleted may leave other things selected, as a level does its children.
      boolean gone = after.selected().isEmpty() || command.startsWith("Delete");
      return (gone ? before : after).selected().stream().map(DisplayText::name).toList();
    }
    List<String> named = onlyIn(now.volumes(), old.volumes());
    if (named.size() == 1) {
      return named;
    }
    Volume level = after.volume();
    boolean same =
        level.size().equals(before.volume().size())
            && Objects.equals(level.color(), before.volume().color());
    return same ? List.of() : List.of(level.name());
  }

  /** The keys that are new or have another value, or else those that have gone. */
  private static <T> List<String> changed(Map<String, T> old, Map<String, T> now) {
    List<String> keys =
        now.keySet().stream().filter(key -> !Objects.equals(old.get(key), now.get(key))).toList();
    return keys.isEmpty() ? onlyIn(old, now) : keys;
  }

  private static List<String> onlyIn(Map<String, ?> some, Map<String, ?> others) {
    return some.keySet().stream().filter(key -> !others.containsKey(key)).toList();
  }

  private static String quoted(String name) {
    return "\"" + (name.length() > LONGEST ? name.substring(0, LONGEST) + "…" : name) + "\"";
  }
}
