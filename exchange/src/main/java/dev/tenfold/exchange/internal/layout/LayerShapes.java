package dev.tenfold.exchange.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** What a cell holds on one layer. Whatever has only level and upright edges becomes rectangles. */
public final class LayerShapes {
  /** Shapes that are repeated too often to be stored one by one. */
  public record ShapeArray(LayerShapes shapes, ArrayGrid grid) {}

  public final Rectangles rectangles = new Rectangles();

  /** Each is x0, y0, x1, y1 and so on. It may cross itself, and fills all that it winds round. */
  public final List<double[]> polygons = new ArrayList<>();

  public final List<ShapeArray> arrays = new ArrayList<>();

  private double count;

  /** The number of shapes in the file that these stand for. */
  public double count() {
    return count;
  }

  public void addRectangle(double x0, double y0, double x1, double y1) {
    count++;
    rectangles.add(x0, y0, x1, y1);
  }

  /** The last point may be the first again. */
  public void addPolygon(double[] points) {
    count++;
    if (points.length >= 6 && !RectangleSweep.fill(points, rectangles)) {
      polygons.add(points);
    }
  }

  public void addPath(LayoutPath path) {
    count++;
    PathOutline.add(path, this);
  }

  /** Adds a shifted copy of shapes that hold no array. */
  public void addCopy(LayerShapes other, double x, double y) {
    count += other.count;
    rectangles.addAll(other.rectangles, x, y);
    for (double[] polygon : other.polygons) {
      double[] moved = new double[polygon.length];
      Arrays.setAll(moved, i -> polygon[i] + (i % 2 == 0 ? x : y));
      polygons.add(moved);
    }
  }

  public void addArray(LayerShapes shapes, ArrayGrid grid) {
    count += shapes.count * grid.count();
    arrays.add(new ShapeArray(shapes, grid));
  }

  /** What one copy, less its arrays, counts toward {@link Layout#MOST_ELEMENTS}. */
  public long elements() {
    long elements = rectangles.size();
    for (double[] polygon : polygons) {
      elements += polygon.length / 2;
    }
    return elements;
  }

  public Envelope bounds() {
    Envelope bounds = rectangles.bounds();
    polygons.forEach(polygon -> bounds.expandToInclude(bounds(polygon)));
    arrays.forEach(array -> bounds.expandToInclude(array.grid.spread(array.shapes.bounds())));
    return bounds;
  }

  public static Envelope bounds(double[] polygon) {
    Envelope bounds = new Envelope();
    for (int i = 0; i < polygon.length; i += 2) {
      bounds.expandToInclude(polygon[i], polygon[i + 1]);
    }
    return bounds;
  }
}
