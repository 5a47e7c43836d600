package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.faces.ExportPart.FlatPart;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.model.file.SceneFiles;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a writer is given.
 *
 * @param cameras each in the coordinates of the node that its path of indices leads to
 * @param size of the root's box; null for a reference, which has no setting
 */
public record ExportModel(
    List<ExportNode> nodes,
    Map<String, Camera> cameras,
    Lighting lighting,
    double occlusion,
    @Nullable Vector3dc size) {

  public static ExportModel of(String name, Mesh reference) {
    ExportNode node = ExportNode.of(new ExportMesh(name, List.of(new FlatPart(reference, false))));
    return new ExportModel(List.of(node), Map.of(), Lighting.DEFAULT, 0, null);
  }

  /** What other formats have no place for, as the JSON of an empty scene with these cameras. */
  public @Nullable String setting(Map<String, Camera> cameras) {
    if (size == null) {
      return null;
    }
    Scene empty = Scene.of(Volume.group("root", size, List.of()));
    return SceneFiles.toJson(
        empty.withLighting(lighting).withOcclusion(occlusion).withCameras(cameras));
  }
}
