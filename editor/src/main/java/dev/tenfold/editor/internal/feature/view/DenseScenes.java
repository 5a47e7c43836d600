package dev.tenfold.editor.internal.feature.view;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Volume;
import java.math.BigInteger;
import javafx.beans.property.BooleanProperty;

/** Opens a scene shaded if its wireframe would be a thicket, and goes back for one that is not. */
final class DenseScenes {
  private static final BigInteger MOST_SOLIDS = BigInteger.valueOf(10_000);

  private final Workbench bench;
  private final BooleanProperty shaded;
  private int generation;

  /** Whether the view is shaded by this choice, and not by the user's. */
  private boolean chosen;

  private DenseScenes(Workbench bench) {
    this.bench = bench;
    shaded = bench.viewport().options().shaded;
  }

  static void install(Workbench bench) {
    DenseScenes scenes = new DenseScenes(bench);
    bench.document().onChange(scenes::follow);
    scenes.shaded.addListener((property, old, now) -> scenes.chosen = false);
  }

  private void follow() {
    if (generation == bench.document().generation()) {
      return;
    }
    generation = bench.document().generation();
    if (!isDense(bench.document())) {
      shaded.set(shaded.get() && !chosen);
    } else if (!shaded.get() && !bench.layout().largePreview().get()) {
      shaded.set(true);
      chosen = true;
      bench.say(
          "This scene is dense, so it opens shaded · Z shows the wireframe · Double-click goes in");
    }
  }

  private static boolean isDense(SceneDocument document) {
    return document.scene().volumes().values().stream()
            .filter(Volume::isSolid)
            .map(document::uses)
            .reduce(BigInteger.ZERO, BigInteger::add)
            .compareTo(MOST_SOLIDS)
        > 0;
  }
}
