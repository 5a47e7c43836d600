package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which instance something belongs to. A depth list keeps this and not the {@link Instance}, whose
 * matrices would then outlive a collection. Within a tile, one path is one object.
 */
public final class InstancePath {
  /** Equal for equal paths, also in another walk; and for others only by rare chance. */
  public final long id;

  final int depth;
  private final @Nullable InstancePath parent;
  private final @Nullable PreparedPlacement placement;
  private final int index;

  /** The path of the outermost volume. */
  InstancePath(int depth) {
    this.depth = depth;
    parent = null;
    placement = null;
    index = 0;
    id = 1;
  }

  InstancePath(InstancePath parent, PreparedPlacement placement) {
    this.parent = parent;
    this.placement = placement;
    depth = parent.depth + 1;
    index = placement.index;
    id = parent.idOf(placement);
  }

  /** The {@link #id} of a child. */
  public long idOf(PreparedPlacement child) {
    return PreparedPlacement.mix(id, child.index);
  }

  /** The child that each step takes, on the way from the root. */
  public int[] indices(View view) {
    int[] indices = Arrays.copyOf(view.cameraIndices, depth);
    for (InstancePath at = this; at.parent != null; at = at.parent) {
      indices[at.depth - 1] = at.index;
    }
    return indices;
  }

  /** Places the instance again, below the outermost one. */
  public Instance place(View view, Instance outermost) {
    Deque<PreparedPlacement> steps = new ArrayDeque<>();
    for (InstancePath at = this; at.parent != null; at = at.parent) {
      steps.push(Objects.requireNonNull(at.placement));
    }
    ShaderCache shaders = new ShaderCache();
    Instance instance = outermost;
    for (PreparedPlacement step : steps) {
      instance = new Instance(view, instance, step, shaders);
    }
    return instance;
  }

  /** Whether this comes later than {@code other} in depth-first order. */
  boolean follows(InstancePath other) {
    return parent != null && parent.childFollows(index, other);
  }

  /** Whether one of this group's nodes, or else this solid, comes later than {@code other}. */
  public boolean partFollows(CentredBox part, InstancePath other) {
    return part instanceof BvhNode node ? childFollows(node.lastIndex, other) : follows(other);
  }

  /** Whether the child at {@code child} comes later than {@code other} in depth-first order. */
  @SuppressWarnings("ReferenceEquality") // One path is one object.
  private boolean childFollows(int child, InstancePath other) {
    InstancePath mine = this;
    int myStep = child;
    int theirStep = -1;
    InstancePath theirs = other;
    while (mine != theirs) {
      if (mine.depth > theirs.depth) {
        myStep = mine.index;
        mine = Objects.requireNonNull(mine.parent);
      } else {
        theirStep = theirs.index;
        theirs = Objects.requireNonNull(theirs.parent);
      }
    }
    return myStep > theirStep;
  }
}
