package dev.tenfold.editor.internal.view;

import dev.tenfold.model.Placement;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws a child that its level cuts: what is kept in its own colour, what is lost in dashes. */
final class Overhang {
  private Overhang() {}

  static void draw(Pen pen, Placement child, Vector3dc level, int color, double width) {
    List<Vector3d> corners = Bounds.corners(child);
    for (int[] edge : Outline.EDGES) {
      Vector3d from = corners.get(edge[0]);
      Vector3d to = corners.get(edge[1]);
      // A margin, so that an edge in one of the level's walls counts as inside.
      Ray line = new Ray(from.fma(1e-9, level, new Vector3d()), to.sub(from, new Vector3d()));
      double[] kept = {0, 1};
      if (line.clip(level.mul(1 + 2e-9, new Vector3d()), kept)) {
        pen.dashed(from, line.at(kept[0]), pen.palette().cut(), width);
        pen.dashed(line.at(kept[1]), to, pen.palette().cut(), width);
      } else {
        pen.dashed(from, to, pen.palette().cut(), width);
      }
    }
    Convex.box(child.volume().size(), 0)
        .placed(child.transform().toMatrix(new Matrix4x3d()), 0)
        .within(level)
        .draw(pen, pen.projection().toEye, color, 0, width);
  }
}
