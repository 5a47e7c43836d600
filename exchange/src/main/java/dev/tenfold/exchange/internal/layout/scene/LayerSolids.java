package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.stack.StackLayer;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The solids of one layer: the box that all its rectangles place, and a prism for each outline. */
final class LayerSolids {
  final StackLayer layer;
  final Volume box;

  private final double unit;
  private final SafeNames names;
  private final Map<Shape, Volume> prisms = new HashMap<>();
  private int uses;

  LayerSolids(StackLayer layer, double unit, SafeNames names) {
    this.layer = layer;
    this.unit = unit;
    this.names = names;
    box = solid(new Vector3d(1, layer.thickness(), 1));
  }

  private Volume solid(Vector3d size) {
    return Volume.solid(names.take(ChipScene.LAYER + layer.label()), size).withColor(layer.color());
  }

  boolean owns(Volume solid) {
    return solid.equals(box) || solid.equals(prisms.get(solid.shape()));
  }

  /** The number of its solids' placements. */
  int uses() {
    return uses;
  }

  void countUses(int more) {
    uses += more;
  }

  /** Polygons of one outline share their volume. */
  LayoutVolume prism(Polygon polygon) {
    Envelope extent = polygon.getEnvelopeInternal();
    List<double[]> rings = new ArrayList<>(List.of(ring(polygon.getExteriorRing(), extent)));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(ring(polygon.getInteriorRingN(i), extent));
    }
    Vector3d size =
        new Vector3d(unit * extent.getWidth(), layer.thickness(), unit * extent.getHeight());
    return new LayoutVolume(
        prisms.computeIfAbsent(Prism.of(rings), shape -> solid(size).withShape(shape)), extent);
  }

  private double[] ring(LinearRing ring, Envelope extent) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    double[] numbers = new double[2 * (points.length - 1)];
    for (int i = 0; i < points.length - 1; i++) {
      numbers[2 * i] = unit * (points[i].x - extent.getMinX());
      numbers[2 * i + 1] = unit * (extent.getMaxY() - points[i].y);
    }
    return numbers;
  }
}
