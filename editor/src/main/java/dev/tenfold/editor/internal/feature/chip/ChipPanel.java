package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.FormPanel;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.exchange.internal.layout.scene.ChipScene.ChipLayer;
import dev.tenfold.model.Camera;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A chip's cutting planes and its layers. */
final class ChipPanel extends FormPanel {
  private static final List<String> PLANES = List.of("East", "Top", "South");

  private final OpenChip chip;
  private final CutTool cutter;
  private LayerList list = new LayerList(List.of(), () -> {});
  private SceneDocument.@Nullable Gesture gesture;
  private boolean refreshing;

  ChipPanel(Workbench bench, OpenChip chip, CutTool cutter) {
    super(bench);
    this.chip = chip;
    this.cutter = cutter;
  }

  private List<ChipLayer> layers() {
    return chip.get().map(ChipScene::layers).orElse(List.of());
  }

  @Override
  protected Object structure() {
    return layers().stream().map(layer -> List.of(layer.label(), layer.color())).toList();
  }

  @Override
  protected void build(Form form) {
    form.heading(
        "Cut",
        button("Drag", "Drags the planes in the view", cutter::take),
        button(
            "Section",
            "Cuts where the camera \"section\" looks, and looks through it",
            this::showSection),
        button(
            "Whole",
            "Takes all cuts back",
            () -> chip.edit("Uncut", open -> open.cutTo(open.wholeSize()))));
    for (int axis : new int[] {2, 0, 1}) {
      form.row(PLANES.get(axis), plane(form, axis));
    }
    list =
        new LayerList(
            layers(),
            () ->
                bench.attempt(
                    () -> chip.edit("Show Layers", open -> open.showing(list.labels(true)))));
    form.heading("Layers", list.buttons());
    form.wide(list.node());
    form.onRefresh(() -> list.show(layers()));
  }

  private Button button(String text, String tip, Runnable work) {
    Button button =
        Controls.styled(Controls.button(text, () -> bench.attempt(work)), "small", "flat");
    button.setTooltip(new Tooltip(tip));
    return button;
  }

  private void showSection() {
    Camera section = bench.document().scene().camera(ChipScene.SECTION);
    chip.edit("Cut", open -> open.seenBy(ChipScene.SECTION));
    bench.navigator().lookThrough(section);
    cutter.take();
  }

  /** The slider is the share of the chip that is left. */
  private Node plane(Form form, int axis) {
    Slider slider = Controls.styled(new Slider(0, 1, 1), "small");
    slider.setId("cut-" + PLANES.get(axis).toLowerCase(Locale.ROOT));
    slider.setAccessibleText(PLANES.get(axis) + " cut");
    slider.setBlockIncrement(0.01);
    slider.setPrefWidth(60);
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label place = Controls.muted("");
    place.setMinWidth(72);
    form.onRefresh(
        () -> {
          refreshing = true;
          if (!slider.isValueChanging()) {
            slider.setValue(bench.document().scene().root().size().get(axis) / whole(axis));
          }
          place.setText(chip.describeCut(axis));
          refreshing = false;
        });
    slider
        .valueProperty()
        .addListener((property, old, now) -> bench.attempt(() -> slide(slider, axis)));
    slider.valueChangingProperty().addListener((property, old, now) -> endGesture());
    return Controls.row(slider, place);
  }

  private double whole(int axis) {
    return chip.get().map(open -> open.wholeSize().get(axis)).orElse(1.0);
  }

  /** A drag is one step of history, and so is each click or key. */
  private void slide(Slider slider, int axis) {
    if (refreshing) {
      return;
    }
    if (gesture == null) {
      gesture = bench.document().begin("Cut");
    }
    gesture.update(OpenChip.cut(axis, slider.getValue() * whole(axis)));
    if (!slider.isValueChanging()) {
      endGesture();
    }
  }

  private void endGesture() {
    if (gesture != null) {
      gesture.commit();
      gesture = null;
    }
  }
}
