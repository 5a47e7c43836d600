package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Measures the shadows of one BVH node under one light, with rays spread evenly over its box. Like
 * {@link NodeSampler}'s, a result depends on nothing but what it is asked for.
 */
final class ShadowSampler {
  /** After the {@link Measurement#PAIRS} of {@link #opacities}: the least of them. */
  static final int LEAST = Measurement.PAIRS;

  /**
   * For each side in {@link #exposure}: the light that would arrive, what does, and that times a
   * place.
   */
  static final int OFFERED = 0;

  static final int LIT = 1;
  static final int PLACE = 2;

  /** What arrives, times how far its ray was followed. */
  static final int FOLLOWED = 5;

  static final int SIDE = 6;

  /**
   * In {@link #seenShadows}, as shares of the box's shadow: what is dark; and for each axis, what
   * is seen, and what is both.
   */
  static final int DARK = 0;

  static final int SEEN = 1;
  static final int SEEN_DARK = 4;

  /**
   * Rays toward the light are followed through the node's own volume for so many times its girth.
   */
  private static final double NEAR = 2;

  /** They start this share of its girth off a box, and off a curve, which a measurement blurs. */
  private static final double OFF_BOX = 1e-7;

  private static final double OFF_SHAPE = 4e-3;

  /** What a neighbour hides counts for this much, in case nothing else shows. */
  private static final double HIDDEN = 0.01;

  /**
   * A shadow takes only a part of a colour, so it gets this share of the steps that the colour
   * does.
   */
  private static final double EFFORT = 0.35;

  private static final int ROUND = 8;
  private static final int MOST_RAYS = 2048;

  private final BvhNode node;
  private final double[] toLight = new double[3];
  private final double steps;
  private final double opacity;
  private final double[] point = new double[3];

  /** {@code light} is rounded as {@link DirectionGrid#round} does. */
  ShadowSampler(BvhNode node, int light, RayBudget rayBudget, double opacity) {
    this.node = node;
    this.opacity = opacity;
    steps = EFFORT * rayBudget.steps(node);
    DirectionGrid.unpack(light, toLight);
    normalize(toLight);
  }

  private static double[] normalize(double[] vector) {
    double length = Math.sqrt(Affine.direction(vector, 0, vector[0], vector[1], vector[2]));
    Arrays.setAll(vector, k -> vector[k] / length);
    return vector;
  }

  /** Takes a ray through {@link #point}, which lies on the front side across an axis. */
  private interface Ray {
    void cast(int side, double area);
  }

  private void spread(double[] from, int leastRounds, LongSupplier spent, Ray ray) {
    int first = (node.hash + (int) (4096 * (from[0] + 3 * from[1] + 7 * from[2]))) & 0xffff;
    double[] areas = BoxSides.areas(node, from);
    int[] share = BoxSides.shares(areas, ROUND, 1);
    int most = (int) Math.min(MOST_RAYS, 256 * node.solids);
    int rounds = 0;
    do {
      for (int k = 0; k < 3; k++) {
        for (int i = 0; i < share[k]; i++) {
          BoxSides.point(node, k, from[k] > 0, first + rounds * share[k] + i, point);
          ray.cast(k, areas[k] / share[k]);
        }
      }
      rounds++;
    } while (rounds < leastRounds || (rounds * ROUND < most && spent.getAsLong() < steps));
  }

  /**
   * For each pair of the sides by which light enters and leaves, the share of it that is stopped.
   */
  float[] opacities() {
    ParallelRays light = new ParallelRays(node, toLight, null, opacity).anyHit();
    double[] rays = new double[Measurement.PAIRS + 1];
    double[] hits = new double[Measurement.PAIRS + 1];
    spread(
        toLight,
        4,
        () -> light.steps,
        (side, area) -> {
          int pair = 3 * side + BoxSides.axisOfLeaving(node, point, toLight, -1);
          double hit = light.cast(point) ? area : 0;
          rays[pair] += area;
          hits[pair] += hit;
          rays[LEAST] += area;
          hits[LEAST] += hit;
        });
    float[] values = new float[LEAST + 1];
    values[LEAST] = 1;
    for (int pair = 0; pair < LEAST; pair++) {
      int known = rays[pair] > 0 ? pair : LEAST;
      values[pair] = (float) (hits[known] / rays[known]);
      values[LEAST] = Math.min(values[LEAST], values[pair]);
    }
    return values;
  }

  /**
   * The shadow on the plane behind each axis, and what an eye in a direction of the grid sees of
   * it.
   */
  float[] seenShadows(int direction) {
    double[] toEye = DirectionGrid.vector(direction);
    ParallelRays light = new ParallelRays(node, toLight, null, opacity).anyHit();
    ParallelRays sight = new ParallelRays(node, toEye, null, opacity).anyHit();
    double[] shadow = new double[2];
    double[] seen = new double[3];
    double[] seenDark = new double[3];
    double[] onPlane = new double[3];
    spread(
        toLight,
        1,
        () -> light.steps + sight.steps,
        (side, area) -> {
          double dark = light.cast(point) ? area : 0;
          shadow[0] += area;
          shadow[1] += dark;
          for (int k = 0; k < 3; k++) {
            double back =
                (point[k] - node.centre(k) + Math.copySign(node.half(k), toLight[k])) / toLight[k];
            for (int i = 0; i < 3; i++) {
              onPlane[i] = point[i] - back * toLight[i];
            }
            if (toEye[k] * toLight[k] <= 0 || !sight.cast(onPlane)) {
              seen[k] += area;
              seenDark[k] += dark;
            }
          }
        });
    float[] values = new float[SEEN_DARK + 3];
    for (int k = 0; k < 3; k++) {
      values[DARK] = (float) (shadow[1] / shadow[0]);
      values[SEEN + k] = (float) (seen[k] / shadow[0]);
      values[SEEN_DARK + k] = (float) (seenDark[k] / shadow[0]);
    }
    return values;
  }

  /**
   * What the light finds of all that an eye, in a direction of the grid, sees through each front
   * side.
   */
  float[] exposure(int direction) {
    double[] toEye = normalize(DirectionGrid.vector(direction));
    BvhNode whole = node.whole();
    ParallelRays sight = new ParallelRays(node, toEye, null, opacity);
    ParallelRays light = new ParallelRays(whole, opposite(toLight), null, opacity).anyHit();
    ParallelRays back = new ParallelRays(whole, opposite(toEye), null, opacity).anyHit();
    double near = NEAR * node.girth();
    double[] sums = new double[3 * SIDE];
    double[] total = {0};
    spread(
        toEye,
        1,
        () -> sight.steps + light.steps + back.steps,
        (side, area) -> {
          total[0] += area;
          double[] n = sight.normal;
          double cosine =
              sight.cast(point) ? Affine.direction(n, 0, toLight[0], toLight[1], toLight[2]) : 0;
          if (cosine <= 0) {
            return;
          }
          double off = (sight.onShape ? OFF_SHAPE : OFF_BOX) * node.girth();
          Arrays.setAll(point, k -> point[k] - sight.distance() * toEye[k] + off * n[k]);
          double weight =
              area
                  * cosine
                  * brightness(sight)
                  * (!node.isTop && back.cast(point, 0, near) ? HIDDEN : 1);
          sums[SIDE * side + OFFERED] += weight;
          if (!light.cast(point, 0, near)) {
            sums[SIDE * side + LIT] += weight;
            for (int k = 0; k < 3; k++) {
              sums[SIDE * side + PLACE + k] += weight * (point[k] - node.centre(k)) / node.girth();
            }
            sums[SIDE * side + FOLLOWED] +=
                weight * Math.min(near, BoxSides.distanceOut(whole, point, toLight)) / node.girth();
          }
        });
    float[] values = new float[sums.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (sums[i] / total[0]);
    }
    return values;
  }

  /** An inherited paint is not known, and counts as grey. */
  private static double brightness(ParallelRays hit) {
    Rgb color = hit.color == null ? Rgb.GREY : hit.color;
    return 1e-3 + color.r() * hit.tint[0] + color.g() * hit.tint[1] + color.b() * hit.tint[2];
  }

  private static double[] opposite(double[] vector) {
    return new double[] {-vector[0], -vector[1], -vector[2]};
  }
}
