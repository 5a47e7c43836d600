package dev.tenfold.exchange.internal.staging;

import dev.tenfold.exchange.internal.boxes.UnitShapes;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.material.SampledTexture;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Texture;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import dev.tenfold.model.internal.geometry.Bvh;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.model.internal.geometry.RaySpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Samples what shows of a model, by casting a few thousand rays through its hierarchy. It is
 * seeded, so a model always gives the same samples.
 */
final class SurfaceSampler {
  /**
   * Where a ray first meets the model, in the root's coordinates.
   *
   * @param normal of unit length, and turned toward the ray
   * @param winding 1 on the front of a single face, -1 on its back, 0 on a box
   */
  record SurfacePoint(Vector3dc position, Vector3dc normal, Rgb color, int winding) {}

  /** A batch of rays ends early after so many boxes, as a million may lie on one another. */
  private static final long MOST_BOXES = 1_000_000;

  private static final int MOST_ROUNDS = 10;

  private final Volume root;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Volume, Bvh> hierarchies = new HashMap<>();
  private final Map<Volume, MeshProbe> meshes = new HashMap<>();
  private final Map<Texture, SampledTexture> images = new HashMap<>();
  private long boxes;
  private boolean castsLight;

  // The nearest hit of the ray being cast. Its normal is carried outward as the descent returns.
  private double nearest;
  private final Vector3d normal = new Vector3d();
  private Rgb color = Rgb.GREY;
  private int winding;

  SurfaceSampler(Volume root) {
    this.root = root;
  }

  /** What shows from all round. */
  List<SurfacePoint> allRound(int rays) {
    return hits(batch(rays, () -> cast(inUnitCube().mul(root.size()), anyDirection())));
  }

  /** About so many samples of what shows from a direction. A sparse model takes more rays. */
  List<SurfacePoint> from(Vector3dc toEye, int samples) {
    List<SurfacePoint> points = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS && points.size() < samples; round++) {
      points.addAll(hits(batch(samples, () -> cast(inUnitCube().mul(root.size()), toEye))));
    }
    return points;
  }

  /** A hit or a miss for each of some parallel rays through a box, the image of the unit cube. */
  List<Optional<SurfacePoint>> through(Matrix4x3dc box, Vector3dc toEye, int rays) {
    return batch(rays, () -> cast(box.transformPosition(inUnitCube()), toEye));
  }

  /** What shows from an eye within the model, given its right, up, back and place. */
  List<SurfacePoint> ahead(Matrix4x3dc eye, int rays) {
    Vector3d origin = eye.getTranslation(new Vector3d());
    return hits(
        batch(
            rays,
            () -> {
              Vector3d aim = inUnitCube().sub(0.5, 0.5, 0).setComponent(2, -1);
              return follow(origin, eye.transformDirection(aim).mul(root.size().length()));
            }));
  }

  /**
   * The share of the points that face a light which it also reaches; 1 if none faces it. One-sided
   * faces stop it only from the front.
   */
  double shareLit(List<SurfacePoint> points, Vector3dc toLight) {
    return shareLit(points, toLight, false);
  }

  /** The share of those points that only the unseen backs of one-sided faces would shade. */
  double shareShadedByBacks(List<SurfacePoint> points, Vector3dc toLight) {
    return shareLit(points, toLight, false) - shareLit(points, toLight, true);
  }

  private double shareLit(List<SurfacePoint> points, Vector3dc toLight, boolean meetsBacks) {
    List<SurfacePoint> facing = points.stream().filter(p -> p.normal().dot(toLight) > 0).toList();
    Iterator<SurfacePoint> each = facing.iterator();
    double near = 1e-4 * root.size().length();
    castsLight = meetsBacks;
    List<Optional<SurfacePoint>> shading =
        batch(
            facing.size(),
            () -> {
              Vector3dc point = each.next().position();
              return cast(point, toLight)
                  .filter(hit -> hit.position().sub(point, new Vector3d()).dot(toLight) > near);
            });
    castsLight = false;
    return shading.isEmpty() ? 1 : 1 - hits(shading).size() / (double) shading.size();
  }

  private static List<SurfacePoint> hits(List<Optional<SurfacePoint>> rays) {
    return rays.stream().flatMap(Optional::stream).toList();
  }

  private Vector3d anyDirection() {
    Vector3d inBall;
    do {
      inBall = inUnitCube().sub(0.5, 0.5, 0.5);
    } while (inBall.length() > 0.5);
    return inBall.normalize();
  }

  private Vector3d inUnitCube() {
    return new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  private List<Optional<SurfacePoint>> batch(int rays, Supplier<Optional<SurfacePoint>> ray) {
    List<Optional<SurfacePoint>> results = new ArrayList<>();
    boxes = 0;
    while (results.size() < rays && boxes < MOST_BOXES) {
      DeepStack.stopIfCancelled();
      results.add(ray.get());
    }
    return results;
  }

  private Optional<SurfacePoint> cast(Vector3dc through, Vector3dc toEye) {
    Vector3d direction = toEye.mul(-2 * root.size().length(), new Vector3d());
    return follow(through.sub(direction, new Vector3d()), direction);
  }

  private Optional<SurfacePoint> follow(Vector3dc origin, Vector3dc direction) {
    nearest = Double.POSITIVE_INFINITY;
    if (!enter(root, origin, direction, new RaySpan(0, nearest), Rgb.GREY) || !normal.isFinite()) {
      return Optional.empty();
    }
    Vector3d facing = normal.mul(normal.dot(direction) > 0 ? -1 : 1, new Vector3d());
    Vector3d position = origin.fma(nearest, direction, new Vector3d());
    return Optional.of(new SurfacePoint(position, facing, color, winding));
  }

  /** Whether the stretch of the ray that the ancestors leave has a hit nearer than any so far. */
  private boolean enter(
      Volume volume, Vector3dc origin, Vector3dc direction, RaySpan above, Rgb paint) {
    RaySpan span = new RaySpan().set(above).clip(origin, direction, volume.size());
    if (++boxes > 2 * MOST_BOXES || span.isEmpty() || span.enter >= nearest) {
      return false;
    }
    if (volume.shape() instanceof TriangleMesh mesh) {
      return meet(volume, mesh, origin, direction, paint);
    }
    if (volume.isSolid()) {
      boolean sheet = UnitShapes.isSheet(volume);
      int side =
          sheet ? UnitShapes.FRONT : new RaySpan().clip(origin, direction, volume.size()).side;
      nearest = span.enter;
      normal.zero().setComponent(side / 2, 1);
      color = volume.color() == null ? paint : volume.color();
      winding = !sheet ? 0 : direction.z() < 0 ? 1 : -1;
      return true;
    }
    List<Placement> crossed = new ArrayList<>();
    hierarchies
        .computeIfAbsent(volume, SurfaceSampler::hierarchy)
        .along(
            origin, direction, span.enter, span.leave, i -> crossed.add(volume.children().get(i)));
    Matrix4x3d toHit = null;
    for (Placement child : crossed) {
      Matrix4x3d toChild = Matrices.of(child).invert();
      Vector3d start = toChild.transformPosition(origin, new Vector3d());
      Vector3d along = toChild.transformDirection(direction, new Vector3d());
      if (enter(
          child.volume(), start, along, span, child.paint() == null ? paint : child.paint())) {
        toHit = toChild;
      }
    }
    if (toHit != null) {
      normal.mulTranspose(new Matrix3d().set(toHit)).normalize();
    }
    return toHit != null;
  }

  private boolean meet(
      Volume solid, TriangleMesh mesh, Vector3dc origin, Vector3dc direction, Rgb paint) {
    MeshProbe probe =
        meshes.computeIfAbsent(
            solid,
            key -> {
              Texture texture = mesh.texture();
              return new MeshProbe(
                  mesh,
                  key.size(),
                  texture == null ? null : images.computeIfAbsent(texture, SampledTexture::of));
            });
    MeshProbe.MeshHit hit =
        probe.cast(origin, direction, nearest, castsLight, () -> ++boxes < 2 * MOST_BOXES);
    if (hit == null) {
      return false;
    }
    nearest = hit.distance();
    normal.set(hit.normal());
    color =
        Objects.requireNonNull(
            hit.color().times(solid.color() == null ? paint : solid.color()).rgb());
    winding = normal.dot(direction) < 0 ? 1 : -1;
    return true;
  }

  private static Bvh hierarchy(Volume group) {
    double[] boxes = PackedAabbs.empty(group.children().size());
    int at = 0;
    for (Placement child : group.children()) {
      PackedAabbs.set(boxes, at, new Aabb().add(child.volume().size(), Matrices.of(child)));
      at += PackedAabbs.STRIDE;
    }
    return new Bvh(boxes);
  }
}
