package dev.tenfold.editor.internal.view;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.joml.Matrix4x3d;

/** Draws what is inside the level's children, the largest first, for as long as a budget lasts. */
final class Contents {
  /** The boxes looked at in one frame, so that any scene draws in time. */
  private static final int BUDGET = 7000;

  /** {@code ink} is the colour of all lines in there, or 0 for their own. */
  private record Open(
      Volume volume, Matrix4x3d toEye, int paint, int depth, double pixels, int ink) {}

  private record Tint(Runnable fill, double depth, double area) {}

  private final Pen pen;
  private final ViewOptions options;
  private final Outline outline;
  private final Matrix4x3d scratch = new Matrix4x3d();
  private final PriorityQueue<Open> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(open -> -open.pixels));
  private final List<Tint> tints = new ArrayList<>();
  private final List<Runnable> lines = new ArrayList<>();
  private int budget = BUDGET;

  Contents(Pen pen, ViewOptions options) {
    this.pen = pen;
    this.options = options;
    outline = new Outline(pen.projection());
  }

  void draw(Volume level, int paint, BitSet selected) {
    if (level.children().size() > budget) {
      return;
    }
    open(new Open(level, pen.projection().toEye, paint, 0, 0, 0), selected);
    while (!waiting.isEmpty() && budget > 0) {
      Open next = waiting.remove();
      if (next.volume.children().size() <= budget) {
        open(next, new BitSet());
      }
    }
    // Far to near; and none if they would cover the view so often that it would drag.
    if (tints.stream().mapToDouble(Tint::area).sum()
        < 8 * pen.projection().width() * pen.projection().height()) {
      tints.sort(Comparator.comparingDouble(tint -> -tint.depth));
      tints.forEach(tint -> tint.fill.run());
    }
    lines.forEach(Runnable::run);
  }

  private void open(Open group, BitSet selected) {
    List<Placement> children = group.volume.children();
    ChildBoxes boxes = ChildBoxes.of(group.volume);
    budget -= children.size();
    for (int i = 0; i < children.size(); i++) {
      Volume child = children.get(i).volume();
      if (!outline.set(boxes.compose(group.toEye, i, scratch), child.size())
          || outline.pixels() < 3) {
        continue;
      }
      int color = boxes.colors[i] == 0 ? group.paint : boxes.colors[i];
      int ink = selected.get(i) ? pen.palette().selected() : group.ink;
      boolean inside = child.isSolid() || group.depth < options.deeperLevels.get();
      Convex shape =
          (inside || group.depth > 0) && budget > 0 ? boxes.cutShape(group.volume, i) : null;
      if (shape != null) {
        shape(shape, group, ink, group.depth > 0 || !child.isSolid());
      } else if (child.isSolid()) {
        box(
            child,
            color,
            group.depth == 0 ? 0 : line(ink, pen.palette().legible(color), 0.62, group.depth));
      } else {
        if (group.depth > 0 && !boxes.overhangs(i)) {
          box(child, 0, line(ink, pen.palette().group(), 0.3, group.depth));
        }
        if (inside && outline.pixels() > 12) {
          waiting.add(
              new Open(
                  child, new Matrix4x3d(scratch), color, group.depth + 1, outline.pixels(), ink));
        }
      }
    }
  }

  private static int line(int ink, int own, double opacity, int depth) {
    return Palette.faded(ink == 0 ? own : ink, opacity / Math.sqrt(Math.max(1, depth)));
  }

  /** Notes the box that {@link #outline} and {@link #scratch} now hold. */
  private void box(Volume volume, int color, int line) {
    Matrix4x3d toEye = new Matrix4x3d(scratch);
    if (color != 0) {
      tint(
          () -> {
            outline.set(toEye, volume.size());
            outline.fill(pen, Palette.faded(color, 0.3));
          },
          outline.area());
    }
    if (line != 0) {
      lines.add(
          () -> {
            outline.set(toEye, volume.size());
            outline.draw(pen, line, 0, 1);
          });
    }
  }

  private void shape(Convex shape, Open group, int ink, boolean edges) {
    int color = shape.color() == 0 ? group.paint : shape.color();
    budget -= shape.faces().size();
    tint(
        () -> shape.draw(pen, group.toEye, 0, Palette.faded(color, 0.26), 1),
        Math.min(
            outline.area(), group.depth == 0 ? Double.MAX_VALUE : group.pixels * group.pixels));
    if (edges) {
      lines.add(
          () ->
              shape.draw(
                  pen,
                  group.toEye,
                  line(ink, pen.palette().legible(color), 0.45, group.depth),
                  0,
                  1));
    }
  }

  private void tint(Runnable fill, double area) {
    if (options.tintedFaces.get() && outline.pixels() > 4) {
      tints.add(new Tint(fill, outline.depth(), area));
    }
  }
}
