package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.CellHierarchy;
import dev.tenfold.exchange.internal.layout.CellName;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.stack.LayerStack;
import dev.tenfold.exchange.internal.layout.stack.LayerUse;
import dev.tenfold.exchange.internal.layout.stack.StackChoice;
import dev.tenfold.exchange.internal.layout.stack.StackLayer;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Chooses a layout's cell, window and stack as the options say, and stages what is built of them.
 */
final class LayoutImport {
  private static final int MOST_HINTS = 5;
  private static final int MOST_OTHER_TOPS = 12;

  private final Layout layout;
  private final ImportSource source;
  private final OptionValues options;
  private final CellHierarchy hierarchy;

  LayoutImport(Layout layout, ImportSource source) {
    this.layout = layout;
    this.source = source;
    options = source.options();
    hierarchy = new CellHierarchy(layout);
  }

  Scene scene() {
    LayoutCell top = options.get(LayoutOptions.CELL).map(this::named).orElseGet(this::largestTop);
    Envelope bounds = bounds(top);
    Envelope window = options.get(LayoutOptions.WINDOW).orElse(bounds);
    List<LayerUse> uses = LayerUse.of(layout, hierarchy);
    LayerStack stack =
        StackChoice.of(
            options.get(LayoutOptions.STACK).orElse(null),
            options.get(LayoutOptions.LYP).map(Path::of).orElse(null),
            uses,
            bounds.minExtent());
    new LayoutFacts(hierarchy, layout.micronsAUnit(), uses, stack).addTo(source.facts());
    LayerStack drawn =
        options
            .get(LayoutOptions.LAYERS)
            .map(stack::only)
            .orElseGet(() -> usual(stack, uses))
            .scaled(options.get(LayoutOptions.Z_SCALE).orElse(1.0))
            .aboveZero();
    CellVolumes volumes =
        new CellVolumes(hierarchy, layout.micronsAUnit(), drawn, source.omissions());
    Volume root = volumes.root(top, window);
    List<LayerSolids> layers = volumes.usedLayers();
    if (layers.stream().allMatch(solids -> solids.layer.key() == null)) {
      source.omissions().add(whyEmpty(top, window));
    }
    List<Volume> library = new ArrayList<>();
    layers.forEach(solids -> library.add(solids.box));
    library.add(ChipScene.windowMarker(root, window));
    return ChipStaging.of(Scene.of(root, library), layers, window.getMinY() > bounds.getMinY());
  }

  private LayerStack usual(LayerStack stack, List<LayerUse> uses) {
    if (options.get(LayoutOptions.FILL).orElse(false)) {
      return stack;
    }
    Set<LayerKey> used = uses.stream().map(LayerUse::key).collect(Collectors.toSet());
    if (stack.layers().stream()
        .anyMatch(layer -> layer.role() == StackLayer.Role.FILL && used.contains(layer.key()))) {
      source.omissions().add("the fill (see --fill)");
    }
    return stack.withoutFill();
  }

  private String whyEmpty(LayoutCell top, Envelope window) {
    if (hierarchy.bounds(top).isNull()) {
      return "everything (" + SafeNames.quoted(top.name.text()) + " holds no shape)";
    }
    return window.intersects(bounds(top))
        ? "everything (no shape there is on the stack's layers)"
        : "everything (the cell lies in the window " + ChipScene.text(bounds(top)) + ")";
  }

  /** In µm. A cell without shapes has a square of one. */
  private Envelope bounds(LayoutCell cell) {
    Envelope bounds = hierarchy.boundsAsRoot(cell);
    return bounds.getArea() > 0
        ? LayoutFacts.inMicrons(bounds, layout.micronsAUnit())
        : new Envelope(0, 1, 0, 1);
  }

  private LayoutCell largestTop() {
    List<LayoutCell> tops = hierarchy.tops();
    List<String> others =
        tops.stream().skip(1).map(other -> SafeNames.quoted(other.name.text())).toList();
    if (!others.isEmpty()) {
      int named = Math.min(others.size(), MOST_OTHER_TOPS);
      String more =
          named < others.size() ? " and " + (others.size() - named) + " more that info lists" : "";
      source
          .omissions()
          .add(
              "the other top cells (see --cell): "
                  + String.join(", ", others.subList(0, named))
                  + more);
    }
    return tops.isEmpty() ? layout.addCell(new CellName(source.name()), 0) : tops.get(0);
  }

  private LayoutCell named(String name) {
    LayoutCell cell = hierarchy.find(name);
    if (cell != null) {
      return cell;
    }
    String wish = name.toLowerCase(Locale.ROOT);
    String hints =
        Stream.concat(
                hierarchy.cells().stream()
                    .filter(c -> c.name.text().toLowerCase(Locale.ROOT).contains(wish)),
                hierarchy.tops().stream())
            .distinct()
            .limit(MOST_HINTS)
            .map(c -> SafeNames.quoted(c.name.text()))
            .collect(Collectors.joining(", "));
    throw new SceneException(
        "there is no cell "
            + SafeNames.quoted(name)
            + (hints.isEmpty() ? "" : "; among those that info lists are " + hints));
  }
}
