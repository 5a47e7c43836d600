package dev.tenfold.editor.internal.kit.ui;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.controlsfx.control.textfield.TextFields;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls that all panels use. */
public final class Controls {
  private Controls() {}

  public static Label muted(String text) {
    return styled(new Label(text), Styles.TEXT_MUTED);
  }

  public static Label heading(String text) {
    return styled(new Label(text), "heading");
  }

  /** A label that wraps, and is never cut short. */
  public static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A button whose text may be a name from a file. */
  public static Button button(String text, Runnable work) {
    Button button = new Button(text);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> work.run());
    return button;
  }

  public static Button iconButton(Ikon icon, String tip, Runnable work) {
    Button button = styled(button("", work), Styles.FLAT, Styles.BUTTON_ICON);
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setFocusTraversable(false);
    return button;
  }

  /** A menu's entry whose text may be a name from a file. */
  public static MenuItem item(String text, Runnable work) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> work.run());
    return item;
  }

  public static TextField searchField(String prompt) {
    TextField field = TextFields.createClearableTextField();
    field.setPromptText(prompt);
    return field;
  }

  /** A list under its search field. */
  public static VBox searchable(TextField search, ListView<?> list) {
    VBox.setMargin(search, new Insets(6));
    VBox.setVgrow(list, Priority.ALWAYS);
    return new VBox(search, list);
  }

  /** Lets Escape empty a search field and hand the focus on. */
  public static void leaveOnEscape(TextField search, Node next) {
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            search.clear();
            next.requestFocus();
          }
        });
  }

  /** Lets the up and down keys in a search field walk its list. */
  public static void steerFrom(TextField search, ListView<?> list) {
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            event.consume();
            list.fireEvent(event.copyFor(list, list));
          }
        });
  }

  /** Takes up the spare room in a row. */
  public static Region spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(6, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Scrolls up and down only. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  public static <N extends Node> N styled(N node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  /** Shows a node, or hides it so that it takes no room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** A muted paragraph that explains a form. */
  public static Label note(String text) {
    return styled(paragraph(text), Styles.TEXT_MUTED);
  }

  /** Keeps what has no room in a region from being drawn over its neighbours. */
  public static void clip(Region region) {
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(region.widthProperty());
    clip.heightProperty().bind(region.heightProperty());
    region.setClip(clip);
  }
}
