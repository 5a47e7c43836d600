package dev.tenfold.editor.internal.app;

import dev.tenfold.editor.internal.kit.document.Settings;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Opens the window as it was left, or else as large as is useful, and always on a screen. */
final class WindowBounds {
  private static final String BOUNDS = "window.bounds";
  private static final String MAXIMIZED = "window.maximized";
  private static final double LEAST_WIDTH = 800;
  private static final double LEAST_HEIGHT = 520;

  /** A tiling window manager has the last word. */
  private static final int MOST_REGROWN = 10;

  private final Stage stage;
  private final Settings settings;
  private final Runnable relayOut;
  private final Dimension2D least;

  /** A window learns that it is maximised only after its new size, so this waits for both. */
  private final PauseTransition settling = new PauseTransition(Duration.millis(500));

  private int regrown;

  private WindowBounds(Stage stage, Settings settings, Runnable relayOut, Dimension2D least) {
    this.stage = stage;
    this.settings = settings;
    this.relayOut = relayOut;
    this.least = least;
  }

  /** {@code relayOut} runs if the window has had another size between opening and settling. */
  static void install(Stage stage, Settings settings, Runnable relayOut) {
    Rectangle2D wanted = saved(settings).orElseGet(WindowBounds::centred);
    Rectangle2D screen =
        Screen.getScreensForRectangle(wanted).stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    double width = Math.min(Math.max(LEAST_WIDTH, wanted.getWidth()), screen.getWidth());
    double height = Math.min(Math.max(LEAST_HEIGHT, wanted.getHeight()), screen.getHeight());
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setX(Math.max(screen.getMinX(), Math.min(wanted.getMinX(), screen.getMaxX() - width)));
    stage.setY(Math.max(screen.getMinY(), Math.min(wanted.getMinY(), screen.getMaxY() - height)));
    stage.setMaximized(Boolean.parseBoolean(settings.get(MAXIMIZED, "false")));

    WindowBounds bounds =
        new WindowBounds(
            stage,
            settings,
            relayOut,
            new Dimension2D(
                Math.min(LEAST_WIDTH, screen.getWidth()),
                Math.min(LEAST_HEIGHT, screen.getHeight())));
    stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> bounds.follow());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> bounds.settling.play());
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> bounds.save());
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> bounds.settling.stop());
  }

  private void follow() {
    Dimension2D first = new Dimension2D(stage.getWidth(), stage.getHeight());
    Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
        .forEach(
            value ->
                value.addListener((property, old, now) -> Platform.runLater(() -> changed(first))));
    settling.setOnFinished(event -> settled());
  }

  /** Under GTK, a window manager's first answer can shrink a new window to 200 pixels a side. */
  private void changed(Dimension2D first) {
    if (stage.getMinWidth() == 0
        && isTooSmall()
        && ++regrown <= MOST_REGROWN
        && !stage.isMaximized()) {
      stage.setWidth(first.getWidth());
      stage.setHeight(first.getHeight());
    }
    if (stage.isShowing()) {
      settling.playFromStart();
    }
  }

  private boolean isTooSmall() {
    return stage.getWidth() < least.getWidth() || stage.getHeight() < least.getHeight();
  }

  private void settled() {
    if (stage.getMinWidth() == 0) {
      // Any sooner, and this would hide the shrinking.
      stage.setMinWidth(least.getWidth());
      stage.setMinHeight(least.getHeight());
      if (regrown > 0 || stage.isMaximized()) {
        relayOut.run();
      }
    }
    save();
  }

  private static Rectangle2D centred() {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(1600, screen.getWidth());
    double height = Math.min(1000, screen.getHeight());
    return new Rectangle2D(
        screen.getMinX() + (screen.getWidth() - width) / 2,
        screen.getMinY() + (screen.getHeight() - height) / 2,
        width,
        height);
  }

  private static Optional<Rectangle2D> saved(Settings settings) {
    String text = settings.get(BOUNDS, "");
    if (!text.matches("(-?\\d{1,6} ){2}\\d{1,6} \\d{1,6}")) {
      return Optional.empty();
    }
    int[] n = Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    return Optional.of(new Rectangle2D(n[0], n[1], n[2], n[3]));
  }

  private void save() {
    settings.set(MAXIMIZED, Boolean.toString(stage.isMaximized()));
    if (!stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen()) {
      settings.set(
          BOUNDS,
          String.format(
              Locale.ROOT,
              "%.0f %.0f %.0f %.0f",
              stage.getX(),
              stage.getY(),
              stage.getWidth(),
              stage.getHeight()));
    }
  }
}
