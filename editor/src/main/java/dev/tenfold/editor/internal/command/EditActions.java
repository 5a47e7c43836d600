package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.Document;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.editor.internal.view.ChildBoxes;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Copies;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Siblings;
import dev.tenfold.model.file.SceneFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The Edit menu. */
public final class EditActions {
  private final Workbench bench;
  private final Document document;

  private EditActions(Workbench bench) {
    this.bench = bench;
    document = bench.document();
  }

  public static void install(Workbench bench) {
    new EditActions(bench).install();
  }

  private void install() {
    BooleanSupplier some = bench::hasSelection;
    bench
        .actions()
        .add(
            Action.of("Edit/history", "Undo", this::undo)
                .label(() -> "Undo " + document.undoName().orElse(""))
                .when(() -> document.undoName().isPresent())
                .keys("Shortcut+Z")
                .icon(MaterialDesignU.UNDO)
                .inToolbar(),
            Action.of("Edit/history", "Redo", this::redo)
                .label(() -> "Redo " + document.redoName().orElse(""))
                .when(() -> document.redoName().isPresent())
                .keys("Shortcut+Shift+Z", "Shortcut+Y")
                .icon(MaterialDesignR.REDO)
                .inToolbar(),
            Action.submenu("Edit/history", "Undo Back To", this::history),
            Action.of("Edit/clipboard", "Cut", this::cut).when(some).keys("Shortcut+X"),
            Action.of("Edit/clipboard", "Copy", this::copy)
                .when(some)
                .keys("Shortcut+C")
                .inContextMenu(),
            Action.of("Edit/clipboard", "Copy Path", this::copyPath)
                .keys("Shortcut+Shift+C")
                .hint("Copies the way to the selection or the level, for options such as film --to")
                .inContextMenu(),
            Action.of("Edit/clipboard", "Paste", this::paste).keys("Shortcut+V").inContextMenu(),
            Action.of("Edit/clipboard", "Delete", () -> delete("Delete"))
                .when(some)
                .keys("Delete", "X")
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .inContextMenu(),
            Action.of("Edit/clipboard", "Rename…", this::rename).keys("F2").inContextMenu(),
            Action.of("Edit/select", "Select All", () -> select(i -> true)).keys("Shortcut+A", "A"),
            Action.of("Edit/select", "Select None", () -> select(i -> false))
                .when(some)
                .keys("Shortcut+Shift+A"),
            Action.of(
                    "Edit/select",
                    "Invert Selection",
                    () ->
                        select(
                            Predicate.not(
                                new HashSet<>(bench.state().selection().indices())::contains)))
                .keys("Shortcut+I"),
            Action.of("Edit/select", "Select Same Volume", this::selectLinked)
                .when(some)
                .keys("Shift+L")
                .hint("Selects the level's other uses of the selected volumes"),
            Action.of(
                    "Edit/select",
                    "Select Overhanging",
                    () -> select(ChildBoxes.of(bench.state().volume())::overhangs))
                .hint("Selects the children that the level's box cuts"),
            Action.of("Edit/order", "Put Last", () -> reorder("Put Last", true))
                .when(some)
                .hint("Of flush faces, those of the last child show"),
            Action.of("Edit/order", "Put First", () -> reorder("Put First", false))
                .when(some)
                .hint("Of flush faces, those of the first child are hidden"));
  }

  private void undo() {
    document.undoName().ifPresent(name -> bench.say("Undid " + name));
    document.undo();
  }

  private void redo() {
    document.redoName().ifPresent(name -> bench.say("Redid " + name));
    document.redo();
  }

  private List<Action> history() {
    List<String> names = document.history(20);
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                Action.choice(
                    "Before " + names.get(i),
                    () -> IntStream.rangeClosed(0, i).forEach(step -> document.undo())))
        .toList();
  }

  /** As JSON on the system's clipboard, so that another window or a text editor can take it. */
  private void copy() {
    Siblings chosen = bench.state().selection();
    Clipboard.getSystemClipboard()
        .setContent(
            Map.of(
                DataFormat.PLAIN_TEXT, SceneFiles.toJson(Copies.copy(document.scene(), chosen))));
    bench.say("Copied " + Words.count(chosen.indices().size(), "child", "children"));
  }

  /** With a leading slash, so that the command does not take it for a camera's name. */
  private void copyPath() {
    String path = "/" + bench.state().subject();
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, path));
    bench.say("Copied " + path);
  }

  private void cut() {
    copy();
    delete("Cut");
  }

  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text == null || !text.contains("tenfold-scene")) {
      throw new SceneException("the clipboard holds no volumes; copy some first");
    }
    Scene copied;
    try {
      copied = SceneFiles.fromJson(text);
    } catch (SceneException e) {
      throw e.at("the clipboard");
    }
    Edit edit = Copies.paste(document.scene(), bench.state().level(), copied);
    Scene scene = edit.scene();
    Bounds bounds = Bounds.of(edit.selection().placements(scene.root()));
    if (!edit.selection().indices().isEmpty()
        && !Spots.fits(bounds, new Vector3d(), bench.state().volume())) {
      scene =
          Placements.transform(
              scene,
              edit.selection(),
              new Matrix4x3d().translation(Spots.inView(bench, bounds.size()).sub(bounds.min)));
    }
    document.edit("Paste", scene, edit.selection());
  }

  private void delete(String name) {
    State state = bench.state();
    document.edit(
        name, Placements.delete(state.scene(), state.selection()), Siblings.of(state.level()));
  }

  /** Renames what the outliner shows: a placement's own name if it has one, else the volume. */
  private void rename() {
    State state = bench.state();
    List<Placement> selected = state.selected();
    if (selected.size() > 1) {
      throw new SceneException("select one child to rename, or none to rename the level");
    }
    if (selected.size() == 1 && selected.get(0).name() != null) {
      bench
          .sheets()
          .prompt(
              "Rename this placement",
              Words.name(selected.get(0)),
              "Rename",
              name ->
                  document.edit(
                      "Rename",
                      scene ->
                          Placements.change(
                              scene,
                              state.selection(),
                              p -> p.withName(name.isEmpty() ? null : name))));
    } else {
      SharingActions.rename(bench, state.subjectVolume());
    }
  }

  private void selectLinked() {
    Set<Volume> volumes =
        bench.state().selected().stream().map(Placement::volume).collect(Collectors.toSet());
    select(i -> volumes.contains(bench.state().volume().children().get(i).volume()));
  }

  private void select(Predicate<Integer> wanted) {
    document.select(
        IntStream.range(0, bench.state().volume().children().size())
            .boxed()
            .filter(wanted)
            .toList());
  }

  private void reorder(String name, boolean last) {
    document.edit(name, Placements.reorder(document.scene(), bench.state().selection(), last));
  }
}
