package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * The builder and the dice. Each named part rolls its own dice, so a change to one part leaves the
 * rest of the city as it was.
 */
final class Kit {
  final SceneBuilder scene = new SceneBuilder();
  private final long seed;
  private Random dice;

  Kit(long seed) {
    this.seed = seed;
    dice = new Random(seed);
  }

  /** The shared part of this name, drawn when it is first asked for. */
  Part part(String name, Consumer<Assembly> drawing) {
    return scene.part(
        name,
        a -> {
          Random outer = dice;
          dice = new Random(mix(seed + name.hashCode()));
          drawing.accept(a);
          dice = outer;
        });
  }

  double between(double low, double high) {
    return low + (high - low) * dice.nextDouble();
  }

  int below(int limit) {
    return dice.nextInt(limit);
  }

  boolean chance(double share) {
    return dice.nextDouble() < share;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** A smooth field from -1 to 1 that changes over about one unit; each layer is another. */
  double noise(int layer, double x, double z) {
    long i = (long) Math.floor(x);
    long j = (long) Math.floor(z);
    double s = ease(x - (double) i);
    double t = ease(z - (double) j);
    return (1 - t) * ((1 - s) * corner(layer, i, j) + s * corner(layer, i + 1, j))
        + t * ((1 - s) * corner(layer, i, j + 1) + s * corner(layer, i + 1, j + 1));
  }

  /** From 0 at or under 0 to 1 at or over 1, with no kink. */
  static double ease(double t) {
    double c = Math.max(0, Math.min(1, t));
    return c * c * (3 - 2 * c);
  }

  private double corner(int layer, long i, long j) {
    return (double) (mix(mix(seed + layer) + i * 7919 + j * 15_485_863) >> 11) * 0x1p-52;
  }

  private static long mix(long n) {
    long h = (n + 1) * 0x9E3779B97F4A7C15L;
    h = (h ^ (h >>> 32)) * 0xD6E8FEB86659FD93L;
    return h ^ (h >>> 32);
  }
}
