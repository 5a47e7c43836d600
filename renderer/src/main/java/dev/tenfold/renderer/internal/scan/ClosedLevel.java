package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.levels.Level;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.Surface;

/** A level of a placed group that has not been opened, because none of it has shown yet. */
final class ClosedLevel extends Entry {
  final Instance group;
  final Level level;

  /** The screen rectangle round it. */
  final double left;

  final double right;
  final double top;
  final double bottom;

  /** Any face nearer than this hides all that is inside. */
  final double nearness;

  /** Whether its detail is so fine that it goes to the measured fade, unopened. */
  final boolean fine;

  /** What is inside takes the ranks from {@link #rank} up to this much more. */
  double span;

  /** Whether it is opened without asking if it is hidden, which would cost more than drawing it. */
  boolean presumedShown;

  ClosedLevel(Instance group, Level level, Extent extent, boolean fine) {
    this.group = group;
    this.level = level;
    this.fine = fine;
    left = extent.x - extent.reachX;
    right = extent.x + extent.reachX;
    top = extent.y - extent.reachY;
    bottom = extent.y + extent.reachY;
    nearness = Surface.pastFlush(extent.nearness);
  }
}
