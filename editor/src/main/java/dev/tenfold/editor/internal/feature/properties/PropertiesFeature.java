package dev.tenfold.editor.internal.feature.properties;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.workbench.Dock;
import dev.tenfold.editor.internal.workbench.Workbench;

/** The Properties panel. */
public final class PropertiesFeature {
  private PropertiesFeature() {}

  public static void install(Workbench bench) {
    PropertiesPanel panel = new PropertiesPanel(bench);
    bench.layout().addPanel(Dock.RIGHT, "Properties", panel.node());
    bench.watch(panel::refresh);
    bench
        .actions()
        .add(
            Action.of("Edit/paint", "Paint…", () -> Painting.ask(bench))
                .when(bench::hasSelection)
                .hint("Colours this use only")
                .inContextMenu());
  }
}
