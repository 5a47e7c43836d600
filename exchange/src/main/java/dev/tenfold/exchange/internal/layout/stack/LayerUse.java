package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.CellHierarchy;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.LayerShapes;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.joml.Vector2d;

/**
 * What a file has on one layer, with each cell counted once.
 *
 * @param shapes an array of shapes counts in full
 * @param narrowness the geometric mean of the shapes' shorter sides, in µm
 * @param isBlanket whether it covers most of the cells that have it, as outlines and markers do
 */
public record LayerUse(
    LayerKey key, String name, double shapes, double narrowness, boolean isBlanket) {
  /** The most layers that a file may use. */
  private static final int MOST = 10_000;

  /** So many rectangles of each cell tell its usual width. */
  private static final int SAMPLE = 64;

  /** In the order of their numbers. */
  public static List<LayerUse> of(Layout layout, CellHierarchy hierarchy) {
    SortedMap<LayerKey, Sums> all = new TreeMap<>();
    for (LayoutCell cell : hierarchy.cells()) {
      cell.layers.forEach(
          (key, shapes) -> {
            Sums sums = all.computeIfAbsent(key, k -> new Sums());
            sums.shapes += shapes.count();
            sums.cellArea += hierarchy.bounds(cell).getArea();
            sums.add(shapes);
          });
    }
    if (all.size() > MOST) {
      throw new SceneException(all.size() + " layers are over the limit of " + MOST);
    }
    List<LayerUse> uses = new ArrayList<>();
    all.forEach(
        (key, sums) ->
            uses.add(
                new LayerUse(
                    key,
                    layout
                        .nameOf(key)
                        .map(SafeNames::plain)
                        .filter(name -> !name.isEmpty())
                        .orElse(key.toString()),
                    sums.shapes,
                    layout.micronsAUnit()
                        * StrictMath.exp(sums.logWidths / Math.max(1, sums.widths)),
                    sums.area > sums.cellArea / 2)));
    return uses;
  }

  private static final class Sums {
    double shapes;
    double area;
    double cellArea;
    double logWidths;
    int widths;

    void add(LayerShapes layer) {
      area += layer.rectangles.area();
      for (int i = 0; i < Math.min(SAMPLE, layer.rectangles.size()); i++) {
        addWidth(layer.rectangles.envelope(i).minExtent());
      }
      layer.polygons.forEach(this::add);
      layer.arrays.forEach(array -> add(array.shapes()));
    }

    /** A long shape's width is twice its area over its perimeter, however it winds. */
    private void add(double[] points) {
      double twiceArea = 0;
      double perimeter = 0;
      for (int i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
        twiceArea += (points[i] - points[last]) * (points[i + 1] + points[last + 1]);
        perimeter += Vector2d.distance(points[i], points[i + 1], points[last], points[last + 1]);
      }
      area += Math.abs(twiceArea) / 2;
      addWidth(Math.abs(twiceArea) / perimeter);
    }

    private void addWidth(double width) {
      if (width > 0) {
        logWidths += StrictMath.log(width);
        widths++;
      }
    }
  }
}
