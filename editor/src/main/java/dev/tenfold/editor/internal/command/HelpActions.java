package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.action.CommandSearch;
import dev.tenfold.editor.internal.ui.Form;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The Help menu. */
public final class HelpActions {
  private static final String[][] MOUSE = {
    {"Click", "Select; with Shift or Ctrl, add or take away"},
    {"Drag", "Select all that lies in a rectangle"},
    {"Drag a handle", "Edit; with Ctrl, without snapping"},
    {"Double-click", "Go into a group; Escape or Backspace goes out"},
    {"Right-click", "The commands for the selection"},
    {"Right-drag", "Orbit; so do middle-drag and Alt-drag"},
    {"Shift+right-drag", "Pan; so does Shift+middle-drag"},
    {"Wheel", "Zoom to what is under the mouse"},
    {"In the preview", "Click selects; double-click goes down to the solid"},
  };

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
            Action.of("Help/help", "Mouse Guide", () -> guide(bench))
                .keys("F1")
                .hint("What the buttons and the wheel do"));
  }

  private static void guide(Workbench bench) {
    Form form = new Form();
    for (String[] line : MOUSE) {
      form.fact(line[0], () -> line[1]);
    }
    bench.sheets().show("The mouse", form.node());
  }
}
