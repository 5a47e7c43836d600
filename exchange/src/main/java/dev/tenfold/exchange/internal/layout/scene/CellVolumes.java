package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.ArrayGrid;
import dev.tenfold.exchange.internal.layout.CellHierarchy;
import dev.tenfold.exchange.internal.layout.CellHierarchy.CellVariant;
import dev.tenfold.exchange.internal.layout.CellReference;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.LayerShapes;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.MergedShapes;
import dev.tenfold.exchange.internal.layout.Orientation;
import dev.tenfold.exchange.internal.layout.Rectangles;
import dev.tenfold.exchange.internal.layout.stack.LayerStack;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Makes one volume of each cell, which holds its merged shapes and the volumes of its cells. */
final class CellVolumes {
  /** More shapes on a layer than this, or more instances, get a group of their own. */
  private static final int MANY = 1000;

  private final CellHierarchy hierarchy;
  private final double unit;
  private final Omissions omissions;
  private final SafeNames names = new SafeNames(ChipScene.NUMBER);
  private final ArrayVolumes arrays;
  private final List<LayerSolids> layers = new ArrayList<>();
  private final Map<LayoutCell, String> unspentNames = new HashMap<>();
  private final Map<CellVariant, Optional<LayoutVolume>> built = new HashMap<>();
  private long placements;

  CellVolumes(CellHierarchy hierarchy, double unit, LayerStack stack, Omissions omissions) {
    this.hierarchy = hierarchy;
    this.unit = unit;
    this.omissions = omissions;
    arrays = new ArrayVolumes(unit, names);
    // Cells have the first claim to their names.
    hierarchy.cells().forEach(cell -> unspentNames.put(cell, names.take(plainName(cell))));
    stack.layers().forEach(layer -> layers.add(new LayerSolids(layer, unit, names)));
  }

  /** The cell cut to a window, which is in µm. */
  Volume root(LayoutCell cell, Envelope window) {
    Envelope extent =
        new Envelope(
            inUnits(window.getMinX()),
            inUnits(window.getMaxX()),
            inUnits(window.getMinY()),
            inUnits(window.getMaxY()));
    String name = name(cell);
    GroupContents contents = new GroupContents(unit);
    for (LayerSolids solids : layers) {
      if (solids.layer.key() == null) {
        Rectangles all = new Rectangles();
        all.add(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY());
        contents.addBoxes(solids, all);
        solids.countUses(1);
      }
    }
    fill(
        new CellVariant(cell, Orientation.UPRIGHT),
        name,
        extent.covers(hierarchy.boundsAsRoot(cell)) ? null : extent,
        contents);
    return contents.build(name, extent).volume();
  }

  /** A window's edge that is meant to be on the grid must not leave a sliver beside it. */
  private double inUnits(double microns) {
    double units = microns / unit;
    return Math.abs(units - Math.rint(units)) <= 1e-13 * Math.abs(units) ? Math.rint(units) : units;
  }

  /** The layers that have a shape, in the stack's order. */
  List<LayerSolids> usedLayers() {
    return layers.stream().filter(solids -> solids.uses() > 0).toList();
  }

  private static String plainName(LayoutCell cell) {
    String name = SafeNames.plain(cell.name.text());
    return name.isEmpty() ? "cell" : name;
  }

  private String name(LayoutCell cell) {
    String name = unspentNames.remove(cell);
    return name != null ? name : names.take(plainName(cell));
  }

  /** Nothing for a cell with no shape on the stack's layers. */
  private Optional<LayoutVolume> of(LayoutCell cell, Orientation outer) {
    CellVariant variant = hierarchy.variant(cell, outer, built.size());
    Optional<LayoutVolume> known = built.get(variant);
    if (known == null) {
      String name = name(cell);
      GroupContents contents = new GroupContents(unit);
      fill(variant, name, null, contents);
      known = contents.size() == 0 ? Optional.empty() : Optional.of(contents.build(name));
      built.put(variant, known);
    }
    return known;
  }

  private void fill(
      CellVariant variant, String name, @Nullable Envelope window, GroupContents into) {
    DeepStack.stopIfCancelled();
    GroupContents instances = new GroupContents(unit);
    variant
        .cell()
        .references
        .forEach(reference -> addInstances(reference, variant.outer(), window, instances));
    addPart(instances, name + " cells", into);
    for (LayerSolids solids : layers) {
      LayerKey key = solids.layer.key();
      LayerShapes shapes = key == null ? null : variant.cell().layers.get(key);
      if (key != null && shapes != null) {
        GroupContents layer = new GroupContents(unit);
        addShapes(shapes, solids, window, layer);
        addShapes(
            variant.cell().absolutesOn(key, variant.outer().magnification()),
            solids,
            window,
            layer);
        addPart(layer, name + " " + solids.layer.name(), into);
      }
    }
  }

  private void addPart(GroupContents part, String name, GroupContents into) {
    placements += part.size();
    if (placements > Scene.MAX_PLACEMENTS) {
      throw new SceneException(
          "it needs over "
              + Scene.MAX_PLACEMENTS
              + " placements, which is the limit; keep less with --window or --layers");
    }
    if (part.size() > MANY) {
      into.add(part.build(names.take(name)), 0);
    } else {
      into.addAll(part);
    }
  }

  private void addInstances(
      CellReference reference, Orientation outer, @Nullable Envelope window, GroupContents into) {
    LayoutCell cell = hierarchy.find(reference.cell().text());
    if (cell == null) {
      omissions.add("cell", reference.cell().text(), "never defined");
      return;
    }
    Orientation turn = reference.within(outer);
    boolean varies = hierarchy.hasAbsolutes(cell);
    ArrayGrid grid = reference.grid();
    if (window == null
        || varies
        || window.intersects(
            grid.spread(turn.map(hierarchy.bounds(cell), reference.x(), reference.y())))) {
      of(cell, varies ? outer.times(turn) : Orientation.UPRIGHT)
          .ifPresent(part -> arrays.add(part, turn, grid, reference.x(), reference.y(), into));
    }
  }

  private void addShapes(
      LayerShapes shapes, LayerSolids solids, @Nullable Envelope window, GroupContents into) {
    MergedShapes merged = MergedShapes.of(shapes, window);
    into.addBoxes(solids, merged.rectangles());
    for (Polygon polygon : merged.polygons()) {
      into.add(solids.prism(polygon), solids.layer.bottom());
    }
    for (LayerShapes.ShapeArray array : shapes.arrays) {
      GroupContents first = new GroupContents(unit);
      addShapes(array.shapes(), solids, null, first);
      if (first.size() > 0) {
        arrays.add(
            first.build(names.take(solids.layer.name() + " shape")),
            Orientation.UPRIGHT,
            array.grid(),
            0,
            0,
            into);
      }
    }
    solids.countUses(merged.rectangles().size() + merged.polygons().size());
  }
}
