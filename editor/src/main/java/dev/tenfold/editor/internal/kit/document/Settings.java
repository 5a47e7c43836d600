package dev.tenfold.editor.internal.kit.document;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** What the editor remembers between runs. A folder that cannot be used only makes it forget. */
public final class Settings {
  private static final int RECENT = 10;

  private final Path folder;
  private final Properties values = new Properties();

  public Settings(Path folder) {
    this.folder = folder;
    try (InputStream in = Files.newInputStream(file())) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
  }

  /** The settings in the user's own folder, or where {@code tenfold.state} points. */
  public static Settings ofUser() {
    String chosen = System.getProperty("tenfold.state");
    if (chosen != null) {
      return new Settings(Path.of(chosen));
    }
    String state = System.getenv("XDG_STATE_HOME");
    return new Settings(
        state == null || state.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".local", "state", "tenfold")
            : Path.of(state, "tenfold"));
  }

  public Path folder() {
    return folder;
  }

  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public void set(String key, String value) {
    if (!value.equals(values.setProperty(key, value))) {
      store();
    }
  }

  /** The files last opened or saved, the latest first. */
  public List<Path> recentFiles() {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < RECENT && values.containsKey("recent." + i); i++) {
      try {
        files.add(Path.of(get("recent." + i, "")));
      } catch (InvalidPathException e) {
        break;
      }
    }
    return files;
  }

  public void addRecentFile(Path file) {
    List<Path> files =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
            .distinct()
            .limit(RECENT)
            .toList();
    for (int i = 0; i < files.size(); i++) {
      values.setProperty("recent." + i, files.get(i).toString());
    }
    store();
  }

  private void store() {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file(), out -> values.store(out, null));
    } catch (IOException | SceneException e) {
      System.err.println("tenfold: the editor's settings are not kept: " + e.getMessage());
    }
  }

  private Path file() {
    return folder.resolve("editor.properties");
  }
}
