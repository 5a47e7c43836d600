package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.view.View;

/** Does something with the ambient light of each finished tile. It is called from any thread. */
public interface AmbientPass {
  /** {@code strip} is the tile's view, and {@code top} its first scanline. */
  void apply(View strip, int top, Receivers ambient, double[] colors);
}
