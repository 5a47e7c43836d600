package dev.tenfold.editor.internal.kit.document;

import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The kinds of file that Open reads. Only the native ones are saved back to. */
public final class FileTypes {
  public static final List<String> NATIVE = List.of("tfs", "json");

  private final Map<String, Function<Path, Scene>> readers = new LinkedHashMap<>();
  private final Map<List<String>, BiConsumer<Path, Consumer<Scene>>> dialogs =
      new LinkedHashMap<>();

  public FileTypes() {
    add(NATIVE, SceneFiles::read);
  }

  /** Adds a reader for endings such as {@code "obj"}. It is called off the UI thread. */
  public void add(List<String> endings, Function<Path, Scene> reader) {
    endings.forEach(ending -> readers.putIfAbsent(ending, reader));
  }

  /**
   * Has files with these endings read through a dialog, which hands on the scene if it is accepted.
   */
  public void addDialog(List<String> endings, BiConsumer<Path, Consumer<Scene>> dialog) {
    dialogs.put(endings, dialog);
  }

  /** Shows the file's dialog, and returns whether it has one. */
  public boolean ask(Path file, Consumer<Scene> then) {
    for (Map.Entry<List<String>, BiConsumer<Path, Consumer<Scene>>> dialog : dialogs.entrySet()) {
      if (hasEnding(file, dialog.getKey())) {
        dialog.getValue().accept(file, then);
        return true;
      }
    }
    return false;
  }

  public List<String> endings() {
    return List.copyOf(readers.keySet());
  }

  public Scene read(Path file) {
    for (Map.Entry<String, Function<Path, Scene>> reader : readers.entrySet()) {
      if (hasEnding(file, List.of(reader.getKey()))) {
        return reader.getValue().apply(file);
      }
    }
    throw new SceneException(
        file + ": the name must end in one of ." + String.join(", .", endings()));
  }

  /** An ending may hold a dot, as {@code "gds.gz"} does. */
  public static boolean hasEnding(Path file, List<String> endings) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return endings.stream().anyMatch(ending -> name.endsWith("." + ending));
  }

  public static boolean isNative(Path file) {
    return NATIVE.contains(ending(file));
  }

  /** What follows the name's last dot, in lower case. */
  public static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Endings without their dots, as the file dialogs take them. */
  public static List<String> withoutDots(List<String> endings) {
    return endings.stream().map(ending -> ending.substring(1)).toList();
  }
}
