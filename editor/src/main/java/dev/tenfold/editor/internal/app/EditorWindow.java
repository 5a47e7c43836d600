package dev.tenfold.editor.internal.app;

import dev.tenfold.editor.internal.feature.add.AddFeature;
import dev.tenfold.editor.internal.feature.camera.CameraFeature;
import dev.tenfold.editor.internal.feature.chip.ChipFeature;
import dev.tenfold.editor.internal.feature.edit.EditFeature;
import dev.tenfold.editor.internal.feature.exchange.ExchangeFeature;
import dev.tenfold.editor.internal.feature.fade.FadeFeature;
import dev.tenfold.editor.internal.feature.file.FileFeature;
import dev.tenfold.editor.internal.feature.film.FilmFeature;
import dev.tenfold.editor.internal.feature.help.HelpFeature;
import dev.tenfold.editor.internal.feature.hierarchy.HierarchyFeature;
import dev.tenfold.editor.internal.feature.library.LibraryFeature;
import dev.tenfold.editor.internal.feature.lighting.LightingFeature;
import dev.tenfold.editor.internal.feature.properties.PropertiesFeature;
import dev.tenfold.editor.internal.feature.reference.ReferenceFeature;
import dev.tenfold.editor.internal.feature.transform.TransformFeature;
import dev.tenfold.editor.internal.feature.view.ViewFeature;
import dev.tenfold.editor.internal.kit.document.Settings;
import dev.tenfold.editor.internal.workbench.Feature;
import dev.tenfold.editor.internal.workbench.Workbench;
import java.util.List;
import javafx.stage.Stage;

/** Puts a window together: a workbench, and the features in it. */
public final class EditorWindow {
  /** Their order is that of the groups in a menu, of the tabs in a dock and of the view's bar. */
  private static final List<Feature> FEATURES =
      List.of(
          FileFeature::install,
          EditFeature::install,
          AddFeature::install,
          HierarchyFeature::install,
          LibraryFeature::install,
          TransformFeature::install,
          ViewFeature::install,
          CameraFeature::install,
          FilmFeature::install,
          PropertiesFeature::install,
          LightingFeature::install,
          FadeFeature::install,
          ExchangeFeature::install,
          ChipFeature::install,
          ReferenceFeature::install,
          HelpFeature::install);

  private EditorWindow() {}

  /** Leaves showing it to the caller. */
  public static Workbench create(Stage stage, Settings settings) {
    stage.getIcons().add(AppIcon.image());
    Workbench bench = new Workbench(stage, settings, FEATURES);
    WindowBounds.install(stage, settings, bench.layout()::placeDividers);
    return bench;
  }
}
