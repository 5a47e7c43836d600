package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.view.Surface;
import org.jspecify.annotations.Nullable;

/** Tells whether surfaces hide one closed level. Neighbouring pixels mostly ask of the same one. */
final class Occlusion {
  private final boolean flat;
  private Surface lastHiding = Surface.BACKGROUND;
  private @Nullable ClosedLevel lastHidden;

  Occlusion(boolean flat) {
    this.flat = flat;
  }

  /** Whether the level lies wholly behind the surface's plane. */
  @SuppressWarnings("ReferenceEquality") // A cache of one, by identity.
  boolean isBehind(ClosedLevel closed, Surface surface) {
    if (surface == lastHiding && closed == lastHidden) {
      return true;
    }
    if (!surface.hides(flat, closed.group.toScreen, closed.level)) {
      return false;
    }
    lastHiding = surface;
    lastHidden = closed;
    return true;
  }
}
