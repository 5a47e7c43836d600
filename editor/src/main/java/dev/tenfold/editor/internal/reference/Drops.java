package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.command.Spots;
import dev.tenfold.exchange.ModelFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.TransferMode;

/** Files dropped on the window: a model joins the open level, and a scene is opened. */
public final class Drops {
  private Drops() {}

  public static void install(Workbench bench) {
    javafx.scene.Scene window = bench.stage().getScene();
    window.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles() && isReady(bench)) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    window.setOnDragDropped(
        event -> {
          List<Path> files = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(!files.isEmpty());
          Point2D pixel = bench.viewport().sceneToLocal(event.getSceneX(), event.getSceneY());
          bench.stage().requestFocus();
          // The program that the files came from waits until this handler returns.
          Platform.runLater(() -> bench.attempt(() -> take(bench, files, pixel)));
        });
  }

  /** An open question or a running job is about the present scene, which must then stay. */
  private static boolean isReady(Workbench bench) {
    return !bench.sheets().isOpen() || bench.stage().getScene().lookup("#welcome") != null;
  }

  static void take(Workbench bench, List<Path> files, Point2D pixel) {
    if (files.isEmpty() || !isReady(bench)) {
      return;
    }
    if (files.size() > 1) {
      bench.warn("drop one file at a time");
      return;
    }
    Path file = files.get(0);
    if (ModelFiles.canRead(file) && !bench.document().scene().root().children().isEmpty()) {
      new Imports(bench)
          .whole(file, bench.viewport().contains(pixel) ? pixel : Spots.middle(bench));
    } else {
      bench.files().open(file);
    }
  }
}
