package dev.tenfold.cli;

import static dev.tenfold.editor.internal.EditorRobot.ask;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.city.City;
import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stages the editor for the manual. It is no check: only {@code docs/pictures} runs it. */
class ManualScreenshots {
  @TempDir Path folder;
  private final Instant deadline = Instant.now().plusSeconds(300);
  private EditorRobot robot;

  @AfterEach
  void close() {
    if (robot != null) {
      robot.close();
    }
  }

  @Test
  void editor() throws IOException {
    openCity("quay", "town/home/house/study");
    robot.run("Timeline");
    robot.clickOn("Cameras");
    shoot("editor");
  }

  @Test
  void fadePanel() throws IOException {
    openCity("coast", "town");
    robot.answer("#fade-tab");
    robot.answer("#show-overlay");
    robot.answer("#loupe");
    Region preview = robot.bench.preview();
    ImageView overlay = robot.lookup("#fade-layer").queryAs(ImageView.class);
    await(() -> robot.lookup("#curve-summary").queryLabeled().getText().contains("town"));
    // A coarse overlay comes first.
    await(() -> overlay.getImage() != null);
    await(() -> overlay.getImage().getWidth() >= preview.getWidth());
    robot.clickOn(
        ask(() -> preview.localToScreen(0.25 * preview.getWidth(), 0.525 * preview.getHeight())));
    await(() -> !robot.lookup("#loupe-list").queryListView().getItems().isEmpty());
    shoot("fade-panel");
  }

  @Test
  void reference() throws IOException {
    Volume studio = Volume.group("studio", new Vector3d(6, 4, 6), List.of());
    robot =
        EditorRobot.open(
            Scene.of(studio.withReference(DeskLamp.mesh()))
                .withLighting(Lighting.DEFAULT.withBackground(Rgb.hex("#a9c6e8")))
                .withCamera("lamp", Camera.of(new Vector3d(5, 4.4, 9), new Vector3d(2.9, 1.6, 3))),
            folder);
    robot.run("Select Faces");
    selectPart(DeskLamp.FOOT, DeskLamp.ELBOW);
    edit("Fit Box");
    selectPart(DeskLamp.ELBOW, DeskLamp.HEAD);
    edit("Fit Box");
    selectPart(new Vector3d(DeskLamp.ELBOW).add(-0.14, 0.06, 0.16));
    edit("Fit Box");
    selectPart(DeskLamp.BASE);
    edit("Convert to Boxes");
    selectPart(DeskLamp.HEAD, DeskLamp.MOUTH);
    shoot("reference");
  }

  @Test
  void sun() throws IOException {
    Scene garden = BuiltInScenes.find("starter").orElseThrow();
    robot = EditorRobot.open(garden, folder);
    robot.run("Large Preview");
    robot.interact(() -> robot.bench.navigator().lookThrough(garden.camera("garden")));
    robot.run("Shadows");
    robot.run("Move the Sun");
    robot.answer("#sun-dial .sun");
    robot.drag("#sun-dial .sun").dropTo(robot.point("#sun-dial").query().add(-28, 10));
    shoot("sun");
  }

  @Test
  void chip() throws IOException {
    robot = EditorRobot.open(BuiltInScenes.find("chip").orElseThrow(), folder);
    await(() -> robot.lookup("#cut-south").tryQuery().isPresent());
    robot.clickOn("met5");
    robot.clickOn("Section");
    robot.interact(
        () -> {
          robot.bench.navigator().orbit(-60, 50);
          robot.bench.navigator().zoom(robot.bench.viewport().projection().target(), 1.8);
        });
    shoot("chip-editor");
  }

  private void openCity(String camera, String selection) {
    Scene city = City.scene();
    robot = EditorRobot.open(city, folder);
    robot.interact(
        () -> {
          robot.bench.stage().setWidth(1440);
          robot.bench.stage().setHeight(900);
        });
    robot.run("Large Preview");
    robot.interact(() -> robot.bench.document().reveal(ScenePath.parse(selection)));
    robot.interact(() -> robot.bench.navigator().lookThrough(city.camera(camera)));
  }

  /** Selects the part of the reference that shows midway between two points. */
  private void selectPart(Vector3dc from, Vector3dc to) {
    selectPart(new Vector3d(from).lerp(to, 0.5));
  }

  private void selectPart(Vector3dc point) {
    robot.clickOn(robot.at(point.x(), point.y(), point.z()));
    robot.run("Select Connected");
  }

  private void edit(String action) {
    int before = robot.state().scene().root().children().size();
    robot.run(action);
    robot.until(() -> robot.bench.document().scene().root().children().size() > before);
  }

  /** The city's overlay can take longer than the robot waits. */
  private void await(BooleanSupplier condition) {
    while (!ask(condition::getAsBoolean)) {
      assertThat(deadline).as("the time allowed").isAfter(Instant.now());
      robot.sleep(200);
    }
  }

  private void shoot(String name) throws IOException {
    robot.moveTo(new Point2D(900, 10));
    Screenshot.take(robot, name);
  }
}
