package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.view.Layer;
import dev.tenfold.editor.internal.view.Palette;
import dev.tenfold.editor.internal.view.Pen;
import dev.tenfold.editor.internal.view.SnapPoints;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4x3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Shows the level's reference, and faintly those of its children, and offers their points. */
final class ReferenceLayer implements Layer, SnapPoints {
  /** Children's references are drawn until they add up to so many points. */
  private static final int MOST_BELOW = 100_000;

  private final ObjectMode mode;
  private @Nullable Volume level;
  private List<Reference> below = List.of();

  ReferenceLayer(ObjectMode mode) {
    this.mode = mode;
  }

  @Override
  public void draw(Pen pen, State state) {
    if (!mode.shown.get()) {
      return;
    }
    int color = pen.palette().guide();
    for (Reference child : below(state)) {
      new SketchPen(pen, new Sketch(child, pen.projection()))
          .draw(Palette.faded(color, 0.4), false);
    }
    SketchPen own = new SketchPen(pen, mode.sketch(pen.projection()));
    own.draw(color, mode.isOn() && mode.kind() == Kind.POINT);
    own.mark(mode.choice(), pen.palette().selected());
  }

  private List<Reference> below(State state) {
    if (!state.volume().equals(level)) {
      level = state.volume();
      below = new ArrayList<>();
      int budget = MOST_BELOW;
      for (int i = 0; i < level.children().size() && budget > 0; i++) {
        Placement child = level.children().get(i);
        Mesh mesh = child.volume().reference();
        if (mesh != null && mesh.pointCount() <= budget) {
          budget -= Math.max(mesh.pointCount(), MOST_BELOW / 1000);
          below.add(
              new Reference(state.pathOf(i), mesh, child.transform().toMatrix(new Matrix4x3d())));
        }
      }
    }
    return below;
  }

  @Override
  public void each(State state, Consumer<Vector3dc> point) {
    if (mode.shown.get() && mode.snapped.get()) {
      Reference reference = Reference.of(state);
      for (int i = 0; i < reference.mesh().pointCount(); i++) {
        point.accept(reference.point(i));
      }
    }
  }
}
