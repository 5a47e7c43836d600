package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.workbench.Dock;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.layout.scene.LayoutOptions;
import java.util.List;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The Chip panel, which is there while the scene is a chip, and its actions. */
public final class ChipFeature {
  private static final String MENU = "Tools/chip";

  private ChipFeature() {}

  public static void install(Workbench bench) {
    List<String> endings = FormatRegistry.READERS.endingsWith(LayoutOptions.STACK);
    bench
        .fileTypes()
        .addDialog(
            FileTypes.withoutDots(endings), (file, then) -> LayoutDialog.show(bench, file, then));
    OpenChip chip = new OpenChip(bench);
    CutTool cutter = new CutTool(bench, chip);
    ChipPanel panel = new ChipPanel(bench, chip, cutter);
    Tab tab = bench.layout().addPanel(Dock.UPPER_LEFT, "Chip", panel.node());
    TabPane dock = tab.getTabPane();
    dock.getTabs().remove(tab);
    bench
        .actions()
        .add(
            Action.of(MENU, "Chip Layers", () -> bench.layout().showPanel(tab))
                .hint("Shows and hides the layers of a chip")
                .when(chip::isOpen),
            Action.of(MENU, "Cutting Planes", cutter::take)
                .hint("Drags a plane through a chip, for a cross-section")
                .checked(cutter::isInHand)
                .when(chip::isOpen));
    bench.watch(
        () -> {
          if (!chip.isOpen()) {
            dock.getTabs().remove(tab);
            cutter.putDown();
            return;
          }
          panel.refresh();
          if (!dock.getTabs().contains(tab)) {
            dock.getTabs().add(tab);
            bench.layout().showPanel(tab);
            // A wireframe of a chip shows next to nothing.
            bench.viewport().options().shaded.set(true);
          }
        });
  }
}
