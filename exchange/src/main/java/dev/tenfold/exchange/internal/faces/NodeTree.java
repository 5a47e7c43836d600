package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.Bounds;
import dev.tenfold.exchange.internal.DeepStack;
import dev.tenfold.exchange.internal.Matrices;
import dev.tenfold.exchange.internal.Node;
import dev.tenfold.exchange.internal.Part;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a graph of volumes into nodes that only scale, turn and shift. Uses of a volume that are
 * neither sheared nor cut share their meshes. The order of solids is kept, for flush faces.
 */
final class NodeTree {
  static final double MOST_FACES = 6_000_000;

  private static final long MOST_VISITS = 20_000_000;

  /** A group smaller than this share of a mesh would lose its shape in 32-bit coordinates. */
  private static final double TINY = 1e-4;

  private record Painted(Volume volume, Rgb paint) {}

  private final Census census;
  private final boolean baking;
  private final Map<Painted, Node> shared = new HashMap<>();
  private final IdentityHashMap<Node, List<Integer>> routes = new IdentityHashMap<>();
  private double faces;
  private long visits;

  NodeTree(Census census) {
    this(census, true);
  }

  private NodeTree(Census census, boolean baking) {
    this.census = census;
    this.baking = baking;
  }

  /** Walks as {@link #of} would, but makes no faces. Cuts and shear spoil what a census shares. */
  static boolean fits(Census census, Placed placed) {
    try {
      new NodeTree(census, false).of(placed);
      return true;
    } catch (TooLarge e) {
      return false;
    }
  }

  /** A node with no name and no map of its own that draws {@code placed}. */
  Node of(Placed placed) {
    Content content = new Content(placed);
    content.fill(placed);
    content.endMesh();
    return new Node(null, Node.IN_PLACE, content.first, content.children);
  }

  /** The steps from its parent's volume to the volume whose coordinates a node has, if any. */
  @Nullable List<Integer> route(Node node) {
    return routes.get(node);
  }

  private Node node(@Nullable String name, Placed placed) {
    boolean sheared = Matrices.rotation(placed.matrix()) == null;
    Placed inPlace = placed.withMatrix(Node.IN_PLACE);
    Node content;
    if (sheared || !placed.cuts().isEmpty()) {
      content = of(sheared ? placed : inPlace);
    } else {
      Volume volume = placed.volume();
      Painted key = new Painted(volume, census.of(volume).takesPaint ? placed.paint() : Rgb.GREY);
      content = shared.get(key);
      if (content == null) {
        content = of(inPlace);
        shared.put(key, content);
      }
    }
    return new Node(
        Objects.requireNonNullElse(name, placed.volume().name()),
        sheared ? Node.IN_PLACE : placed.matrix(),
        content.part(),
        content.children());
  }

  private static double extent(Placed placed) {
    return new Bounds().add(placed.volume().size(), placed.matrix()).longest();
  }

  /** What one node holds. Solids between two child nodes become a child of their own. */
  private final class Content {
    private final String name;
    private final double extent;
    private final List<Node> children = new ArrayList<>();
    private final List<Integer> steps = new ArrayList<>();
    private @Nullable Part first;
    private @Nullable Bakery bakery;

    Content(Placed placed) {
      name = placed.volume().name();
      extent = extent(placed);
    }

    void fill(Placed placed) {
      visits += placed.volume().children().size();
      if (placed.volume().isSolid()) {
        faces += census.of(placed.volume()).faces;
        if (baking) {
          bakery = bakery == null ? new Bakery(extent) : bakery;
          bakery.add(placed);
        }
      }
      if (faces > MOST_FACES || visits > MOST_VISITS) {
        throw new TooLarge();
      }
      DeepStack.stopIfCancelled();
      for (int i = 0; i < placed.volume().children().size(); i++) {
        Placement placement = placed.volume().children().get(i);
        Placed child = census.of(placement.volume()).solids > 0 ? placed.child(placement) : null;
        steps.add(i);
        if (child != null && wantsNode(placement, child)) {
          addNode(placement.name(), child);
        } else if (child != null) {
          fill(child);
        }
        steps.remove(steps.size() - 1);
      }
    }

    private void addNode(@Nullable String name, Placed child) {
      Node node = node(name, child);
      if (node.part() != null || !node.children().isEmpty()) {
        endMesh();
        children.add(node);
        if (Matrices.rotation(child.matrix()) != null) {
          routes.put(node, List.copyOf(steps));
        }
      }
    }

    private boolean wantsNode(Placement placement, Placed child) {
      boolean tiny = census.of(child.volume()).solids > 1 && extent(child) < TINY * extent;
      return placement.name() != null
          || ((tiny || census.isNode(placement))
              && child.cuts().isEmpty()
              && Matrices.rotation(child.matrix()) != null);
    }

    void endMesh() {
      Mesh mesh = bakery == null ? null : bakery.build();
      bakery = null;
      if (mesh == null || mesh.faceCount() == 0) {
        return;
      }
      if (first == null && children.isEmpty()) {
        first = new Part(name, mesh);
      } else {
        children.add(Node.of(name, mesh));
      }
    }
  }
}
