package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Texture;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.renderer.internal.texture.MipMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A mesh as clusters of neighbouring faces, which stay in the mesh's own arrays. */
final class MeshClusters implements Primitives {
  /** A large mesh has larger clusters, or its BVH would cost more than its triangles. */
  private static final int SMALLEST = 8;

  private static final int LARGEST = 32;
  private static final int TRIANGLES_A_STEP = 2048;

  private final TriangleMesh mesh;
  private final int[] faces;
  private final int[] starts;
  private volatile @Nullable MipMap mipMap;

  MeshClusters(TriangleMesh mesh) {
    this.mesh = mesh;
    MortonClusters clusters =
        new MortonClusters(
            mesh, Math.min(LARGEST, SMALLEST + mesh.triangleCount() / TRIANGLES_A_STEP));
    faces = clusters.order;
    starts = clusters.starts;
  }

  /** An image is decoded only once it is seen. */
  private @Nullable MipMap texture() {
    MipMap known = mipMap;
    Texture texture = mesh.texture();
    if (known == null && texture != null) {
      known = MipMap.of(texture);
      mipMap = known;
    }
    return known;
  }

  @Override
  public int count() {
    return starts.length - 1;
  }

  @Override
  public boolean isSurface() {
    return true;
  }

  @Override
  public double bounds(int cluster, double[] dest, int at) {
    double[] points = new double[12];
    double[] all = new double[12 * (starts[cluster + 1] - starts[cluster])];
    int count = 0;
    double area = 0;
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      int corners = MeshFaces.corners(mesh, faces[i], points);
      System.arraycopy(points, 0, all, 3 * count, 3 * corners);
      count += corners;
      area += MeshFaces.area(points, corners);
    }
    System.arraycopy(Bounds.around(all, count, points), 0, dest, at, PackedAabbs.STRIDE);
    return area;
  }

  @Override
  public void tessellate(int cluster, FacetSink sink) {
    double[] points = new double[12];
    double[] normal = new double[3];
    MipMap texture = texture();
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      int triangle = MeshFaces.firstTriangle(faces[i]);
      int corners = MeshFaces.corners(mesh, faces[i], points);
      boolean front = FlatTriangle.normalToEye(points, sink.view(), normal);
      if ((front || !mesh.isOneSided() || sink.isLight())
          && sink.project(points, corners, normal)) {
        sink.add(
            triangle,
            !front,
            MeshFaces.isEven(faces[i])
                ? null
                : new TriangleShading(
                    new MeshTriangle(mesh, triangle),
                    new FlatTriangle(points),
                    texture,
                    front,
                    sink));
      }
    }
  }

  @Override
  public int intersect(int cluster, ShapeRay ray) {
    RayShear shear = new RayShear(ray);
    double[] p = new double[9];
    int steps = 0;
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      int triangle = MeshFaces.firstTriangle(faces[i]);
      for (int left = MeshFaces.triangles(faces[i]); left > 0; left--, triangle++, steps++) {
        MeshTriangle.corners(mesh, triangle, p);
        long a = Double.doubleToRawLongBits(shear.row(0, p[0], p[1], p[2]) + 0.0);
        long b = Double.doubleToRawLongBits(shear.row(0, p[3], p[4], p[5]) + 0.0);
        long c = Double.doubleToRawLongBits(shear.row(0, p[6], p[7], p[8]) + 0.0);
        // Most lie wholly to one side.
        if (((a ^ b) | (a ^ c)) < 0 || a == 0 || b == 0 || c == 0) {
          intersect(triangle, p, shear, ray);
        }
      }
    }
    return steps;
  }

  private void intersect(int triangle, double[] p, RayShear shear, ShapeRay ray) {
    for (int at = 0; at < 9; at += 3) {
      double across = shear.row(0, p[at], p[at + 1], p[at + 2]);
      double down = shear.row(1, p[at], p[at + 1], p[at + 2]);
      p[at + 2] = shear.row(2, p[at], p[at + 1], p[at + 2]);
      p[at] = across;
      p[at + 1] = down;
    }
    double first = p[3] * p[7] - p[4] * p[6];
    double second = p[6] * p[1] - p[7] * p[0];
    double third = p[0] * p[4] - p[1] * p[3];
    boolean left = isLeft(first, p, 3, 6);
    if (left == isLeft(second, p, 6, 0) && left == isLeft(third, p, 0, 3)) {
      double whole = first + second + third;
      double at = ray.span.enter + (first * p[2] + second * p[5] + third * p[8]) / whole;
      if (ray.reaches(at)) {
        hit(triangle, at, second / whole, third / whole, ray);
      }
    }
  }

  /** A ray through an edge counts for just one of the triangles that share it. */
  private static boolean isLeft(double area, double[] p, int from, int to) {
    return area != 0 ? area > 0 : p[from] != p[to] ? p[from] < p[to] : p[from + 1] < p[to + 1];
  }

  private void hit(int index, double at, double s, double t, ShapeRay ray) {
    double[] n = FlatTriangle.normal(MeshTriangle.corners(mesh, index, new double[9]), ray.normal);
    double facing = n[0] * ray.direction[0] + n[1] * ray.direction[1] + n[2] * ray.direction[2];
    if (facing == 0 || (facing > 0 && mesh.isOneSided() && !ray.isLight)) {
      return;
    }
    for (int k = 0; k < 3 && facing > 0; k++) {
      n[k] = -n[k];
    }
    MeshTriangle triangle = new MeshTriangle(mesh, index);
    triangle.smooth(s, t, n);
    double[] tint = ray.tint;
    Arrays.fill(tint, 1);
    MipMap texture = texture();
    if (texture != null) {
      double span =
          Math.min(
              triangle.greatestUv(0) - triangle.leastUv(0),
              triangle.greatestUv(1) - triangle.leastUv(1));
      texture.sample(triangle.uv(s, t, 0), triangle.uv(s, t, 1), ray.blur * span, tint);
    }
    if (tint[3] > 0) {
      for (int k = 0; k < 3; k++) {
        tint[k] /= tint[3];
      }
      triangle.tint(s, t, tint);
      ray.hit(at, index, false);
    }
  }
}
