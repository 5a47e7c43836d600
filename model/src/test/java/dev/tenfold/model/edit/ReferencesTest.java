package dev.tenfold.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** No edit of the hierarchy loses a reference, or moves it in the world. */
class ReferencesTest {
  private static final Vector3d POINT = new Vector3d(0.25, 0.5, 0.75);
  private static final ScenePath HOLDER = ScenePath.parse("holder");
  private static final Siblings CHOSEN = Siblings.of(ScenePath.ROOT, 1);

  /** A holder with a reference, after a twin that differs only in having none. */
  private static Scene scene() {
    Placement box = Placement.of(Volume.solid("box", new Vector3d(1)), Transform.at(1, 1, 1));
    Volume twin = Volume.group("twin", new Vector3d(4), List.of(box, box, box));
    Transform turned = Transform.of(new Vector3d(2), new Vector3d(0, 90, 0), new Vector3d(10));
    List<Placement> children =
        List.of(
            new Placement(twin, Transform.IDENTITY, "twin", null),
            new Placement(twin.withName("holder"), turned, "holder", null));
    Scene plain = Scene.of(Volume.group("root", new Vector3d(30), children));
    return References.set(plain, HOLDER, Meshes.addPoint(Mesh.builder().build(), POINT));
  }

  private static List<Vector3d> points(Volume volume, Matrix4x3d map) {
    List<Vector3d> points = new ArrayList<>();
    if (volume.reference() != null) {
      points.add(map.transformPosition(volume.reference().point(0, new Vector3d())));
    }
    for (Placement child : volume.children()) {
      points.addAll(points(child.volume(), new Matrix4x3d(map).mul(Geometry.matrix(child))));
    }
    return points;
  }

  @Test
  void everyEditKeepsTheReferenceWhereItIs() {
    Scene scene = scene();
    Scene without = References.set(scene, HOLDER, null);
    Map<String, Scene> edited =
        Map.ofEntries(
            Map.entry("rename", Volumes.rename(scene, "holder", "other")),
            Map.entry("recolor", Volumes.recolor(scene, "holder", Rgb.WHITE)),
            Map.entry("resize", Volumes.resize(scene, "holder", new Vector3d(-1), new Vector3d(5))),
            Map.entry("fit", Volumes.fit(scene, HOLDER).scene()),
            Map.entry("merge", Volumes.mergeIdentical(scene)),
            Map.entry("unique", Volumes.makeUnique(scene, ScenePath.parse("holder/0"))),
            Map.entry("delete level", Levels.delete(scene, CHOSEN).scene()),
            Map.entry("insert level", Levels.insert(scene, CHOSEN, "new").scene()),
            Map.entry("subdivide", Levels.subdivide(scene, HOLDER, 2)),
            Map.entry(
                "move",
                Levels.move(scene, CHOSEN, ScenePath.parse("twin"), Set.of(Levels.Remedy.GROW))
                    .anyway()),
            Map.entry("delete child", Placements.delete(scene, Siblings.of(HOLDER, 0))),
            Map.entry(
                "paste",
                Copies.paste(without, ScenePath.ROOT, Copies.copy(scene, CHOSEN)).scene()));
    assertThat(points(without.root(), new Matrix4x3d())).isEmpty();
    edited.forEach(
        (name, after) ->
            assertThat(points(after.root(), new Matrix4x3d()))
                .as(name)
                .singleElement()
                .matches(point -> point.distance(11.5, 11, 9.5) < 1e-12));
  }
}
