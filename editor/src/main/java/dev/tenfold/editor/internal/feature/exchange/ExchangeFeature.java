package dev.tenfold.editor.internal.feature.exchange;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.ModelFiles;
import javafx.application.Platform;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Import and Export in the File menu, models in Open, and files dropped on the window. */
public final class ExchangeFeature {
  private ExchangeFeature() {}

  public static void install(Workbench bench) {
    bench
        .fileTypes()
        .add(
            FileTypes.withoutDots(ModelFiles.readEndings()),
            file -> ModelFiles.read(file, warning -> Platform.runLater(() -> bench.warn(warning))));
    ImportDialogs imports = new ImportDialogs(bench);
    ExportDialog exports = new ExportDialog(bench);
    bench
        .actions()
        .add(
            Action.of("File/exchange", "Import…", imports::whole)
                .icon(MaterialDesignI.IMPORT)
                .hint("Adds a model, a chip layout or another scene to the level"),
            Action.of("File/exchange", "Import Volume…", imports::volume)
                .hint("Adds one volume of another scene, with all that is in it"),
            Action.of("File/exchange", "Export…", exports::scene)
                .icon(MaterialDesignE.EXPORT)
                .hint("Writes the scene, or a part of it, as GLB or OBJ"));
    FileDrops.install(bench);
  }
}
