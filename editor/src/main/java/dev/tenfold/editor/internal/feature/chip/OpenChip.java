package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Scene;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The document's scene as a chip, and its edits. */
final class OpenChip {
  /** A cut leaves at least this share of the chip. */
  private static final double LEAST = 1e-4;

  private final Workbench bench;
  private @Nullable Scene examined;
  private Optional<ChipScene> chip = Optional.empty();

  OpenChip(Workbench bench) {
    this.bench = bench;
  }

  Optional<ChipScene> get() {
    Scene scene = bench.document().scene();
    if (!scene.equals(examined)) {
      examined = scene;
      chip = ChipScene.of(scene);
    }
    return chip;
  }

  boolean isOpen() {
    return get().isPresent();
  }

  void edit(String name, Function<ChipScene, Scene> change) {
    get().ifPresent(open -> bench.document().edit(name, scene -> change.apply(open)));
  }

  /** Moves one of the root's far sides, but not out of the chip. */
  static UnaryOperator<Scene> cut(int axis, double to) {
    return scene ->
        ChipScene.of(scene)
            .map(
                open -> {
                  double whole = open.wholeSize().get(axis);
                  double size = Math.max(LEAST * whole, Math.min(whole, to));
                  return open.cutTo(new Vector3d(scene.root().size()).setComponent(axis, size));
                })
            .orElse(scene);
  }

  /** Where a plane stands, in the layout's terms. */
  String describeCut(int axis) {
    double at = bench.document().scene().root().size().get(axis);
    return get().map(open -> DisplayText.brief(open.inLayout(axis, at)) + " µm").orElse("");
  }
}
