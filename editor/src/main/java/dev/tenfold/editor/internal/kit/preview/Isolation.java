package dev.tenfold.editor.internal.kit.preview;

import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Makes a scene of the open level alone, turned, stretched and painted as it is in the world. */
final class Isolation {
  /** Where the level is in that scene. */
  static final ScenePath LEVEL = ScenePath.parse("0");

  private Isolation() {}

  static Scene of(EditorState state, Matrix3dc shape) {
    Matrix4x3d map = new Matrix4x3d().set(shape);
    Aabb bounds = new Aabb().add(state.volume().size(), map);
    Placement level =
        new Placement(
            state.volume(),
            Transform.of(map.setTranslation(bounds.min().negate(new Vector3d()))),
            null,
            state.paint());
    Volume root =
        Volume.group(
            DisplayText.unused("level", state.scene().volumes().keySet()),
            bounds.size(),
            List.of(level));
    return Scene.of(root)
        .withLighting(state.scene().lighting().withHaze(null))
        .withOcclusion(state.scene().occlusion());
  }
}
