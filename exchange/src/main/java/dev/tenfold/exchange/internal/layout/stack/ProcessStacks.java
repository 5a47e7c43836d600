package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.stack.StackLayer.Role;
import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The stacks of three open processes. Heights are figures for display, with 0 at the silicon's
 * surface. The metals' colours run from blue to gold through neighbouring hues, so that wiring that
 * is finer than a pixel mixes to a colour and not to grey.
 */
public final class ProcessStacks {
  private static final String SUBSTRATE = "#2d3446";
  private static final String WELL = "#44557c";
  private static final String DIFFUSION = "#2fa37c";
  private static final String GATE = "#e0483e";
  private static final String TUNGSTEN = "#c3c8d4";
  private static final String TEAL = "#2a93b0";
  private static final String BLUE = "#3563d4";
  private static final String VIOLET = "#8a4fd0";
  private static final String ROSE = "#d9568c";
  private static final String COPPER = "#ee8547";
  private static final String GOLD = "#f0b840";
  private static final String PALE_GOLD = "#f3d58a";

  /** IHP's datatype for fill, and GlobalFoundries'. */
  private static final int IHP_FILL = 22;

  private static final int GF_FILL = 4;

  /** At least this share of a file's shapes must have a process's layer numbers. */
  private static final double LEAST_SHARE = 0.55;

  private static final List<LayerStack> ALL = List.of(sky130(), sg13g2(), gf180mcu());

  private ProcessStacks() {}

  private static LayerStack sky130() {
    return new LayerStack(
        "sky130",
        List.of(
            substrate(-3),
            layer("nwell", 64, 20, -2, 2, WELL, Role.OTHER),
            layer("diff", 65, 20, -0.5, 0.51, DIFFUSION, Role.DIFFUSION),
            layer("tap", 65, 44, -0.5, 0.51, DIFFUSION, Role.OTHER),
            layer("poly", 66, 20, 0, 0.18, GATE, Role.GATE),
            via("licon", 66, 44, 0, 0.94),
            layer("li1", 67, 20, 0.94, 0.1, TEAL, Role.OTHER),
            via("mcon", 67, 44, 1.04, 0.336),
            layer("met1", 68, 20, 1.376, 0.36, BLUE, Role.OTHER),
            via("via", 68, 44, 1.736, 0.264),
            layer("met2", 69, 20, 2, 0.36, VIOLET, Role.OTHER),
            via("via2", 69, 44, 2.36, 0.426),
            layer("met3", 70, 20, 2.786, 0.845, COPPER, Role.OTHER),
            via("via3", 70, 44, 3.631, 0.39),
            layer("met4", 71, 20, 4.021, 0.845, GOLD, Role.OTHER),
            via("via4", 71, 44, 4.866, 0.505),
            layer("met5", 72, 20, 5.371, 1.26, PALE_GOLD, Role.OTHER)));
  }

  private static LayerStack sg13g2() {
    return withFill(
        "sg13g2",
        IHP_FILL,
        substrate(-1.5),
        layer("NWell", 31, 0, -0.5, 0.51, WELL, Role.OTHER),
        layer("Activ", 1, 0, -0.12, 0.14, DIFFUSION, Role.DIFFUSION),
        layer("GatPoly", 5, 0, 0, 0.16, GATE, Role.GATE),
        layer("PolyRes", 128, 0, 0, 0.16, GATE, Role.OTHER),
        via("Cont", 6, 0, 0, 0.64),
        layer("Metal1", 8, 0, 0.64, 0.42, TEAL, Role.OTHER),
        via("Via1", 19, 0, 1.06, 0.54),
        layer("Metal2", 10, 0, 1.6, 0.49, BLUE, Role.OTHER),
        via("Via2", 29, 0, 2.09, 0.54),
        layer("Metal3", 30, 0, 2.63, 0.49, VIOLET, Role.OTHER),
        via("Via3", 49, 0, 3.12, 0.54),
        layer("Metal4", 50, 0, 3.66, 0.49, COPPER, Role.OTHER),
        via("Via4", 66, 0, 4.15, 0.54),
        layer("Metal5", 67, 0, 4.69, 0.49, ROSE, Role.OTHER),
        via("TopVia1", 125, 0, 5.18, 0.85),
        layer("TopMetal1", 126, 0, 6.03, 2, GOLD, Role.OTHER),
        via("TopVia2", 133, 0, 8.03, 2.8),
        layer("TopMetal2", 134, 0, 10.83, 3, PALE_GOLD, Role.OTHER));
  }

  private static LayerStack gf180mcu() {
    return withFill(
        "gf180mcu",
        GF_FILL,
        substrate(-1.5),
        layer("Nwell", 21, 0, -0.5, 0.51, WELL, Role.OTHER),
        layer("Comp", 22, 0, -0.12, 0.14, DIFFUSION, Role.DIFFUSION),
        layer("Poly2", 30, 0, 0, 0.2, GATE, Role.GATE),
        via("Contact", 33, 0, 0, 0.91),
        layer("Metal1", 34, 0, 0.91, 0.55, TEAL, Role.OTHER),
        via("Via1", 35, 0, 1.46, 0.6),
        layer("Metal2", 36, 0, 2.06, 0.55, BLUE, Role.OTHER),
        via("Via2", 38, 0, 2.61, 0.6),
        layer("Metal3", 42, 0, 3.21, 0.55, VIOLET, Role.OTHER),
        via("Via3", 40, 0, 3.76, 0.6),
        layer("Metal4", 46, 0, 4.36, 0.55, COPPER, Role.OTHER),
        via("Via4", 41, 0, 4.91, 0.6),
        layer("Metal5", 81, 0, 5.51, 0.55, GOLD, Role.OTHER),
        via("Via5", 82, 0, 6.06, 0.6),
        layer("MetalTop", 53, 0, 6.66, 0.69, PALE_GOLD, Role.OTHER));
  }

  /** It ends just under the surface, so that wells show from above. */
  private static StackLayer substrate(double bottom) {
    return new StackLayer(
        "substrate", null, bottom, -bottom - 0.02, Rgb.hex(SUBSTRATE), Role.OTHER);
  }

  private static StackLayer via(
      String name, int layer, int datatype, double bottom, double thickness) {
    return layer(name, layer, datatype, bottom, thickness, TUNGSTEN, Role.VIA);
  }

  private static StackLayer layer(
      String name,
      int layer,
      int datatype,
      double bottom,
      double thickness,
      String color,
      Role role) {
    return new StackLayer(
        name, new LayerKey(layer, datatype), bottom, thickness, Rgb.hex(color), role);
  }

  /** Fill is dimmed, so that the circuit stands out from it. */
  private static LayerStack withFill(String name, int datatype, StackLayer... drawn) {
    List<StackLayer> layers = new ArrayList<>();
    for (StackLayer layer : drawn) {
      layers.add(layer);
      LayerKey key = layer.key();
      if (key != null
          && (layer.role() == Role.DIFFUSION
              || layer.role() == Role.GATE
              || layer.name().contains("Metal"))) {
        layers.add(
            new StackLayer(
                layer.name() + ".fill",
                new LayerKey(key.layer(), datatype),
                layer.bottom(),
                layer.thickness(),
                layer.color().mix(Rgb.hex(SUBSTRATE), 0.6),
                Role.FILL));
      }
    }
    return new LayerStack(name, layers);
  }

  public static List<String> names() {
    return ALL.stream().map(LayerStack::name).toList();
  }

  /** Also by the names that their design kits have, such as sky130A, ihp-sg13g2 or gf180. */
  static Optional<LayerStack> named(String name) {
    String plain =
        name.toLowerCase(Locale.ROOT)
            .replaceAll("^ihp[-_]?(sg13g2)?$", "sg13g2")
            .replaceAll("^(sky130)[ab]$", "$1")
            .replaceAll("^gf180(mcu[a-d]?)?$", "gf180mcu");
    return ALL.stream().filter(stack -> stack.name().equals(plain)).findFirst();
  }

  /** The process that a file's layers point to. */
  static Optional<LayerStack> fitting(List<LayerUse> uses) {
    Set<LayerKey> keys = uses.stream().map(LayerUse::key).collect(Collectors.toSet());
    return ALL.stream()
        .filter(stack -> isTelling(found(stack, keys)) && share(stack, uses) >= LEAST_SHARE)
        .max(Comparator.comparingInt(stack -> found(stack, keys).size()));
  }

  private static List<StackLayer> found(LayerStack stack, Set<LayerKey> keys) {
    return stack.layers().stream().filter(layer -> keys.contains(layer.key())).toList();
  }

  /** Any file may have a layer 1/0 and a layer 10/0, so such numbers need a via among them. */
  private static boolean isTelling(List<StackLayer> found) {
    return found.stream().anyMatch(layer -> Objects.requireNonNull(layer.key()).datatype() >= 20)
        || (found.size() > 2 && found.stream().anyMatch(layer -> layer.role() == Role.VIA));
  }

  /** Pins and labels have a layer's number, and another datatype. */
  private static double share(LayerStack stack, List<LayerUse> uses) {
    Set<Long> numbers =
        stack.layers().stream()
            .map(StackLayer::key)
            .filter(Objects::nonNull)
            .map(LayerKey::layer)
            .collect(Collectors.toSet());
    return uses.stream()
            .filter(use -> numbers.contains(use.key().layer()))
            .mapToDouble(LayerUse::shapes)
            .sum()
        / uses.stream().mapToDouble(LayerUse::shapes).sum();
  }
}
