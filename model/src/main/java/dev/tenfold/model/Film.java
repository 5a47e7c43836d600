package dev.tenfold.model;

import java.util.List;

/** A camera move: one or more key cameras, in the order of their times. */
public record Film(List<Key> keys) {
  /** At {@code time}, in seconds, the view is that of the scene's camera of this name. */
  public record Key(double time, String camera) {
    public Key {
      Checks.notNegative("time", time);
    }
  }

  public Film {
    keys = List.copyOf(keys);
    if (keys.isEmpty()) {
      throw new SceneException("a film needs at least one key");
    }
    for (int i = 1; i < keys.size(); i++) {
      if (keys.get(i).time() <= keys.get(i - 1).time()) {
        throw new SceneException("key " + i + " must come later than the key before it");
      }
    }
  }

  /** The seconds from the first key to the last. */
  public double seconds() {
    return keys.get(keys.size() - 1).time() - keys.get(0).time();
  }
}
