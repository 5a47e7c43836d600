package dev.tenfold.exchange.internal.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenfold.exchange.internal.faces.ExportModel;
import dev.tenfold.exchange.internal.faces.ExportNode;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.mesh.CameraFrames;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.file.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Writes a model whose nodes do not shear as GLB. */
final class GlbWriter {
  private static final double ASPECT = 16.0 / 9;

  private final ObjectNode document = GltfDocument.MAPPER.createObjectNode();
  private final BinaryChunk binary = new BinaryChunk(document);
  private final MeshWriter meshes;
  private final ArrayNode nodes;

  private final ExportModel model;

  private GlbWriter(ExportModel model, Omissions omissions) {
    this.model = model;
    document.putObject("asset").put("version", "2.0").put("generator", "Tenfold");
    nodes = document.putArray("nodes");
    meshes = new MeshWriter(document, binary, omissions);
  }

  static void write(ExportModel model, Path file, Omissions omissions) {
    GlbWriter writer = new GlbWriter(model, omissions);
    writer.addScene();
    AtomicFile.write(file, writer.binary::write);
  }

  private void addScene() {
    ObjectNode scene = document.put("scene", 0).putArray("scenes").addObject();
    ArrayNode tops = scene.putArray("nodes");
    model.nodes().forEach(node -> tops.add(add(node)));
    Vector3dc size = model.size();
    if (size != null) {
      model.cameras().forEach((name, camera) -> add(name, camera, tops, size.length()));
      for (Light light : model.lighting().lights()) {
        tops.add(nodes.size());
        PunctualLights.write(light, document, nodes.addObject().put("name", "light"));
      }
      scene.putObject("extras").put(GltfReader.SETTING, model.setting(Map.of()));
    }
  }

  private int add(ExportNode node) {
    DeepStack.stopIfCancelled();
    int index = nodes.size();
    ObjectNode written = nodes.addObject().put("name", node.name());
    place(
        written,
        Matrices.column(node.matrix(), 3),
        Objects.requireNonNull(Matrices.rotation(node.matrix())));
    Vector3d scale = Matrices.scale(node.matrix());
    if (!scale.equals(1, 1, 1)) {
      BinaryChunk.put(written, "scale", scale);
    }
    if (node.mesh() != null) {
      written.put("mesh", meshes.index(node.mesh()));
    }
    node.children().forEach(child -> written.withArrayProperty("children").add(add(child)));
    return index;
  }

  private static void place(ObjectNode node, Vector3dc position, Matrix3d rotation) {
    if (!position.equals(0, 0, 0)) {
      BinaryChunk.put(node, "translation", position);
    }
    Quaterniond q = new Quaterniond().setFromNormalized(rotation).normalize();
    if (q.x != 0 || q.y != 0 || q.z != 0) {
      ArrayNode parts = node.putArray("rotation");
      for (double part : new double[] {q.x, q.y, q.z, q.w}) {
        parts.add(Math.max(-1, Math.min(1, part)));
      }
    }
  }

  private void add(String name, Camera camera, ArrayNode tops, double diagonal) {
    ArrayNode siblings = tops;
    Matrix4x3d toScene = new Matrix4x3d();
    List<ExportNode> level = model.nodes();
    for (int step : CameraFrames.path(camera)) {
      siblings = nodes.get(siblings.get(step).intValue()).withArrayProperty("children");
      toScene.mul(level.get(step).matrix());
      level = level.get(step).children();
    }
    siblings.add(nodes.size());
    // Lengths in a lens ignore the scale of the nodes above.
    double unit = toScene.transformDirection(Matrices.unit(camera.up())).length();
    ArrayNode cameras = document.withArrayProperty("cameras");
    ObjectNode node = nodes.addObject().put("name", name).put("camera", cameras.size());
    Vector3d back = Matrices.unit(camera.eye().sub(camera.target(), new Vector3d()));
    Vector3d right = Matrices.unit(camera.up().cross(back, new Vector3d()));
    place(node, camera.eye(), new Matrix3d(right, back.cross(right, new Vector3d()), back));
    ObjectNode written = cameras.addObject().put("name", name);
    ObjectNode lens;
    if (camera.lens() instanceof Lens.Orthographic flat) {
      lens = written.put("type", "orthographic").putObject("orthographic");
      double half = unit * flat.height() / 2;
      lens.put("xmag", ASPECT * half).put("ymag", half);
    } else {
      lens = written.put("type", "perspective").putObject("perspective");
      lens.put("yfov", Math.toRadians(((Lens.Perspective) camera.lens()).fov()));
    }
    // Tenfold has no near or far plane, so these only have to keep the scene between them.
    double distance = unit * camera.eye().distance(camera.target());
    lens.put("znear", distance / 1000)
        .put("zfar", unit * camera.eye().length() + diagonal + distance);
  }
}
