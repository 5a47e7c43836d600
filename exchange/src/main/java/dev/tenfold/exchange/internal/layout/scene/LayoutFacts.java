package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.layout.CellHierarchy;
import dev.tenfold.exchange.internal.layout.LayerShapes;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.Orientation;
import dev.tenfold.exchange.internal.layout.stack.LayerStack;
import dev.tenfold.exchange.internal.layout.stack.LayerUse;
import dev.tenfold.exchange.internal.layout.stack.StackLayer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** What {@code tenfold info} tells of a layout: its stack, and all its cells and layers. */
record LayoutFacts(CellHierarchy hierarchy, double unit, List<LayerUse> uses, LayerStack stack) {
  void addTo(Map<String, Supplier<Object>> facts) {
    facts.put("stack", stack::name);
    facts.put("topCells", () -> hierarchy.tops().stream().map(cell -> cell.name.text()).toList());
    facts.put("layers", () -> uses.stream().map(this::describe).toList());
    facts.put("cells", () -> hierarchy.cells().stream().map(this::describe).toList());
  }

  /** A layer that the stack leaves out has no heights. */
  private Map<String, Object> describe(LayerUse use) {
    Optional<StackLayer> drawn =
        stack.layers().stream().filter(layer -> use.key().equals(layer.key())).findFirst();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", drawn.map(StackLayer::name).orElse(use.name()));
    row.put("layer", use.key().layer());
    row.put("datatype", use.key().datatype());
    row.put("shapes", rounded(use.shapes()));
    drawn.ifPresent(
        layer -> {
          row.put("bottom", rounded(layer.bottom()));
          row.put("thickness", rounded(layer.thickness()));
          row.put("color", layer.color().toHex());
        });
    return row;
  }

  private Map<String, Object> describe(LayoutCell cell) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", cell.name.text());
    row.put("shapes", rounded(cell.layers.values().stream().mapToDouble(LayerShapes::count).sum()));
    row.put(
        "instances",
        rounded(cell.references.stream().mapToDouble(use -> use.grid().count()).sum()));
    if (!hierarchy.bounds(cell).isNull()) {
      row.put("bounds", corners(inMicrons(hierarchy.bounds(cell), unit)));
    }
    return row;
  }

  /** As --window takes them. */
  static List<BigDecimal> corners(Envelope box) {
    return Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
        .map(LayoutFacts::rounded)
        .toList();
  }

  static Envelope inMicrons(Envelope box, double unit) {
    return new Orientation(false, unit, 0).map(box, 0, 0);
  }

  /** Without the digits that binary fractions add. */
  private static BigDecimal rounded(double value) {
    BigDecimal brief = new BigDecimal(value, new MathContext(14)).stripTrailingZeros();
    return brief.setScale(Math.max(0, brief.scale()));
  }
}
