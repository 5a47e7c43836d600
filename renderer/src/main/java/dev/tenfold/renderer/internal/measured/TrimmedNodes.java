package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.OverlapTest;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.View;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is left of the Y-list's nodes once all that overlaps them is trimmed away: their own
 * siblings, and those of every placement above them. The Y-list itself sees only whole solids.
 */
final class TrimmedNodes {

  /** What is left of a node, if anything, and the axis of its {@link CoplanarImpostors layer}. */
  record Part(@Nullable BvhNode node, int layerAxis) {}

  private final View view;
  private final IdentityHashMap<Instance, Part> contents = new IdentityHashMap<>();

  TrimmedNodes(View view) {
    this.view = view;
  }

  /** Forgets the instances of the last tile. */
  void clear() {
    contents.clear();
  }

  Part of(Instance group, BvhNode node) {
    Part whole = contentsOf(group);
    BvhNode top = whole.node;
    BvhNode variant = top == null ? null : top.equals(group.volume.top) ? node : top.find(node);
    if (variant == null || group.opacity < 1 || holdsEye(group)) {
      return new Part(variant, whole.layerAxis);
    }
    int axis = whole.layerAxis;
    return new Part(
        variant.trimmed(),
        axis != CoplanarImpostors.NONE ? axis : CoplanarImpostors.axisOf(view, group, variant));
  }

  /** What is left of all of a group. Trimming takes an inherited paint to be opaque. */
  static @Nullable BvhNode topOf(Instance group) {
    BvhNode top = group.volume.top;
    return top == null || group.opacity < 1 ? top : top.trimmed();
  }

  /** A solid that holds the eye is not seen, so it hides nothing that it buries. */
  private boolean holdsEye(Instance group) {
    BvhNode top = group.volume.top;
    double[] m = group.toLocal;
    return !view.orthographic && top != null && OverlapTest.isInSolid(top, m[3], m[7], m[11]);
  }

  private Part contentsOf(Instance group) {
    Instance parent = group.parent;
    PreparedPlacement placement = group.placement;
    if (parent == null || placement == null) {
      return new Part(group.volume.top, CoplanarImpostors.NONE);
    }
    Part known = contents.get(group);
    if (known == null) {
      Part leaf = of(parent, placement.leaf());
      PreparedPlacement left = leaf.node == null ? null : leaf.node.placement;
      known =
          new Part(
              left == null ? null : left.volume.top,
              CoplanarImpostors.axisBelow(leaf.layerAxis, placement));
      contents.put(group, known);
    }
    return known;
  }
}
