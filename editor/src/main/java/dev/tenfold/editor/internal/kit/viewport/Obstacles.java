package dev.tenfold.editor.internal.kit.viewport;

import dev.tenfold.editor.internal.kit.view.ChildBoxes;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds whether a box in a level would reach into a solid, at any depth, within a budget. */
final class Obstacles {
  private static final int BUDGET = 2_000_000;
  private static final int DEEPEST = 200;

  /**
   * The box of a shape so many times longer, such as a terrain, says little about what it fills.
   */
  private static final double LOOSE = 8;

  private final Volume level;
  private int budget = BUDGET;

  Obstacles(Volume level) {
    this.level = level;
  }

  /** Touching does not count. Once the budget is spent, no place is known to be free. */
  boolean isFree(Vector3dc corner, Vector3dc size) {
    Vector3d margin = size.mul(1e-6, new Vector3d());
    Aabb box =
        new Aabb()
            .add(corner.add(margin, new Vector3d()))
            .add(corner.add(size, new Vector3d()).sub(margin));
    return !meets(level, box, 0);
  }

  private boolean meets(Volume group, Aabb box, int depth) {
    budget -= group.children().size();
    if (budget < 0 || depth > DEEPEST) {
      return true;
    }
    ChildBoxes boxes = ChildBoxes.of(group);
    for (int i = 0; i < group.children().size(); i++) {
      if (boxes.gap(i, box) > 0) {
        continue;
      }
      Placement child = group.children().get(i);
      Volume volume = child.volume();
      Aabb own = Aabb.ofSize(volume.size());
      Aabb inner = new Aabb().add(box, child.transform().toMatrix(new Matrix4x3d()).invert());
      Aabb common = inner.intersection(own);
      if (!common.isEmpty()
          && (volume.isSolid()
              ? volume.shape().equals(Shape.BOX) || own.longest() < LOOSE * inner.longest()
              : meets(volume, common, depth + 1))) {
        return true;
      }
    }
    return false;
  }
}
