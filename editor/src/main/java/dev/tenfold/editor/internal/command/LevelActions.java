package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.panel.LevelChooser;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Sheets;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Hazard;
import dev.tenfold.model.edit.Levels;
import dev.tenfold.model.edit.Siblings;
import dev.tenfold.model.edit.Volumes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The paper's structural commands. None changes the picture without asking. */
public final class LevelActions {
  private final Workbench bench;

  private LevelActions(Workbench bench) {
    this.bench = bench;
  }

  public static void install(Workbench bench) {
    LevelActions levels = new LevelActions(bench);
    BooleanSupplier group = () -> !bench.state().subjectVolume().children().isEmpty();
    bench
        .actions()
        .add(
            Action.of("Hierarchy/walk", "Go In", () -> bench.goInto(bench.state().subject()))
                .when(
                    () ->
                        bench.state().selection().indices().size() == 1
                            && !bench.state().subjectVolume().isSolid())
                .keys("I")
                .icon(MaterialDesignA.ARROW_BOTTOM_RIGHT)
                .hint("Opens the selected group as the level")
                .inContextMenu(),
            Action.of("Hierarchy/walk", "Go Out", levels::goOut)
                .when(() -> !bench.state().chain().isEmpty())
                .keys("Esc", "Backspace")
                .icon(MaterialDesignA.ARROW_UP)
                .hint("Opens the level that holds this one")
                .inContextMenu(),
            Action.of("Hierarchy/levels", "Insert Level…", levels::insert)
                .when(bench::hasSelection)
                .keys("Shortcut+G")
                .icon(MaterialDesignG.GROUP)
                .hint("Groups the selection")
                .inToolbar()
                .inContextMenu(),
            Action.of("Hierarchy/levels", "Delete Level", levels::delete)
                .when(() -> bench.state().selected().stream().anyMatch(p -> !p.volume().isSolid()))
                .keys("Shortcut+Shift+G")
                .icon(MaterialDesignU.UNGROUP)
                .hint("Ungroups: this level inherits the selected groups' children")
                .inToolbar()
                .inContextMenu(),
            Action.of("Hierarchy/levels", "Move to Level…", levels::chooseTarget)
                .when(bench::hasSelection)
                .keys("M")
                .icon(MaterialDesignF.FOLDER_MOVE_OUTLINE)
                .hint(
                    "Moves the selection anywhere in the hierarchy; it keeps its place in the world")
                .inToolbar()
                .inContextMenu(),
            Action.of("Hierarchy/levels", "Insert Levels Automatically…", levels::subdivide)
                .when(() -> bench.state().subjectVolume().children().size() > 2)
                .hint("Subdivides a wide group into levels of nearby children"),
            Action.of("Hierarchy/levels", "Fit to Children", levels::fit)
                .when(group)
                .keys("Shift+F")
                .icon(MaterialDesignA.ARROW_COLLAPSE_ALL)
                .hint("Makes the selected group's box, or the level's, just hold its children")
                .inToolbar()
                .inContextMenu());
  }

  private void goOut() {
    bench.document().reveal(bench.state().level());
    bench.navigator().backOut();
  }

  private void insert() {
    State state = bench.state();
    bench
        .sheets()
        .prompt(
            "Insert a level round the selection",
            Words.unused("group", state.scene().volumes().keySet()),
            "Insert",
            name -> {
              Edit edit = Levels.insert(state.scene(), state.selection(), name);
              confirm("Insert Level", edit, edit.selection());
            });
  }

  private void delete() {
    State state = bench.state();
    List<Integer> groups =
        state.selection().indices().stream()
            .filter(i -> !state.volume().children().get(i).volume().isSolid())
            .toList();
    Edit edit = Levels.delete(state.scene(), new Siblings(state.level(), groups));
    confirm("Delete Level", edit, edit.selection());
  }

  private void fit() {
    State state = bench.state();
    confirm("Fit to Children", Volumes.fit(state.scene(), state.subject()), state.selection());
  }

  private void subdivide() {
    State state = bench.state();
    Form form = new Form();
    form.wide(
        Parts.paragraph(
            "\""
                + state.subjectVolume()
                + "\" has "
                + Words.count(state.subjectVolume().children().size(), "child", "children")
                + "."));
    Supplier<Integer> most = form.whole("Most children a level", 5);
    bench
        .sheets()
        .form(
            "Insert levels automatically",
            form.node(),
            "Insert",
            () ->
                bench
                    .document()
                    .edit(
                        "Insert Levels",
                        Levels.subdivide(state.scene(), state.subject(), most.get()),
                        state.selection().indices().size() == 1
                            ? state.selection()
                            : Siblings.of(state.level())));
  }

  private void confirm(String name, Edit edit, Siblings selection) {
    Runnable apply = () -> bench.document().edit(name, edit.anyway(), selection);
    if (edit.hazards().isEmpty()) {
      apply.run();
    } else {
      bench
          .sheets()
          .ask(
              "This would change the picture",
              explain(edit),
              new Sheets.Answer(name + " Anyway", apply));
    }
  }

  private static String explain(Edit edit) {
    return edit.hazards().stream()
        .map(hazard -> hazard.message() + ".")
        .distinct()
        .limit(5)
        .collect(Collectors.joining("\n"));
  }

  private void chooseTarget() {
    State state = bench.state();
    LevelChooser chooser = new LevelChooser(bench);
    bench
        .sheets()
        .form(
            "Move to which level?",
            chooser.node(),
            "Move",
            () -> move(bench, state.selection(), chooser.path()));
  }

  /** Moves children to another level. Where that has hazards, it offers their remedies. */
  public static void move(Workbench bench, Siblings chosen, ScenePath target) {
    Scene scene = bench.document().scene();
    Edit plain = Levels.move(scene, chosen, target, Set.of());
    Consumer<Edit> apply =
        edit -> bench.document().edit("Move to Level", edit.anyway(), edit.selection());
    if (plain.hazards().isEmpty()) {
      apply.accept(plain);
      return;
    }
    Set<Levels.Remedy> remedies = EnumSet.noneOf(Levels.Remedy.class);
    List<String> words = new ArrayList<>();
    if (plain.hazards().stream().anyMatch(hazard -> hazard.kind() == Hazard.Kind.SHARED)) {
      remedies.add(Levels.Remedy.MAKE_UNIQUE);
      words.add("Make Unique");
    }
    if (plain.hazards().stream().anyMatch(hazard -> hazard.kind() == Hazard.Kind.TOO_SMALL)) {
      remedies.add(Levels.Remedy.GROW);
      words.add("Grow");
    }
    List<Sheets.Answer> answers = new ArrayList<>();
    if (!remedies.isEmpty()) {
      answers.add(
          new Sheets.Answer(
              String.join(", ", words) + " and Move",
              () -> {
                Edit mended = Levels.move(scene, chosen, target, remedies);
                if (mended.hazards().isEmpty()) {
                  apply.accept(mended);
                } else {
                  bench
                      .sheets()
                      .ask(
                          "This would still change the picture",
                          explain(mended),
                          new Sheets.Answer("Move Anyway", () -> apply.accept(mended)));
                }
              }));
    }
    answers.add(new Sheets.Answer("Move Anyway", () -> apply.accept(plain)));
    bench
        .sheets()
        .ask(
            "This would change the picture", explain(plain), answers.toArray(Sheets.Answer[]::new));
  }
}
