package dev.tenfold.editor.internal.feature.library;

import dev.tenfold.editor.internal.kit.concurrent.FxThreads;
import dev.tenfold.editor.internal.kit.viewport.Tool;
import dev.tenfold.editor.internal.workbench.SharingBadge;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.edit.Siblings;
import javafx.scene.layout.Region;

/** The library of volumes, and the commands that decide which placements share one. */
public final class LibraryFeature {
  /** In a narrower bar, the whole badge would leave the levels' names no room. */
  private static final double ROOMY_BAR = 560;

  private LibraryFeature() {}

  public static void install(Workbench bench) {
    SharingActions.install(bench);
    new LibraryPanel(bench).install();
    addBadge(bench);
  }

  /** Over the wireframe: how many uses the next drag would change. */
  private static void addBadge(Workbench bench) {
    SharingBadge badge =
        new SharingBadge(
            bench,
            "level-uses",
            () ->
                editsChild(bench) ? bench.state().selection() : Siblings.of(bench.state().level()));
    badge.node().setMinWidth(Region.USE_PREF_SIZE);
    bench.layout().addToViewBar(badge.node());
    Runnable refresh =
        () -> {
          boolean compact = bench.layout().viewBarWidth().get() < ROOMY_BAR;
          badge.setCompact(compact);
          badge.show(
              compact ? "" : "Edits change ",
              bench
                  .document()
                  .uses(
                      editsChild(bench) ? bench.state().subjectVolume() : bench.state().volume()));
        };
    bench.watch(refresh);
    Runnable refit = FxThreads.coalesced(refresh);
    bench.layout().viewBarWidth().addListener((property, old, now) -> refit.run());
    bench.viewport().tool().addListener((property, old, now) -> refresh.run());
  }

  private static boolean editsChild(Workbench bench) {
    Tool tool = bench.viewport().tool().get();
    return tool != null
        && tool.editsChildVolume()
        && bench.state().selection().indices().size() == 1;
  }
}
