package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.model.Rgb;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** All layers of a file whose process is not known, one over another. */
final class PlainStack {
  private static final List<Rgb> COLORS =
      Stream.of(
              "#4a8fe0", "#ee8547", "#35b08a", "#d9568c", "#f0b840", "#8a62d8", "#3db6cf",
              "#e0483e", "#9cc24d", "#c3c8d4")
          .map(Rgb::hex)
          .toList();

  private static final Rgb SLATE = Rgb.hex("#2c3448");

  /** A blanket's thickness, as a share of another layer's. */
  private static final double THIN = 0.25;

  private PlainStack() {}

  /** A colour for the layer in this place of a list. */
  static Rgb color(int index) {
    return COLORS.get(index % COLORS.size());
  }

  /**
   * Layers are about as thick as their shapes are wide. Blankets would hide the rest, so they lie
   * under it, thin and dark.
   *
   * @param breadth of the layout, in µm
   */
  static LayerStack of(List<LayerUse> uses, double breadth) {
    boolean allBlankets = uses.stream().allMatch(LayerUse::isBlanket);
    List<LayerUse> under = uses.stream().filter(use -> use.isBlanket() && !allBlankets).toList();
    List<LayerUse> over = uses.stream().filter(use -> !use.isBlanket() || allBlankets).toList();
    double usual =
        over.stream()
            .max(Comparator.comparingDouble(LayerUse::shapes))
            .map(LayerUse::narrowness)
            .orElse(1.0);
    double wish = Math.min(usual, breadth / 4 / Math.max(1, over.size()));
    double thickness = new BigDecimal(wish).round(new MathContext(1)).doubleValue();
    List<StackLayer> layers = new ArrayList<>();
    for (int i = 0; i < under.size(); i++) {
      Rgb color = color(over.size() + i).mix(SLATE, 0.92);
      layers.add(layer(under.get(i), i * THIN * thickness, THIN * thickness, color));
    }
    for (int i = 0; i < over.size(); i++) {
      layers.add(layer(over.get(i), (under.size() * THIN + i) * thickness, thickness, color(i)));
    }
    return new LayerStack("plain", layers);
  }

  private static StackLayer layer(LayerUse use, double bottom, double thickness, Rgb color) {
    return new StackLayer(use.name(), use.key(), bottom, thickness, color, StackLayer.Role.OTHER);
  }
}
