package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.action.CommandSearch;
import dev.tenfold.editor.internal.action.Guide;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The Help menu. */
public final class HelpActions {
  private HelpActions() {}

  public static void install(Workbench bench) {
    Runnable search = () -> CommandSearch.show(bench.actions(), bench.sheets());
    bench
        .actions()
        .add(
            Action.of("Help/help", "Find a Command…", search)
                .keys("Shortcut+K", "F3")
                .icon(MaterialDesignM.MAGNIFY)
                .inToolbar(),
            Action.of(
                    "Help/help",
                    "Mouse and Keys",
                    () ->
                        Guide.show(
                            bench.actions(), bench.sheets(), bench.stage().getHeight() - 190))
                .keys("F1")
                .hint("Lists the shortcuts"));
  }
}
