package dev.tenfold.editor.internal.feature.fade;

import dev.tenfold.editor.internal.kit.concurrent.LatestTaskRunner;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.preview.PreviewFrame;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.inspector.Labels;
import dev.tenfold.inspector.Pixel;
import dev.tenfold.inspector.Shot;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The depth list of one pixel of the preview, drawn and listed. */
final class LoupeSection extends VBox {
  private static final double SIDE = 112;
  private static final double RING = 7;
  private static final double LINE = 42;
  private static final int MOST_LINES = 4;
  private static final String INVITATION = "Switch the loupe on, and click a pixel of the preview.";

  /** Whether a click on the preview is for the loupe. */
  final BooleanProperty picking = new SimpleBooleanProperty();

  private final Workbench bench;
  private final LatestTaskRunner latest = new LatestTaskRunner("inspector", this::fail);
  private final Label summary = Controls.paragraph(INVITATION);
  private final Canvas pixel = new Canvas(SIDE, SIDE);
  private final ListView<Pixel.Fragment> list = new ListView<>();
  private final Button go = Controls.button("Go to Volume", this::jump);
  private final Circle ring = new Circle(RING, Color.TRANSPARENT);

  /** The pixel's centre, as shares of the preview's sides. */
  private @Nullable Point2D place;

  /** The frame that the listed paths belong to. */
  private @Nullable PreviewFrame listed;

  private @Nullable Scene scene;
  private int generation;

  LoupeSection(Workbench bench) {
    super(6);
    this.bench = bench;
    ToggleButton pick = new ToggleButton("Loupe");
    pick.selectedProperty().bindBidirectional(picking);
    pick.setId("loupe");
    go.setId("loupe-go");
    list.setId("loupe-list");
    summary.setId("loupe-summary");
    list.setCellFactory(view -> new FragmentCell());
    list.setFixedCellSize(LINE);
    list.getSelectionModel().selectedItemProperty().addListener((value, old, now) -> draw());
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            jump();
          }
        });
    ring.setStroke(Color.WHITE);
    ring.setStyle("-fx-effect: dropshadow(gaussian, black, 3, 0.7, 0, 0);");
    ring.setMouseTransparent(true);
    getChildren().addAll(Controls.row(pick, go), new HBox(10, pixel, summary), list);
    Preview preview = bench.preview();
    preview.overlay().getChildren().add(ring);
    preview.clickHandlers().add(0, this::click);
    preview.frame().addListener((value, old, now) -> follow(now));
    picking.addListener(
        (value, old, now) -> {
          preview.setCursor(now ? Cursor.CROSSHAIR : null);
          forget();
        });
    clear();
    bench.document().onChange(this::dropStale);
  }

  /** Another scene puts the loupe away. An edit voids the paths of a pixel that is not followed. */
  private void dropStale() {
    SceneDocument document = bench.document();
    boolean opened = generation != document.generation();
    if (opened) {
      picking.set(false);
    }
    if (opened || (place == null && !document.scene().equals(scene))) {
      clear();
    }
    generation = document.generation();
    scene = document.scene();
  }

  private void clear() {
    forget();
    listed = null;
    summary.setText(INVITATION);
    show(List.of());
  }

  /** Stops following the pixel. What was found stays listed. */
  private void forget() {
    place = null;
    latest.cancel();
    ring.setVisible(false);
  }

  private boolean click(PreviewFrame frame, double x, double y, MouseEvent event) {
    if (picking.get()) {
      place = new Point2D(x / frame.picture().width(), y / frame.picture().height());
      look(frame, place);
    }
    return picking.get();
  }

  private void follow(@Nullable PreviewFrame frame) {
    if (place != null && frame != null && frame.exact()) {
      look(frame, place);
    }
  }

  private void look(PreviewFrame frame, Point2D at) {
    Shot shot = FadeOverlay.atRest(bench.preview(), frame);
    int x = Math.max(0, Math.min(shot.width() - 1, (int) (at.getX() * shot.width())));
    int y = Math.max(0, Math.min(shot.height() - 1, (int) (at.getY() * shot.height())));
    ring.setCenterX((x + 0.5) / shot.width() * bench.preview().getWidth());
    ring.setCenterY((y + 0.5) / shot.height() * bench.preview().getHeight());
    ring.setVisible(true);
    latest.submit(
        false,
        progress -> Pixel.of(shot, x, y),
        found -> {
          listed = frame;
          summary.setText(found.summary());
          show(found.fragments());
        });
  }

  private void show(List<Pixel.Fragment> fragments) {
    list.getItems().setAll(fragments);
    list.setPrefHeight(LINE * Math.min(MOST_LINES, fragments.size()) + 2);
    list.getSelectionModel().selectFirst();
    Controls.show(list, !fragments.isEmpty());
    Controls.show(pixel, !fragments.isEmpty());
    draw();
  }

  private void fail(String why) {
    summary.setText(why);
    show(List.of());
  }

  private void jump() {
    Pixel.Fragment chosen = list.getSelectionModel().getSelectedItem();
    ScenePath path = chosen == null ? null : chosen.path();
    PreviewFrame frame = listed;
    if (path != null && frame != null) {
      forget();
      bench.attempt(() -> bench.jumpTo(frame.inDocument(path)));
    }
  }

  private static Color color(Rgb color) {
    return Color.web(color.toHex());
  }

  private void draw() {
    Pixel.Fragment chosen = list.getSelectionModel().getSelectedItem();
    go.setDisable(chosen == null || chosen.path() == null);
    GraphicsContext g = pixel.getGraphicsContext2D();
    g.clearRect(0, 0, SIDE, SIDE);
    g.setLineWidth(0.5);
    g.setStroke(Color.gray(0, 0.6));
    for (int i = list.getItems().size() - 1; i >= 0; i--) {
      Pixel.Fragment fragment = list.getItems().get(i);
      trace(g, fragment);
      g.setFill(color(fragment.color()).deriveColor(0, 1, 1, fragment.opacity()));
      g.fill();
      g.stroke();
    }
    if (chosen != null) {
      trace(g, chosen);
      g.setLineWidth(2);
      g.setStroke(Color.web("#ffa13d"));
      g.stroke();
    }
  }

  private static void trace(GraphicsContext g, Pixel.Fragment fragment) {
    g.beginPath();
    for (double[] polygon : fragment.polygons()) {
      g.moveTo(SIDE * polygon[0], SIDE * polygon[1]);
      for (int i = 2; i < polygon.length; i += 2) {
        g.lineTo(SIDE * polygon[i], SIDE * polygon[i + 1]);
      }
      g.closePath();
    }
  }

  /** A fragment as its colour, its path, and its figures. */
  private final class FragmentCell extends ListCell<Pixel.Fragment> {
    FragmentCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(Pixel.@Nullable Fragment fragment, boolean empty) {
      super.updateItem(fragment, empty);
      if (fragment == null || listed == null) {
        setGraphic(null);
        setTooltip(null);
        return;
      }
      ScenePath path = fragment.path();
      Label name = new Label(path == null ? "background" : Labels.path(listed.inDocument(path)));
      name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
      Label figures = Controls.muted(fragment.figures());
      figures.setStyle("-fx-font-size: 11px;");
      VBox words = new VBox(name, figures);
      words.setAlignment(Pos.CENTER_LEFT);
      setGraphic(Controls.row(new Rectangle(14, 28, color(fragment.color())), words));
      setTooltip(new Tooltip(name.getText() + "\n" + figures.getText()));
    }
  }
}
