package dev.tenfold.exchange.internal.gltf;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SidecarFiles;
import dev.tenfold.exchange.internal.mesh.MeshModel;
import dev.tenfold.exchange.internal.mesh.MeshNode;
import dev.tenfold.exchange.internal.mesh.SharedMesh;
import dev.tenfold.model.Light;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Reads the default scene of a glTF or GLB file. */
final class GltfReader {
  /** The field of a scene's extras that carries a {@link MeshModel#setting}. */
  static final String SETTING = "tenfold";

  private final GltfValue json;
  private final Omissions omissions;
  private final Accessors accessors;
  private final MeshReader meshes;
  private final CameraReader cameras = new CameraReader();
  private final Map<String, SharedMesh> parts = new HashMap<>();

  /** The map of each node of the scene to the scene's coordinates. */
  private final Map<Integer, Matrix4x3dc> placed = new HashMap<>();

  private final List<Light> lights = new ArrayList<>();
  private boolean hidesMeshes;

  private GltfReader(GltfDocument document, Omissions omissions) {
    this.omissions = omissions;
    json = document.json;
    accessors = new Accessors(document);
    meshes = new MeshReader(document, accessors, omissions);
  }

  static MeshModel read(byte[] file, SidecarFiles sidecars, Omissions omissions) {
    return new GltfReader(new GltfDocument(file, sidecars), omissions).model();
  }

  private MeshModel model() {
    GltfExtensions.check(json, omissions);
    List<GltfValue> scenes = json.get("scenes").elements();
    if (scenes.size() > 1) {
      omissions.add("all scenes but the default");
    }
    if (!json.get("animations").elements().isEmpty()) {
      omissions.add("animations");
    }
    GltfValue scene = json.get("scene");
    scene = scene.exists() ? scene.in("scenes") : scenes.isEmpty() ? scene : scenes.get(0);
    List<GltfValue> tops = scene.exists() ? scene.get("nodes").elements() : parentless();
    tops.forEach(top -> place(top, MeshNode.IN_PLACE, 0));
    List<MeshNode> nodes = new ArrayList<>();
    tops.forEach(top -> nodes.add(node(top, true)));
    if (hidesMeshes) {
      if (parts.isEmpty() && !MeshNode.of(null, nodes).hasPoints()) {
        throw new SceneException("all its meshes are hidden");
      }
      omissions.add("hidden nodes");
    }
    MeshModel model = MeshModel.of(nodes).withLights(PunctualLights.brightest(lights, omissions));
    GltfValue setting = scene.get("extras").get(SETTING);
    if (setting.exists()) {
      model = model.withSetting(setting.text(), omissions);
    }
    // Tenfold's own files have near and far planes only because glTF needs them.
    return model.withCameras(cameras.read(nodes, !setting.exists(), omissions));
  }

  private List<GltfValue> parentless() {
    List<GltfValue> all = json.get("nodes").elements();
    Set<Integer> children = new HashSet<>();
    all.forEach(node -> node.get("children").elements().forEach(c -> children.add(c.count())));
    return IntStream.range(0, all.size())
        .filter(i -> !children.contains(i))
        .mapToObj(i -> new GltfValue(GltfDocument.MAPPER.valueToTree(i), json, "nodes"))
        .toList();
  }

  private void place(GltfValue index, Matrix4x3dc above, int depth) {
    GltfValue node = index.in("nodes");
    if (depth >= Volume.MAX_DEPTH) {
      throw node.fault("is nested deeper than " + Volume.MAX_DEPTH);
    }
    Matrix4x3d map = above.mul(matrix(node), new Matrix4x3d());
    if (placed.put(index.count(), map) != null) {
      throw index.fault(node.place() + " has two parents, or holds itself");
    }
    node.get("children").elements().forEach(child -> place(child, map, depth + 1));
  }

  private static Matrix4x3d matrix(GltfValue node) {
    if (node.get("matrix").exists()) {
      return affine(node.get("matrix").numbers(new double[16]), 0);
    }
    return matrix(
        node.get("translation").numbers(0, 0, 0),
        node.get("rotation").numbers(0, 0, 0, 1),
        node.get("scale").numbers(1, 1, 1),
        0);
  }

  private static Matrix4x3d matrix(double[] t, double[] r, double[] s, int i) {
    Quaterniond q = new Quaterniond(r[4 * i], r[4 * i + 1], r[4 * i + 2], r[4 * i + 3]);
    return new Matrix4x3d()
        .translationRotateScale(
            new Vector3d(t[3 * i], t[3 * i + 1], t[3 * i + 2]),
            q.lengthSquared() > 0 ? q.normalize() : q.identity(),
            new Vector3d(s[3 * i], s[3 * i + 1], s[3 * i + 2]));
  }

  private static Matrix4x3d affine(double[] matrices, int index) {
    double[] columns = new double[12];
    Arrays.setAll(columns, i -> matrices[16 * index + i / 3 * 4 + i % 3]);
    return new Matrix4x3d().set(columns);
  }

  /** A hidden node keeps its cameras, and its effect as a joint. */
  private MeshNode node(GltfValue index, boolean parentVisible) {
    GltfValue node = index.in("nodes");
    boolean visible =
        parentVisible
            && node.extension(GltfExtensions.VISIBILITY).get("visible").node().asBoolean(true);
    hidesMeshes |= !visible && node.get("mesh").exists();
    if (visible) {
      Matrix4x3dc toScene = placed.getOrDefault(index.count(), MeshNode.IN_PLACE);
      PunctualLights.read(json, node, toScene, omissions).ifPresent(lights::add);
    }
    List<MeshNode> children = new ArrayList<>();
    SharedMesh part = visible && node.get("mesh").exists() ? part(node, index.count()) : null;
    GltfValue instances = node.extension(GltfExtensions.INSTANCING).get("attributes");
    if (part != null && instances.exists()) {
      children.addAll(instances(instances, part));
      part = null;
    }
    node.get("children").elements().forEach(child -> children.add(node(child, visible)));
    MeshNode read = new MeshNode(node.name(), matrix(node), part, children);
    if (node.get("camera").exists()) {
      cameras.holders.put(read, node);
    }
    return read;
  }

  private SharedMesh part(GltfValue node, int index) {
    GltfValue mesh = node.get("mesh").in("meshes");
    GltfValue weights = (node.get("weights").exists() ? node : mesh).get("weights");
    if (node.get("skin").exists()) {
      return meshes.read(mesh, weights, joints(node.get("skin").in("skins"), index));
    }
    return parts.computeIfAbsent(
        mesh.place() + weights.node(), key -> meshes.read(mesh, weights, List.of()));
  }

  /** Joints place a skin in the scene whatever its node does, so the node's map is undone. */
  private List<Matrix4x3dc> joints(GltfValue skin, int node) {
    List<GltfValue> joints = skin.get("joints").elements();
    GltfValue bound = skin.get("inverseBindMatrices");
    double[] unbind =
        bound.exists() ? Accessors.finite(accessors.read(bound, 16), bound) : new double[0];
    Matrix4x3d undo = placed.getOrDefault(node, MeshNode.IN_PLACE).invert(new Matrix4x3d());
    List<Matrix4x3dc> maps = new ArrayList<>();
    for (int i = 0; i < joints.size() && undo.isFinite(); i++) {
      Matrix4x3dc joint = placed.getOrDefault(joints.get(i).count(), MeshNode.IN_PLACE);
      Matrix4x3d map = undo.mul(joint, new Matrix4x3d());
      maps.add(16 * i < unbind.length ? map.mul(affine(unbind, i)) : map);
    }
    return maps;
  }

  private List<MeshNode> instances(GltfValue attributes, SharedMesh part) {
    int count = 0;
    for (String name : List.of("TRANSLATION", "ROTATION", "SCALE")) {
      if (attributes.get(name).exists()) {
        count = accessors.read(attributes.get(name), name.equals("ROTATION") ? 4 : 3).length;
        count /= name.equals("ROTATION") ? 4 : 3;
      }
    }
    double[] t = perInstance(attributes.get("TRANSLATION"), count, 0, 0, 0);
    double[] r = perInstance(attributes.get("ROTATION"), count, 0, 0, 0, 1);
    double[] s = perInstance(attributes.get("SCALE"), count, 1, 1, 1);
    return IntStream.range(0, count)
        .mapToObj(i -> new MeshNode(null, matrix(t, r, s, i), part, List.of()))
        .toList();
  }

  private double[] perInstance(GltfValue index, int count, double... absent) {
    return index.exists()
        ? Accessors.finite(accessors.read(index, absent.length, count), index)
        : IntStream.range(0, count * absent.length)
            .mapToDouble(i -> absent[i % absent.length])
            .toArray();
  }
}
