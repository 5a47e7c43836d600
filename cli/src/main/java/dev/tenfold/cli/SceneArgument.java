package dev.tenfold.cli;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The SCENE of a command: a file, or the name of a built-in scene. */
final class SceneArgument {
  @Parameters(
      index = "0",
      paramLabel = "SCENE",
      description = "A scene file, or a built-in name such as city.")
  String name = "";

  Scene load() {
    return load(name);
  }

  /** Built-in names have no ending, and files need one, so the two cannot be confused. */
  static Scene load(String name) {
    Path file = Path.of(name);
    if (name.contains(".") || name.contains("/")) {
      return SceneFiles.read(file);
    }
    return BuiltInScenes.find(name).orElseThrow(() -> unknown(name));
  }

  private static SceneException unknown(String name) {
    return new SceneException(
        ("\"" + name + "\" has no file ending, and is not a built-in scene; those are ")
            + String.join(", ", BuiltInScenes.names()));
  }
}
