package dev.tenfold.exchange.internal.format;

import dev.tenfold.exchange.internal.boxes.MeshToVolumes;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.mesh.FaceOpacities;
import dev.tenfold.exchange.internal.mesh.FlatColors;
import dev.tenfold.exchange.internal.mesh.MeshModel;
import dev.tenfold.exchange.internal.staging.Staging;
import dev.tenfold.model.Scene;
import java.util.List;

/** Reads a format whose content is meshes. They are turned into volumes here. */
public interface MeshFormatReader extends FormatReader {
  @Override
  MeshModel meshes(ImportSource source);

  @Override
  default List<FormatOption<?>> options() {
    return List.of(MeshOptions.BOXES, MeshOptions.CREASE);
  }

  @Override
  default Scene scene(ImportSource source) {
    MeshModel model = meshes(source);
    Omissions omissions = source.omissions();
    double crease =
        source
            .options()
            .get(MeshOptions.CREASE)
            .orElse(model.statesShading() ? 0 : MeshOptions.USUAL_CREASE);
    Scene scene =
        source.options().get(MeshOptions.BOXES).orElse(false)
            ? MeshToVolumes.boxes(
                source.name(), FaceOpacities.apply(FlatColors.apply(model), omissions), omissions)
            : MeshToVolumes.surfaces(
                source.name(), FaceOpacities.apply(model, omissions), crease, omissions);
    boolean exportedScene = model.size() != null;
    return exportedScene ? scene : Staging.of(scene, model.lighting().lights());
  }
}
