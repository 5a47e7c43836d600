package dev.tenfold.editor.internal.kit.ui;

import dev.tenfold.editor.internal.kit.text.NumberParser;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Edits a colour's opacity in per cent. A drag of the slider is one edit, made when it ends. */
final class OpacityField {
  /** Opacities are rounded to these steps, so that a colour can still be written as #rrggbbaa. */
  private static final double STEPS = 255;

  final Slider slider = new Slider(0, 100, 100);
  private final Supplier<@Nullable Rgb> get;
  private final Consumer<Rgb> set;

  OpacityField(Supplier<@Nullable Rgb> get, Consumer<Rgb> set, Consumer<Runnable> guard) {
    this.get = get;
    this.set = set;
    slider.setFocusTraversable(false);
    slider.setPrefWidth(0);
    HBox.setHgrow(slider, Priority.ALWAYS);
    slider.setOnMouseReleased(event -> guard.accept(() -> change(slider.getValue())));
  }

  void refresh() {
    Rgb color = get.get();
    slider.setDisable(color == null);
    if (!slider.isPressed()) {
      slider.setValue(color == null ? 100 : 100 * color.opacity());
    }
  }

  String percent() {
    Rgb color = get.get();
    return color == null ? "" : Math.round(100 * color.opacity()) + "%";
  }

  void type(String text) {
    double percent = NumberParser.parse(text.replaceFirst("\\s*%$", ""));
    if (!(percent >= 0 && percent <= 100)) {
      throw new SceneException("an opacity must be from 0% to 100%");
    }
    change(percent);
  }

  private void change(double percent) {
    Rgb color = get.get();
    double opacity = Math.round(percent / 100 * STEPS) / STEPS;
    if (color != null && opacity != color.opacity()) {
      set.accept(color.withOpacity(opacity));
    }
  }
}
