package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.Bvh;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.renderer.internal.shade.Tint;
import dev.tenfold.renderer.internal.shape.Primitives;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A volume with its placements' matrices worked out. */
public final class TracedVolume {
  /** Boxes grow by this share, so that rounding never culls a child. */
  private static final double SLACK = 1e-9;

  final String name;
  final Vector3dc size;
  final boolean solid;

  /** Null for a box, and for a group. */
  final @Nullable Primitives shape;

  final Tint tint;

  /** A solid's own colour. */
  final @Nullable Rgb color;

  final List<Child> children;
  private volatile @Nullable Bvh tree;

  /** One placement. */
  static final class Child {
    final TracedVolume node;
    final @Nullable Rgb paint;
    final double[] toParent;
    final double[] toChild;

    Child(Placement placement, TracedVolume node) {
      this.node = node;
      paint = placement.paint();
      toParent = Affine.of(placement.transform());
      toChild = Affine.invert(toParent);
    }
  }

  TracedVolume(Volume volume, Function<Volume, TracedVolume> nodes) {
    name = volume.name();
    size = volume.size();
    solid = volume.isSolid();
    color = solid ? volume.color() : null;
    shape = Primitives.of(volume);
    tint = Tint.of(volume, child -> nodes.apply(child).tint);
    children = volume.children().stream().map(p -> new Child(p, nodes.apply(p.volume()))).toList();
  }

  /** The node of a volume, which leads to those of all below it. */
  public static TracedVolume of(Volume top) {
    return new TracedVolumes().of(top);
  }

  /** The volume's colour by the paper's rule. */
  public Tint tint() {
    return tint;
  }

  /**
   * Shares nothing with the scanline renderer's BVH, which rays are there to check. Built when a
   * ray first enters. Two threads may both build it, and get equal trees.
   */
  Bvh tree() {
    Bvh known = tree;
    if (known == null) {
      known = new Bvh(shape == null ? boxes() : boxesOf(shape));
      tree = known;
    }
    return known;
  }

  private double[] boxesOf(Primitives pieces) {
    double[] boxes = PackedAabbs.empty(pieces.count());
    for (int i = 0, at = 0; i < pieces.count(); i++, at += PackedAabbs.STRIDE) {
      pieces.bounds(i, boxes, at);
      for (int k = 0; k < 3; k++) {
        boxes[at + PackedAabbs.LOW + k] -= SLACK * size.get(k);
        boxes[at + PackedAabbs.HIGH + k] += SLACK * size.get(k);
      }
    }
    return boxes;
  }

  private double[] boxes() {
    double[] boxes = PackedAabbs.empty(children.size());
    for (int i = 0, at = 0; i < children.size(); i++, at += PackedAabbs.STRIDE) {
      double[] m = children.get(i).toParent;
      Vector3dc half = children.get(i).node.size.div(2, new Vector3d());
      for (int k = 0; k < 3; k++) {
        double centre = Affine.point(m, k, half.x(), half.y(), half.z());
        double reach = Affine.reach(m, k, half.x(), half.y(), half.z());
        reach += SLACK * (reach + Math.abs(centre));
        boxes[at + PackedAabbs.LOW + k] = centre - reach;
        boxes[at + PackedAabbs.HIGH + k] = centre + reach;
      }
    }
    return boxes;
  }
}
