package dev.tenfold.editor.internal.kit.ui;

import java.util.List;
import javafx.scene.control.Tooltip;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** The menus and lists that have dropped down over a window. Tooltips do not count. */
public final class Popups {
  private Popups() {}

  public static boolean anyOpen() {
    return !open().isEmpty();
  }

  public static void closeAll() {
    open().forEach(Window::hide);
  }

  private static List<Window> open() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof PopupWindow && !(window instanceof Tooltip))
        .toList();
  }
}
