package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.editor.internal.kit.view.Projection;
import dev.tenfold.editor.internal.kit.view.ViewPalette;
import dev.tenfold.editor.internal.kit.viewport.Pointer;
import dev.tenfold.editor.internal.kit.viewport.Tool;
import dev.tenfold.editor.internal.kit.wireframe.Pen;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.ScenePath;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Drags the planes that cut a chip: the east, the top and the south side of the root. */
final class CutTool implements Tool {
  private static final double REACH = 14;

  /** From a plane to its knob, in pixels. */
  private static final double STEM = 36;

  private final Workbench bench;
  private final OpenChip chip;
  private @Nullable Tool before;
  private int lit = -1;

  CutTool(Workbench bench, OpenChip chip) {
    this.bench = bench;
    this.chip = chip;
  }

  boolean isInHand() {
    return equals(bench.viewport().tool().get());
  }

  void take() {
    if (!isInHand()) {
      before = bench.viewport().tool().get();
      bench.viewport().tool().set(this);
    }
    if (!isAtRoot()) {
      bench.document().reveal(ScenePath.ROOT);
    }
  }

  void putDown() {
    if (isInHand()) {
      bench.viewport().tool().set(before);
    }
  }

  private boolean isAtRoot() {
    return bench.state().chain().isEmpty();
  }

  @Override
  public String hint() {
    return isAtRoot()
        ? "Drag a knob to move its cutting plane through the chip"
        : "Go up to the whole chip to cut it";
  }

  @Override
  public boolean picksChildren() {
    return false;
  }

  @Override
  public void click(Pointer pointer) {}

  /** The point of a plane that is nearest to what the view looks at, so that it stays in sight. */
  private Vector3d foot(Projection projection, int axis) {
    Vector3dc size = bench.state().volume().size();
    return projection.target().max(new Vector3d()).min(size).setComponent(axis, size.get(axis));
  }

  Vector3d knob(Projection projection, int axis) {
    Vector3d foot = foot(projection, axis);
    Vector3d outward = BoxGeometry.axis(axis);
    return foot.fma(STEM * projection.perPixel(foot, outward), outward);
  }

  private int axisAt(Pointer pointer) {
    ToDoubleFunction<Integer> pixels = axis -> pointer.pixelsFrom(knob(pointer.projection(), axis));
    return Stream.of(0, 1, 2)
        .filter(axis -> isAtRoot() && pixels.applyAsDouble(axis) < REACH)
        .min(Comparator.comparingDouble(pixels))
        .orElse(-1);
  }

  @Override
  public boolean hover(Pointer pointer) {
    int old = lit;
    lit = axisAt(pointer);
    return lit != old;
  }

  @Override
  public void draw(Pen pen) {
    Matrix4x3d box = new Matrix4x3d().scaling(bench.state().volume().size());
    for (int axis = 0; axis < 3 && isAtRoot(); axis++) {
      int color = axis == lit ? pen.palette().ink() : ViewPalette.axis(axis);
      Vector3d knob = knob(pen.projection(), axis);
      if (axis == lit) {
        pen.fill(
            BoxGeometry.face(box, 2 * axis + 1), ViewPalette.faded(ViewPalette.axis(axis), 0.25));
      }
      pen.line(foot(pen.projection(), axis), knob, color, 2.5);
      pen.dot(knob, 8.5, pen.palette().ink());
      pen.dot(knob, 6.5, color);
    }
  }

  @Override
  public @Nullable Drag drag(Pointer start) {
    lit = axisAt(start);
    return lit < 0 ? null : new PlaneDrag(start, lit);
  }

  private final class PlaneDrag implements Drag {
    private final SceneDocument.Gesture gesture = bench.document().begin("Cut");
    private final Pointer start;
    private final int axis;
    private final Vector3d foot;
    private Pointer last;

    PlaneDrag(Pointer start, int axis) {
      this.start = start;
      this.axis = axis;
      foot = foot(start.projection(), axis);
      last = start;
    }

    @Override
    public void move(Pointer pointer) {
      last = pointer;
      Vector3d outward = BoxGeometry.axis(axis);
      double travel =
          start.projection().ray(pointer.x(), pointer.y()).along(foot, outward)
              - start.ray().along(foot, outward);
      if (Double.isFinite(travel)) {
        gesture.update(OpenChip.cut(axis, foot.get(axis) + travel));
      }
    }

    @Override
    public void finish(Pointer pointer) {
      gesture.commit();
    }

    @Override
    public void cancel() {
      gesture.cancel();
    }

    @Override
    public void draw(Pen pen) {
      pen.screenText(last.x() + 20, last.y() - 22, chip.describeCut(axis), pen.palette().ink());
    }
  }
}
