package dev.tenfold.exchange.internal.mesh;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a file of meshes holds.
 *
 * @param cameras each in the coordinates of the node that its path of indices leads to
 * @param lighting of a file that came from a scene; else only its lights count, in any unit
 * @param size of the root's box, if the file came from a scene
 * @param statesShading whether the file tells smooth from flat; else angles must
 */
public record MeshModel(
    List<MeshNode> nodes,
    Map<String, Camera> cameras,
    Lighting lighting,
    double occlusion,
    @Nullable Vector3dc size,
    boolean statesShading) {

  public static MeshModel of(List<MeshNode> nodes) {
    return new MeshModel(nodes, Map.of(), Lighting.DEFAULT.withLights(List.of()), 0, null, true);
  }

  public MeshModel withCameras(Map<String, Camera> cameras) {
    return new MeshModel(nodes, cameras, lighting, occlusion, size, statesShading);
  }

  public MeshModel withLights(List<Light> lights) {
    return new MeshModel(
        nodes, cameras, lighting.withLights(lights), occlusion, size, statesShading);
  }

  public MeshModel withShadingUnstated() {
    return new MeshModel(nodes, cameras, lighting, occlusion, size, false);
  }

  /** With each mesh changed once, however many nodes share it. */
  MeshModel mapped(UnaryOperator<PolygonMesh> change) {
    Map<SharedMesh, SharedMesh> parts = new HashMap<>();
    Function<SharedMesh, SharedMesh> changed =
        part -> new SharedMesh(part.name(), change.apply(part.mesh()));
    MeshNode all = MeshNode.of(null, nodes).mapped(part -> parts.computeIfAbsent(part, changed));
    return new MeshModel(all.children(), cameras, lighting, occlusion, size, statesShading);
  }

  /**
   * The same nodes in the setting that an export saved. The faces are worth having even if that is
   * damaged.
   */
  public MeshModel withSetting(String json, Omissions omissions) {
    try {
      Scene empty = SceneFiles.fromJson(json);
      if (empty.root().depth() > 0) {
        throw new SceneException("it holds volumes");
      }
      return new MeshModel(
          nodes, empty.cameras(), empty.lighting(), empty.occlusion(), empty.root().size(), true);
    } catch (SceneException e) {
      omissions.add("the saved lighting (" + e.getMessage() + ")");
      return this;
    }
  }
}
