package dev.tenfold.renderer.internal.view;

import dev.tenfold.renderer.internal.levels.Link;
import org.jspecify.annotations.Nullable;

/** One thread's memory of recent shadings, since a shared volume is turned the same way often. */
public final class Shadings {
  private final @Nullable Shading[] recent = new Shading[1 << 12];

  /** The shading below a link, given the one above it. */
  public Shading below(Shading above, Link link) {
    if (link.keepsNormals) {
      return above;
    }
    long hash = Link.mix(above.hash, link.turnHash);
    int slot = (int) hash & (recent.length - 1);
    Shading known = recent[slot];
    if (known == null || known.hash != hash) {
      known = above.turned(link, hash);
      recent[slot] = known;
    }
    return known;
  }
}
