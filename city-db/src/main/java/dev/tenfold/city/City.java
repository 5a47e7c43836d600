package dev.tenfold.city;

import dev.tenfold.city.internal.World;
import dev.tenfold.model.Scene;

/** A harbour city, in metres, from the mountains round it to the tracks of a chip on a desk. */
public final class City {
  private static final long SEED = 10;

  private City() {}

  /** The built-in scene {@code city}. */
  public static Scene scene() {
    return scene(SEED);
  }

  /** Another city on the same plan. The same seed gives the same city on every machine. */
  public static Scene scene(long seed) {
    return World.scene(seed);
  }
}
