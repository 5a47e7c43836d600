package dev.tenfold.exchange.internal.format;

import dev.tenfold.exchange.internal.faces.SceneToMeshes;
import dev.tenfold.exchange.internal.mesh.MeshModel;
import dev.tenfold.exchange.internal.mesh.MeshNode;
import dev.tenfold.exchange.internal.mesh.ReferenceMeshes;
import dev.tenfold.exchange.internal.staging.Staging;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import java.util.List;

/** Reads a format whose content is volumes. For one of meshes, see {@link MeshFormatReader}. */
public interface FormatReader extends FileFormat {
  /** The scene, ready for its first picture; {@link Staging} makes any scene so. */
  Scene scene(ImportSource source);

  /** Whether it reads through {@link ImportSource#open}, so that the file need not be loaded. */
  default boolean streams() {
    return false;
  }

  /** The same as meshes, for a reference. */
  default MeshModel meshes(ImportSource source) {
    Mesh joined = SceneToMeshes.joined(scene(source), source.omissions());
    return MeshModel.of(List.of(MeshNode.of(null, ReferenceMeshes.polygons(joined))));
  }
}
