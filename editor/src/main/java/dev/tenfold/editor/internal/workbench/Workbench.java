package dev.tenfold.editor.internal.workbench;

import dev.tenfold.editor.internal.kit.action.ActionRegistry;
import dev.tenfold.editor.internal.kit.action.Menus;
import dev.tenfold.editor.internal.kit.concurrent.FxThreads;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.document.Settings;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Dialogs;
import dev.tenfold.editor.internal.kit.ui.FileDialogs;
import dev.tenfold.editor.internal.kit.ui.Popups;
import dev.tenfold.editor.internal.kit.view.Navigator;
import dev.tenfold.editor.internal.kit.viewport.InsertionPoint;
import dev.tenfold.editor.internal.kit.viewport.Snapping;
import dev.tenfold.editor.internal.kit.viewport.Tool;
import dev.tenfold.editor.internal.kit.viewport.Viewport;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Siblings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventDispatcher;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** One editor window, as its features see it. Used on the JavaFX thread only. */
public final class Workbench {
  private static final List<String> MENUS =
      List.of("File", "Edit", "Add", "Hierarchy", "Tools", "View", "Camera");

  private static final Set<KeyCode> MENU_KEYS =
      EnumSet.of(
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.UP,
          KeyCode.DOWN,
          KeyCode.ENTER,
          KeyCode.ESCAPE,
          KeyCode.TAB,
          KeyCode.ALT);

  private final Stage stage;
  private final Settings settings;
  private final SceneDocument document = new SceneDocument(SceneDocument.emptyScene());
  private final FileTypes fileTypes = new FileTypes();
  private final ActionRegistry actions = new ActionRegistry(MENUS, this::attempt);
  private final Menus menus = new Menus(actions);
  private final Navigator navigator = new Navigator(document);
  private final Viewport viewport = new Viewport(document, navigator, this::attempt);
  private final Preview preview =
      new Preview(document, navigator, viewport.options(), this::attempt);
  private final StackPane layers = new StackPane();
  private final Dialogs dialogs = new Dialogs(layers, viewport, this::attempt);
  private final WindowLayout layout = new WindowLayout(viewport, preview);
  private final Snapping snapping = new Snapping();
  private final InsertionPoint insertionPoint = new InsertionPoint(document, viewport, snapping);
  private final FileDialogs fileDialogs;
  private final DocumentFiles files;
  private final List<Runnable> closers = new ArrayList<>();
  private @Nullable ContextMenu contextMenu;

  /** Whether the last key ran an action, so that its letter must not land in a field. */
  private boolean keyTaken;

  /** Whether a menu was open as the last key was pressed. */
  private boolean keyInMenu;

  /** Builds the window with its features, and leaves showing it to the caller. */
  public Workbench(Stage stage, Settings settings, List<Feature> features) {
    this.stage = stage;
    this.settings = settings;
    fileDialogs = new FileDialogs(stage, settings, dialogs);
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
    // Escape closes a menu before any filter sees the key.
    EventDispatcher dispatcher = stage.getEventDispatcher();
    stage.setEventDispatcher(
        (event, tail) -> {
          if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            keyInMenu = Popups.anyOpen();
          }
          return dispatcher.dispatchEvent(event, tail);
        });

    stage.getProperties().put(Workbench.class, this);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closers.forEach(Runnable::run));
    onClose(preview::close);
    files = new DocumentFiles(this);
    viewport.setOnMouseClicked(this::rightClick);
    features.forEach(feature -> feature.install(this));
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
          if (!dialogs.isOpen()) {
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

  public SceneDocument document() {
    return document;
  }

  /** The document's scene, level and selection. */
  public EditorState state() {
    return document.state();
  }

  public boolean hasSelection() {
    return !state().selection().indices().isEmpty();
  }

  public DocumentFiles files() {
    return files;
  }

  /** Where new things go in the open level. */
  public InsertionPoint insertionPoint() {
    return insertionPoint;
  }

  public Snapping snapping() {
    return snapping;
  }

  public FileTypes fileTypes() {
    return fileTypes;
  }

  public ActionRegistry actions() {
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

  public Dialogs dialogs() {
    return dialogs;
  }

  public FileDialogs fileDialogs() {
    return fileDialogs;
  }

  public WindowLayout layout() {
    return layout;
  }

  /** Runs now, and again soon after each change of the document; once for many quick changes. */
  public void watch(Runnable refresh) {
    document.onChange(FxThreads.coalesced(refresh));
    refresh.run();
  }

  /** Gives a switch the value that it had in the last run, and keeps its changes for the next. */
  public void remember(String key, BooleanProperty option) {
    option.set(Boolean.parseBoolean(settings.get(key, Boolean.toString(option.get()))));
    option.addListener((property, old, now) -> settings.set(key, now.toString()));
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
      warn(DisplayText.fault(e));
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
    if (dialogs.isOpen()) {
      return;
    }
    if (keyInMenu) {
      if (!isCommand(event)) {
        // The menu bar and the lists still need the keys that steer them.
        keyTaken = !MENU_KEYS.contains(event.getCode());
        if (keyTaken) {
          event.consume();
        }
        return;
      }
      Popups.closeAll();
    }
    if (!ActionRegistry.isTyping(event)) {
      attempt(() -> viewport.press(event));
    }
    if (!event.isConsumed()) {
      actions.press(event);
    }
    keyTaken = event.isConsumed() && event.getCode().isLetterKey() && !event.isShortcutDown();
  }

  /** Whether a key is meant as a command even while a menu is open, as F1 and Ctrl+S are. */
  private static boolean isCommand(KeyEvent event) {
    return event.getCode().isFunctionKey()
        || (event.isShortcutDown() && event.getCode().isLetterKey());
  }
}
