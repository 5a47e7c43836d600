package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.command.Spots;
import dev.tenfold.editor.internal.document.Document;
import dev.tenfold.editor.internal.document.Formats;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.panel.VolumeList;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import dev.tenfold.model.edit.Copies;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Meshes;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.References;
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
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * Brings models and the volumes of other scenes into the open level, as boxes or as a reference.
 */
final class Imports {
  private final Workbench bench;

  Imports(Workbench bench) {
    this.bench = bench;
  }

  /** Endings without their dots, as the file dialogs take them. */
  static List<String> bare(List<String> endings) {
    return endings.stream().map(ending -> ending.substring(1)).toList();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Places all of a model or a scene. */
  void whole() {
    bench
        .choosers()
        .open("Import", bench.formats().endings(), file -> whole(file, Spots.middle(bench)));
  }

  /** Stands it on what is under a pixel of the wireframe. */
  void whole(Path file, Point2D pixel) {
    read(file, scene -> place(name(file), scene.root(), hidden(file, scene), pixel));
  }

  /** Places one volume of another scene or model, with all that is in it. */
  void volume() {
    bench.choosers().open("Import Volume", bench.formats().endings(), this::volume);
  }

  private void volume(Path file) {
    read(
        file,
        scene -> {
          VolumeList list = new VolumeList(new Document(scene));
          list.node().setPrefHeight(360);
          bench
              .sheets()
              .form(
                  "Import a volume of " + name(file),
                  list.node(),
                  "Choose",
                  () -> {
                    Volume chosen =
                        list.chosen().orElseThrow(() -> new SceneException("choose a volume"));
                    place("\"" + chosen + "\"", chosen, List.of(), Spots.middle(bench));
                  });
        });
  }

  private void read(Path file, Consumer<Scene> then) {
    Work.run(
        bench,
        "Reading " + name(file),
        warning ->
            ModelFiles.canRead(file) ? ModelFiles.read(file, warning) : bench.formats().read(file),
        then);
  }

  /** What a model keeps hidden is in its library, and goes into ours. */
  private static List<Volume> hidden(Path file, Scene scene) {
    if (Formats.isNative(file)) {
      return List.of();
    }
    Set<Volume> used = new HashSet<>(VolumeOrder.childrenFirst(List.of(scene.root())));
    return scene.volumes().values().stream().filter(v -> !used.contains(v)).toList();
  }

  private void place(String name, Volume volume, List<Volume> unplaced, Point2D pixel) {
    Form form = new Form();
    DoubleSupplier scale = Scales.toPlace(bench, form, volume.size(), pixel);
    bench
        .sheets()
        .form(
            "Import " + name,
            form.node(),
            "Import",
            () -> {
              double factor = scale.getAsDouble();
              Vector3d at =
                  Spots.under(
                      bench, volume.size().mul(factor, new Vector3d()), pixel.getX(), pixel.getY());
              List<Placement> all = new ArrayList<>();
              Transform transform = Transform.of(new Vector3d(factor), new Vector3d(), at);
              all.add(Placement.of(volume, transform).withName(step(volume)));
              unplaced.forEach(other -> all.add(Placement.of(other, Transform.IDENTITY)));
              State state = bench.state();
              Work.run(
                  bench,
                  "Importing " + name,
                  warning -> adopt(state, all),
                  edit -> {
                    List<Integer> added = edit.selection().indices();
                    Siblings spare = new Siblings(state.level(), added.subList(1, added.size()));
                    bench
                        .document()
                        .edit(
                            "Import " + volume,
                            unplaced.isEmpty()
                                ? edit.scene()
                                : Placements.delete(edit.scene(), spare),
                            Siblings.of(state.level(), added.get(0)));
                  });
            });
  }

  /** A name for the placement, so that a path to it reads well and outlasts other edits. */
  private String step(Volume volume) {
    String wish = volume.name().replace('/', '-');
    return Words.unused(
        wish.matches("\\d+") ? "model " + wish : wish,
        bench.state().volume().children().stream()
            .map(Placement::name)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet()));
  }

  /**
   * Adds foreign volumes to the level. Those that the scene has are shared, and clashes renamed.
   */
  static Edit adopt(State state, List<Placement> placements) {
    Set<String> names =
        VolumeOrder.childrenFirst(placements.stream().map(Placement::volume).toList()).stream()
            .map(Volume::name)
            .collect(Collectors.toSet());
    Volume carrier = Volume.group(Words.unused("import", names), new Vector3d(1), placements);
    return Copies.paste(state.scene(), state.level(), Scene.of(carrier));
  }

  /** Gives the open level a model as its reference. */
  void attach(ObjectMode mode) {
    bench
        .choosers()
        .open(
            "Attach Reference",
            bare(ModelFiles.readEndings()),
            file ->
                Work.run(
                    bench,
                    "Reading " + name(file),
                    warning -> ModelFiles.readMesh(file, warning),
                    mesh -> attach(mode, name(file), mesh)));
  }

  private void attach(ObjectMode mode, String name, Mesh mesh) {
    Volume level = bench.state().volume();
    Mesh old = level.reference();
    Bounds bounds = new Bounds();
    for (int i = 0; i < mesh.pointCount(); i++) {
      bounds.add(mesh.point(i, new Vector3d()));
    }
    Form form = new Form();
    DoubleSupplier scale = Scales.toFill(bench, form, bounds.size());
    Supplier<Integer> place =
        form.choice("Place", 0, List.of("in the middle of the floor", "at the file's coordinates"));
    Supplier<Integer> joining =
        old == null
            ? () -> 0
            : form.choice("Present reference", 0, List.of("is replaced", "is kept too"));
    bench
        .sheets()
        .form(
            "Attach " + name + " to \"" + level + "\"",
            form.node(),
            "Attach",
            () -> {
              double factor = scale.getAsDouble();
              Vector3d shift = new Vector3d();
              if (place.get() == 0) {
                level.size().mul(0.5, shift).fma(-factor, bounds.centre());
                shift.y = -factor * bounds.min.y;
              }
              Mesh placed =
                  Meshes.transform(mesh, new Matrix4x3d().translation(shift).scale(factor));
              Mesh all = old == null || joining.get() == 0 ? placed : Meshes.join(old, placed);
              bench
                  .document()
                  .edit(
                      "Attach Reference",
                      scene -> References.set(scene, bench.state().level(), all));
              mode.shown.set(true);
              mode.choose(
                  new Choice(all.faceCount() > 0 && !mode.isDrawing() ? Kind.FACE : Kind.POINT));
              MeshEdits.frame(mode);
            });
  }
}
