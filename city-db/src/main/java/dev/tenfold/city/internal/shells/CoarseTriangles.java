package dev.tenfold.city.internal.shells;

import dev.tenfold.city.builder.Part;
import dev.tenfold.model.Placement;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import dev.tenfold.model.internal.geometry.Tessellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** A part's rough outline, to stand it on the table. Cuts are ignored. */
final class CoarseTriangles {
  private static final double TOLERANCE = 0.02;

  /** What is a smaller share of the part than this is left out. */
  private static final double SMALLEST = 0.004;

  private final Map<Volume, TriangleMesh> meshes = new HashMap<>();
  private final List<Vector3d> corners = new ArrayList<>();
  private final double least;

  private CoarseTriangles(Part part) {
    least = SMALLEST * part.volume().size().length();
  }

  /** Three corners for each triangle, measured from the part's origin. */
  static List<Vector3d> of(Part part) {
    CoarseTriangles triangles = new CoarseTriangles(part);
    triangles.add(
        part.volume(), new Matrix4x3d().translation(part.origin().negate(new Vector3d())));
    return triangles.corners;
  }

  private void add(Volume volume, Matrix4x3d map) {
    if (new Aabb().add(volume.size(), map).longest() < least) {
      return;
    }
    for (Placement child : volume.children()) {
      add(child.volume(), map.mul(child.transform().toMatrix(new Matrix4x3d()), new Matrix4x3d()));
    }
    if (volume.isSolid()) {
      TriangleMesh mesh =
          meshes.computeIfAbsent(
              volume, key -> Tessellation.of(key.shape(), key.size(), TOLERANCE));
      for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
        int p = mesh.point(i / 3, i % 3);
        corners.add(
            map.transformPosition(
                new Vector3d(mesh.coordinate(p, 0), mesh.coordinate(p, 1), mesh.coordinate(p, 2))));
      }
    }
  }
}
