package dev.tenfold.editor.internal;

import dev.tenfold.editor.internal.command.AddActions;
import dev.tenfold.editor.internal.command.CameraActions;
import dev.tenfold.editor.internal.command.EditActions;
import dev.tenfold.editor.internal.command.FileActions;
import dev.tenfold.editor.internal.command.HelpActions;
import dev.tenfold.editor.internal.command.LevelActions;
import dev.tenfold.editor.internal.command.SharingActions;
import dev.tenfold.editor.internal.command.ToolActions;
import dev.tenfold.editor.internal.command.ViewActions;
import dev.tenfold.editor.internal.inspector.FadePanel;
import dev.tenfold.editor.internal.panel.CameraPanel;
import dev.tenfold.editor.internal.panel.FilmPanel;
import dev.tenfold.editor.internal.panel.LevelBar;
import dev.tenfold.editor.internal.panel.Library;
import dev.tenfold.editor.internal.panel.LightingPanel;
import dev.tenfold.editor.internal.panel.Outliner;
import dev.tenfold.editor.internal.panel.PropertySheet;
import dev.tenfold.editor.internal.reference.Drops;
import dev.tenfold.editor.internal.reference.ReferenceActions;
import java.util.List;
import java.util.function.Consumer;

/** All that is installed in a window. A feature adds its actions, panels, layers and tools. */
final class Features {
  static final List<Consumer<Workbench>> ALL =
      List.of(
          FileActions::install,
          EditActions::install,
          AddActions::install,
          LevelActions::install,
          SharingActions::install,
          ToolActions::install,
          ViewActions::install,
          CameraActions::install,
          LevelBar::install,
          Outliner::install,
          Library::install,
          CameraPanel::install,
          FilmPanel::install,
          PropertySheet::install,
          LightingPanel::install,
          FadePanel::install,
          ReferenceActions::install,
          Drops::install,
          HelpActions::install);

  private Features() {}
}
