package dev.tenfold.exchange.internal.boxes;

import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.material.Material;
import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.exchange.internal.mesh.PolygonMesh;
import dev.tenfold.exchange.internal.mesh.WeldedTriangles;
import dev.tenfold.exchange.internal.surfaces.BackToBackFaces;
import dev.tenfold.exchange.internal.surfaces.CornerNormals;
import dev.tenfold.exchange.internal.surfaces.MeshSolids;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/**
 * Turns the faces of a mesh into one mesh solid for each material, and into boxes where flat faces
 * of one colour close one.
 */
final class SurfacePieces implements CoplanarLayers.FlushItems {
  private final GroupBuilder groups;
  private final WeldedTriangles triangles;
  private final CornerNormals normals;
  private final BoxFinder finder;

  /** The boxes and the triangles of one layer. */
  private record LayerContent(List<Piece> boxes, Map<Material, IntList> byMaterial) {}

  private SurfacePieces(GroupBuilder groups, PolygonMesh mesh, double crease) {
    this.groups = groups;
    BackToBackFaces.makeOneSided(mesh);
    triangles = new WeldedTriangles(mesh);
    normals = new CornerNormals(triangles, crease);
    finder = new BoxFinder(triangles, t -> isPlain(t) && hidesBack(t));
  }

  /**
   * Empty if no face has an area.
   *
   * @param name for the solid, if there is only one
   * @param crease in degrees
   */
  static List<Piece> of(
      GroupBuilder groups, String name, String partName, PolygonMesh mesh, double crease) {
    return new SurfacePieces(groups, mesh, crease).pieces(name, partName);
  }

  private boolean isPlain(int triangle) {
    return normals.isFlat(triangle) && triangles.hasOneColor(triangle);
  }

  /** A box shows no back faces, as two-sided glass does. */
  private boolean hidesBack(int triangle) {
    Material material = triangles.material(triangle);
    return material.oneSided() || material.color() == null || material.color().isOpaque();
  }

  private List<Piece> pieces(String name, String partName) {
    boolean inOrder = finder.boxes.isEmpty() && materialsComeInRuns();
    List<LayerContent> layers = layers(inOrder ? new int[size()] : CoplanarLayers.of(this));
    boolean alone = inOrder && layers.size() == 1 && layers.get(0).byMaterial().size() == 1;
    MeshSolids solids = new MeshSolids(triangles, normals);
    List<List<Piece>> all = new ArrayList<>();
    for (LayerContent layer : layers) {
      List<Piece> pieces = new ArrayList<>(layer.boxes());
      layer
          .byMaterial()
          .forEach(
              (material, chosen) -> {
                DeepStack.stopIfCancelled();
                MeshSolids.MeshSolid solid =
                    solids.of(groups.name(alone ? name : partName), chosen);
                Matrix4x3d place = new Matrix4x3d().translation(solid.origin());
                pieces.add(new Piece(solid.volume(), place, null, alone ? null : material.name()));
              });
      all.add(pieces);
    }
    return inOrder && !all.isEmpty() ? all.get(0) : groups.layered(partName, all);
  }

  /** If so, one solid for each keeps the order of all faces. */
  private boolean materialsComeInRuns() {
    Set<Material> seen = new HashSet<>();
    return IntStream.range(0, size())
        .filter(t -> t == 0 || !triangles.material(t).equals(triangles.material(t - 1)))
        .allMatch(t -> seen.add(triangles.material(t)));
  }

  private List<LayerContent> layers(int[] layerOf) {
    List<LayerContent> layers = new ArrayList<>();
    for (int t = 0; t < size(); t++) {
      if (layerOf[t] == layers.size()) {
        layers.add(new LayerContent(new ArrayList<>(), new LinkedHashMap<>()));
      }
      LayerContent layer = layers.get(layerOf[t]);
      if (!finder.used.get(t)) {
        layer.byMaterial().computeIfAbsent(triangles.material(t), key -> new IntList()).add(t);
      } else if (finder.boxes.containsKey(t)) {
        layer.boxes().add(box(t));
      }
    }
    return layers;
  }

  private Piece box(int firstTriangle) {
    Matrix4x3dc place = Objects.requireNonNull(finder.boxes.get(firstTriangle));
    return new Piece(groups.shapes.box, place, triangles.color(firstTriangle), null);
  }

  // The items are the triangles. A box's first stands for the box, and its others for nothing.

  @Override
  public int size() {
    return triangles.count();
  }

  @Override
  public int sides(int t) {
    if (finder.used.get(t)) {
      return finder.boxes.containsKey(t) ? 6 : 0;
    }
    return triangles.material(t).oneSided() ? 1 : 2;
  }

  @Override
  public Vector3d[] corners(int t, int side) {
    return finder.used.get(t)
        ? box(t).corners(side)
        : new Vector3d[] {
          triangles.point(t, 0), triangles.point(t, 1 + side), triangles.point(t, 2 - side)
        };
  }

  @Override
  public boolean differ(int a, int b) {
    return !isPlain(a) || !isPlain(b) || !Objects.equals(triangles.color(a), triangles.color(b));
  }

  @Override
  public boolean stayInOrder(int a, int b) {
    return !finder.used.get(a)
        && !finder.used.get(b)
        && triangles.material(a).equals(triangles.material(b));
  }
}
