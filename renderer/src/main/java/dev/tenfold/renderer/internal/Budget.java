package dev.tenfold.renderer.internal;

import dev.tenfold.model.SceneException;

/**
 * Ends work that explodes. It counts steps, not seconds, so a scene is refused on every machine or
 * on none. It is also where a busy thread notices that it should stop.
 */
public final class Budget {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

  private final Runnable stopIfAsked;
  private long left;
  private long nextCheck;

  public Budget(Runnable stopIfAsked) {
    this.stopIfAsked = stopIfAsked;
  }

  /** Starts a new piece of work that may take this many steps. */
  public void reset(long steps) {
    left = steps;
    nextCheck = steps;
  }

  public void spend(int steps) {
    left -= steps;
    if (left < nextCheck) {
      check();
    }
  }

  /** Throws if the work has been cancelled or has run out of steps. */
  public void check() {
    stopIfAsked.run();
    if (left < 0) {
      throw exceeded();
    }
    nextCheck = Math.max(0, left - STEPS_BETWEEN_CHECKS);
  }

  public static SceneException exceeded() {
    return new SceneException(
        "too many volumes show in the same pixels of this view; remove placements that are"
            + " stacked on each other, or let small detail fade");
  }
}
