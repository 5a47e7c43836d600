package dev.tenfold.editor.internal.feature.exchange;

import dev.tenfold.editor.internal.kit.browser.VolumeDialogs;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.document.FileStamp;
import dev.tenfold.editor.internal.kit.document.FileTypes;
import dev.tenfold.editor.internal.kit.document.ForeignVolumes;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.ImportScale;
import dev.tenfold.editor.internal.workbench.InterruptibleJob;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.ImportOptions;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Siblings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import org.joml.Vector3d;

/** Brings models and the volumes of other scenes into the open level. */
final class ImportDialogs {
  private final Workbench bench;

  ImportDialogs(Workbench bench) {
    this.bench = bench;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Places all of a model or a scene. */
  void whole() {
    bench
        .fileDialogs()
        .open(
            "Import",
            bench.fileTypes().endings(),
            file -> whole(file, bench.insertionPoint().middle()));
  }

  /** Stands it on what is under a pixel of the wireframe. */
  void whole(Path file, Point2D pixel) {
    if (bench.fileTypes().ask(file, scene -> take(file, scene, pixel))) {
      return;
    }
    List<FormatOption<?>> declared = FormatChoices.of(file);
    if (declared.isEmpty()) {
      whole(file, ImportOptions.DEFAULT, pixel);
      return;
    }
    Form form = new Form();
    Supplier<ImportOptions> options = FormatChoices.ask(form, declared);
    bench
        .dialogs()
        .form("Import " + name(file), form.node(), "Next", () -> whole(file, options.get(), pixel));
  }

  /** In an empty scene a chip is opened, and so keeps its cameras and its Chip panel. */
  private void take(Path file, Scene scene, Point2D pixel) {
    if (bench.document().scene().root().children().isEmpty() && !bench.document().isModified()) {
      bench.files().opened(scene, name(file), file, FileStamp.of(file));
      return;
    }
    Form form = new Form();
    DoubleSupplier scale = ImportScale.toPlace(bench, form, scene.root().size(), pixel);
    ask(
        name(file),
        form,
        () -> place(name(file), scene.root(), List.of(), scale.getAsDouble(), pixel));
  }

  private void whole(Path file, ImportOptions first, Point2D pixel) {
    read(
        file,
        first,
        scene -> {
          Form form = new Form();
          DoubleSupplier scale = ImportScale.toPlace(bench, form, scene.root().size(), pixel);
          Supplier<ImportOptions> options =
              ModelFiles.canRead(file) && FormatChoices.of(file).isEmpty()
                  ? MeshChoices.ask(form, scene)
                  : () -> first;
          ask(
              name(file),
              form,
              () -> {
                double factor = scale.getAsDouble();
                Consumer<Scene> placing =
                    model -> place(name(file), model.root(), hidden(file, model), factor, pixel);
                if (options.get().equals(first)) {
                  placing.accept(scene);
                } else {
                  read(file, options.get(), placing);
                }
              });
        });
  }

  /** Places one volume of another scene or model, with all that is in it. */
  void volume() {
    bench.fileDialogs().open("Import Volume", bench.fileTypes().endings(), this::volume);
  }

  private void volume(Path file) {
    read(
        file,
        ImportOptions.DEFAULT,
        scene ->
            VolumeDialogs.choose(
                bench.dialogs(),
                new SceneDocument(scene),
                "Import a volume of " + name(file),
                "Choose",
                this::volume));
  }

  private void volume(Volume chosen) {
    String name = "\"" + chosen + "\"";
    Point2D pixel = bench.insertionPoint().middle();
    Form form = new Form();
    DoubleSupplier scale = ImportScale.toPlace(bench, form, chosen.size(), pixel);
    ask(name, form, () -> place(name, chosen, List.of(), scale.getAsDouble(), pixel));
  }

  private void ask(String name, Form form, Runnable accepted) {
    bench.dialogs().form("Import " + name, form.node(), "Import", accepted);
  }

  private void read(Path file, ImportOptions options, Consumer<Scene> then) {
    InterruptibleJob.run(
        bench,
        "Reading " + name(file),
        warning ->
            ModelFiles.canRead(file)
                ? ModelFiles.read(file, options, warning)
                : bench.fileTypes().read(file),
        then);
  }

  /** What a model keeps hidden is in its library, and goes into ours. */
  private static List<Volume> hidden(Path file, Scene scene) {
    if (FileTypes.isNative(file)) {
      return List.of();
    }
    Set<Volume> used = new HashSet<>(VolumeOrder.childrenFirst(List.of(scene.root())));
    return scene.volumes().values().stream().filter(v -> !used.contains(v)).toList();
  }

  private void place(
      String name, Volume volume, List<Volume> unplaced, double factor, Point2D pixel) {
    Vector3d at =
        bench
            .insertionPoint()
            .under(volume.size().mul(factor, new Vector3d()), pixel.getX(), pixel.getY());
    List<Placement> all = new ArrayList<>();
    Transform transform = Transform.of(new Vector3d(factor), new Vector3d(), at);
    all.add(Placement.of(volume, transform).withName(step(volume)));
    unplaced.forEach(other -> all.add(Placement.of(other, Transform.IDENTITY)));
    EditorState state = bench.state();
    InterruptibleJob.run(
        bench,
        "Importing " + name,
        warning -> ForeignVolumes.adopt(state, all),
        edit -> {
          List<Integer> added = edit.selection().indices();
          Siblings spare = new Siblings(state.level(), added.subList(1, added.size()));
          bench
              .document()
              .edit(
                  "Import " + volume,
                  unplaced.isEmpty() ? edit.scene() : Placements.delete(edit.scene(), spare),
                  Siblings.of(state.level(), added.get(0)));
        });
  }

  /** A name for the placement, so that a path to it reads well and outlasts other edits. */
  private String step(Volume volume) {
    String wish = volume.name().replace('/', '-');
    return DisplayText.unused(
        wish.matches("\\d+") ? "model " + wish : wish,
        bench.state().volume().children().stream()
            .map(Placement::name)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet()));
  }
}
