package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.Matrices;
import dev.tenfold.exchange.internal.PointIndex;
import dev.tenfold.exchange.internal.boxes.Shapes;
import dev.tenfold.model.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Bakes solids, with their shear and cuts, into one mesh. */
final class Bakery {
  /** Corners of sheets that are this close, as a share of the mesh, were one point on import. */
  private static final double WELD = 0x1p-42;

  private final Mesh.Builder mesh = Mesh.builder();
  private final PointIndex cells = new PointIndex();
  private final List<Integer> pointOfCell = new ArrayList<>();
  private final double cell;

  Bakery(double extent) {
    cell = Math.scalb(WELD, Math.getExponent(extent));
  }

  void add(Placed solid) {
    Vector3dc size = solid.volume().size();
    boolean sheet = Shapes.isSheet(solid.volume());
    boolean mirrored = Matrices.mirrors(solid.matrix());
    Map<Vector3dc, Integer> points = new HashMap<>();
    for (List<Vector3dc> face :
        sheet ? Polyhedron.sheet(size, solid.cuts()) : Polyhedron.box(size, solid.cuts())) {
      int[] corners = new int[face.size()];
      for (int i = 0; i < corners.length; i++) {
        corners[mirrored ? corners.length - 1 - i : i] =
            points.computeIfAbsent(
                face.get(i),
                p -> point(solid.matrix().transformPosition(p, new Vector3d()), sheet));
      }
      if (corners.length >= 3) {
        mesh.face(solid.color(), corners);
      }
    }
  }

  private int point(Vector3dc p, boolean welded) {
    if (!welded) {
      return mesh.point(p.x(), p.y(), p.z());
    }
    int index = cells.of(cellOf(p.x()), cellOf(p.y()), cellOf(p.z()));
    if (index == pointOfCell.size()) {
      pointOfCell.add(mesh.point(p.x(), p.y(), p.z()));
    }
    return pointOfCell.get(index);
  }

  private double cellOf(double coordinate) {
    return Math.floor(coordinate / cell + 1 / Math.E);
  }

  Mesh build() {
    return mesh.build();
  }
}
