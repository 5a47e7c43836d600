package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.model.Placement;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Copies;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Siblings;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The Add menu. */
public final class AddActions {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final Workbench bench;

  private AddActions(Workbench bench) {
    this.bench = bench;
  }

  public static void install(Workbench bench) {
    AddActions add = new AddActions(bench);
    BooleanSupplier some = bench::hasSelection;
    bench
        .actions()
        .add(
            Action.of("Add/new", "Add Box", add::box)
                .keys("Insert", "Shift+A")
                .icon(MaterialDesignC.CUBE_OUTLINE)
                .inToolbar()
                .inContextMenu(),
            Action.of("Add/new", "Add Empty Group", add::group)
                .icon(MaterialDesignF.FOLDER_PLUS_OUTLINE)
                .hint("Adds a level to build in"),
            Action.of(
                    "Add/new",
                    "Place Volume…",
                    () ->
                        SharingActions.chooseVolume(
                            bench,
                            "Place a volume",
                            "Place",
                            volume -> place(bench, volume, Spots.inView(bench, volume.size()))))
                .hint("Adds one more use of a volume from the library"),
            Action.of("Add/copies", "Linked Duplicate", add::duplicate)
                .when(some)
                .keys("Shortcut+D", "Alt+D", "Shift+D")
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .hint("Places the same volumes again; an edit inside one changes all")
                .inToolbar()
                .inContextMenu(),
            Action.of("Add/copies", "Array in Rows…", add::rows)
                .when(some)
                .icon(MaterialDesignV.VIEW_GRID_PLUS_OUTLINE)
                .hint("Repeats the selection on a grid")
                .inToolbar(),
            Action.of("Add/copies", "Array in a Ring…", add::ring)
                .when(some)
                .icon(MaterialDesignD.DOTS_HORIZONTAL_CIRCLE_OUTLINE)
                .hint("Repeats the selection round an axis"));
  }

  /** Adds a use of a volume to the open level. */
  public static void place(Workbench bench, Volume volume, Vector3dc at) {
    State state = bench.state();
    bench
        .document()
        .edit(
            "Place " + volume,
            Placements.add(
                state.scene(),
                state.level(),
                List.of(Placement.of(volume, Transform.at(at.x(), at.y(), at.z())))));
  }

  private Transform spot(Vector3dc size) {
    Vector3d at = Spots.inView(bench, size);
    return Transform.at(at.x, at.y, at.z);
  }

  private void box() {
    Vector3d size = Spots.handySize(bench);
    bench
        .document()
        .edit(
            "Add Box",
            Placements.addBox(
                bench.state().scene(), bench.state().level(), "box", size, spot(size)));
  }

  private void group() {
    Vector3d size = Spots.handySize(bench).mul(2).min(bench.state().volume().size());
    bench
        .document()
        .edit(
            "Add Empty Group",
            Placements.addGroup(
                bench.state().scene(), bench.state().level(), "group", size, spot(size)));
  }

  private void duplicate() {
    State state = bench.state();
    Vector3d shift = Spots.beside(Bounds.of(state.selected()), state.volume());
    bench
        .document()
        .edit("Linked Duplicate", Copies.duplicate(state.scene(), state.selection(), shift));
    if (shift.equals(0, 0, 0)) {
      bench.say("There is no room beside it, so the duplicate lies on the original");
    }
  }

  private void rows() {
    State state = bench.state();
    Bounds bounds = Bounds.of(state.selected());
    Form form = new Form();
    Supplier<Vector3d> counts = form.vector("Count", new Vector3d(3, 1, 1));
    Supplier<Vector3d> step =
        form.vector(
            "Step",
            new Vector3d(Spots.pitch(bounds, 0), Spots.pitch(bounds, 1), Spots.pitch(bounds, 2)));
    bench
        .sheets()
        .form(
            "Array in rows",
            form.node(),
            "Make Array",
            () -> {
              Vector3d n = counts.get();
              if (!n.equals(n.round(new Vector3d()), 0)) {
                throw new SceneException("Count: must be whole numbers");
              }
              array(
                  "Array in Rows",
                  state,
                  Copies.rows(
                      state.scene(),
                      state.selection(),
                      (int) n.x,
                      (int) n.y,
                      (int) n.z,
                      step.get()));
            });
  }

  private void ring() {
    State state = bench.state();
    Form form = new Form();
    Supplier<Integer> count = form.whole("Count", 6);
    Supplier<Vector3d> centre =
        form.vector("Centre", state.volume().size().mul(0.5, new Vector3d()));
    Supplier<Integer> axis = form.choice("Axis", 1, AXES);
    bench
        .sheets()
        .form(
            "Array in a ring",
            form.node(),
            "Make Array",
            () ->
                array(
                    "Array in a Ring",
                    state,
                    Copies.ring(
                        state.scene(),
                        state.selection(),
                        count.get(),
                        centre.get(),
                        Bounds.axis(axis.get()))));
  }

  /** Selects the whole array, its originals too. */
  private void array(String name, State state, Edit edit) {
    List<Integer> all =
        Stream.concat(state.selection().indices().stream(), edit.selection().indices().stream())
            .toList();
    bench.document().edit(name, edit.scene(), new Siblings(state.level(), all));
  }
}
