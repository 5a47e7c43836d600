package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.boxes.UnitShapes;
import dev.tenfold.exchange.internal.faces.ExportPart.FlatPart;
import dev.tenfold.exchange.internal.faces.ExportPart.SurfacePart;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.mesh.PointIndex;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Prism;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.internal.geometry.ConvexPolyhedron;
import dev.tenfold.model.internal.geometry.HalfSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Bakes solids, with their shear and cuts, into one mesh. */
final class MeshBaker {
  /** Corners of sheets that are this close, as a share of the mesh, were one point on import. */
  private static final double WELD = 0x1p-42;

  private final ShapeMeshes shapes;
  private final double cell;
  private final List<ExportPart> parts = new ArrayList<>();

  /** The flat faces since the last part. */
  private Mesh.Builder mesh = Mesh.builder();

  /** Whether the glass among them is of solids, and not of sheets. */
  private boolean closedGlass = true;

  private PointIndex cells = new PointIndex();
  private final List<Integer> pointOfCell = new ArrayList<>();

  MeshBaker(ShapeMeshes shapes, double extent) {
    this.shapes = shapes;
    cell = Math.scalb(WELD, Math.getExponent(extent));
  }

  void add(ClippedInstance solid) {
    if (ShapeMeshes.hasSurface(solid.volume())) {
      addSurface(solid);
    } else if (solid.volume().shape() instanceof Prism prism) {
      addFaces(solid, shapes.faces(solid, prism), false);
    } else {
      boolean sheet = UnitShapes.isSheet(solid.volume());
      addFaces(solid, sheet ? faceOfSheet(solid) : facesOfBox(solid), sheet);
    }
  }

  private void addSurface(ClippedInstance solid) {
    TriangleMesh surface = shapes.surface(solid);
    if (surface.triangleCount() > 0) {
      endFaces();
      boolean closed = !solid.volume().shape().isSurface();
      parts.add(
          new SurfacePart(SurfaceTransform.apply(surface, solid.matrix()), solid.color(), closed));
    }
  }

  private void addFaces(ClippedInstance solid, List<List<Vector3dc>> faces, boolean sheet) {
    if (!solid.color().isOpaque() && closedGlass == sheet) {
      endFaces();
      closedGlass = !sheet;
    }
    boolean mirrored = Matrices.mirrors(solid.matrix());
    Map<Vector3dc, Integer> points = new HashMap<>();
    for (List<Vector3dc> face : faces) {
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

  private static List<List<Vector3dc>> facesOfBox(ClippedInstance solid) {
    ConvexPolyhedron left = ConvexPolyhedron.box(solid.volume().size());
    for (HalfSpace cut : solid.cuts()) {
      left = left.clip(cut, solid.volume().size());
    }
    return left.faces();
  }

  private static List<List<Vector3dc>> faceOfSheet(ClippedInstance sheet) {
    Vector3dc size = sheet.volume().size();
    List<Vector3dc> face = ConvexPolyhedron.box(size).faces().get(UnitShapes.FRONT);
    for (HalfSpace cut : sheet.cuts()) {
      // A cut that only shaves the sheet must not take its face.
      double shaving = 2 * Math.abs(cut.normal().z()) * size.z();
      if (face.stream().anyMatch(p -> cut.height(p) < -cut.slack() - shaving)) {
        face = cut.clip(face, new ArrayList<>());
      }
    }
    return List.of(face);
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

  private void endFaces() {
    Mesh faces = mesh.build();
    if (faces.faceCount() > 0) {
      parts.add(new FlatPart(faces, closedGlass));
    }
    mesh = Mesh.builder();
    cells = new PointIndex();
    pointOfCell.clear();
  }

  List<ExportPart> build() {
    endFaces();
    return parts;
  }
}
