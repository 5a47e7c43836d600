package dev.tenfold.editor.internal.workbench;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Messages;
import dev.tenfold.editor.internal.kit.viewport.Viewport;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Where the parts of the window go. */
public final class WindowLayout {
  /** The pixels that Properties needs to show a placed solid down to its colour. */
  private static final double PROPERTIES_HEIGHT = 390;

  private final BorderPane root = new BorderPane();
  private final Map<Dock, TabPane> docks = new EnumMap<>(Dock.class);
  private final Messages messages = new Messages();
  private final BooleanProperty largePreview = new SimpleBooleanProperty();
  private final BooleanProperty bottomShown = new SimpleBooleanProperty();
  private final HBox viewBar = Controls.styled(Controls.row(), "bar");
  private final VBox header = new VBox(viewBar);

  private final HBox previewBar;
  private final VBox previewPane;
  private final BooleanProperty shaded;
  private final Preview preview;
  private final StackPane view;
  private final SplitPane views;
  private final SplitPane left;
  private final SplitPane right;
  private final SplitPane columns;

  WindowLayout(Viewport viewport, Preview preview) {
    for (Dock dock : Dock.values()) {
      TabPane tabs = Controls.styled(new TabPane(), Styles.DENSE);
      tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
      tabs.setFocusTraversable(false);
      docks.put(dock, tabs);
    }
    Label quality = Controls.muted("");
    quality.textProperty().bind(preview.status());
    previewBar =
        Controls.styled(Controls.row(new Label("Preview"), quality, Controls.spring()), "bar");
    previewPane = column(previewBar, preview);
    shaded = viewport.options().shaded;
    this.preview = preview;
    Label behind = Controls.styled(new Label(), "quality");
    behind.textProperty().bind(preview.status());
    behind.visibleProperty().bind(shaded.and(preview.status().isNotEmpty()));
    behind.setMouseTransparent(true);
    StackPane.setAlignment(behind, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(behind, new Insets(8));
    view = new StackPane(viewport, behind);
    views = new SplitPane(column(header, messages.withWarnings(view)));
    BorderPane middle = new BorderPane(views);
    middle.setMinWidth(240);
    bottomShown.addListener(
        (property, old, shown) -> middle.setBottom(shown ? tabs(Dock.BOTTOM) : null));
    left = stacked(tabs(Dock.UPPER_LEFT), tabs(Dock.LOWER_LEFT));
    right = stacked(previewPane, tabs(Dock.RIGHT));
    left.setMinWidth(150);
    right.setMinWidth(280);
    columns = new SplitPane(left, middle, right);
    SplitPane.setResizableWithParent(left, false);
    SplitPane.setResizableWithParent(right, false);
    Controls.clip(viewBar);
    root.setCenter(columns);
    root.setBottom(messages.bar());
    largePreview.addListener((property, old, large) -> placePreview(large, shaded));
    shaded.addListener((property, old, on) -> placePreview(on, largePreview));
  }

  /** Adds a panel as a tab. */
  public Tab addPanel(Dock dock, String title, Node content) {
    Tab tab = new Tab(title, content);
    tabs(dock).getTabs().add(tab);
    tabs(dock)
        .pseudoClassStateChanged(
            PseudoClass.getPseudoClass("lone"),
            dock == Dock.BOTTOM && tabs(dock).getTabs().size() == 1);
    return tab;
  }

  /** Brings a panel to the front. */
  public void showPanel(Tab tab) {
    tab.getTabPane().getSelectionModel().select(tab);
    if (tab.getTabPane().equals(tabs(Dock.BOTTOM))) {
      bottomShown.set(true);
    }
  }

  /** Whether the preview stands beside the wireframe, and not in the corner. */
  public BooleanProperty largePreview() {
    return largePreview;
  }

  /** Whether the panels under the wireframe show. */
  public BooleanProperty bottomShown() {
    return bottomShown;
  }

  /** Adds to the row above the wireframe, from left to right. */
  public void addToViewBar(Node... nodes) {
    viewBar.getChildren().addAll(nodes);
  }

  /** The width of the row above the wireframe. */
  public ReadOnlyDoubleProperty viewBarWidth() {
    return viewBar.widthProperty();
  }

  /** Adds a bar of its own between that row and the wireframe. */
  public void addBar(Node bar) {
    header.getChildren().add(bar);
  }

  /** Adds to the right end of the row above the preview. */
  public void addToPreviewBar(Node node) {
    previewBar.getChildren().add(node);
  }

  public Messages messages() {
    return messages;
  }

  Node root() {
    return root;
  }

  /** Dividers keep their places only once the window has its size. */
  public void placeDividers() {
    columns.setDividerPositions(0.19, 0.735);
    left.setDividerPositions(0.6);
    placePreviewDivider();
  }

  /** In a low window, the preview gives way to the panels under it. */
  private void placePreviewDivider() {
    right.setDividerPositions(
        Math.max(0.2, Math.min(0.36, 1 - PROPERTIES_HEIGHT / right.getHeight())));
  }

  void finish(MenuBar menus, ToolBar tools) {

    root.setTop(new VBox(menus, tools));
  }

  /** There is one preview, so asking for it in one place takes it from the other. */
  private void placePreview(boolean asked, BooleanProperty other) {
    if (asked) {
      other.set(false);
    }
    right.getItems().remove(previewPane);
    views.getItems().remove(previewPane);
    view.getChildren().remove(preview);
    previewPane.getChildren().remove(preview);
    if (shaded.get()) {
      view.getChildren().add(0, preview);
      return;
    }
    previewPane.getChildren().add(preview);
    if (largePreview.get()) {
      views.getItems().add(previewPane);
      views.setDividerPositions(0.44);
    } else {
      right.getItems().add(0, previewPane);
      placePreviewDivider();
    }
  }

  private TabPane tabs(Dock dock) {
    return Objects.requireNonNull(docks.get(dock));
  }

  private static VBox column(Node top, Node rest) {
    VBox.setVgrow(rest, Priority.ALWAYS);
    VBox column = new VBox(top, rest);
    column.setMinWidth(120);
    return column;
  }

  private static SplitPane stacked(Node upper, Node lower) {
    SplitPane pane = new SplitPane(upper, lower);
    pane.setOrientation(Orientation.VERTICAL);

    return pane;
  }
}
