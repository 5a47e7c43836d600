package dev.tenfold.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  @Test
  void bothVersionOneFilesOpenWhole() {
    Scene scene = SceneFiles.fromBytes(Fixtures.bytes("version-1.tfs"));
    assertThat(SceneFiles.toJson(scene)).isEqualTo(Fixtures.json());
    assertThat(SceneFiles.toBytes(Fixtures.scene())).isEqualTo(Fixtures.bytes("version-1.tfs"));

    List<Placement> hall = scene.root().children();
    assertThat(hall.get(0).volume()).isSameAs(hall.get(1).volume());
    assertThat(hall.get(0).paint()).isEqualTo(Rgb.hex("#cc3311"));
    assertThat(hall.get(1).transform().position()).isEqualTo(new Vector3d(5, 0, 3));
    assertThat(hall.get(2).volume().isSolid()).isFalse();
    assertThat(scene.camera("plan").lens()).isEqualTo(new Lens.Orthographic(1.5));
    assertThat(scene.film("descent").seconds()).isEqualTo(2.5);
    assertThat(scene.volumes().get("stool").reference().face(1)).containsExactly(2, 1, 0);
    assertThat(scene.volumes().get("spare 🪑").size().x()).isEqualTo(1e-30);
  }

  @Test
  void randomNumbersAndNamesKeepEveryBit() {
    Random random = new Random(1);
    List<Placement> children = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      String name = "\"\\\n\0" + Character.toString(random.nextInt(0xd800)) + i;
      Volume solid = Volume.solid(name, wild(random).absolute());
      Transform transform = Transform.of(wild(random), wild(random), wild(random));
      Rgb paint = new Rgb(random.nextDouble(), random.nextDouble(), Double.MIN_VALUE);
      children.add(new Placement(solid, transform, null, paint));
    }
    Scene scene = Scene.of(Volume.group("root", new Vector3d(1), children));
    Scene back =
        SceneFiles.fromBytes(SceneFiles.toBytes(SceneFiles.fromJson(SceneFiles.toJson(scene))));
    for (int i = 0; i < children.size(); i++) {
      Placement child = back.root().children().get(i);
      assertThat(child.withVolume(children.get(i).volume())).isEqualTo(children.get(i));
      assertThat(child.volume().name()).isEqualTo(children.get(i).volume().name());
      assertThat(child.volume().size()).isEqualTo(children.get(i).volume().size());
    }
  }

  private static Vector3d wild(Random random) {
    return new Vector3d(
        random.doubles(3).map(x -> Math.scalb(x - 0.5, random.nextInt(-900, 900))).toArray());
  }

  @Test
  void theDeepestSceneNeedsNoRecursionAndIsCountedByVolume() {
    Volume volume = Volume.solid("v0", new Vector3d(1));
    Transform tenth = Transform.of(new Vector3d(0.1), new Vector3d(), new Vector3d());
    for (int i = 1; i <= Volume.MAX_DEPTH; i++) {
      Placement child = Placement.of(volume, tenth);
      volume = Volume.group("v" + i, new Vector3d(1), List.of(child, child));
    }
    Scene scene = Scene.of(volume, List.of(volume));
    Counts counts =
        Counts.of(
            SceneFiles.fromBytes(
                SceneFiles.toBytes(SceneFiles.fromJson(SceneFiles.toJson(scene)))));
    assertThat(counts.depth()).isEqualTo(Volume.MAX_DEPTH);
    assertThat(counts.placements()).isEqualTo(2L * Volume.MAX_DEPTH);
    assertThat(counts.boxes()).isEqualTo(BigInteger.TWO.pow(Volume.MAX_DEPTH));
    assertThat(counts.sizeRatio().scaleByPowerOfTen(-Volume.MAX_DEPTH).doubleValue())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void theSmallestSolidIsTheSmallestAsPlaced() {
    Volume pair =
        Volume.group(
            "pair",
            new Vector3d(1),
            List.of(
                Placement.of(
                    Volume.solid("short", new Vector3d(0.1, 0.5, 0.1)), Transform.IDENTITY),
                Placement.of(Volume.solid("long", new Vector3d(1, 0.2, 0.1)), Transform.IDENTITY)));
    Transform squash =
        Transform.of(new Vector3d(0.01, 1, 1), new Vector3d(0, 40, 0), new Vector3d());
    Volume root = Volume.group("root", new Vector3d(3, 4, 1), List.of(Placement.of(pair, squash)));
    assertThat(Counts.of(Scene.of(root)).sizeRatio()).isEqualByComparingTo("20");
  }
}
