package dev.tenfold.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final Rgb RED = Rgb.hex("#f00");
  private static final ScenePath ROOT = ScenePath.ROOT;
  private static final Volume LEG = Volume.solid("leg", new Vector3d(0.1, 0.7, 0.1));
  private static final Volume TABLE =
      Volume.group("table", new Vector3d(1), List.of(at(LEG, 0, "left"), at(LEG, 0.9, "right")));
  private static final Volume SHELF = Volume.group("shelf", new Vector3d(1), List.of());
  private static final Scene ROOM =
      Scene.of(
              Volume.group(
                  "room",
                  new Vector3d(10),
                  List.of(at(TABLE, 1, "a").withPaint(RED), at(TABLE, 3, "b"), at(SHELF, 5, "c"))))
          .withCamera("close", Camera.of(new Vector3d(1), new Vector3d()).withIn(path("a/right")))
          .withFilms(Map.of("zoom", new Film(List.of(new Film.Key(0, "close")))));

  private static Placement at(Volume volume, double x, String name) {
    return new Placement(volume, Transform.at(x, 0, 0), name, null);
  }

  private static ScenePath path(String text) {
    return ScenePath.parse(text);
  }

  private static List<Hazard.Kind> kinds(Edit edit) {
    return edit.hazards().stream().map(Hazard::kind).toList();
  }

  private static int uses(Scene scene, String volume) {
    return Volumes.uses(scene.root()).get(scene.volumes().get(volume)).intValueExact();
  }

  @Test
  void anEditReachesAllUsesAndKeepsWhatItDoesNotTouch() {
    Scene next = Volumes.resize(ROOM, "leg", new Vector3d(0.1, 0.5, 0.1));
    assertThat(path("b/left").volume(next.root()).size().y()).isEqualTo(0.5);
    assertThat(uses(next, "leg")).isEqualTo(4);
    assertThat(next.volumes().get("shelf")).isSameAs(SHELF);
    assertThat(next.volumes().keySet()).containsExactlyElementsOf(ROOM.volumes().keySet());
  }

  @Test
  void editsKeepShadowsAndOcclusion() {
    Lighting sunny = Lighting.DEFAULT.withLights(List.of(Light.DEFAULTS.get(0).withShadows(true)));
    Scene lit = ROOM.withOcclusion(24).withLighting(sunny);
    for (Scene next :
        List.of(
            lit.withTextures(List.of()).withFilms(Map.of()).withCameras(Map.of()),
            Volumes.resize(lit, "leg", new Vector3d(0.5)),
            Volumes.mergeIdentical(Volumes.makeUnique(lit, path("a/right"))),
            Copies.paste(lit, ROOT, ROOM).scene(),
            Levels.delete(lit, Siblings.of(ROOT, 0, 1)).scene())) {
      assertThat(next.occlusion()).isEqualTo(24);
      assertThat(next.lighting().lights().get(0).shadows()).isTrue();
    }
  }

  @Test
  void makingUniqueCopiesOnlyThePathAndMergingUndoesIt() {
    Scene next = Volumes.makeUnique(ROOM, path("a/right"));
    assertThat(path("a/right").volume(next.root()).name()).isEqualTo("leg 2");
    assertThat(uses(next, "leg")).isEqualTo(3);
    assertThat(uses(next, "table")).isEqualTo(1);
    assertThat(Volumes.mergeIdentical(next).volumes()).containsOnlyKeys(ROOM.volumes().keySet());
  }

  @Test
  void deletingALevelHandsDownPaintAndCameras() {
    Scene next = Levels.delete(ROOM, Siblings.of(ROOT, 0, 1)).scene();
    assertThat(next.root().children())
        .extracting(Placement::name)
        .containsExactly("left", "right", "left 2", "right 2", "c");
    assertThat(next.root().children().get(1)).isEqualTo(at(LEG, 1.9, "right").withPaint(RED));
    assertThat(next.camera("close").in()).isEqualTo(path("right"));
    assertThat(next.volumes()).doesNotContainKey("table");
  }

  @Test
  void aLevelThatCutsIsNotDeletedSilently() {
    Scene low = Volumes.resize(ROOM, "table", new Vector3d(1, 0.5, 1));
    Edit edit = Levels.delete(low, Siblings.of(ROOT, 0));
    assertThat(kinds(edit)).containsExactly(Hazard.Kind.UNCUT);
    assertThatThrownBy(edit::scene).hasMessageContaining("\"table\" cuts \"left\"");
    assertThat(kinds(Volumes.fit(low, path("a")))).containsExactly(Hazard.Kind.UNCUT);
  }

  @Test
  void aSmallTargetGrowsOnRequest() {
    Siblings table = Siblings.of(ROOT, 0);
    assertThat(kinds(Levels.move(ROOM, table, path("c"), Set.of())))
        .containsExactly(Hazard.Kind.TOO_SMALL);
    Edit grown = Levels.move(ROOM, table, path("c"), Set.of(Levels.Remedy.GROW));
    assertThat(grown.scene().volumes().get("shelf").size()).isEqualTo(new Vector3d(5, 1, 1));
    assertThat(grown.scene().camera("close").in()).isEqualTo(path("c/a/right"));
    assertThat(grown.selection()).isEqualTo(Siblings.of(path("c"), 0));
  }

  @Test
  void aMoveOutOfASharedLevelWarnsOrMakesItUnique() {
    Siblings leg = Siblings.of(path("a"), 0);
    assertThat(kinds(Levels.move(ROOM, leg, ROOT, Set.of()))).containsExactly(Hazard.Kind.SHARED);
    Scene next = Levels.move(ROOM, leg, ROOT, Set.of(Levels.Remedy.MAKE_UNIQUE)).scene();
    assertThat(uses(next, "leg")).isEqualTo(4);
    assertThat(next.root().children().get(3)).isEqualTo(at(LEG, 1, "left").withPaint(RED));
  }

  @Test
  void cyclesAreRefused() {
    String why = "\"table\" would be inside itself";
    assertThatThrownBy(() -> Levels.move(ROOM, Siblings.of(ROOT, 0), path("b"), Set.of()))
        .hasMessage(why);
    assertThatThrownBy(() -> Copies.paste(ROOM, path("a"), Copies.copy(ROOM, Siblings.of(ROOT, 1))))
        .hasMessage(why);
    assertThatThrownBy(() -> Volumes.replace(ROOM, "leg", "table")).hasMessage(why);
  }

  @Test
  void aNewLevelGoesWhereFlushFacesKeepTheirOrder() {
    Volume wall = Volume.solid("wall", new Vector3d(4, 1, 1));
    Volume sign = Volume.solid("sign", new Vector3d(1)).withColor(RED);
    List<Placement> children =
        List.of(at(sign, 8, "far"), at(wall, 0, "wall"), at(sign, 1, "near"));
    Scene scene = Scene.of(Volume.group("street", new Vector3d(10), children));
    Edit signs = Levels.insert(scene, Siblings.of(ROOT, 0, 2), "signs");
    assertThat(signs.hazards()).isEmpty();
    assertThat(signs.selection().indices()).containsExactly(1);
    Scene under = Placements.change(scene, Siblings.of(ROOT, 0), p -> at(sign, 3, "under"));
    assertThat(kinds(Levels.insert(under, Siblings.of(ROOT, 0, 2), "signs")))
        .containsExactly(Hazard.Kind.FLUSH);
  }

  @Test
  void aCameraOutlivesWhatItWasIn() {
    Camera lifted = Placements.delete(ROOM, Siblings.of(ROOT, 0)).camera("close");
    assertThat(lifted.in()).isEqualTo(ROOT);
    assertThat(lifted.target()).isEqualTo(new Vector3d(1.9, 0, 0));
    assertThat(Volumes.replace(ROOM, "table", "shelf").camera("close").in()).isEqualTo(path("a"));
    Scene renamed = Placements.change(ROOM, Siblings.of(ROOT, 0), p -> p.withName("z"));
    assertThat(renamed.camera("close").in()).isEqualTo(path("z/right"));
  }

  @Test
  void pastingSharesEqualVolumesAndRenamesOthers() {
    Scene copied = Copies.copy(ROOM, Siblings.of(ROOT, 0));
    assertThat(uses(Copies.paste(ROOM, ROOT, copied).scene(), "table")).isEqualTo(3);
    Scene other = Copies.paste(Volumes.recolor(ROOM, "leg", RED), ROOT, copied).scene();
    assertThat(path("a 2/left").volume(other.root()).name()).isEqualTo("leg 2");
  }

  @Test
  void arraysHaveRoundNumbers() {
    Scene rows = Copies.rows(ROOM, Siblings.of(ROOT, 2), 3, 1, 2, new Vector3d(0.1, 0, 2)).scene();
    assertThat(rows.root().children().get(7).transform()).isEqualTo(Transform.at(5.2, 0, 2));
    Vector3d y = new Vector3d(0, 1, 0);
    Scene ring = Copies.ring(ROOM, Siblings.of(ROOT, 2), 3, new Vector3d(), y).scene();
    assertThat(ring.root().children().get(3).transform().rotation())
        .isEqualTo(new Vector3d(0, 120, 0));
    assertThatThrownBy(() -> Copies.rows(ROOM, Siblings.of(ROOT, 2), 9999, 9999, 9999, y))
        .isInstanceOf(SceneException.class);
  }

  @Test
  void filmsFollowTheirCameras() {
    assertThat(Shots.renameCamera(ROOM, "close", "near").film("zoom").keys())
        .containsExactly(new Film.Key(0, "near"));
    assertThat(Shots.deleteCamera(ROOM, "close").films()).isEmpty();
  }

  @Test
  void aMoveFarDownIsAsExactAsAtTheRoot() {
    Volume volume = ROOM.root();
    Transform shrink = Transform.of(new Vector3d(0.1), new Vector3d(0, 17, 0), new Vector3d(3));
    for (int i = 0; i < 5000; i++) {
      volume = Volume.group("level " + i, new Vector3d(10), List.of(Placement.of(volume, shrink)));
    }
    String room = "0/".repeat(5000);
    Edit edit =
        Levels.move(
            Scene.of(volume),
            Siblings.of(path(room), 1),
            path(room + "c"),
            Set.of(Levels.Remedy.GROW));
    assertThat(path(room + "c").volume(edit.scene().root()).size())
        .isEqualTo(new Vector3d(3, 1, 1));
  }

  @Test
  void paintTakesASolidsOwnColourOnlyWhereItIsChosen() {
    Scene red = Volumes.recolor(ROOM, "leg", RED);
    Rgb blue = Rgb.hex("#00f");
    Scene one = Placements.paint(red, Siblings.of(path("a"), 1), blue);
    assertThat(path("b/right").volume(one.root()).color()).isNull();
    assertThat(path("b/left").volume(one.root()).color()).isEqualTo(RED);
    assertThat(one.cameras()).isEqualTo(ROOM.cameras());
    Scene both = Placements.paint(red, Siblings.of(path("a"), 0, 1), blue);
    assertThat(both.volumes().keySet()).isEqualTo(ROOM.volumes().keySet());
    assertThat(path("a/left").volume(both.root()).color()).isNull();
    assertThat(path("a").volume(both.root()).children())
        .extracting(Placement::paint)
        .containsOnly(blue);
  }

  @Test
  void aRotationKeepsTheCentreAndAScaleTheMiddleOfTheBase() {
    Siblings table = Siblings.of(ROOT, 0);
    assertThat(
            Placements.setRotation(ROOM, table, new Vector3d(0, 180, 0))
                .root()
                .children()
                .get(0)
                .transform()
                .position())
        .isEqualTo(new Vector3d(2, 0, 1));
    assertThat(
            Placements.setScale(ROOM, table, new Vector3d(2))
                .root()
                .children()
                .get(0)
                .transform()
                .position())
        .isEqualTo(new Vector3d(0.5, 0, -0.5));
  }
}
