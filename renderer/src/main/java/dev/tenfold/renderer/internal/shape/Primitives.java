package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Patches;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Shape;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import org.jspecify.annotations.Nullable;

/**
 * A shape other than the box, as the pieces that its BVH is built over: clusters of triangles,
 * patches, or one round solid. The scanline renderer, the fades and the ray caster ask only this.
 */
public interface Primitives {
  /** Null for a box, and for a group. */
  static @Nullable Primitives of(Volume volume) {
    Shape shape = volume.shape();
    if (shape instanceof TriangleMesh mesh) {
      return new MeshClusters(mesh);
    } else if (shape instanceof Patches patches) {
      return new PatchSet(patches);
    } else if (shape instanceof Prism prism) {
      return new PrismColumns(prism, volume.size().y());
    }
    return shape.equals(Shape.BOX) ? null : new Quadric(shape, volume.size());
  }

  /** The number of pieces. */
  int count();

  /**
   * Writes a piece's bounds as one of some {@code PackedAabbs}, and returns half its surface area.
   */
  double bounds(int piece, double[] dest, int at);

  /** Whether it is a convex solid, which never shades itself. */
  default boolean isConvex() {
    return false;
  }

  /** Whether it is only a surface, which a cut leaves open. */
  default boolean isSurface() {
    return false;
  }

  /**
   * Whether a point lies inside, so that an eye there does not see it. A convex shape need not say.
   */
  default boolean holds(double[] point) {
    return false;
  }

  /**
   * Tells a ray of each place within its span at which it meets a side of a piece that shows.
   * Returns the work done, in steps that are each about one test of a box.
   */
  int intersect(int piece, ShapeRay ray);

  /** Gives the faces of a piece that are turned to the eye, as finely as the view needs. */
  void tessellate(int piece, FacetSink sink);
}
