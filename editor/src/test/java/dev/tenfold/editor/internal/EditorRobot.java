package dev.tenfold.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.app.EditorWindow;
import dev.tenfold.editor.internal.app.Toolkit;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.document.FileStamp;
import dev.tenfold.editor.internal.kit.document.Settings;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Scene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.joml.Vector3d;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/**
 * A real editor window, and a robot at its mouse and keys. Skips the test if there is no display.
 */
public final class EditorRobot extends FxRobot implements AutoCloseable {
  private static final int WAIT_SECONDS = 30;

  /** A window that something else opens may still be starting up. */
  private static final int ATTACHED_WAIT_SECONDS = 60;

  public final Workbench bench;
  private final int waitSeconds;

  private EditorRobot(int waitSeconds, Workbench bench) {
    this.waitSeconds = waitSeconds;
    this.bench = bench;
  }

  /** Makes ready for a window, or skips the test. */
  public static void prepare() {
    Assumptions.assumeTrue(
        !System.getProperty("os.name").equals("Linux") || System.getenv("DISPLAY") != null,
        "needs a display; ./check gives it one");
    System.setProperty("testfx.robot", "glass");
    Toolkit.start();
  }

  /** Waits for a window that something else opens after {@link #prepare}, and takes it over. */
  public static EditorRobot attach() {
    await(ATTACHED_WAIT_SECONDS, () -> Window.getWindows().stream().anyMatch(Window::isFocused));
    EditorRobot robot =
        new EditorRobot(
            ATTACHED_WAIT_SECONDS,
            ask(() -> (Workbench) Window.getWindows().get(0).getProperties().get(Workbench.class)));
    robot.targetWindow(robot.bench.stage());
    return robot;
  }

  /** Opens a window on a scene; its settings and autosaves go into {@code folder}. */
  public static EditorRobot open(Scene scene, Path folder) {
    return open(scene, folder, 1280, 800);
  }

  public static EditorRobot open(Scene scene, Path folder, int width, int height) {
    prepare();
    EditorRobot robot =
        new EditorRobot(
            WAIT_SECONDS,
            ask(
                () -> {
                  Workbench bench =
                      EditorWindow.create(new Stage(), new Settings(folder.resolve("state")));
                  bench.files().opened(scene, "Untitled", null, FileStamp.MISSING);
                  bench.stage().setWidth(width);
                  bench.stage().setHeight(height);
                  bench.stage().setX(0);
                  bench.stage().setY(0);
                  bench.stage().show();
                  bench.stage().requestFocus();
                  return bench;
                }));
    robot.targetWindow(robot.bench.stage());
    robot.until(() -> robot.bench.stage().isFocused());
    return robot;
  }

  /** Works something out on the JavaFX thread. */
  public static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }

  /** Waits until something holds, which is asked on the JavaFX thread. */
  public void until(BooleanSupplier condition) {
    await(waitSeconds, condition);
    // What has just appeared has no place to be clicked at until it is laid out.
    interactNoWait(
        () -> {
          bench.stage().getScene().getRoot().applyCss();
          bench.stage().getScene().getRoot().layout();
        });
  }

  private static void await(int seconds, BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    while (!ask(condition::getAsBoolean)) {
      assertThat(end - System.nanoTime()).as("time left to wait").isPositive();
      WaitForAsyncUtils.sleep(20, TimeUnit.MILLISECONDS);
    }
  }

  /** Presses and releases at once: on a busy machine a key that is held would repeat. */
  @Override
  public FxRobot push(KeyCode... keys) {
    return interact(
        () -> {
          Robot keyboard = new Robot();
          List<KeyCode> real = new ArrayList<>(List.of(keys));
          real.replaceAll(
              key ->
                  key == KeyCode.SHORTCUT
                      ? OS.MAC.isCurrentOs() ? KeyCode.COMMAND : KeyCode.CONTROL
                      : key);
          real.forEach(keyboard::keyPress);
          Collections.reverse(real);
          real.forEach(keyboard::keyRelease);
        });
  }

  /** Moves in a few steps, which is far quicker than pixel by pixel. */
  @Override
  public FxRobot moveTo(PointQuery place, Motion motion) {
    Point2D from = robotContext().getBaseRobot().retrieveMouse();
    for (int step = 1; step <= 4; step++) {
      robotContext().getMouseRobot().move(from.interpolate(place.query(), step / 4.0));
    }
    return this;
  }

  @Override
  public FxRobot clickOn(PointQuery place, Motion motion, MouseButton... buttons) {
    robotContext().getMouseRobot().move(place.query());
    return clickOn(buttons);
  }

  public EditorState state() {
    return ask(bench::state);
  }

  /** Runs an action by its name, as its menu would. */
  public void run(String action) {
    interact(() -> bench.actions().run(action));
  }

  /** The point of the screen that shows a point of the open level, once the view is still. */
  public Point2D at(double x, double y, double z) {
    until(() -> !bench.navigator().isGliding());
    return ask(
        () -> {
          Vector3d pixel = bench.viewport().projection().toScreen(new Vector3d(x, y, z));
          return bench.viewport().localToScreen(pixel.x, pixel.y);
        });
  }

  /** Types into the field with this id, and presses Enter. */
  public void fill(String id, String text) {
    clickOn("#" + id).write(text, 0).push(KeyCode.ENTER);
  }

  /** Waits for a node with this text or selector, and clicks it. */
  public void answer(String query) {
    until(
        () ->
            lookup(query)
                .tryQuery()
                .filter(node -> node.getLayoutBounds().getWidth() > 0)
                .isPresent());
    clickOn(query);
  }

  /** All the text on the dialogs over the window. */
  public String dialogText() {
    return ask(
        () ->
            lookup(".modal .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .sorted()
                .collect(Collectors.joining("\n")));
  }

  @Override
  public void close() {
    release(new KeyCode[0]).release(new MouseButton[0]).interact(bench.stage()::hide);
  }
}
