package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import dev.tenfold.renderer.internal.Affine;
import dev.tenfold.renderer.internal.Tint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A volume with its placements' matrices worked out. */
public final class Node {
  final Vector3dc size;
  final boolean solid;
  final Tint tint;
  final List<Child> children;

  /** One placement. */
  static final class Child {
    final Node node;
    final @Nullable Rgb paint;
    final double[] toParent;
    final double[] toChild;

    Child(Placement placement, Node node) {
      this.node = node;
      paint = placement.paint();
      toParent = Affine.of(placement.transform());
      toChild = Affine.invert(toParent);
    }
  }

  private Node(Volume volume, Function<Volume, Node> nodes) {
    size = volume.size();
    solid = volume.isSolid();
    tint = Tint.of(volume, child -> nodes.apply(child).tint);
    children = volume.children().stream().map(p -> new Child(p, nodes.apply(p.volume()))).toList();
  }

  /** The node of a volume, which leads to those of all below it. */
  public static Node of(Volume top) {
    Map<Volume, Node> nodes = new HashMap<>();
    Function<Volume, Node> known = volume -> Objects.requireNonNull(nodes.get(volume));
    for (Volume volume : VolumeOrder.childrenFirst(List.of(top))) {
      nodes.put(volume, new Node(volume, known));
    }
    return known.apply(top);
  }
}
