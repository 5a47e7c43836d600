package dev.tenfold.editor.internal.kit.ui;

import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.kit.document.Settings;
import dev.tenfold.model.SceneException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** The system's dialogs for files, which start in the folder last used. */
public final class FileDialogs {
  private final Stage owner;
  private final Settings settings;
  private final Dialogs dialogs;
  private final Deque<Path> answers = new ArrayDeque<>();

  public FileDialogs(Stage owner, Settings settings, Dialogs dialogs) {
    this.owner = owner;
    this.settings = settings;
    this.dialogs = dialogs;
  }

  /** Answers the next dialog without showing it, for tests: a robot cannot find its way in one. */
  public void answerNext(Path file) {
    answers.add(file);
  }

  /** Asks for a file with one of some endings, such as {@code "obj"}. */
  public void open(String title, List<String> endings, Consumer<Path> then) {
    FileChooser chooser = chooser(title, endings);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    chosen(() -> chooser.showOpenDialog(owner)).ifPresent(then);
  }

  /** Asks where to write. A name with none of the endings gets the first. */
  public void save(String title, String name, List<String> endings, Consumer<Path> then) {
    FileChooser chooser = chooser(title, endings);
    chooser.setInitialFileName(name.replaceAll("[/\\\\]", "-"));
    chosen(() -> chooser.showSaveDialog(owner))
        .ifPresent(
            file -> {
              if (FileTypes.hasEnding(file, endings)) {
                then.accept(file);
                return;
              }
              Path ended = file.resolveSibling(file.getFileName() + "." + endings.get(0));
              confirmReplace(ended, () -> then.accept(ended));
            });
  }

  /** Goes on if there is no such file yet, or the user agrees to replace it. */
  public void confirmReplace(Path file, Runnable then) {
    if (Files.isRegularFile(file)) {
      dialogs.ask(
          "Replace " + file.getFileName() + "?",
          "There is a file of this name already.",
          new Dialogs.Answer("Replace", then));
    } else {
      then.run();
    }
  }

  /** Adds a row for a file to write, typed or browsed for. An ending of "" allows a folder. */
  public Supplier<Path> output(Form form, String name, List<String> endings) {
    TextField field = new TextField(new File(folder(), name.replaceAll("[/\\\\]", "-")).getPath());
    field.setId("output");
    HBox.setHgrow(field, Priority.ALWAYS);
    List<String> named = endings.stream().filter(ending -> !ending.isEmpty()).toList();
    form.row(
        "File",
        Controls.row(
            field,
            Controls.iconButton(
                MaterialDesignF.FOLDER_OPEN_OUTLINE,
                "Browse",
                () -> save("Write to", name, named, file -> field.setText(file.toString())))));
    return () -> {
      String text =
          field
              .getText()
              .strip()
              .replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
      try {
        Path file = folder().toPath().resolve(text);
        if (text.isEmpty() || !FileTypes.hasEnding(file, endings)) {
          throw new SceneException("File: the name must end in ." + String.join(" or .", named));
        }
        return file;
      } catch (InvalidPathException e) {
        throw new SceneException("File: " + e.getReason(), e);
      }
    };
  }

  private File folder() {
    File folder = new File(settings.get("folder", ""));
    return folder.isDirectory() ? folder : new File("").getAbsoluteFile();
  }

  private FileChooser chooser(String title, List<String> endings) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder());
    List<String> patterns =
        endings.stream()
            .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
            .toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter("." + String.join(", .", endings), patterns));
    return chooser;
  }

  private Optional<Path> chosen(Supplier<@Nullable File> dialog) {
    boolean maximized = owner.isMaximized();
    File file = answers.isEmpty() ? dialog.get() : answers.remove().toFile();
    // Under GTK, a window that waits for a dialog has a fixed size, and so stops being maximised.
    // It can be again only once the window manager has heard that the size is free.
    if (maximized && !owner.isMaximized()) {
      PauseTransition wait = new PauseTransition(Duration.millis(200));
      wait.setOnFinished(event -> owner.setMaximized(true));
      wait.play();
    }
    if (file != null && file.getParent() != null) {
      settings.set("folder", file.getParent());
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
