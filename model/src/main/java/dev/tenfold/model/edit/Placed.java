package dev.tenfold.model.edit;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.jspecify.annotations.Nullable;

/** A volume seen from some level above it, with the nearest paint between the two. */
record Placed(Volume volume, Matrix4x3dc matrix, @Nullable Rgb paint, Extent extent) {
  /** The most volumes that are opened to see whether a level really cuts a solid. */
  private static final int PATIENCE = 20_000;

  static Placed of(Volume volume, Matrix4x3dc matrix, @Nullable Rgb paint) {
    return new Placed(volume, matrix, paint, Extent.of(volume, matrix));
  }

  static Placed itself(Volume level) {
    return of(level, new Matrix4x3d(), null);
  }

  Placed child(int index) {
    Placement child = volume.children().get(index);
    return of(
        child.volume(),
        matrix.mul(Geometry.matrix(child), new Matrix4x3d()),
        child.paint() == null ? paint : child.paint());
  }

  /** Whether a solid in here may reach outside the box of the level that it is seen from. */
  boolean isCutBy(Volume level) {
    Extent box = Extent.of(level);
    Deque<Placed> waiting = new ArrayDeque<>(List.of(this));
    int opened = 0;
    while (!waiting.isEmpty()) {
      Placed placed = waiting.pop();
      if (!box.holds(placed.extent)) {
        opened += placed.volume.children().size();
        if (placed.volume.isSolid() || opened > PATIENCE) {
          return true;
        }
        for (int i = 0; i < placed.volume.children().size(); i++) {
          waiting.push(placed.child(i));
        }
      }
    }
    return false;
  }

  /** The warning for a level that is to lose or widen its box, if it cuts a child. */
  static Optional<Hazard> uncut(Volume level) {
    Placed self = itself(level);
    return IntStream.range(0, level.children().size())
        .filter(i -> self.child(i).isCutBy(level))
        .mapToObj(i -> uncut(level, level.children().get(i)))
        .findFirst();
  }

  static Hazard uncut(Volume level, Placement child) {
    return new Hazard(
        Hazard.Kind.UNCUT,
        "\"" + level + "\" cuts " + Names.quoted(child) + "; the part now cut away would show");
  }
}
