package dev.tenfold.renderer.internal.deferred;

import java.util.Arrays;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The receivers of one light in a tile. */
public final class Receivers {
  /** The light's number among the scene's. */
  public final int light;

  /** The unit vector toward it. */
  public final double[] toward;

  private final @Nullable Receiver[] lastInCell;
  private Receiver[] all = {};
  private int count;

  Receivers(int light, Vector3dc direction, int cells) {
    this.light = light;
    toward = new double[] {direction.x(), direction.y(), direction.z()};
    lastInCell = new Receiver[cells];
  }

  public int count() {
    return count;
  }

  public Receiver get(int index) {
    return all[index];
  }

  void clear() {
    Arrays.fill(lastInCell, null);
    count = 0;
  }

  @Nullable Receiver lastIn(int cell) {
    return lastInCell[cell];
  }

  /** A new receiver of all of pixel (x, y). */
  Receiver add(Receiver.Kind kind, int cell, int x, int y) {
    if (count == all.length) {
      all = Arrays.copyOf(all, count + count / 2 + 1024);
      Arrays.setAll(all, i -> i < count ? all[i] : new Receiver());
    }
    Receiver added = all[count++];
    added.kind = kind;
    added.cell = cell;
    added.next = lastInCell[cell];
    added.x = x + 0.5;
    added.y = y + 0.5;
    added.radius = 0.5;
    added.polygon = null;
    added.clearance = 0;
    added.solid = 0;
    lastInCell[cell] = added;
    return added;
  }

  double cosine(double[] normal) {
    return toward[0] * normal[0] + toward[1] * normal[1] + toward[2] * normal[2];
  }
}
