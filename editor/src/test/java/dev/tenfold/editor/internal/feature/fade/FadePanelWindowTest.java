package dev.tenfold.editor.internal.feature.fade;

import static dev.tenfold.editor.internal.EditorRobot.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.editor.internal.EditorRobot;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.preview.PreviewFrame;
import dev.tenfold.inspector.FalseColor;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.RenderSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the fade inspector with the mouse. */
class FadePanelWindowTest {
  private static final Volume GRAIN =
      Volume.solid("grain", new Vector3d(0.1, 0.1, 0.01)).withColor(Rgb.WHITE);
  private static final Volume SLAB =
      Volume.solid("slab", new Vector3d(40, 20, 1)).withColor(Rgb.hex("#ff0000"));

  @TempDir Path folder;
  private EditorRobot robot;

  /** A red slab above a white field of grains, each between 1/3 and 1 pixel in the preview. */
  private static Scene scene() {
    Volume row = repeat("row", new Vector3d(40, 0.1, 0.01), GRAIN, 400, 0.1, 0);
    Volume sand = repeat("sand", new Vector3d(40, 20, 0.01), row, 200, 0, 0.1);
    List<Placement> both =
        List.of(
            Placement.of(sand, Transform.IDENTITY).withName("sand"),
            Placement.of(SLAB, Transform.at(0, 20, 0)).withName("slab"));
    Camera front =
        Camera.of(new Vector3d(20, 20, 50), new Vector3d(20, 20, 0))
            .withLens(new Lens.Orthographic(40));
    return Scene.of(Volume.group("yard", new Vector3d(40, 40, 1), both))
        .withLighting(Lighting.DEFAULT.withAmbient(1).withLights(List.of()))
        .withCamera("front", front)
        .withCamera("away", front.withLens(new Lens.Orthographic(400_000)))
        .withFilms(
            Map.of("out", new Film(List.of(new Film.Key(0, "front"), new Film.Key(1, "away")))));
  }

  private static Volume repeat(
      String name, Vector3d size, Volume part, int count, double dx, double dy) {
    return Volume.group(
        name,
        size,
        IntStream.range(0, count)
            .mapToObj(i -> Placement.of(part, Transform.at(i * dx, i * dy, 0)))
            .toList());
  }

  @BeforeEach
  void openThePanel() {
    robot = EditorRobot.open(scene(), folder);
    robot.interact(() -> robot.bench.viewport().options().shaded.set(false));
    robot.answer("#fade-tab");
    untilThePreviewShows(Fade.MEASURED);
  }

  @AfterEach
  void close() {
    if (robot != null) {
      robot.close();
    }
  }

  private PreviewFrame frame() {
    return robot.bench.preview().frame().get();
  }

  private void untilThePreviewShows(Fade fade) {
    robot.until(() -> frame() != null && frame().exact() && frame().settings().fade().equals(fade));
  }

  private String text(String id) {
    return robot.lookup(id).query().lookupAll(".label").stream()
        .map(label -> ((Label) label).getText())
        .collect(Collectors.joining("\n"));
  }

  private void choose(String id, String item) {
    robot.clickOn(id);
    robot.until(() -> robot.lookup(id).queryComboBox().isShowing());
    robot.clickOn(
        robot
            .lookup(".combo-box-popup .list-cell")
            .match(cell -> item.equals(((ListCell<?>) cell).getText()))
            .<Node>query());
  }

  private Point2D inPreview(double across, double down) {
    Preview preview = robot.bench.preview();
    return ask(
        () -> preview.localToScreen(across * preview.getWidth(), down * preview.getHeight()));
  }

  private int layerAt(double down) {
    Image image = robot.lookup("#fade-layer").queryAs(ImageView.class).getImage();
    return image
            .getPixelReader()
            .getArgb((int) image.getWidth() / 2, (int) (down * image.getHeight()))
        & 0xffffff;
  }

  @Test
  void leavingThePanelGivesThePictureAndTheShadedViewBack() {
    BooleanProperty shaded = robot.bench.viewport().options().shaded;
    robot.clickOn("Properties");
    robot.run("Shaded");
    robot.answer("#fade-tab");
    assertThat(EditorRobot.ask(shaded::get)).isFalse();
    assertThat(robot.lookup("#shaded").queryAs(ToggleButton.class).isSelected()).isFalse();
    robot.run("Difference");
    robot.until(() -> robot.lookup("#fade-layer").queryAs(ImageView.class).getImage() != null);
    robot.clickOn("Properties");
    assertThat(EditorRobot.ask(shaded::get)).isTrue();
    assertThat(robot.lookup("#fade-layer").queryAs(ImageView.class).getImage()).isNull();
  }

  @Test
  void thePreviewAndTheOverlayFollowTheRuleAndTheSlider() {
    robot.clickOn("#show-overlay");
    robot.until(() -> text("#fade-legend").contains("0.0% stood in for"));
    assertThat(ask(() -> layerAt(0.7)))
        .matches(rgb -> rgb >> 16 > 240 && (rgb & 255) < 90, "the colour of fading");

    choose("#fade-rule", "paper");
    robot.drag("#fade-range .high-thumb").dropBy(90, 0);
    robot.drag("#fade-range .low-thumb").dropBy(90, 0);
    Fade fade = ask(() -> robot.bench.preview().settings().get().fade());
    assertThat(fade.rule()).isEqualTo(Fade.Rule.PAPER);
    assertThat(fade.low()).isGreaterThan(1);
    untilThePreviewShows(fade);
    Picture picture = ask(this::frame).picture();
    assertThat(picture.get(picture.width() / 2, picture.height() * 3 / 4)).isEqualTo(Rgb.BLACK);
    robot.until(() -> text("#fade-legend").matches("(?s).*\\d\\d\\.\\d% dropped.*"));

    robot.clickOn("#fade-reset");
    assertThat(ask(() -> robot.bench.preview().settings().get().fade())).isEqualTo(Fade.PAPER);
  }

  @Test
  void theWipeAndTheDifferenceCompareTwoSettings() {
    robot.interact(
        () -> robot.bench.preview().settings().set(RenderSettings.of(1, 1).withFade(Fade.CLIP)));
    untilThePreviewShows(Fade.CLIP);
    robot.clickOn("#show-wipe");
    robot.until(() -> text("#fade-legend").contains(" dB"));
    assertThat(ask(() -> layerAt(0.7))).isEqualTo(0xffffff);
    Camera before = ask(robot.bench.navigator()::camera);
    robot.drag("#wipe").dropTo(inPreview(0.25, 0.5));
    assertThat(
            ask(
                () ->
                    robot.lookup("#fade-layer").query().getClip().getLayoutBounds().getMinX()
                        / robot.bench.preview().getWidth()))
        .isCloseTo(0.25, within(0.01));
    assertThat(ask(robot.bench.navigator()::camera)).isEqualTo(before);

    robot.clickOn("#show-difference");
    robot.until(() -> text("#fade-legend").contains("of white"));
    assertThat(ask(() -> List.of(layerAt(0.3), layerAt(0.7))))
        .containsExactly(0, FalseColor.ofError(1));
    choose("#second-rule", "clip");
    robot.until(() -> text("#fade-legend").contains("Difference: none"));
  }

  @Test
  void theLoupeListsStandIns() {
    robot.clickOn("#loupe").clickOn(inPreview(0.5, 0.7));
    robot.until(() -> text("#loupe-summary").contains("standing in"));
  }

  @Test
  void theLoupeLeadsToAVolumeAndItsPlot() {
    robot.until(() -> text("#curve-summary").startsWith("Select a volume"));
    robot.clickOn("#loupe").clickOn(inPreview(0.5, 0.3));
    robot.until(() -> text("#loupe-summary").endsWith("has 1 fragment"));
    robot.until(
        () -> text("#loupe-list").contains("slab") && text("#loupe-list").contains("area 1,"));
    assertThat(robot.state().selection().indices()).isEmpty();

    robot.clickOn("#loupe-go");
    assertThat(robot.state().subject()).hasToString("slab");
    robot.until(
        () -> text("#curve-summary").matches("“slab” is .* Starts to fade at view height .*"));
    robot.interact(
        () -> robot.lookup("#curve-against").queryComboBox().getSelectionModel().select(1));
    robot.until(
        () ->
            text("#curve-summary")
                .matches(".*Starts to fade at frame \\d+, gone at frame \\d+\\."));
  }

  @Test
  void aWarningLeadsToItsVolume() {
    robot.run("Check Scene");
    robot.until(() -> robot.lookup("#warnings").tryQuery().isPresent());
    robot.push(KeyCode.ENTER);
    robot.until(() -> robot.bench.state().subject().toString().equals("sand/0"));
  }

  @Test
  void theLoupeGoesWithItsScene() {
    robot.run("Loupe");
    robot.clickOn("#preview");
    robot.until(() -> robot.lookup("#loupe-list").query().isVisible());
    ToggleButton loupe = robot.lookup("#loupe").queryAs(ToggleButton.class);
    assertThat(EditorRobot.ask(() -> ((Text) loupe.lookup(".text")).getText())).isEqualTo("Loupe");
    robot.run("New");
    assertThat(loupe.isSelected()).isFalse();
    assertThat(robot.lookup("#loupe-list").queryListView().getItems()).isEmpty();
  }

  @Test
  void aDraftOverlayIsNotCalledExact() {
    ImageView layer = robot.lookup("#fade-layer").queryAs(ImageView.class);
    Preview preview = robot.bench.preview();
    assertThat(
            EditorRobot.ask(
                () -> {
                  robot.bench.actions().run("Fade Overlay");
                  return preview.status().get();
                }))
        .isEqualTo("draft");
    robot.until(() -> preview.status().get().startsWith("exact"));
    assertThat(EditorRobot.ask(() -> layer.getImage().getWidth() - frame().picture().width()))
        .isZero();
  }
}
