package dev.tenfold.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Levels;
import dev.tenfold.model.edit.Volumes;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Structural edits on seeded random graphs: without a hazard, no camera may see a change. */
class EditPicturesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 120);
  private static final RenderSettings SETTINGS =
      RenderSettings.of(32, 32).withFade(Fade.OFF).withThreads(1);

  private final Renderer renderer = new Renderer();

  private double difference(Scene before, Scene after) {
    double most = 0;
    for (String camera : before.cameras().keySet()) {
      Picture a = renderer.render(before, before.camera(camera), SETTINGS);
      Picture b = renderer.render(after, after.camera(camera), SETTINGS);
      for (int i = 0; i < 32 * 32 * 3; i++) {
        int x = i % 32;
        int y = i / 32 % 32;
        most = Math.max(most, Math.abs(a.get(x, y, i / 1024) - b.get(x, y, i / 1024)));
      }
    }
    return most;
  }

  private void alwaysKeeps(Function<RandomGraph, Scene> edit) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      RandomGraph graph = new RandomGraph(seed);
      assertThat(difference(graph.scene, edit.apply(graph))).as("seed %d", seed).isLessThan(1e-4);
    }
  }

  /** Also shows that the graphs hold real hazards, and that not everything is called one. */
  private void keepsOrWarns(Function<RandomGraph, Edit> edit) {
    int kept = 0;
    int warnedRightly = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraph graph = new RandomGraph(seed);
      Edit result;
      try {
        result = edit.apply(graph);
      } catch (SceneException refused) {
        assertThat(refused.getMessage()).containsAnyOf("inside itself", "already in");
        continue;
      }
      if (result.hazards().isEmpty()) {
        assertThat(difference(graph.scene, result.scene())).as("seed %d", seed).isLessThan(1e-4);
        kept++;
      } else if (warnedRightly == 0 && difference(graph.scene, result.anyway()) > 0.01) {
        warnedRightly++;
      }
    }
    assertThat(kept).isGreaterThan(SEEDS / 20);
    assertThat(warnedRightly).isPositive();
  }

  @Test
  void deletingALevel() {
    keepsOrWarns(graph -> Levels.delete(graph.scene, graph.anySiblings(true)));
  }

  @Test
  void insertingALevel() {
    keepsOrWarns(graph -> Levels.insert(graph.scene, graph.outerSiblings(), "new"));
  }

  @Test
  void fitting() {
    keepsOrWarns(graph -> Volumes.fit(graph.scene, graph.anyGroup()));
  }

  @Test
  void movingIntoAGrownTarget() {
    Set<Levels.Remedy> grow = Set.of(Levels.Remedy.GROW);
    keepsOrWarns(
        graph -> Levels.move(graph.scene, graph.anySiblings(false), graph.anyGroup(), grow));
  }

  @Test
  void movingBetweenLevelsMadeUnique() {
    Set<Levels.Remedy> own = Set.of(Levels.Remedy.MAKE_UNIQUE);
    keepsOrWarns(
        graph -> Levels.move(graph.scene, graph.anySiblings(false), graph.anyGroup(), own));
  }

  @Test
  void movingWithBothRemedies() {
    Set<Levels.Remedy> all = EnumSet.allOf(Levels.Remedy.class);
    keepsOrWarns(
        graph -> Levels.move(graph.scene, graph.anySiblings(false), graph.anyGroup(), all));
  }

  @Test
  void subdividing() {
    alwaysKeeps(
        graph -> {
          ScenePath group = graph.anyGroup();
          Scene next = Levels.subdivide(graph.scene, group, 2);
          assertThat(group.volume(next.root()).children()).hasSize(2);
          return next;
        });
  }

  @Test
  void makingUniqueAndMerging() {
    alwaysKeeps(graph -> Volumes.makeUnique(graph.scene, graph.anySiblings(false)));
    alwaysKeeps(
        graph -> Volumes.mergeIdentical(Volumes.makeUnique(graph.scene, graph.anySiblings(false))));
  }
}
