package dev.tenfold.cli;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.FormatTable;
import dev.tenfold.exchange.internal.Importer;
import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The SCENE of a command: a file, or the name of a built-in scene. */
@Command
final class SceneArgument {
  private static final String WARNING = "tenfold: warning: ";

  private final FormatOptions formatOptions;
  private final FormatTable<FormatReader> readers;
  private @Nullable CommandSpec command;

  String name = "";

  SceneArgument() {
    this(FormatRegistry.READERS);
  }

  SceneArgument(FormatTable<FormatReader> readers) {
    this.readers = readers;
    formatOptions = new FormatOptions(readers);
  }

  /** For a command that has its own option of a format's name. */
  SceneArgument without(String option) {
    formatOptions.leaveOut(option);
    return this;
  }

  /** Built here and not by an annotation, so that the help follows the registry. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    this.command = command;
    String models = String.join(", ", readers.endings());
    command.addPositional(
        FormatOptions.positional(0, "SCENE", text -> name = text)
            .description(
                "A scene (.tfs, .json), a model (" + models + "), or a built-in name such as city.")
            .build());
    formatOptions.addTo(command);
  }

  Scene load() {
    return loader(name, formatOptions, readers, this::warn).get();
  }

  /** Also hands over what a model's format tells of its file. */
  Scene load(BiConsumer<String, Object> facts) {
    Importer importer = new Importer(readers, formatOptions.valuesFor(Path.of(name)), this::warn);
    return load(name, readers, file -> importer.scene(file, facts));
  }

  void warn(String warning) {
    Objects.requireNonNull(command).commandLine().getErr().println(WARNING + warning);
  }

  /** Checks the call now, and leaves the loading for later. */
  static Supplier<Scene> loader(String name, FormatOptions options) {
    return loader(
        name, options, FormatRegistry.READERS, warning -> System.err.println(WARNING + warning));
  }

  private static Supplier<Scene> loader(
      String name,
      FormatOptions options,
      FormatTable<FormatReader> readers,
      Consumer<String> warning) {
    Importer importer = new Importer(readers, options.valuesFor(Path.of(name)), warning);
    return () -> ReadAhead.take(name).orElseGet(() -> load(name, readers, importer::scene));
  }

  /** Built-in names have no ending, and files need one, so the two cannot be confused. */
  private static Scene load(
      String name, FormatTable<FormatReader> readers, Function<Path, Scene> importer) {
    Path file = Path.of(name);
    if (SceneFiles.handles(file)) {
      return SceneFiles.read(file);
    }
    if (!name.contains(".") && !name.contains("/")) {
      return BuiltInScenes.find(name).orElseThrow(() -> unknown(name));
    }
    if (readers.find(file).isEmpty()) {
      throw new SceneException(
          (file + ": cannot read this kind of file; the name must end in .tfs, .json, ")
              + String.join(", ", readers.endings()));
    }
    return importer.apply(file);
  }

  private static SceneException unknown(String name) {
    return new SceneException(
        ("\"" + name + "\" has no file ending, and is not a built-in scene; those are ")
            + String.join(", ", BuiltInScenes.names()));
  }
}
