package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.layout.scene.NearbySolids.Found;
import dev.tenfold.exchange.internal.layout.stack.StackLayer.Role;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.joml.Intersectiond;
import org.joml.Matrix4x3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a film should end: a transistor, and a line of sight to it between the wires. A
 * layout that has none, or whose process is not known, offers a shape of its lowest layer instead.
 */
final class TransistorSearch {
  private static final int REGIONS = 4;
  private static final int GATES_A_REGION = 16;
  private static final int TRIES_A_REGION = 50;

  /**
   * Shapes may lie in heaps. So many of a layer are paired, and so many in all are tested for
   * hiding.
   */
  private static final int MOST_PAIRED = 1000;

  private static final int MOST_TESTED = 200_000;
  private static final double FOV = 40;

  /** The picture's height, in lengths of the gate. */
  private static final double VIEW = 18;

  /** Azimuths and elevations, the nearest to the oblique camera's first. */
  private static final double[][] DIRECTIONS = {
    {25, 55}, {15, 70}, {60, 55}, {-25, 55}, {85, 65}, {0, 50}, {10, 84}
  };

  /** The view, its name, and the z of a plane that cuts through what it shows. */
  record Find(String name, Camera camera, double sectionZ) {}

  private final Volume root;
  private final Random random = new Random(1);

  /** Of the volumes that hold what is sought, the children that do. */
  private final Map<Volume, List<Placement>> leads = new HashMap<>();

  private @Nullable Find best;
  private double bestScore = -1;
  private int tested;

  private TransistorSearch(Volume root) {
    this.root = root;
  }

  static Find in(Volume root, List<LayerSolids> layers) {
    Optional<LayerSolids> gate = withRole(layers, Role.GATE);
    Optional<LayerSolids> diffusion = withRole(layers, Role.DIFFUSION);
    if (gate.isPresent() && diffusion.isPresent()) {
      Find transistor = new TransistorSearch(root).transistor(gate.get(), diffusion.get().box);
      if (transistor != null) {
        return transistor;
      }
    }
    Aabb whole = Aabb.ofSize(root.size());
    Aabb shape =
        layers.stream()
            .filter(solids -> solids.layer.key() != null)
            .max(Comparator.comparingInt(LayerSolids::uses))
            .map(solids -> new TransistorSearch(root).someSolid(solids))
            .orElse(whole);
    Vector3d size = shape.size();
    double height = Math.min(6 * Math.max(size.y, Math.min(size.x, size.z)), whole.longest() / 2);
    Vector3d target = shape.centre().setComponent(1, shape.max().y());
    return new Find(
        "detail", ChipCameras.closeUp(target, ChipCameras.toward(25, 55), height, FOV), target.z);
  }

  private static Optional<LayerSolids> withRole(List<LayerSolids> layers, Role role) {
    return layers.stream().filter(solids -> solids.layer.role() == role).findFirst();
  }

  private @Nullable Find transistor(LayerSolids gates, Volume diffusion) {
    for (int i = 0; i < REGIONS && tested < MOST_TESTED; i++) {
      Aabb seed = someSolid(gates);
      if (seed != null) {
        double reach = root.size().y();
        List<Found> near = NearbySolids.in(root, new Aabb().add(seed.centre()).grow(1.5 * reach));
        Aabb middle =
            new Aabb().add(seed.centre()).grow(0.75 * reach).intersection(Aabb.ofSize(root.size()));
        crossings(boxes(near, gates.box), boxes(near, diffusion), middle)
            .forEach(gate -> judge(gate, near));
      }
    }
    return best;
  }

  private static List<Aabb> boxes(List<Found> near, Volume solid) {
    return near.stream()
        .filter(found -> found.solid().equals(solid))
        .map(Found::box)
        .limit(MOST_PAIRED)
        .toList();
  }

  /** The parts of gates that run right across a diffusion. */
  private static List<Aabb> crossings(List<Aabb> gates, List<Aabb> diffusions, Aabb within) {
    List<Aabb> crossings = new ArrayList<>();
    for (int i = 0; i < gates.size() && crossings.size() < GATES_A_REGION; i++) {
      Aabb gate = gates.get(i);
      for (Aabb diffusion : gate.overlaps(within, 0) ? diffusions : List.<Aabb>of()) {
        Aabb column =
            new Aabb()
                .add(diffusion)
                .add(new Vector3d(diffusion.min()).setComponent(1, gate.max().y()));
        Aabb crossing = gate.intersection(column);
        if (gate.overlaps(column, 1e-6 * gate.size().y)
            && (parts(gate, diffusion, 0) || parts(gate, diffusion, 2))
            && within.holds(crossing, 0)) {
          crossings.add(crossing);
        }
      }
    }
    return crossings;
  }

  /** Merging cuts a wire into boxes, so it must also be longer than wide where it crosses. */
  private static boolean parts(Aabb gate, Aabb diffusion, int axis) {
    int across = 2 - axis;
    return gate.min().get(axis) > diffusion.min().get(axis)
        && gate.max().get(axis) < diffusion.max().get(axis)
        && gate.min().get(across) < diffusion.min().get(across)
        && gate.max().get(across) > diffusion.max().get(across)
        && gate.size().get(axis) < diffusion.size().get(across);
  }

  /**
   * Keeps the view from which most of a gate and its surroundings show, and of equals the first.
   */
  private void judge(Aabb gate, List<Found> near) {
    Vector3d size = gate.size();
    double length = Math.min(size.x, size.z);
    Vector3d target = gate.centre().setComponent(1, gate.max().y());
    double height = VIEW * Math.max(length, Math.min(4 * length, Math.max(size.x, size.z) / 8));
    Aabb around = new Aabb().add(target).grow(root.size().y() - target.y + 5 * length);
    List<Aabb> higher = new ArrayList<>();
    for (Found found : near) {
      if (found.box().max().y() > target.y + 1e-6 * size.y && found.box().overlaps(around, 0)) {
        higher.add(found.box());
      }
    }
    for (int i = 0; i < DIRECTIONS.length && tested < MOST_TESTED; i++) {
      Vector3d toEye = ChipCameras.toward(DIRECTIONS[i][0], DIRECTIONS[i][1]);
      Camera camera = ChipCameras.closeUp(target, toEye, height, FOV);
      Vector3d sky = new Vector3d(target).fma((root.size().y() - target.y) / toEye.y, toEye);
      Aabb cone = new Aabb().add(target).add(sky).grow(5 * length);
      List<Aabb> above = higher.stream().filter(box -> box.overlaps(cone, 0)).toList();
      tested += above.size();
      // A short gate is what one expects, and the film must not fly through a wire to reach it.
      double score =
          seenShare(target, length, camera.eye(), above)
              + seenShare(target, 4 * length, camera.eye(), above)
              + (isClear(target, sky, above) ? 0.5 : 0)
              + 0.3 * Math.min(1, size.y / length);
      if (score > bestScore + 0.02) {
        bestScore = score;
        best = new Find("transistor", camera, target.z);
      }
    }
  }

  private static double seenShare(Vector3dc middle, double reach, Vector3dc eye, List<Aabb> boxes) {
    int seen = 0;
    for (int i = 0; i < 25; i++) {
      Vector3d point =
          new Vector3d(middle)
              .add(reach * (i % 5 - 2) / 2, 0, reach * (Math.floorDiv(i, 5) - 2) / 2);
      seen += isClear(point, eye, boxes) ? 1 : 0;
    }
    return seen / 25.0;
  }

  private static boolean isClear(Vector3dc from, Vector3dc to, List<Aabb> boxes) {
    Vector2d span = new Vector2d();
    for (Aabb box : boxes) {
      if (Intersectiond.intersectLineSegmentAab(from, to, box.min(), box.max(), span)
          != Intersectiond.OUTSIDE) {
        return false;
      }
    }
    return true;
  }

  /** The box of one of a layer's solids within the root, drawn by lot. */
  private @Nullable Aabb someSolid(LayerSolids layer) {
    Aabb whole = Aabb.ofSize(root.size());
    for (int i = 0; i < TRIES_A_REGION && !leads(root, layer).isEmpty(); i++) {
      Matrix4x3d toRoot = new Matrix4x3d();
      Volume volume = root;
      while (!volume.isSolid()) {
        Placement child = draw(leads(volume, layer), toRoot, whole);
        toRoot.mul(Matrices.of(child));
        volume = child.volume();
      }
      Aabb box = new Aabb().add(volume.size(), toRoot);
      if (box.overlaps(whole, 0)) {
        return box.intersection(whole);
      }
    }
    return null;
  }

  /** Prefers a child that the window keeps. */
  private Placement draw(List<Placement> children, Matrix4x3d toRoot, Aabb whole) {
    int first = random.nextInt(children.size());
    for (int i = 0; i < Math.min(children.size(), TRIES_A_REGION); i++) {
      Placement child = children.get((first + i) % children.size());
      if (new Aabb()
          .add(child.volume().size(), toRoot.mul(Matrices.of(child), new Matrix4x3d()))
          .overlaps(whole, 0)) {
        return child;
      }
    }
    return children.get(first);
  }

  private List<Placement> leads(Volume group, LayerSolids layer) {
    List<Placement> known = leads.get(group);
    if (known == null) {
      Set<Volume> leading = new HashSet<>(group.childVolumes());
      leading.removeIf(
          volume -> volume.isSolid() ? !layer.owns(volume) : leads(volume, layer).isEmpty());
      known =
          leading.isEmpty()
              ? List.of()
              : group.children().stream()
                  .filter(child -> leading.contains(child.volume()))
                  .toList();
      leads.put(group, known);
    }
    return known;
  }
}
