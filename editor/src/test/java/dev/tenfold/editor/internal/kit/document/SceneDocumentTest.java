package dev.tenfold.editor.internal.kit.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Levels;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Siblings;
import dev.tenfold.model.edit.Volumes;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SceneDocumentTest {
  private final SceneDocument document = new SceneDocument(SceneDocument.emptyScene());

  private void addBox() {
    document.edit(
        "Add Box",
        Placements.addBox(
            document.scene(),
            document.state().level(),
            "box",
            new Vector3d(1),
            Transform.IDENTITY));
  }

  private UnaryOperator<Scene> shift(double x) {
    return scene ->
        Placements.transform(
            scene, document.state().selection(), new Matrix4x3d().translation(x, 0, 0));
  }

  @Test
  void undoHasNoLimitAndTheMarkFollowsTheSavedScene() {
    addBox();
    document.savedAs(document.scene(), Path.of("a.tfs"));
    for (int i = 0; i < 3000; i++) {
      document.edit("Move", shift(1));
    }
    for (int i = 0; i < 3000; i++) {
      assertThat(document.isModified()).isTrue();
      document.undo();
    }
    assertThat(document.isModified()).isFalse();
    assertThat(document.undoName()).contains("Add Box \"box\"");
    assertThat(document.redoName()).contains("Move \"box\"");
    addBox();
    assertThat(document.redoName()).isEmpty();
  }

  @Test
  void usesFollowEveryKindOfEdit() {
    Volume a = Volume.solid("a", new Vector3d(1));
    Volume b = a.withName("b");
    Volume pair = group("pair", a, a);
    Volume root = group("root", pair, pair, b);
    List<Scene> scenes =
        List.of(
            Scene.of(root),
            Scene.of(root.withColor(Rgb.WHITE)),
            Scene.of(group("root", pair, b, b)),
            Scene.of(group("root", pair, b, b, a)),
            Scene.of(root),
            Scene.of(pair, List.of(root)),
            Scene.of(group("pair", b, a.withName("c"))));
    for (Scene scene : scenes) {
      document.edit("Change", old -> scene);
      for (Volume volume : scene.volumes().values()) {
        assertThat(document.uses(volume))
            .isEqualTo(Volumes.uses(scene.root()).getOrDefault(volume, BigInteger.ZERO));
      }
    }
  }

  private static Volume group(String name, Volume... children) {
    return Volume.group(
        name,
        new Vector3d(1),
        Stream.of(children).map(child -> Placement.of(child, Transform.IDENTITY)).toList());
  }

  @Test
  void aGestureIsOneStepAndNoneIfItEndsWhereItBegan() {
    addBox();
    SceneDocument.Gesture idle = document.begin("Move");
    idle.update(shift(1));
    idle.update(scene -> scene);
    idle.commit();
    SceneDocument.Gesture drag = document.begin("Move");
    drag.update(shift(1));
    drag.update(shift(2));
    addBox();
    drag.update(shift(3));
    drag.cancel();
    assertThat(document.history(9))
        .containsExactly("Add Box \"box 2\"", "Move \"box\"", "Add Box \"box\"");
    assertThat(document.scene().root().children().get(0).transform())
        .isEqualTo(Transform.at(2, 0, 0));
  }

  @Test
  void undoReturnsToWhereTheEditWasMade() {
    addBox();
    document.edit(
        "Insert Level", Levels.insert(document.scene(), document.state().selection(), "group"));
    document.reveal(ScenePath.parse("0/0"));
    document.edit("Move", shift(1));
    document.reveal(ScenePath.ROOT);
    document.undo();
    assertThat(document.state().selection()).isEqualTo(Siblings.of(ScenePath.parse("0"), 0));
  }

  @Test
  void aLevelThatIsGoneGivesWayToWhatHeldIt() {
    document.edit(
        "Add",
        Placements.addGroup(
            document.scene(), ScenePath.ROOT, "group", new Vector3d(2), Transform.IDENTITY));
    document.select(Siblings.of(ScenePath.parse("0")));
    addBox();
    document.edit("Reload", scene -> SceneDocument.emptyScene());
    assertThat(document.state().selection()).isEqualTo(Siblings.of(ScenePath.ROOT));
  }
}
