package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.Matrices;
import dev.tenfold.exchange.internal.Node;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A volume at the end of a path.
 *
 * @param matrix to the coordinates of the mesh that it would go into
 * @param cuts the sides of ancestors that cross its box, in its own coordinates
 */
record Placed(Volume volume, Matrix4x3dc matrix, Rgb paint, List<Plane> cuts) {
  static Placed root(Volume volume) {
    return new Placed(volume, Node.IN_PLACE, Rgb.GREY, List.of());
  }

  Placed withMatrix(Matrix4x3dc matrix) {
    return new Placed(volume, matrix, paint, cuts);
  }

  Placed withVolume(Volume volume) {
    return new Placed(volume, matrix, paint, cuts);
  }

  /** Null if the child is cut away whole. */
  @Nullable Placed child(Placement child) {
    Matrix4x3d step = Matrices.of(child);
    Vector3dc size = child.volume().size();
    List<Plane> crossing = new ArrayList<>(0);
    for (int i = 0; i < 6 + cuts.size(); i++) {
      Plane plane = (i < 6 ? Plane.side(volume.size(), i) : cuts.get(i - 6)).inChild(step);
      if (plane.lowest(size) < -plane.slack()) {
        if (plane.highest(size) <= plane.slack()) {
          return null;
        }
        crossing.add(plane);
      }
    }
    Rgb below = child.paint() == null ? paint : child.paint();
    return new Placed(child.volume(), matrix.mul(step, new Matrix4x3d()), below, crossing);
  }

  Rgb color() {
    return volume.color() == null ? paint : volume.color();
  }
}
