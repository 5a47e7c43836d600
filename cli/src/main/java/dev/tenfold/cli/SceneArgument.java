package dev.tenfold.cli;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The SCENE of a command: a file, or the name of a built-in scene. */
final class SceneArgument {
  private static final String WARNING = "tenfold: warning: ";

  @Parameters(
      index = "0",
      paramLabel = "SCENE",
      description =
          "A scene (.tfs, .json), a model (.obj, .stl, .gltf, .glb, .vox), or a built-in name such as city.")
  String name = "";

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  Scene load() {
    return load(name, this::warn);
  }

  void warn(String warning) {
    Objects.requireNonNull(command).commandLine().getErr().println(WARNING + warning);
  }

  static Scene load(String name) {
    return load(name, warning -> System.err.println(WARNING + warning));
  }

  /** Built-in names have no ending, and files need one, so the two cannot be confused. */
  private static Scene load(String name, Consumer<String> warning) {
    Path file = Path.of(name);
    if (SceneFiles.handles(file)) {
      return SceneFiles.read(file);
    }
    if (!name.contains(".") && !name.contains("/")) {
      return BuiltInScenes.find(name).orElseThrow(() -> unknown(name));
    }
    if (!ModelFiles.canRead(file)) {
      throw new SceneException(
          (file + ": cannot read this kind of file; the name must end in .tfs, .json, ")
              + String.join(", ", ModelFiles.readEndings()));
    }
    return ModelFiles.read(file, warning);
  }

  private static SceneException unknown(String name) {
    return new SceneException(
        ("\"" + name + "\" has no file ending, and is not a built-in scene; those are ")
            + String.join(", ", BuiltInScenes.names()));
  }
}
