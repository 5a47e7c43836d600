package dev.tenfold.exchange.internal.faces;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;

/** A stretch of an {@link ExportMesh}. Its geometry may be shared, which shows by its identity. */
public sealed interface ExportPart {
  /** Without normals, point colours or image. */
  Mesh faces();

  /**
   * Flat faces with a colour each, from boxes and prisms; or a reference with its lines.
   *
   * @param closed whether its faces of glass bound solids, whose backs must not show
   */
  record FlatPart(Mesh faces, boolean closed) implements ExportPart {}

  /**
   * A curve or a mesh. Its normals are of unit length, and on the front of their triangles.
   *
   * @param closed whether it bounds a solid, so that its back is never seen from outside
   */
  record SurfacePart(TriangleMesh mesh, Rgb color, boolean closed) implements ExportPart {
    @Override
    public Mesh faces() {
      Mesh.Builder faces = Mesh.builder();
      for (int p = 0; p < mesh.pointCount(); p++) {
        faces.point(mesh.coordinate(p, 0), mesh.coordinate(p, 1), mesh.coordinate(p, 2));
      }
      for (int t = 0; t < mesh.triangleCount(); t++) {
        faces.face(color, mesh.point(t, 0), mesh.point(t, 1), mesh.point(t, 2));
      }
      return faces.build();
    }
  }
}
