package dev.tenfold.editor.internal.feature.transform;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.text.NumberParser;
import dev.tenfold.editor.internal.kit.viewport.Snapping;
import dev.tenfold.editor.internal.kit.viewport.Tool;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.SceneException;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The Tools menu: what the mouse does, and what it snaps to. */
public final class TransformFeature {
  private TransformFeature() {}

  public static void install(Workbench bench) {
    Tool move = new MoveTool(bench);
    Snapping snapping = bench.snapping();
    bench.remember("snap.grid", snapping.toGrid);
    bench.remember("snap.faces", snapping.toFaces);
    bench
        .actions()
        .add(
            tool(bench, "Select", new SelectTool(bench))
                .keys("W")
                .icon(MaterialDesignC.CURSOR_DEFAULT_OUTLINE),
            tool(bench, "Move", move)
                .keys("G", "V")
                .icon(MaterialDesignC.CURSOR_MOVE)
                .hint("Drag a handle, or type G X 2"),
            tool(bench, "Rotate", new RotateTool(bench))
                .keys("R")
                .icon(MaterialDesignR.ROTATE_RIGHT)
                .hint("Drag a ring, or type R Y 90"),
            tool(bench, "Scale", new ScaleTool(bench))
                .keys("S")
                .icon(MaterialDesignA.ARROW_EXPAND)
                .hint("Stretches this use only; drag a knob, or type S 0.5"),
            tool(bench, "Resize", new ResizeTool(bench))
                .keys("B")
                .icon(MaterialDesignV.VECTOR_SQUARE)
                .hint("Drags the faces of the volume's box, in all its uses"),
            Action.of("Tools/numbers", "Transform by Numbers…", () -> TransformDialog.show(bench))
                .when(bench::hasSelection)
                .keys("N")
                .hint("Moves, turns and scales the selection by exact amounts")
                .inContextMenu(),
            Action.of("Tools/numbers", "Set Down", () -> SetDown.run(bench))
                .when(bench::hasSelection)
                .keys("End")
                .hint("Drops the selection on to the surface under it")
                .inContextMenu(),
            Action.toggle("Tools/last", "Snap to Grid", snapping.toGrid)
                .icon(MaterialDesignG.GRID)
                .hint("Also snaps angles and scales")
                .inToolbar("snapping"),
            Action.toggle("Tools/last", "Snap to Faces", snapping.toFaces)
                .icon(MaterialDesignM.MAGNET)
                .hint("Snaps to the faces of siblings and of the level")
                .inToolbar("snapping"),
            Action.of(
                "Tools/last",
                "Grid Step…",
                () ->
                    bench
                        .dialogs()
                        .prompt(
                            "Grid step (leave it empty to follow the zoom)",
                            snapping.step.get() > 0 ? DisplayText.exact(snapping.step.get()) : "",
                            "Set",
                            text -> snapping.step.set(step(text)))));
    TypedTransform.install(bench);
    bench.viewport().tool().set(move);
    Runnable hint = () -> bench.layout().messages().setHint(hint(bench));
    bench.watch(hint);
    bench.viewport().tool().addListener((property, old, now) -> hint.run());
  }

  private static String hint(Workbench bench) {
    Tool tool = bench.viewport().tool().get();
    if (tool instanceof SelectTool && bench.state().volume().children().isEmpty()) {
      return "Press Insert to add a box, or drag a volume in from the library · Right-drag orbits · Ctrl+K finds any command";
    }
    return tool == null ? "" : tool.hint();
  }

  private static double step(String text) {
    double step = text.isEmpty() ? 0 : NumberParser.parse(text);
    if (!text.isEmpty() && step < 1e-100) {
      throw new SceneException("the step must be above 0");
    }
    return step;
  }

  private static Action tool(Workbench bench, String name, Tool tool) {
    return Action.of("Tools/mouse", name, () -> bench.viewport().tool().set(tool))
        .checked(() -> tool.equals(bench.viewport().tool().get()))
        .inToolbar();
  }
}
