package dev.tenfold.exchange.internal.staging;

import dev.tenfold.exchange.internal.material.FaceColor;
import dev.tenfold.exchange.internal.material.SampledTexture;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.mesh.ShapeTriangles;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.internal.geometry.Aabb;
import dev.tenfold.model.internal.geometry.Bvh;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Casts a few rays at a mesh. So few do not pay for a fine hierarchy: the triangles are sorted
 * along a Morton curve, and a BVH is built over runs of them.
 */
final class MeshProbe {
  /**
   * Where a ray meets the mesh.
   *
   * @param normal of the triangle's front
   * @param color of the points and the texture there
   */
  record MeshHit(double distance, Vector3dc normal, FaceColor color) {}

  private static final int RUN = 32;
  private static final int BITS_AN_AXIS = 10;

  private final TriangleMesh mesh;
  private final @Nullable SampledTexture image;

  /** A triangle's place on the curve in the high half, its index in the low. */
  private final long[] order;

  private final Bvh runs;
  private @Nullable MeshHit hit;
  private boolean culls;

  MeshProbe(TriangleMesh mesh, Vector3dc size, @Nullable SampledTexture image) {
    this.mesh = mesh;
    this.image = image;
    order = new long[mesh.triangleCount()];
    double longest = size.get(size.maxComponent());
    Arrays.setAll(order, t -> (morton(mesh.point(t, 0), longest) << 32) | t);
    Arrays.sort(order);
    double[] boxes = PackedAabbs.empty((order.length + RUN - 1) / RUN);
    for (int from = 0; from < order.length; from += RUN) {
      Aabb box = new Aabb();
      for (int i = 3 * from; i < 3 * Math.min(order.length, from + RUN); i++) {
        box.add(ShapeTriangles.corner(mesh, (int) order[i / 3], i % 3));
      }
      PackedAabbs.set(boxes, from / RUN * PackedAabbs.STRIDE, box);
    }
    runs = new Bvh(boxes);
  }

  private long morton(int point, double longest) {
    long code = 0;
    for (int axis = 0; axis < 3; axis++) {
      long cell = (long) (mesh.coordinate(point, axis) / longest * ((1 << BITS_AN_AXIS) - 1));
      for (int bit = 0; bit < BITS_AN_AXIS; bit++) {
        code |= ((cell >> bit) & 1) << (3 * bit + axis);
      }
    }
    return code;
  }

  /**
   * The first hit before {@code limit}. {@code budget} is asked before each run of triangles. With
   * {@code bothSides} a one-sided mesh is met from behind too, as light meets it.
   */
  @Nullable MeshHit cast(
      Vector3dc origin,
      Vector3dc direction,
      double limit,
      boolean bothSides,
      BooleanSupplier budget) {
    hit = null;
    culls = mesh.isOneSided() && !bothSides;
    runs.along(
        origin,
        direction,
        0,
        limit,
        run -> {
          int end = budget.getAsBoolean() ? Math.min(order.length, RUN * (run + 1)) : 0;
          for (int i = RUN * run; i < end; i++) {
            test((int) order[i], origin, direction, hit == null ? limit : hit.distance());
          }
        });
    return hit;
  }

  /** By Möller and Trumbore's method. */
  private void test(int t, Vector3dc origin, Vector3dc direction, double limit) {
    Vector3d a = ShapeTriangles.corner(mesh, t, 0);
    Vector3d ab = ShapeTriangles.corner(mesh, t, 1).sub(a);
    Vector3d ac = ShapeTriangles.corner(mesh, t, 2).sub(a);
    Vector3d p = direction.cross(ac, new Vector3d());
    double front = ab.dot(p);
    Vector3d s = a.negate().add(origin);
    double u = s.dot(p) / front;
    if (!(u >= 0 && u <= 1) || (front < 0 && culls)) {
      return;
    }
    Vector3d q = s.cross(ab);
    double v = direction.dot(q) / front;
    double distance = ac.dot(q) / front;
    if (v >= 0 && u + v <= 1 && distance >= 0 && distance < limit) {
      FaceColor color = color(t, u, v);
      if (color.opacity() >= 0.5) {
        hit = new MeshHit(distance, Matrices.unit(ab.cross(ac)), color);
      }
    }
  }

  private FaceColor color(int t, double u, double v) {
    double[] weights = {Math.max(0, 1 - u - v), u, v};
    double[] uv = new double[2];
    double[] rgb = new double[3];
    for (int corner = 0; corner < 3; corner++) {
      int point = mesh.point(t, corner);
      for (int k = 0; k < 2 && mesh.hasUvs(); k++) {
        uv[k] += weights[corner] * mesh.uv(point, k);
      }
      for (int k = 0; k < 3; k++) {
        rgb[k] += weights[corner] * (mesh.hasColors() ? mesh.color(point, k) : 1);
      }
    }
    return (image == null ? FaceColor.NONE : image.at(uv[0], uv[1]))
        .times(new Rgb(rgb[0], rgb[1], rgb[2]));
  }
}
