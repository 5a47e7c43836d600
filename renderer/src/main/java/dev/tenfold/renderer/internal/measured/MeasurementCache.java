package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Measures a node from a direction when that is first asked for, and keeps the result with the
 * node, for every use of its volume and every later picture. Thread-safe.
 */
public final class MeasurementCache {
  private static final Measurement[] NONE = {};

  /** A paint's opacity is rounded to these steps, which limits the measurements of one node. */
  private static final double OPACITY_STEPS = 255;

  /** A node forgets all when it has this many, or a sun that is dragged would fill the memory. */
  private static final int MOST_KEPT = 1024;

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

  Measurement of(
      BvhNode node, int direction, RayBudget rayBudget, @Nullable Rgb groupColor, double opacity) {
    long key = key(direction + DirectionGrid.LIMIT * rayBudget.key(), opacity);
    Measurement known = find(node, key);
    return known != null
        ? known
        : measure(
            node,
            () ->
                new NodeSampler(node, direction, rayBudget, groupColor, rounded(opacity)).run(key));
  }

  /** A node's {@link Evenness}. */
  double longestEdge(BvhNode node, int direction, double opacity) {
    long key = key(~direction, opacity);
    Measurement known = find(node, key);
    if (known == null) {
      known =
          measure(
              node,
              () ->
                  new Measurement(
                      key,
                      new float[] {
                        (float) new Evenness(node, direction, rounded(opacity)).longestEdge()
                      },
                      Measurement.NO_CELLS));
    }
    return known.values()[0];
  }

  /** See {@link ShadowSampler#opacities}. */
  float[] opacities(BvhNode node, int light, RayBudget rayBudget, double opacity) {
    return shadows(node, 0, light, rayBudget, opacity, ShadowSampler::opacities);
  }

  float[] seenShadows(BvhNode node, int direction, int light, RayBudget rayBudget, double opacity) {
    return shadows(
        node,
        1 + 2 * direction,
        light,
        rayBudget,
        opacity,
        sampler -> sampler.seenShadows(direction));
  }

  float[] exposure(BvhNode node, int direction, int light, RayBudget rayBudget, double opacity) {
    return shadows(
        node, 2 + 2 * direction, light, rayBudget, opacity, sampler -> sampler.exposure(direction));
  }

  /** {@code what} tells the kinds of measurement apart, and their directions. */
  private float[] shadows(
      BvhNode node,
      int what,
      int light,
      RayBudget rayBudget,
      double opacity,
      Function<ShadowSampler, float[]> maker) {
    long key =
        key(what + (2 * DirectionGrid.LIMIT + 1) * rayBudget.key(), opacity)
            | ((light + 1L) << Byte.SIZE);
    Measurement known = find(node, key);
    if (known == null) {
      known =
          measure(
              node,
              () ->
                  new Measurement(
                      key,
                      maker.apply(new ShadowSampler(node, light, rayBudget, rounded(opacity))),
                      Measurement.NO_CELLS));
    }
    return known.values();
  }

  private static long key(int view, double opacity) {
    return ((long) view << Integer.SIZE) | Math.round(opacity * OPACITY_STEPS);
  }

  private static double rounded(double opacity) {
    return Math.round(opacity * OPACITY_STEPS) / OPACITY_STEPS;
  }

  private Measurement measure(BvhNode node, Supplier<Measurement> maker) {
    long start = System.nanoTime();
    Measurement made = maker.get();
    keep(node, made);
    nanos.add(System.nanoTime() - start);
    return made;
  }

  private void keep(BvhNode node, Measurement made) {
    // Two threads may have measured the same thing; they found the same.
    synchronized (node) {
      if (find(node, made.key()) == null) {
        Measurement[] all = all(node).length < MOST_KEPT ? all(node) : NONE;
        Measurement[] more = Arrays.copyOf(all, all.length + 1);
        more[all.length] = made;
        node.measurements = new SoftReference<>(more);
        count.increment();
      }
    }
  }

  private static @Nullable Measurement find(BvhNode node, long key) {
    for (Measurement measurement : all(node)) {
      if (measurement.key() == key) {
        return measurement;
      }
    }
    return null;
  }

  private static Measurement[] all(BvhNode node) {
    SoftReference<Object> kept = node.measurements;
    return kept != null && kept.get() instanceof Measurement[] all ? all : NONE;
  }
}
