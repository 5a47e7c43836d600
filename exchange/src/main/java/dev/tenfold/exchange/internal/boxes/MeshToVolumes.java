package dev.tenfold.exchange.internal.boxes;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.mesh.CameraFrames;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.mesh.MeshModel;
import dev.tenfold.exchange.internal.mesh.MeshNode;
import dev.tenfold.exchange.internal.mesh.PolygonMesh;
import dev.tenfold.exchange.internal.mesh.ReferenceMeshes;
import dev.tenfold.exchange.internal.mesh.SharedMesh;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Turns a tree of meshes into a graph of volumes with the same shape, names and sharing. */
public final class MeshToVolumes {
  /** What passes a saved root's box by less than this share is only the thickness of sheets. */
  private static final double OVERHANG = 10 * UnitShapes.THIN;

  /** Turns faces into pieces, which are named after the whole if there is one, else as parts. */
  private interface FaceConversion {
    List<Piece> of(GroupBuilder groups, String whole, String part, PolygonMesh mesh);
  }

  private static final FaceConversion TO_BOXES =
      (groups, whole, part, mesh) -> MeshPieces.of(groups, part, mesh);

  private final FaceConversion conversion;
  private final GroupBuilder groups = new GroupBuilder();
  private final Map<SharedMesh, Optional<Piece>> parts = new HashMap<>();
  private final LineBars bars;
  private final Omissions omissions;

  /** For each node that became a group: its box's low corner, and its place among its siblings. */
  private final IdentityHashMap<MeshNode, Vector3dc> origins = new IdentityHashMap<>();

  private final IdentityHashMap<MeshNode, Integer> places = new IdentityHashMap<>();

  private MeshToVolumes(List<MeshNode> nodes, FaceConversion conversion, Omissions omissions) {
    bars = new LineBars(MeshNode.of(null, nodes));
    this.conversion = conversion;
    this.omissions = omissions;
  }

  /**
   * The model as a scene of mesh solids and boxes. Its root is named {@code name}, and starts at
   * the model's low corner.
   *
   * @param crease in degrees, up to which faces without normals meet smoothly
   */
  public static Scene surfaces(String name, MeshModel model, double crease, Omissions omissions) {
    FaceConversion conversion =
        (groups, whole, part, mesh) -> SurfacePieces.of(groups, whole, part, mesh, crease);
    return new MeshToVolumes(model.nodes(), conversion, omissions).scene(name, model);
  }

  /** The same of boxes alone, for a model that has {@link FlatColors}. */
  public static Scene boxes(String name, MeshModel model, Omissions omissions) {
    return new MeshToVolumes(model.nodes(), TO_BOXES, omissions).scene(name, model);
  }

  /** One piece of boxes that draws the faces of a mesh where they are. */
  public static Piece piece(String name, Mesh mesh) {
    return new MeshToVolumes(List.of(), TO_BOXES, new Omissions())
        .part(new SharedMesh(name, ReferenceMeshes.polygons(mesh)))
        .orElseThrow(() -> new SceneException("there is no face with an area to convert"));
  }

  private Scene scene(String wish, MeshModel model) {
    String name = groups.name(wish);
    List<Piece> pieces = new ArrayList<>();
    MeshNode only = model.nodes().size() == 1 ? model.nodes().get(0) : null;
    if (only != null && isBare(only) && only.part() != null) {
      pieces.addAll(faces(name + " mesh", name, only.part().mesh()));
    } else {
      addPieces(model.nodes(), pieces);
    }
    if (pieces.isEmpty()) {
      boolean drawing = MeshNode.of(null, model.nodes()).hasPoints();
      throw new SceneException(
          drawing
              ? "holds no surface, only points; the editor can attach it as a reference"
              : "holds no surface");
    }
    Aabb box = rootBox(groups.drawnExactly(pieces), model.size());
    Map<String, Camera> cameras = new LinkedHashMap<>();
    model
        .cameras()
        .forEach((key, camera) -> cameras.put(key, landed(camera, model.nodes(), box.min())));
    return Scene.of(groups.root(name, pieces, box))
        .withLighting(model.lighting())
        .withOcclusion(model.occlusion())
        .withCameras(cameras);
  }

  private static boolean isBare(MeshNode node) {
    return node.name() == null
        && node.children().isEmpty()
        && MeshNode.IN_PLACE.equals(node.matrix(), 0);
  }

  private static Aabb rootBox(Aabb drawn, @Nullable Vector3dc saved) {
    if (saved == null) {
      return drawn;
    }
    Aabb loose = Aabb.ofSize(saved).grow(OVERHANG * saved.length());
    return (loose.holds(drawn, 0) ? new Aabb() : drawn).add(saved, MeshNode.IN_PLACE);
  }

  /** The camera in the deepest group that its path of nodes has become. */
  private Camera landed(Camera camera, List<MeshNode> tops, Vector3dc rootOrigin) {
    List<Integer> path = new ArrayList<>();
    Matrix4x3d map = new Matrix4x3d().translation(rootOrigin.negate(new Vector3d()));
    List<MeshNode> level = tops;
    boolean descending = true;
    for (int step : CameraFrames.path(camera)) {
      MeshNode node = level.get(step);
      Vector3dc origin = descending ? origins.get(node) : null;
      descending = origin != null;
      if (origin == null) {
        map.mul(node.matrix());
      } else {
        path.add(Objects.requireNonNull(places.get(node)));
        map.translation(origin.negate(new Vector3d()));
      }
      level = node.children();
    }
    return CameraFrames.mapped(camera, map, path);
  }

  private void addPieces(List<MeshNode> nodes, List<Piece> pieces) {
    for (MeshNode node : nodes) {
      piece(node).ifPresent(pieces::add);
      if (origins.containsKey(node)) {
        places.put(node, pieces.size() - 1);
      }
    }
  }

  private Optional<Piece> piece(MeshNode node) {
    List<Piece> inside = new ArrayList<>();
    if (node.part() != null) {
      parts.computeIfAbsent(node.part(), this::part).ifPresent(inside::add);
    }
    addPieces(node.children(), inside);
    Matrix4x3dc matrix = inside.isEmpty() ? null : invertible(node.matrix());
    if (matrix == null) {
      return Optional.empty();
    }
    String name = Objects.requireNonNullElse(SafeNames.step(node.name()), "group");
    Piece piece = inside.get(0);
    if (!node.children().isEmpty()) {
      piece = groups.group(name, inside);
      origins.put(node, Matrices.column(piece.matrix(), 3));
    }
    return Optional.of(piece.mapped(matrix).named(node.name()));
  }

  /** A scale of 0 along one axis is how people flatten a thing, so it becomes a thin one. */
  private @Nullable Matrix4x3dc invertible(Matrix4x3dc matrix) {
    Matrix4x3d m = new Matrix4x3d(matrix);
    for (int k = 0; k < 3; k++) {
      if (Matrices.column(m, k).length() == 0) {
        Vector3d u = Matrices.column(m, (k + 1) % 3);
        Vector3d normal = Matrices.unit(Matrices.column(m, (k + 2) % 3).cross(u).negate());
        m.setColumn(k, normal.mul(UnitShapes.THIN * u.length()));
      }
    }
    if (Math.abs(Matrices.squareness(m)) > 1e-9) {
      return m;
    }
    omissions.add("nodes scaled to nothing");
    return null;
  }

  private Optional<Piece> part(SharedMesh part) {
    String name = Objects.requireNonNullElse(SafeNames.step(part.name()), "mesh");
    List<Piece> pieces = faces(name, name, part.mesh());
    return pieces.size() <= 1
        ? pieces.stream().findFirst()
        : Optional.of(groups.group(name, pieces));
  }

  private List<Piece> faces(String whole, String name, PolygonMesh mesh) {
    List<Piece> lines = bars.of(mesh, groups.shapes.box);
    if (mesh.lineCount() > 0 && lines.isEmpty()) {
      omissions.add("lines");
    }
    if (mesh.hasLonePoints()) {
      omissions.add("points");
    }
    return lines.isEmpty()
        ? conversion.of(groups, whole, name + " part", mesh)
        : groups.narrow(name + " part", lines);
  }
}
