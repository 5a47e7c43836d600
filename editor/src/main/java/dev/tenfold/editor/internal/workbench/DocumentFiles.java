package dev.tenfold.editor.internal.workbench;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.document.Autosave;
import dev.tenfold.editor.internal.kit.document.FileStamp;
import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Dialogs;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Opens and saves the document's file, and sees to it that no work is lost on the way. */
public final class DocumentFiles {
  private final Workbench bench;
  private final SceneDocument document;
  private final CrashRecovery recoveries;
  private final Autosave autosave;

  /** The file as it was when it was last read or written. */
  private FileStamp known = FileStamp.MISSING;

  /** The file as it was when the user was last told about it. */
  private FileStamp told = FileStamp.MISSING;

  private boolean quitting;
  private boolean autosaveFailed;
  private @Nullable Runnable closeStartPage;

  DocumentFiles(Workbench bench) {
    this.bench = bench;
    document = bench.document();
    Path recovery = bench.settings().folder().resolve("recovery");
    recoveries = new CrashRecovery(bench, recovery, this::recover);
    autosave = new Autosave(recovery, why -> Platform.runLater(() -> autosaveFailed(why)));
    Timeline clock = new Timeline(new KeyFrame(Duration.seconds(2), event -> tick()));
    clock.setCycleCount(Animation.INDEFINITE);
    bench.stage().setOnShown(event -> clock.play());
    bench
        .stage()
        .setOnCloseRequest(
            event -> {
              event.consume();
              quit();
            });
    bench.onClose(
        () -> {
          clock.stop();
          // A window closed by the system, unasked, leaves its copy to be recovered.
          if (quitting || !document.isModified()) {
            autosave.close();
          }
        });
  }

  /** Shows an offer of scenes to start from, which stays until one has really been opened. */
  public void showStartPage(Node page, Node focus) {
    closeStartPage = bench.dialogs().show(page, focus, () -> closeStartPage = null);
  }

  /** False while a question or a running job is about the present scene, which must then stay. */
  public boolean acceptsFiles() {
    return !bench.dialogs().isOpen() || closeStartPage != null;
  }

  public void newScene() {
    whenSaved(() -> opened(SceneDocument.emptyScene(), "Untitled", null, FileStamp.MISSING));
  }

  public void openBuiltIn(String name) {
    whenSaved(
        () ->
            bench
                .dialogs()
                .run(
                    "Building " + name,
                    progress -> BuiltInScenes.find(name).orElseThrow(),
                    scene -> opened(scene, name, null, FileStamp.MISSING)));
  }

  public void chooseAndOpen() {
    bench.fileDialogs().open("Open", bench.fileTypes().endings(), this::open);
  }

  public void open(Path file) {
    whenSaved(
        () -> {
          FileStamp stamp = FileStamp.of(file);
          String name = String.valueOf(file.getFileName());
          Consumer<Scene> show = scene -> opened(scene, name, file, stamp);
          if (!bench.fileTypes().ask(file, show)) {
            bench.dialogs().run("Opening " + name, progress -> bench.fileTypes().read(file), show);
          }
        });
  }

  /** Shows a scene that has been read, from a file that had this stamp before the reading. */
  public void opened(Scene scene, String name, @Nullable Path file, FileStamp stamp) {
    if (closeStartPage != null) {
      closeStartPage.run();
      closeStartPage = null;
    }
    known = stamp;
    told = stamp;
    document.open(scene, name, file != null && FileTypes.isNative(file) ? file : null);
    if (!scene.cameras().isEmpty() && scene.defaultCamera(1).in().steps().isEmpty()) {
      bench.navigator().lookThrough(scene.defaultCamera(1));
    }
    if (file != null) {
      bench.settings().addRecentFile(file);
    }
  }

  /** Saves, and goes on only if that worked. */
  public void save(Runnable then) {
    Path file = document.file();
    FileStamp now = FileStamp.of(file);
    if (file == null) {
      saveAs(then);
    } else if (now.equals(known) || now.equals(FileStamp.MISSING)) {
      write(file, then);
    } else {
      told = now;
      bench
          .dialogs()
          .ask(
              document.name() + " has changed on disk",
              "Another program has written to it since it was opened. Saving would replace those changes.",
              new Dialogs.Answer("Save As…", () -> saveAs(then)),
              new Dialogs.Answer("Replace", () -> write(file, then)));
    }
  }

  public void saveAs(Runnable then) {
    bench
        .fileDialogs()
        .save(
            "Save As",
            document.file() == null ? document.stem() + ".tfs" : document.name(),
            FileTypes.NATIVE,
            file -> write(file, then));
  }

  private void write(Path file, Runnable then) {
    Scene scene = document.scene();
    try {
      SceneFiles.write(scene, file);
    } catch (SceneException | OutOfMemoryError e) {
      bench
          .dialogs()
          .ask(
              "The scene is not saved",
              DisplayText.fault(e),
              new Dialogs.Answer("Save As…", () -> saveAs(then)));
      return;
    }
    known = FileStamp.of(file);
    told = known;
    document.savedAs(scene, file);
    autosave.keep(document);
    bench.settings().addRecentFile(file);
    bench.say("Saved " + file);
    then.run();
  }

  public void quit() {
    whenSaved(
        () -> {
          quitting = true;
          bench.stage().hide();
        });
  }

  private void whenSaved(Runnable then) {
    if (!document.isModified()) {
      then.run();
      return;
    }
    bench
        .dialogs()
        .ask(
            "Save the changes to " + document.name() + "?",
            "What is not saved will be lost.",
            new Dialogs.Answer("Save", () -> save(then)),
            new Dialogs.Answer("Don't Save", then));
  }

  /** Offers the latest work that an editor left unsaved, if there is any. */
  public void offerRecovery() {
    recoveries.offer();
  }

  /** The unsaved work of earlier runs, for a menu. */
  public List<Action> recoveries() {
    return recoveries.choices();
  }

  private void recover(Autosave.Orphan orphan) {
    whenSaved(
        () ->
            bench
                .dialogs()
                .run(
                    "Recovering " + orphan.name(),
                    progress -> orphan.read(),
                    scene -> {
                      FileStamp now = FileStamp.of(orphan.file());
                      opened(scene, orphan.name(), orphan.file(), now);
                      if (now.modified() != null
                          && now.modified().toInstant().isAfter(orphan.time())) {
                        known = FileStamp.MISSING;
                      }
                      document.markUnsaved();
                      autosave.keep(document);
                      autosave.whenKept(orphan::discard);
                    }));
  }

  private void tick() {
    if (document.inGesture()) {
      return;
    }
    autosave.keep(document);
    Path file = document.file();
    FileStamp now = FileStamp.of(file);
    if (file == null || now.equals(told) || bench.dialogs().isOpen()) {
      return;
    }
    told = now;
    if (now.equals(known) && !now.equals(FileStamp.MISSING)) {
      // It was only out of reach for a while.
      return;
    }
    document.markUnsaved();
    if (now.equals(FileStamp.MISSING)) {
      bench.warn(document.name() + " is no longer on disk; save to keep the scene");
    } else {
      bench
          .dialogs()
          .choose(
              document.name() + " has changed on disk",
              "Another program has written to it. If you reload it, Undo brings back what you have now.",
              "Keep Mine",
              new Dialogs.Answer("Reload", () -> reload(file)));
    }
  }

  private void reload(Path file) {
    FileStamp stamp = FileStamp.of(file);
    bench
        .dialogs()
        .run(
            "Reloading " + document.name(),
            progress -> SceneFiles.read(file),
            scene -> {
              known = stamp;
              told = stamp;
              document.editWhole("Reload", scene);
              document.savedAs(scene, file);
            });
  }

  private void autosaveFailed(String why) {
    if (!autosaveFailed) {
      autosaveFailed = true;
      bench.warn("Autosave does not work: " + why);
    }
  }
}
