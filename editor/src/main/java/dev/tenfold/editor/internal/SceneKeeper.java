package dev.tenfold.editor.internal;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.Autosave;
import dev.tenfold.editor.internal.document.Document;
import dev.tenfold.editor.internal.document.FileStamp;
import dev.tenfold.editor.internal.document.Formats;
import dev.tenfold.editor.internal.ui.Sheets;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Opens and saves the document's file, and sees to it that no work is lost on the way. */
public final class SceneKeeper {
  private final Workbench bench;
  private final Document document;
  private final Recoveries recoveries;
  private final Autosave autosave;

  /** The file as it was when it was last read or written. */
  private FileStamp known = FileStamp.MISSING;

  /** The file as it was when the user was last told about it. */
  private FileStamp told = FileStamp.MISSING;

  private boolean quitting;
  private boolean autosaveFailed;
  private Runnable closeWelcome = () -> {};

  SceneKeeper(Workbench bench) {
    this.bench = bench;
    document = bench.document();
    Path recovery = bench.settings().folder().resolve("recovery");
    recoveries = new Recoveries(bench, recovery, this::recover);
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

  /** Offers scenes to start from. */
  public void welcome() {
    closeWelcome = Welcome.show(bench);
  }

  public void newScene() {
    whenSaved(() -> opened(Document.emptyScene(), "Untitled", null, FileStamp.MISSING));
  }

  public void openBuiltIn(String name) {
    whenSaved(
        () ->
            bench
                .sheets()
                .run(
                    "Building " + name,
                    progress -> BuiltInScenes.find(name).orElseThrow(),
                    scene -> opened(scene, name, null, FileStamp.MISSING)));
  }

  public void chooseAndOpen() {
    bench.choosers().open("Open", bench.formats().endings(), this::open);
  }

  public void open(Path file) {
    whenSaved(
        () -> {
          FileStamp stamp = FileStamp.of(file);
          String name = String.valueOf(file.getFileName());
          bench
              .sheets()
              .run(
                  "Opening " + name,
                  progress -> bench.formats().read(file),
                  scene -> opened(scene, name, file, stamp));
        });
  }

  /** Shows a scene that has been read, from a file that had this stamp before the reading. */
  public void opened(Scene scene, String name, @Nullable Path file, FileStamp stamp) {
    closeWelcome.run();
    known = stamp;
    told = stamp;
    document.open(scene, name, file != null && Formats.isNative(file) ? file : null);
    if (!scene.cameras().isEmpty() && scene.defaultCamera(1).in().steps().isEmpty()) {
      bench.navigator().lookThrough(scene.defaultCamera(1));
    }
    if (file != null) {
      bench.settings().addRecentFile(file);
    }
    if (scene.root().depth() > bench.viewport().options().deeperLevels.get() + 2
        && !bench.viewport().options().shaded.get()) {
      bench.say(
          "The wireframe shows only the top levels of this scene · Z shows it shaded · Double-click goes in");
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
          .sheets()
          .ask(
              document.name() + " has changed on disk",
              "Another program has written to it since it was opened. Saving would replace those changes.",
              new Sheets.Answer("Save As…", () -> saveAs(then)),
              new Sheets.Answer("Replace", () -> write(file, then)));
    }
  }

  public void saveAs(Runnable then) {
    bench
        .choosers()
        .save(
            "Save As",
            document.file() == null ? stem() + ".tfs" : document.name(),
            Formats.NATIVE,
            file -> write(file, then));
  }

  /** The document's name without its ending. */
  public String stem() {
    return document.name().replaceFirst("(?<=.)\\.\\w+$", "");
  }

  private void write(Path file, Runnable then) {
    Scene scene = document.scene();
    try {
      SceneFiles.write(scene, file);
    } catch (SceneException | OutOfMemoryError e) {
      bench
          .sheets()
          .ask(
              "The scene is not saved",
              Words.fault(e),
              new Sheets.Answer("Save As…", () -> saveAs(then)));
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
        .sheets()
        .ask(
            "Save the changes to " + document.name() + "?",
            "What is not saved will be lost.",
            new Sheets.Answer("Save", () -> save(then)),
            new Sheets.Answer("Don't Save", then));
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
                .sheets()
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
    if (file == null || now.equals(told) || bench.sheets().isOpen()) {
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
          .sheets()
          .choose(
              document.name() + " has changed on disk",
              "Another program has written to it. If you reload it, Undo brings back what you have now.",
              "Keep Mine",
              new Sheets.Answer("Reload", () -> reload(file)));
    }
  }

  private void reload(Path file) {
    FileStamp stamp = FileStamp.of(file);
    bench
        .sheets()
        .run(
            "Reloading " + document.name(),
            progress -> SceneFiles.read(file),
            scene -> {
              known = stamp;
              told = stamp;
              document.edit("Reload", old -> scene);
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
