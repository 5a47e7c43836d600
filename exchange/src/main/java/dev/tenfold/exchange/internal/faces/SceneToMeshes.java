package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.mesh.CameraFrames;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.mesh.Welder;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Turns a scene, or the part of it at a path, into a model of meshes, if it is not too large. */
public final class SceneToMeshes {
  public static final double DEFAULT_TOLERANCE = 0.001;

  /** A camera whose view is a smaller share of the scene than this needs a frame near it. */
  private static final double DEEP = 1e-5;

  /** And at this share, the root's coordinates can no longer tell its pixels apart. */
  private static final double LOST = 1e-12;

  private final Scene scene;
  private final ScenePath path;
  private final boolean sharing;
  private final ShapeMeshes shapes;
  private final ClippedInstance top;
  private final ExportCounts whole;

  /** With {@code sharing}, the format can use a mesh many times. */
  public SceneToMeshes(Scene scene, ScenePath path, double tolerance, boolean sharing) {
    this.scene = scene;
    this.path = path;
    this.sharing = sharing;
    shapes = new ShapeMeshes(tolerance);
    ClippedInstance placed = ClippedInstance.root(scene.root());
    for (Placement step : path.placements(scene.root())) {
      placed = placed.child(step);
      if (placed == null) {
        throw new SceneException("path \"" + path + "\" is wholly cut away by a volume above it");
      }
    }
    // As large as it is in the scene, but square to the axes and at the origin.
    Vector3d scale = Matrices.scale(placed.matrix());
    double shift = Math.max(0, -scale.x * placed.volume().size().x());
    top = placed.withMatrix(new Matrix4x3d().translation(shift, 0, 0).scale(scale));
    whole = ExportCounts.of(top.volume(), shapes);
  }

  /** All of a scene as one mesh of flat faces. */
  public static Mesh joined(Scene scene, Omissions omissions) {
    SceneToMeshes all = new SceneToMeshes(scene, ScenePath.ROOT, DEFAULT_TOLERANCE, false);
    ExportModel model = all.model(Integer.MAX_VALUE, 0, omissions);
    if (model == null) {
      throw all.refusal(Integer.MAX_VALUE, 0);
    }
    Welder welder = new Welder();
    for (ExportNode node : model.nodes()) {
      node.forEachPart((part, map) -> welder.add(part.faces(), map));
    }
    return welder.build();
  }

  /**
   * Groups {@code depth} levels down, and volumes smaller than {@code minSize}, become boxes. Null
   * if it is too large.
   */
  public @Nullable ExportModel model(int depth, double minSize, Omissions omissions) {
    ExportNode tree;
    NodeTreeBuilder maker;

    try {
      ClippedInstance pruned = Pruning.of(top, whole, depth, minSize);
      ExportCounts counts =
          pruned.volume().equals(top.volume()) ? whole : ExportCounts.of(pruned.volume(), shapes);
      if (!fits(counts, pruned, true)) {
        return null;
      }
      maker = new NodeTreeBuilder(counts, shapes);
      tree = maker.of(pruned);
    } catch (TooLargeException e) {
      return null;
    }
    List<ExportNode> nodes = new ArrayList<>(tree.children());
    if (tree.mesh() != null) {
      nodes.add(0, ExportNode.of(tree.mesh()));
    }
    if (nodes.isEmpty()) {
      throw new SceneException("there is no solid to export");
    }
    if (!scene.films().isEmpty()) {
      omissions.add("films");
    }
    if (whole.hasReferences()) {
      omissions.add("references");
    }
    Vector3d size = Matrices.scale(top.matrix()).absolute().mul(top.volume().size());
    return new ExportModel(
        nodes, cameras(nodes, maker, omissions), scene.lighting(), scene.occlusion(), size);
  }

  /** The count alone is quick, but too hopeful where it relies on sharing. */
  private boolean fits(ExportCounts counts, ClippedInstance pruned, boolean walking) {
    boolean fitsUnshared = counts.total().triangles <= NodeTreeBuilder.MOST_TRIANGLES;
    if (!sharing) {
      return fitsUnshared;
    }
    return counts.total().nodes <= ExportCounts.MOST_NODES
        && counts.distinctTriangles() <= NodeTreeBuilder.MOST_TRIANGLES
        && (fitsUnshared || !walking || NodeTreeBuilder.fits(counts, shapes, pruned));
  }

  /** The greatest depth under {@code limit} that fits. */
  private int deepest(int limit, double minSize, boolean walking) {
    int fitting = 0;
    int tooDeep = limit;
    for (int trial = limit - 1; trial > fitting; trial = (fitting + tooDeep) / 2) {
      boolean fits;
      try {
        ClippedInstance pruned = Pruning.of(top, whole, trial, minSize);
        fits = fits(ExportCounts.of(pruned.volume(), shapes), pruned, walking);
      } catch (TooLargeException e) {
        fits = false;
      }
      fitting = fits ? trial : fitting;
      tooDeep = fits ? tooDeep : trial;
    }
    return fitting;
  }

  public boolean hasCurves() {
    return whole.hasCurves();
  }

  /** Says that there is no {@link #model}, and what would give one. */
  public SceneException refusal(int depth, double minSize) {
    return new SceneException(advice(depth, minSize));
  }

  private String advice(int depth, double minSize) {
    String start =
        SafeNames.quoted(top.volume().name())
            + " has "
            + many(whole.total().triangles, "triangles");
    if (top.volume().isSolid()) {
      return start + ", too many to export" + (whole.hasCurves() ? "; raise --tolerance" : "");
    }
    int counted = deepest(Math.min(depth, top.volume().depth()), minSize, false);
    return start
        + (whole.total().solids > 1 ? " in " + many(whole.total().solids, "boxes") : "")
        + ", too many to export; --depth "
        + deepest(counted + 1, minSize, true)
        + " would make it fit, or "
        + (whole.hasCurves() ? "raise --tolerance, or " : "")
        + "set --min-size, or choose a part with --path";
  }

  private static String many(double count, String things) {
    return String.format(Locale.ROOT, count < 1e15 ? "%,.0f %s" : "%.1e %s", count, things);
  }

  /** The cameras that lie in the exported part. */
  private Map<String, Camera> cameras(
      List<ExportNode> nodes, NodeTreeBuilder maker, Omissions omissions) {
    Map<String, Camera> cameras = new LinkedHashMap<>();
    List<Integer> above = steps(path);
    for (Map.Entry<String, Camera> entry : scene.cameras().entrySet()) {
      Camera camera = entry.getValue();
      List<Integer> steps = steps(camera.in());
      if (!startsWith(steps, 0, above)) {
        continue;
      }
      Matrix4x3d map = outward(new Matrix4x3d(top.matrix()), camera, above.size());

      List<Integer> home = new ArrayList<>();
      if (sharing && share(camera, map) < DEEP) {
        int taken = descend(nodes, maker, steps, above.size(), home);
        map = home.isEmpty() ? map : outward(new Matrix4x3d(), camera, taken);
      }
      if (share(camera, map) > LOST) {
        cameras.put(entry.getKey(), CameraFrames.mapped(camera, map, home));
      } else {
        omissions.add("camera", entry.getKey(), "too deep");
      }
    }
    return cameras;
  }

  private static double share(Camera camera, Matrix4x3d map) {
    double view =
        map.transformDirection(camera.target().sub(camera.eye(), new Vector3d())).length();
    return view / map.transformPosition(camera.eye(), new Vector3d()).length();
  }

  /** Follows a camera's steps through the nodes into {@code home}, and returns how far it got. */
  private static int descend(
      List<ExportNode> nodes,
      NodeTreeBuilder maker,
      List<Integer> steps,
      int taken,
      List<Integer> home) {
    for (int i = 0; i < nodes.size(); i++) {
      List<Integer> route = maker.route(nodes.get(i));
      if (route != null && startsWith(steps, taken, route)) {
        home.add(i);
        return descend(nodes.get(i).children(), maker, steps, taken + route.size(), home);
      }
    }
    return taken;
  }

  private Matrix4x3d outward(Matrix4x3d start, Camera camera, int skipped) {
    camera.in().placements(scene.root()).stream()
        .skip(skipped)
        .forEachOrdered(step -> start.mul(Matrices.of(step)));
    return start;
  }

  private List<Integer> steps(ScenePath of) {
    return Arrays.stream(of.indices(scene.root())).boxed().toList();
  }

  private static boolean startsWith(List<Integer> steps, int from, List<Integer> start) {
    return steps.subList(from, Math.min(steps.size(), from + start.size())).equals(start);
  }
}
