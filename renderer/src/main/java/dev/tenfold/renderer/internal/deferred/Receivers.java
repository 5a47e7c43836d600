package dev.tenfold.renderer.internal.deferred;

import java.util.Arrays;
import dev.tenfold.renderer.internal.view.Atmosphere;
import org.jspecify.annotations.Nullable;
import dev.tenfold.renderer.internal.view.Surface;
import org.joml.Vector3dc;
import dev.tenfold.renderer.internal.view.View;


/** The receivers of one light in a tile. */
public final class Receivers {
  /** A block lies within a square of this many pixels. */
  static final int BLOCK = 16;

  /** The unit vector toward the light. */
  public final double[] toward;

  private final View view;
  private final Atmosphere air;
  private final @Nullable Receiver[] lastInCell;
  private Receiver[] all = {};
  private int count;

  Receivers(Vector3dc direction, View view, Atmosphere air, int rows) {
    this.view = view;
    this.air = air;
    toward = new double[] {direction.x(), direction.y(), direction.z()};
    lastInCell = new Receiver[rows * view.width];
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

  /** The newest receiver of one pixel, which leads to the others. None of them is a block. */
  @Nullable Receiver lastIn(int cell) {
    Receiver last = lastInCell[cell];
    while (last != null && last.isBlock()) {
      claim(halve(last));
      last = lastInCell[cell];
    }
    return last;
  }

  /** A new receiver of all of pixel (x, y). */
  Receiver add(Receiver.Kind kind, int cell, int x, int y) {
    Receiver added = take(kind, cell);
    added.next = lastInCell[cell];
    added.x = x + 0.5;
    added.y = y + 0.5;
    added.reachX = 0.5;
    added.reachY = 0.5;
    lastInCell[cell] = added;
    return added;
  }

  private Receiver take(Receiver.Kind kind, int cell) {
    if (count == all.length) {
      all = Arrays.copyOf(all, count + count / 2 + 1024);
      Arrays.setAll(all, i -> i < count ? all[i] : new Receiver());
    }
    Receiver added = all[count++];
    added.kind = kind;
    added.cell = cell;
    added.next = null; added.face = null;
    added.polygon = null;
    added.start = 0; added.measured = 0;
    added.solid = 0;
    return added;
  }

  /** Makes the first pixel of a run, which has just been added, a block of so many. */
  void widen(Receiver first, int pixels) {
    first.moveTo(first.x + (pixels - 1) / 2.0, first.y);
    first.reachX = pixels / 2.0;
    claim(first);
  }

  /** Adds a run to the block above it, if that is as wide and in its plane, and tells whether it did. */
  boolean extend(int cell, int x, int pixels, Surface surface) {
    Receiver above = cell / view.width % BLOCK == 0 ? null : lastInCell[cell - view.width];
    if (above == null
        || above.x != x + pixels / 2.0
        || 2 * above.reachX != pixels
        || !surface.equals(above.face)) {
      return false;
    }
    above.moveTo(above.x, above.y + 0.5);
    above.reachY += 0.5;
    Arrays.fill(lastInCell, cell, cell + pixels, above);
    return true;
  }

  private void claim(Receiver block) {
    for (int row = 0, cell = block.cell; row < 2 * block.reachY; row++, cell += view.width) {
      Arrays.fill(lastInCell, cell, cell + (int) (2 * block.reachX), block);
    }
  }

  /** Leaves a block its first half, and returns a new receiver for the other. */
  public Receiver halve(Receiver block) {
    boolean across = block.reachX >= block.reachY;
    int first = (int) (across ? block.reachX : block.reachY);
    Receiver other = take(block.kind, block.cell + first * (across ? 1 : view.width));
    other.copy(block);
    if (across) {
      other.reachX -= first / 2.0;
      block.reachX = first / 2.0;
      other.moveTo(other.x + block.reachX, other.y);
      block.moveTo(block.x - other.reachX, block.y);
    } else {
      other.reachY -= first / 2.0;
      block.reachY = first / 2.0;
      other.moveTo(other.x, other.y + block.reachY);
      block.moveTo(block.x, block.y - other.reachY);
    }
    block.scale(block.isBlock() ? 1 : clearness(block, block.x, block.y));
    other.scale(other.isBlock() ? 1 : clearness(other, other.x, other.y));
    return other;
  }

  /** The share of a receiver's light, at a point of the screen, that gets through the haze. */
  public double clearness(Receiver receiver, double x, double y) {
    if (!air.isHazy()) {
      return 1;
    }
    double nearness = receiver.nearness + receiver.a * (x - receiver.x) + receiver.b * (y - receiver.y);
    return air.clearness(view.depthAt(Math.max(receiver.farthest, Math.min(receiver.nearest, nearness))), x, y);
  }

  double cosine(double[] normal) {
    return toward[0] * normal[0] + toward[1] * normal[1] + toward[2] * normal[2];
  }
}
