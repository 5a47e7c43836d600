package dev.tenfold.editor.internal.kit.document;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Edit;
import dev.tenfold.model.edit.Siblings;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The scene being edited, with unlimited undo. Used from one thread only. */
public final class SceneDocument {
  private record Step(String name, EditorState before, EditorState after) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final UseCounts uses = new UseCounts();
  private EditorState state;
  private @Nullable Scene saved;
  private @Nullable Path file;
  private String name = "Untitled";
  private int generation;
  private @Nullable Gesture gesture;

  public SceneDocument(Scene scene) {
    state = new EditorState(scene, new int[0], List.of());
    saved = scene;
  }

  /** A scene with nothing in it yet, with a sun and room for some furniture. */
  public static Scene emptyScene() {
    // A sun behind the first view would hide its shadows.
    List<Light> lights =
        List.of(
            new Light(new Vector3d(-2, 4, 3), 0.7, Rgb.WHITE).withShadows(true),
            new Light(new Vector3d(3, 1, -1), 0.2, Rgb.WHITE));
    return Scene.of(Volume.group("scene", new Vector3d(10, 4, 10), List.of()))
        .withLighting(Lighting.DEFAULT.withLights(lights).withBackground(Rgb.hex("#a9c6e8")));
  }

  /** Calls back after every change of the scene, the level, the selection or the file. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public EditorState state() {
    return state;
  }

  public Scene scene() {
    return state.scene();
  }

  /** Where Save writes, if that is settled. */
  public @Nullable Path file() {
    return file;
  }

  public String name() {
    return name;
  }

  /** The name without its ending. */
  public String stem() {
    return name.replaceFirst("(?<=.)\\.\\w+$", "");
  }

  /** Rises each time that another scene is opened. */
  public int generation() {
    return generation;
  }

  public boolean isModified() {
    return !scene().equals(saved);
  }

  /** How often a volume shows in the fully expanded scene. */
  public BigInteger uses(Volume volume) {
    return uses.of(volume, scene());
  }

  /** Starts afresh with another scene. */
  public void open(Scene scene, String name, @Nullable Path file) {
    gesture = null;
    done.clear();
    undone.clear();
    generation++;
    saved = scene;
    this.name = name;
    this.file = file;
    show(new EditorState(scene, new int[0], List.of()));
  }

  /** Notes that a file now holds this scene, which edits may have overtaken meanwhile. */
  public void savedAs(Scene scene, Path file) {
    saved = scene;
    this.file = file;
    name = String.valueOf(file.getFileName());
    show(state);
  }

  /** Notes that no file holds the scene. */
  public void markUnsaved() {
    saved = null;
    show(state);
  }

  /** Opens a level and selects some of its children. This is no step of history. */
  public void select(Siblings selection) {
    endGesture();
    show(EditorState.of(scene(), selection));
  }

  /** Selects children of the open level. */
  public void select(List<Integer> children) {
    select(new Siblings(state.level(), children));
  }

  /** Selects a placed volume in the level that holds it. */
  public void reveal(ScenePath path) {
    int[] steps = path.indices(scene().root());
    int last = steps.length - 1;
    endGesture();
    show(
        last < 0
            ? new EditorState(scene(), steps, List.of())
            : new EditorState(scene(), Arrays.copyOf(steps, last), List.of(steps[last])));
  }

  /** One named step that keeps the level and the selection. */
  public void edit(String name, UnaryOperator<Scene> change) {
    endGesture();
    push(name, state, state.withScene(change.apply(scene())));
  }

  /** One named step that selects what it made. Throws if the edit has a hazard. */
  public void edit(String name, Edit edit) {
    edit(name, edit.scene(), edit.selection());
  }

  /** One named step to a scene, and a selection in it. */
  public void edit(String name, Scene scene, Siblings selection) {
    endGesture();
    push(name, state, EditorState.of(scene, selection));
  }

  /** One step that is about the whole scene, and so names no object. */
  public void editWhole(String name, Scene scene) {
    endGesture();
    pushNamed(name, state, state.withScene(scene));
  }

  /** Starts a drag: many scenes are shown, and the last becomes one step. */
  public Gesture begin(String name) {
    endGesture();
    Gesture begun = new Gesture(name);
    gesture = begun;
    return begun;
  }

  public boolean inGesture() {
    return gesture != null;
  }

  public Optional<String> undoName() {
    return Optional.ofNullable(done.peek()).map(Step::name);
  }

  public Optional<String> redoName() {
    return Optional.ofNullable(undone.peek()).map(Step::name);
  }

  /** The names of the steps that can be undone, the latest first. */
  public List<String> history(int most) {
    return done.stream().limit(most).map(Step::name).toList();
  }

  public void undo() {
    endGesture();
    if (!done.isEmpty()) {
      undone.push(done.pop());
      show(undone.element().before);
    }
  }

  public void redo() {
    endGesture();
    if (!undone.isEmpty()) {
      done.push(undone.pop());
      show(done.element().after);
    }
  }

  private void endGesture() {
    if (gesture != null) {
      gesture.commit();
    }
  }

  private void push(String command, EditorState before, EditorState after) {
    pushNamed(StepNames.of(command, before, after), before, after);
  }

  private void pushNamed(String name, EditorState before, EditorState after) {
    if (!after.scene().equals(before.scene())) {
      done.push(new Step(name, before, after));
      undone.clear();
    }
    show(after);
  }

  private void show(EditorState next) {
    state = next;
    List.copyOf(listeners).forEach(Runnable::run);
  }

  /**
   * An edit in progress. Once it has ended, by its own call or by another edit, it does nothing.
   */
  public final class Gesture {
    private final String name;
    private final EditorState start = state;

    private Gesture(String name) {
      this.name = name;
    }

    /** Shows a change of the scene as it was when the gesture began. */
    public void update(UnaryOperator<Scene> change) {
      if (equals(gesture)) {
        show(start.withScene(change.apply(start.scene())));
      }
    }

    public void commit() {
      if (equals(gesture)) {
        gesture = null;
        push(name, start, state);
      }
    }

    public void cancel() {
      if (equals(gesture)) {
        gesture = null;
        show(start);
      }
    }
  }
}
