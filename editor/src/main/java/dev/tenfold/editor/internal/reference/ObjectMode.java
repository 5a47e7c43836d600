package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.editor.internal.view.Projection;
import dev.tenfold.editor.internal.view.Tool;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.ScenePath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Rubin's object editor: whether it is on, and what of the reference is selected in it. */
final class ObjectMode {
  /** Indices stay good for as long as these do, which lets a selection outlast an undone move. */
  private record Shape(int generation, ScenePath owner, int points, int lines, int faces) {}

  final Workbench bench;
  final BooleanProperty shown = new SimpleBooleanProperty(true);
  final BooleanProperty snapped = new SimpleBooleanProperty(true);
  private final List<Runnable> listeners = new ArrayList<>();
  private Choice choice = new Choice(Kind.POINT);
  private Shape shape;
  private @Nullable Sketch sketch;
  private @Nullable Bounds bounds;
  private @Nullable Tool before;

  ObjectMode(Workbench bench) {
    this.bench = bench;
    shape = shape();
    bench.document().onChange(this::follow);
    shown.addListener(
        (property, old, now) -> {
          if (!now) {
            leave();
          }
          changed();
        });
    bench
        .viewport()
        .tool()
        .addListener(
            (property, old, now) -> {
              before = old instanceof ObjectTool ? before : old;
              choice = isOn() ? choice : new Choice(kind());
              changed();
            });
  }

  /** Calls back when the mode or its selection has changed. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  boolean isOn() {
    return bench.viewport().tool().get() instanceof ObjectTool;
  }

  boolean isDrawing() {
    return bench.viewport().tool().get() instanceof DrawTool;
  }

  /** Turns the mode on, to select things of one kind. */
  void enter(Kind kind) {
    enter(new ObjectTool(this), kind);
  }

  /** Turns the mode on, to add points by clicking. */
  void draw() {
    enter(new DrawTool(this), Kind.POINT);
    choose(new Choice(Kind.POINT));
  }

  private void enter(Tool tool, Kind kind) {
    shown.set(true);
    bench.viewport().tool().set(tool);
    choose(choice.as(kind, reference().mesh()));
  }

  /** Goes back to the tool that was in use before. */
  void leave() {
    if (isOn()) {
      bench.viewport().tool().set(before);
    }
  }

  Reference reference() {
    return Reference.of(bench.state());
  }

  Sketch sketch(Projection projection) {
    Reference reference = reference();
    if (sketch == null || !sketch.shows(reference, projection)) {
      sketch = new Sketch(reference, projection);
    }
    return sketch;
  }

  Kind kind() {
    return choice.kind;
  }

  Choice choice() {
    return choice;
  }

  boolean hasChoice() {
    return !choice.isEmpty();
  }

  /** The points of what is selected, or all if nothing is. */
  int[] points() {
    Mesh mesh = reference().mesh();
    return hasChoice()
        ? choice.as(Kind.POINT, mesh).indices()
        : IntStream.range(0, mesh.pointCount()).toArray();
  }

  /** The box in the level round {@link #points}. */
  Bounds bounds() {
    if (bounds == null) {
      bounds = reference().bounds(points());
    }
    return bounds;
  }

  /** Boxes and points are never selected together, so that Delete has one meaning. */
  void choose(Choice next) {
    if (bench.hasSelection()) {
      bench.document().select(List.of());
    }
    choice = next;
    changed();
  }

  /** One step of history that changes the reference's mesh. */
  void edit(String name, UnaryOperator<Mesh> change) {
    Reference reference = reference();
    bench.document().edit(name, scene -> reference.replaced(scene, change.apply(reference.mesh())));
  }

  private Shape shape() {
    Reference now = reference();
    Mesh mesh = now.mesh();
    return new Shape(
        bench.document().generation(),
        now.owner(),
        mesh.pointCount(),
        mesh.lineCount(),
        mesh.faceCount());
  }

  private void follow() {
    Shape old = shape;
    shape = shape();
    bounds = null;
    if (!shape.equals(old) || bench.hasSelection()) {
      choice = new Choice(kind());
    }
    if (shape.generation != old.generation) {
      sketch = null;
      leave();
    }
  }

  private void changed() {
    bounds = null;
    listeners.forEach(Runnable::run);
    bench.viewport().redraw();
    bench.actions().refresh();
  }
}
