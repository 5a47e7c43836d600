package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.TriangleMesh;
import java.util.Arrays;

/**
 * A mesh's triangles as the faces that are drawn. Two that follow each other are one face if they
 * make a flat, convex quadrilateral over which the first one's shading holds. A face is one number:
 * its first triangle, and two flags.
 */
final class MeshFaces {
  private static final int QUAD = 1;
  private static final int EVEN = 2;
  private static final int FLAG_BITS = 2;

  /** A corner lies in a plane if it strays by less than this share of its distance. */
  private static final double IN_PLANE = 1e-13;

  /** Normals have the digits of a float. */
  private static final double PARALLEL = 1e-6;

  private final TriangleMesh mesh;
  private final double[] points = new double[12];
  private final double[] normal = new double[3];

  private MeshFaces(TriangleMesh mesh) {
    this.mesh = mesh;
  }

  static int[] of(TriangleMesh mesh) {
    MeshFaces faces = new MeshFaces(mesh);
    int[] found = new int[mesh.triangleCount()];
    int count = 0;
    for (int triangle = 0; triangle < found.length; triangle += triangles(found[count++])) {
      found[count] = faces.faceAt(triangle);
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  static int firstTriangle(int face) {
    return face >> FLAG_BITS;
  }

  static int triangles(int face) {
    return 1 + (face & QUAD);
  }

  /** Whether its own normal and the solid's colour hold all over it. */
  static boolean isEven(int face) {
    return (face & EVEN) != 0;
  }

  /** Writes three numbers a corner, and returns the number of corners. */
  static int corners(TriangleMesh mesh, int face, double[] dest) {
    MeshTriangle.corners(mesh, firstTriangle(face), dest);
    for (int k = 0; k < 3 && (face & QUAD) != 0; k++) {
      dest[9 + k] = mesh.coordinate(mesh.point(firstTriangle(face) + 1, 2), k);
    }
    return 2 + triangles(face);
  }

  private int faceAt(int triangle) {
    int face = triangle << FLAG_BITS;
    if (mesh.hasColors() || mesh.texture() != null) {
      return face;
    }
    boolean fans =
        triangle + 1 < mesh.triangleCount()
            && mesh.point(triangle + 1, 0) == mesh.point(triangle, 0)
            && mesh.point(triangle + 1, 1) == mesh.point(triangle, 2);
    corners(mesh, fans ? face | QUAD : face, points);
    FlatTriangle.normal(points, normal);
    boolean even = isFlatAt(triangle, 0) && isFlatAt(triangle, 1) && isFlatAt(triangle, 2);
    return face | (even ? EVEN : 0) | (fans && extendsOverNext(triangle, even) ? QUAD : 0);
  }

  private boolean isFlatAt(int triangle, int corner) {
    if (!mesh.hasNormals()) {
      return true;
    }
    int point = mesh.point(triangle, corner);
    double x = mesh.normal(point, 0);
    double y = mesh.normal(point, 1);
    double z = mesh.normal(point, 2);
    double aside =
        Math.abs(y * normal[2] - z * normal[1])
            + Math.abs(z * normal[0] - x * normal[2])
            + Math.abs(x * normal[1] - y * normal[0]);
    return aside < PARALLEL * Math.abs(x * normal[0] + y * normal[1] + z * normal[2]);
  }

  private boolean extendsOverNext(int triangle, boolean even) {
    double height = 0;
    double distance = 0;
    for (int k = 0; k < 3; k++) {
      height += normal[k] * (points[9 + k] - points[k]);
      distance += Math.abs(points[9 + k] - points[k]);
    }
    double scale = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
    if (!(Math.abs(height) < IN_PLANE * scale * distance)) {
      return false;
    }
    FlatTriangle plane = new FlatTriangle(points);
    double s = plane.second(points, 9);
    double t = plane.third(points, 9);
    boolean convex = s < 0 && t > 0 && s + t < 1;
    return convex && (even ? isFlatAt(triangle + 1, 2) : normalsGoOn(triangle, s, t));
  }

  /** Whether the fourth corner's normal is the mix of the others' by its weights. */
  private boolean normalsGoOn(int triangle, double s, double t) {
    double error = 0;
    double length = 0;
    for (int k = 0; k < 3; k++) {
      double fourth = mesh.normal(mesh.point(triangle + 1, 2), k);
      double mixed =
          (1 - s - t) * mesh.normal(mesh.point(triangle, 0), k)
              + s * mesh.normal(mesh.point(triangle, 1), k)
              + t * mesh.normal(mesh.point(triangle, 2), k);
      error += Math.abs(mixed - fourth);
      length += Math.abs(fourth);
    }
    return error < PARALLEL * length;
  }

  /** Half the area of the parallelogram of its diagonals. */
  static double area(double[] p, int corners) {
    int last = 3 * (corners - 1);
    double ax = p[6] - p[0];
    double ay = p[7] - p[1];
    double az = p[8] - p[2];
    double bx = p[last] - p[3];
    double by = p[last + 1] - p[4];
    double bz = p[last + 2] - p[5];
    double x = ay * bz - az * by;
    double y = az * bx - ax * bz;
    double z = ax * by - ay * bx;
    return Math.sqrt(x * x + y * y + z * z) / 2;
  }
}
