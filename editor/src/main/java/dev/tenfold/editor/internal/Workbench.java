package dev.tenfold.editor.internal;

import dev.tenfold.editor.internal.action.Actions;
import dev.tenfold.editor.internal.action.Menus;
import dev.tenfold.editor.internal.document.Document;
import dev.tenfold.editor.internal.document.Formats;
import dev.tenfold.editor.internal.document.Settings;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.preview.Preview;
import dev.tenfold.editor.internal.tool.Snapping;
import dev.tenfold.editor.internal.ui.Choosers;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Sheets;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.Navigator;
import dev.tenfold.editor.internal.view.Tool;
import dev.tenfold.editor.internal.view.Viewport;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Siblings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** One editor window, as its features see it. Used on the JavaFX thread only. */
public final class Workbench {
  /** Where a panel goes. Panels in one place share it as tabs. */
  public enum Place {
    UPPER_LEFT,
    LOWER_LEFT,
    RIGHT,
    BOTTOM
  }

  private final Stage stage;
  private final Settings settings;
  private final Document document = new Document(Document.emptyScene());
  private final Formats formats = new Formats();
  private final Actions actions = new Actions(this::attempt);
  private final Menus menus = new Menus(actions);
  private final Navigator navigator = new Navigator(document);
  private final Viewport viewport = new Viewport(document, navigator, this::attempt);
  private final Preview preview =
      new Preview(document, navigator, viewport.options(), this::attempt);
  private final StackPane layers = new StackPane();
  private final Sheets sheets = new Sheets(layers, viewport, this::attempt);
  private final Layout layout = new Layout(viewport, preview);
  private final Snapping snapping = new Snapping();
  private final Choosers choosers;
  private final SceneKeeper files;
  private final List<Runnable> closers = new ArrayList<>();
  private @Nullable ContextMenu contextMenu;

  /** Whether the last key ran an action, so that its letter must not land in a field. */
  private boolean keyTaken;

  /** Builds the window, and leaves showing it to the caller. */
  public Workbench(Stage stage, Settings settings) {
    this.stage = stage;
    this.settings = settings;
    choosers = new Choosers(stage, settings, sheets);
    layers.getChildren().add(layout.root());
    javafx.scene.Scene window = new javafx.scene.Scene(layers);
    window
        .getStylesheets()
        .add(Objects.requireNonNull(Workbench.class.getResource("editor.css")).toExternalForm());
    window.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    window.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (keyTaken) {
            event.consume();
          }
          keyTaken = false;
        });
    stage.setScene(window);
    stage.getIcons().add(AppIcon.image());
    stage.getProperties().put(Workbench.class, this);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closers.forEach(Runnable::run));
    onClose(preview::close);
    files = new SceneKeeper(this);
    viewport.setOnMouseClicked(this::rightClick);
    Features.ALL.forEach(feature -> feature.accept(this));
    layout.finish(menus.menuBar(), menus.toolBar());
    watch(actions::refresh);
    watch(
        () -> stage.setTitle((document.isModified() ? "*" : "") + document.name() + " – Tenfold"));
    viewport.tool().addListener((property, old, now) -> actions.refresh());
    stage.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        event -> {
          layers.applyCss();
          layers.layout();
          layout.placeDividers();
          if (!sheets.isOpen()) {
            viewport.requestFocus();
          }
        });
  }

  public Stage stage() {
    return stage;
  }

  public Settings settings() {
    return settings;
  }

  public Document document() {
    return document;
  }

  /** The document's scene, level and selection. */
  public State state() {
    return document.state();
  }

  public boolean hasSelection() {
    return !state().selection().indices().isEmpty();
  }

  public SceneKeeper files() {
    return files;
  }

  public Snapping snapping() {
    return snapping;
  }

  public Formats formats() {
    return formats;
  }

  public Actions actions() {
    return actions;
  }

  public Menus menus() {
    return menus;
  }

  public Navigator navigator() {
    return navigator;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Preview preview() {
    return preview;
  }

  public Sheets sheets() {
    return sheets;
  }

  public Choosers choosers() {
    return choosers;
  }

  public Layout layout() {
    return layout;
  }

  /** Runs now, and again soon after each change of the document; once for many quick changes. */
  public void watch(Runnable refresh) {
    document.onChange(Parts.coalesced(refresh));
    refresh.run();
  }

  public void onClose(Runnable closer) {
    closers.add(closer);
  }

  /** Shows a passing message in the status bar. */
  public void say(String message) {
    layout.messages().say(message);
  }

  /** Shows for a while, over the wireframe, why something was not done. */
  public void warn(String message) {
    layout.messages().warn(message);
  }

  /** Runs work, and shows its fault if it has one. The scene is then as it was. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (SceneException | OutOfMemoryError e) {
      warn(Words.fault(e));
    }
  }

  /** Selects a placed volume, wherever it is, and frames it. */
  public void jumpTo(ScenePath path) {
    document.reveal(path);
    navigator.frameSelection();
  }

  /** Opens a group as the level, and frames it. A solid is selected and framed instead. */
  public void goInto(ScenePath path) {
    Volume volume = path.volume(document.scene().root());
    if (volume.isSolid()) {
      jumpTo(path);
      say("\"" + volume + "\" is a solid, with nothing inside");
    } else {
      document.select(Siblings.of(path));
      navigator.comeIn();
    }
  }

  /** Shows the actions that apply to the selection, at a point of the screen. */
  public void showContextMenu(double screenX, double screenY) {
    if (contextMenu != null) {
      contextMenu.hide();
    }
    contextMenu = menus.contextMenu();
    contextMenu.show(stage, screenX, screenY);
  }

  private void rightClick(MouseEvent event) {
    if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
      int child = viewport.childAt(event.getX(), event.getY());
      Tool tool = viewport.tool().get();
      if ((tool == null || tool.picksChildren())
          && !state().selection().indices().contains(child)) {
        document.select(child < 0 ? List.of() : List.of(child));
      }
      showContextMenu(event.getScreenX(), event.getScreenY());
    }
  }

  private void press(KeyEvent event) {
    keyTaken = false;
    if (sheets.isOpen()) {
      return;
    }
    if (!Actions.isTyping(event)) {
      attempt(() -> viewport.press(event));
    }
    if (!event.isConsumed()) {
      actions.press(event);
    }
    keyTaken = event.isConsumed() && event.getCode().isLetterKey() && !event.isShortcutDown();
  }
}
