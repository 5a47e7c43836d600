package dev.tenfold.editor.internal.command;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.tool.MoveTool;
import dev.tenfold.editor.internal.tool.ResizeTool;
import dev.tenfold.editor.internal.tool.RotateTool;
import dev.tenfold.editor.internal.tool.ScaleTool;
import dev.tenfold.editor.internal.tool.SelectTool;
import dev.tenfold.editor.internal.tool.SetDown;
import dev.tenfold.editor.internal.tool.Snapping;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Numbers;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.editor.internal.view.Tool;
import dev.tenfold.model.Placement;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Transform;
import dev.tenfold.model.edit.Placements;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The Tools menu: what the mouse does, and what it snaps to. */
public final class ToolActions {
  private ToolActions() {}

  public static void install(Workbench bench) {
    Tool move = new MoveTool(bench);
    Snapping snapping = bench.snapping();
    bench
        .actions()
        .add(
            tool(bench, "Select", new SelectTool(bench))
                .keys("W")
                .icon(MaterialDesignC.CURSOR_DEFAULT_OUTLINE),
            tool(bench, "Move", move).keys("G", "V").icon(MaterialDesignC.CURSOR_MOVE),
            tool(bench, "Rotate", new RotateTool(bench))
                .keys("R")
                .icon(MaterialDesignR.ROTATE_RIGHT),
            tool(bench, "Scale", new ScaleTool(bench))
                .keys("S")
                .icon(MaterialDesignA.ARROW_EXPAND)
                .hint("Stretches this use only"),
            tool(bench, "Resize", new ResizeTool(bench))
                .keys("B")
                .icon(MaterialDesignV.VECTOR_SQUARE)
                .hint("Drags the faces of the volume's box, in all its uses"),
            Action.of("Tools/numbers", "Transform by Numbers…", () -> byNumbers(bench))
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
                .inToolbar(),
            Action.toggle("Tools/last", "Snap to Faces", snapping.toFaces)
                .icon(MaterialDesignM.MAGNET)
                .hint("Snaps to the faces of siblings and of the level")
                .inToolbar(),
            Action.of(
                "Tools/last",
                "Grid Step…",
                () ->
                    bench
                        .sheets()
                        .prompt(
                            "Grid step (leave it empty to follow the zoom)",
                            snapping.step.get() > 0 ? Words.exact(snapping.step.get()) : "",
                            "Set",
                            text -> snapping.step.set(step(text)))));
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
    double step = text.isEmpty() ? 0 : Numbers.parse(text);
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

  private static void byNumbers(Workbench bench) {
    State state = bench.state();
    List<Placement> selected = state.selected();
    Bounds bounds = Bounds.of(selected);
    Matrix4x3d box = selected.size() == 1 ? Bounds.box(selected.get(0)) : bounds.box();
    Form form = new Form();
    Supplier<Vector3d> move = form.vector("Move", new Vector3d());
    Supplier<Vector3d> turn = form.vector("Rotate", new Vector3d());
    Supplier<Vector3d> scale = form.vector("Scale", new Vector3d(1));
    form.wide(
        Parts.styled(
            Parts.paragraph(
                "Scales from the middle of the base, turns round the centre, then moves. A negative scale mirrors."),
            Styles.TEXT_MUTED));
    bench
        .sheets()
        .form(
            "Transform the selection",
            form.node(),
            "Transform",
            () -> {
              Transform.of(scale.get(), turn.get(), move.get());
              Matrix4x3d map =
                  new Matrix4x3d()
                      .translation(move.get())
                      .mul(RotateTool.turn(turn.get(), bounds.centre()))
                      .mul(ScaleTool.stretch(box, scale.get()));
              bench
                  .document()
                  .edit("Transform", scene -> Placements.transform(scene, state.selection(), map));
            });
  }
}
