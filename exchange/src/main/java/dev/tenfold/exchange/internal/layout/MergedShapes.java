package dev.tenfold.exchange.internal.layout;

import dev.tenfold.exchange.internal.io.DeepStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The union of a layer's shapes, less its arrays, as rectangles and polygons that do not overlap.
 */
public record MergedShapes(Rectangles rectangles, List<Polygon> polygons) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** In square database units. Rounding leaves such rings where edges nearly meet. */
  private static final double SLIVER = 1e-3;

  /** Leaves out the shapes that do not reach into {@code window}, if there is one. */
  public static MergedShapes of(LayerShapes shapes, @Nullable Envelope window) {
    Rectangles rectangles =
        unite(window == null ? shapes.rectangles : clip(shapes.rectangles, window));
    List<Polygon> polygons = new ArrayList<>();
    for (double[] points : shapes.polygons) {
      if (window == null || window.intersects(LayerShapes.bounds(points))) {
        addPolygons(inside(points), polygons);
      }
    }
    if (polygons.isEmpty()) {
      return new MergedShapes(rectangles, polygons);
    }
    Rectangles apart = takeOverlapping(rectangles, polygons);
    return new MergedShapes(apart, unite(polygons));
  }

  private static Rectangles clip(Rectangles all, Envelope window) {
    Rectangles inside = new Rectangles();
    for (int i = 0; i < all.size(); i++) {
      Envelope part = window.intersection(all.envelope(i));
      if (!part.isNull()) {
        inside.add(part.getMinX(), part.getMinY(), part.getMaxX(), part.getMaxY());
      }
    }
    return inside;
  }

  private static Rectangles unite(Rectangles all) {
    Rectangles united = new Rectangles();
    Rectangles group = new Rectangles();
    TouchingGroups.forEach(
        all,
        members -> {
          group.clear();
          for (int k = 0; k < members.size(); k++) {
            group.add(all, members.get(k));
          }
          if (group.size() == 1 || !RectangleSweep.unite(group, united)) {
            united.addAll(group, 0, 0);
          }
        });
    return united;
  }

  /** A file gives a hole by a cut that leads to it and back, which JTS must first mend. */
  private static Geometry inside(double[] points) {
    DeepStack.stopIfCancelled();
    Coordinate[] ring = new Coordinate[points.length / 2 + 1];
    Arrays.setAll(
        ring,
        i -> new Coordinate(points[2 * i % points.length], points[(2 * i + 1) % points.length]));
    Polygon polygon = FACTORY.createPolygon(ring);
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  private static void addPolygons(Geometry geometry, List<Polygon> into) {
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      if (part instanceof Polygon polygon && polygon.getArea() > SLIVER) {
        into.add(withoutSlivers(polygon));
      }
    }
  }

  private static Polygon withoutSlivers(Polygon polygon) {
    LinearRing[] holes =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(polygon::getInteriorRingN)
            .filter(hole -> Area.ofRing(hole.getCoordinateSequence()) > SLIVER)
            .toArray(LinearRing[]::new);
    return FACTORY.createPolygon(polygon.getExteriorRing(), holes);
  }

  /** Moves the rectangles that overlap a polygon to the polygons, and returns the others. */
  private static Rectangles takeOverlapping(Rectangles rectangles, List<Polygon> polygons) {
    STRtree index = new STRtree();
    for (Polygon polygon : polygons) {
      index.insert(polygon.getEnvelopeInternal(), PreparedGeometryFactory.prepare(polygon));
    }
    Rectangles apart = new Rectangles();
    for (int i = 0; i < rectangles.size(); i++) {
      Envelope core = rectangles.envelope(i);
      core.expandBy(-1e-3 * core.minExtent());
      List<?> near = index.query(core);
      if (near.stream()
          .anyMatch(p -> ((PreparedGeometry) p).intersects(FACTORY.toGeometry(core)))) {
        addPolygons(FACTORY.toGeometry(rectangles.envelope(i)), polygons);
      } else {
        apart.add(rectangles, i);
      }
    }
    return apart;
  }

  private static List<Polygon> unite(List<Polygon> polygons) {
    Rectangles boxes = new Rectangles();
    for (Polygon polygon : polygons) {
      Envelope box = polygon.getEnvelopeInternal();
      boxes.add(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
    List<Polygon> united = new ArrayList<>();
    TouchingGroups.forEach(
        boxes,
        members -> {
          DeepStack.stopIfCancelled();
          List<Geometry> group = members.stream().<Geometry>mapToObj(polygons::get).toList();
          addPolygons(group.size() == 1 ? group.get(0) : OverlayNGRobust.union(group), united);
        });
    return united;
  }
}
