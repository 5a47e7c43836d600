package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.exchange.internal.layout.scene.ChipScene.ChipLayer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A box to tick for each layer, with its colour, the highest first. */
final class LayerList {
  private final Map<String, CheckBox> boxes = new LinkedHashMap<>();
  private final VBox rows = new VBox(5);
  private final Runnable changed;

  /** {@code changed} hears of each change that the user makes. */
  LayerList(List<ChipLayer> layers, Runnable changed) {
    this.changed = changed;
    for (ChipLayer layer : layers) {
      CheckBox box = new CheckBox(layer.label());
      box.setMnemonicParsing(false);
      box.setGraphic(new Rectangle(12, 12, Color.web(layer.color().toHex())));
      box.setOnAction(event -> changed.run());
      boxes.put(layer.label(), box);
      rows.getChildren().add(0, box);
    }
    show(layers);
  }

  Node node() {
    return rows;
  }

  /** The buttons All and None. */
  Node[] buttons() {
    return Stream.of(true, false)
        .map(
            all ->
                Controls.styled(
                    Controls.button(all ? "All" : "None", () -> tickAll(all)), "small", "flat"))
        .toArray(Node[]::new);
  }

  private void tickAll(boolean ticked) {
    boxes.values().forEach(box -> box.setSelected(ticked));
    changed.run();
  }

  void show(List<ChipLayer> layers) {
    layers.forEach(
        layer ->
            Optional.ofNullable(boxes.get(layer.label()))
                .ifPresent(box -> box.setSelected(layer.shown())));
  }

  /** The labels that are ticked, or those that are not. */
  Set<String> labels(boolean ticked) {
    return boxes.entrySet().stream()
        .filter(row -> row.getValue().isSelected() == ticked)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
