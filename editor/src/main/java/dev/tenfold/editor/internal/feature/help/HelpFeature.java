package dev.tenfold.editor.internal.feature.help;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.action.CommandSearch;
import dev.tenfold.editor.internal.kit.action.ShortcutList;
import dev.tenfold.editor.internal.workbench.Workbench;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The Help menu. */
public final class HelpFeature {
  private HelpFeature() {}

  public static void install(Workbench bench) {
    Runnable search = () -> CommandSearch.show(bench.actions(), bench.dialogs(), Synonyms::of);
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
                        ShortcutList.show(
                            bench.actions(), bench.dialogs(), bench.stage().getHeight() - 190))
                .keys("F1")
                .hint("Lists the shortcuts"));
  }
}
