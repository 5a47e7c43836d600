package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The receivers of one light in a tile. */
public final class Receivers {
  /** A block lies within a square of this many pixels. */
  static final int BLOCK = 16;

  /** The unit vector toward the light; zero for the ambient one. */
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

  /** The most pixels that a tile has. */
  public int cells() {
    return lastInCell.length;
  }

  /**
   * The newest receiver of one pixel, which leads to the others, or else the block that it lies in.
   */
  public @Nullable Receiver peek(int cell) {
    return lastInCell[cell];
  }

  /** Whether the light is the ambient one, which comes from no direction. */
  boolean isAmbient() {
    return toward[0] == 0 && toward[1] == 0 && toward[2] == 0;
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
    added.place = added.next == null ? 0 : added.next.place + 1;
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
    added.next = null;
    added.face = null;
    added.polygon = null;
    added.start = 0;
    added.measured = 0;
    added.solid = 0;
    return added;
  }

  /**
   * In a pixel that has so many, the newest receiver gives up its polygon, and joins another of its
   * face.
   */
  void mergeIfCrowded(Receiver newest, Surface surface, int most) {
    if (newest.place < most) {
      return;
    }
    newest.polygon = null;
    newest.face = surface;
    for (Receiver at = newest.next; at != null && at.place >= most; at = at.next) {
      if (surface.equals(at.face)) {
        at.mask |= newest.mask;
        at.area += newest.area;
        at.red += newest.red;
        at.green += newest.green;
        at.blue += newest.blue;
        lastInCell[newest.cell] = newest.next;
        count--;
        return;
      }
    }
  }

  /** Makes the first pixel of a run, which has just been added, a block of so many. */
  void widen(Receiver first, int pixels) {
    first.moveTo(first.x + (pixels - 1) / 2.0, first.y);
    first.reachX = pixels / 2.0;
    claim(first);
  }

  /**
   * Adds a run to the block above it, if that is as wide and in its plane, and tells whether it
   * did.
   */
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
    return air.isHazy() ? air.clearness(view.depthAt(receiver.nearnessWithin(x, y)), x, y) : 1;
  }

  double cosine(double[] normal) {
    return toward[0] * normal[0] + toward[1] * normal[1] + toward[2] * normal[2];
  }
}
