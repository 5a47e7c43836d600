package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.levels.Level;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Measures a level from a direction when that is first asked for, and keeps the result with the
 * level, for every use of its volume and every later picture. Thread-safe.
 */
public final class Measurer {
  private static final Sighting[] NONE = {};

  private final LongAdder nanos = new LongAdder();
  private final LongAdder count = new LongAdder();

  /** The time that measuring has taken, summed over all threads. */
  public double seconds() {
    return nanos.sum() / 1e9;
  }

  /** The number of measurements made. */
  public long count() {
    return count.sum();
  }

  Sighting sight(Level level, int direction, Effort effort, @Nullable Rgb groupColor) {
    int key = direction + Directions.LIMIT * effort.tier();
    Sighting known = find(level, key);
    if (known != null) {
      return known;
    }
    long start = System.nanoTime();
    Sighting made = new Sighting(key, new Survey(level, direction, effort, groupColor).run());
    keep(level, made);
    nanos.add(System.nanoTime() - start);
    return made;
  }

  private void keep(Level level, Sighting made) {
    // Two threads may have measured the same thing; they found the same.
    synchronized (level) {
      if (find(level, made.key()) == null) {
        Sighting[] all = all(level);
        Sighting[] more = Arrays.copyOf(all, all.length + 1);
        more[all.length] = made;
        level.measurements = new SoftReference<>(more);
        count.increment();
      }
    }
  }

  private static @Nullable Sighting find(Level level, int key) {
    for (Sighting sighting : all(level)) {
      if (sighting.key() == key) {
        return sighting;
      }
    }
    return null;
  }

  private static Sighting[] all(Level level) {
    SoftReference<Object> kept = level.measurements;
    return kept != null && kept.get() instanceof Sighting[] all ? all : NONE;
  }
}
