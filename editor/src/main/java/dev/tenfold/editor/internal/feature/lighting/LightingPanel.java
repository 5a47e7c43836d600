package dev.tenfold.editor.internal.feature.lighting;

import dev.tenfold.editor.internal.kit.geometry.RoundNumbers;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.text.NumberParser;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.FormPanel;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Sky;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.joml.Vector3d;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The sun, the lights, the background, the sky and the haze. */
final class LightingPanel extends FormPanel {
  private final LightSwitches switches;
  private final SunDial dial;

  LightingPanel(Workbench bench, LightSwitches switches, SunDial dial) {
    super(bench);
    this.switches = switches;
    this.dial = dial;
  }

  private Lighting lighting() {
    return bench.document().scene().lighting();
  }

  @Override
  protected Object structure() {
    return List.of(lighting().lights().size(), lighting().sky() == null, lighting().haze() == null);
  }

  private void set(String name, Lighting lighting) {
    bench.document().edit(name, scene -> scene.withLighting(lighting));
  }

  @Override
  protected void build(Form form) {
    if (switches.hasLights()) {
      sun(form);
    }
    form.heading("World");
    form.color(
        "Background",
        null,
        () -> lighting().background(),
        color -> set("Background", lighting().withBackground(Objects.requireNonNull(color))));
    form.number(
        "Ambient",
        () -> lighting().ambient(),
        ambient -> set("Ambient", lighting().withAmbient(ambient)));
    occlusion(form);
    for (int i = 0; i < lighting().lights().size(); i++) {
      light(form, i);
    }
    FlowPane more =
        new FlowPane(
            6,
            6,
            Controls.button(
                "Add Light",
                () ->
                    lights(
                        "Add Light",
                        lights -> lights.add(new Light(new Vector3d(-1, 2, 2), 0.3, Rgb.WHITE)))));
    if (lighting().sky() == null) {
      more.getChildren()
          .add(
              Controls.button(
                  "Add Sky",
                  () ->
                      set(
                          "Add Sky",
                          lighting().withSky(new Sky(Rgb.hex("#5b8fd6"), Rgb.hex("#d5e4f3"))))));
    } else {
      sky(form);
    }
    if (lighting().haze() == null) {
      more.getChildren()
          .add(
              Controls.button(
                  "Add Haze",
                  () ->
                      set(
                          "Add Haze",
                          lighting()
                              .withHaze(
                                  new Haze(
                                      RoundNumbers.atLeast(
                                          4 * bench.document().scene().root().size().length()),
                                      Rgb.hex("#d5e4f3"))))));
    } else {
      haze(form);
    }
    more.setPadding(new Insets(8, 0, 0, 0));
    more.setPrefWrapLength(200);
    form.wide(more);
  }

  private void sun(Form form) {
    form.heading("Sun");
    Label height = Controls.note("");
    form.onRefresh(
        () -> {
          dial.refresh();
          height.setText(dial.describe());
        });
    VBox beside =
        new VBox(8, form.check("Shadows", switches::shadows, switches::setShadows), height);
    beside.setAlignment(Pos.CENTER_LEFT);
    form.wide(new HBox(12, dial, beside));
  }

  private void occlusion(Form form) {
    form.row("Occlusion", form.check("Soft corners", switches::occlusion, switches::setOcclusion));
    TextField reach =
        form.text(
            "Reach",
            () ->
                switches.occlusion()
                    ? DisplayText.exact(bench.document().scene().occlusion()) + " px"
                    : "",
            text -> switches.setReach(NumberParser.parse(text.replaceFirst("\\s*px$", ""))));
    form.onRefresh(() -> reach.setDisable(!switches.occlusion()));
  }

  private void lights(String name, Consumer<List<Light>> change) {
    List<Light> lights = new ArrayList<>(lighting().lights());
    change.accept(lights);
    set(name, lighting().withLights(lights));
  }

  private void light(Form form, int i) {
    Supplier<Light> light = () -> lighting().lights().get(i);
    Consumer<Light> put = changed -> lights("Change Light", lights -> lights.set(i, changed));
    form.heading(
        "Light " + (i + 1), remover(() -> lights("Remove Light", lights -> lights.remove(i))));
    form.vector(
        "Toward", () -> light.get().toward(), toward -> put.accept(light.get().withToward(toward)));
    form.number(
        "Intensity",
        () -> light.get().intensity(),
        intensity -> put.accept(light.get().withIntensity(intensity)));
    form.color(
        "Colour",
        null,
        () -> light.get().color(),
        color -> put.accept(light.get().withColor(Objects.requireNonNull(color))));
    form.row(
        "",
        form.check(
            "Casts shadows",
            () -> light.get().shadows(),
            on -> put.accept(light.get().withShadows(on))));
  }

  private void sky(Form form) {
    Supplier<Sky> sky = () -> Objects.requireNonNull(lighting().sky());
    form.heading("Sky", remover(() -> set("Remove Sky", lighting().withSky(null))));
    form.color(
        "Zenith",
        null,
        () -> sky.get().zenith(),
        color ->
            set(
                "Sky",
                lighting().withSky(new Sky(Objects.requireNonNull(color), sky.get().horizon()))));
    form.color(
        "Horizon",
        null,
        () -> sky.get().horizon(),
        color ->
            set(
                "Sky",
                lighting().withSky(new Sky(sky.get().zenith(), Objects.requireNonNull(color)))));
  }

  private void haze(Form form) {
    Supplier<Haze> haze = () -> Objects.requireNonNull(lighting().haze());
    form.heading("Haze", remover(() -> set("Remove Haze", lighting().withHaze(null))));
    form.number(
        "Distance",
        () -> haze.get().distance(),
        distance -> set("Haze", lighting().withHaze(new Haze(distance, haze.get().color()))));
    form.color(
        "Colour",
        null,
        () -> haze.get().color(),
        color ->
            set(
                "Haze",
                lighting()
                    .withHaze(new Haze(haze.get().distance(), Objects.requireNonNull(color)))));
  }

  private static Button remover(Runnable work) {
    return Controls.iconButton(MaterialDesignT.TRASH_CAN_OUTLINE, "Remove", work);
  }
}
