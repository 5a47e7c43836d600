package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.SideSpectrum.CELLS;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import java.util.Arrays;

/**
 * Measures how large a node may be drawn as one impostor: until the detail that this loses would
 * get through a pixel's filter. A town seen from orbit is even at several pixels, and a chequer or
 * a letter at none. The result holds under any light, and any paint of one opacity.
 */
final class Evenness {
  /**
   * The longest edge of any impostor, in pixels: the spectrum sees all waves of a pixel or more.
   */
  static final double LONGEST = CELLS / 2.0;

  /** The root mean square of what may be lost, with 1 as white. */
  private static final double TOLERANCE = 0.01;

  private static final double SHORTEST = 0.5;
  private static final double GROWTH = 1.1;

  /** Rays double from the first number to the last, while the node may yet prove even. */
  private static final int FIRST_RAYS = 256;

  private static final int MOST_RAYS = 2048;

  /** A node whose rays take more steps than this, through a very deep hierarchy, is opened. */
  private static final long MOST_STEPS = 1 << 21;

  /** The second set of rays starts this far along the sequence. */
  private static final int SECOND_SET = 1 << 14;

  private final BvhNode node;
  private final double[] toEye;
  private final double[] areas;
  private final ParallelRays probe;
  private final SideSpectrum[] sides = {new SideSpectrum(), new SideSpectrum(), new SideSpectrum()};
  private final int[] cast = new int[3];
  private final double[] point = new double[3];
  private final double[] seen = new double[SideSpectrum.CHANNELS];

  Evenness(BvhNode node, int direction, double paintOpacity) {
    this.node = node;
    toEye = DirectionGrid.vector(direction);
    areas = BoxSides.areas(node, toEye);
    probe = new ParallelRays(node, toEye, null, paintOpacity);
  }

  /** The length in pixels up to which the node's longest edge may be drawn; perhaps 0. */
  double longestEdge() {
    double longest = hasLargeColoredGroup(node, 1) ? 0 : LONGEST;
    for (int rays = FIRST_RAYS; rays <= MOST_RAYS && longest > 0; rays *= 2) {
      castUpTo(rays);
      if (probe.steps > MOST_STEPS) {
        return 0;
      }
      // With fewer rays, only an error well above their noise tells against the node.
      longest = longestWithin(TOLERANCE * Math.sqrt((double) MOST_RAYS / rays));
    }
    return longest;
  }

  /** A group's own colour stands in for its contents only once it is under a pixel. */
  private static boolean hasLargeColoredGroup(BvhNode part, double share) {
    PreparedPlacement placement = part.placement;
    if (share * LONGEST < SHORTEST || part.solids < 2) {
      return false;
    }
    if (placement != null) {
      BvhNode top = placement.volume.top;
      return top != null
          && (placement.volume.groupColor() != null || hasLargeColoredGroup(top, 0.99 * share));
    }
    BvhNode first = part.split().first;
    BvhNode second = part.split().second;
    return hasLargeColoredGroup(first, share * Math.min(0.85, first.girth() / part.girth()))
        || hasLargeColoredGroup(second, share * Math.min(0.85, second.girth() / part.girth()));
  }

  private void castUpTo(int rays) {
    int[] shares = BoxSides.shares(areas, rays / 2, 8);
    for (int k = 0; k < 3; k++) {
      for (; cast[k] < shares[k] && probe.steps <= MOST_STEPS; cast[k]++) {
        cast(k, 0, cast[k]);
        cast(k, 1, cast[k] + SECOND_SET);
      }
    }
  }

  private void cast(int entry, int set, int n) {
    BoxSides.point(node, entry, toEye[entry] > 0, n, point);
    Arrays.fill(seen, 0);
    if (probe.cast(point)) {
      describeHit(probe.normal);
    }
    int exit = BoxSides.axisOfLeaving(node, point, toEye, -1);
    sides[entry].add(set, exit, along((entry + 1) % 3), along((entry + 2) % 3), seen);
  }

  /** Scales the channels so that their squares add up to about the error in a picture. */
  private void describeHit(double[] normal) {
    // Any light will do that tells the three front sides apart.
    double light = 0.3 + 0.35 * Math.abs(normal[0]) + 0.7 * Math.abs(normal[1]);
    Rgb color = probe.color;
    double[] tint = probe.tint;
    if (color == null) {
      seen[3] = light * (tint[0] + tint[1] + tint[2]) / 6;
    } else {
      seen[0] = light * tint[0] * color.r() / Math.sqrt(3);
      seen[1] = light * tint[1] * color.g() / Math.sqrt(3);
      seen[2] = light * tint[2] * color.b() / Math.sqrt(3);
    }
    seen[4] = 0.5;
  }

  private double along(int axis) {
    return 0.5 + (point[axis] - node.centre(axis)) / (2 * node.half(axis));
  }

  private double longestWithin(double tolerance) {
    double[][][] power = {sides[0].power(), sides[1].power(), sides[2].power()};
    double[] edges = edges();
    double longest = 0;
    for (double length = SHORTEST; length < LONGEST; length *= GROWTH) {
      if (meanSquareError(power, edges, length) > tolerance * tolerance) {
        break;
      }
      longest = length;
    }
    return longest;
  }

  /** The lengths of the edges as they are seen, as shares of the longest. */
  private double[] edges() {
    double square = toEye[0] * toEye[0] + toEye[1] * toEye[1] + toEye[2] * toEye[2];
    double[] edges = new double[3];
    Arrays.setAll(edges, k -> node.half(k) * Math.sqrt(1 - toEye[k] * toEye[k] / square));
    double longest = Math.max(edges[0], Math.max(edges[1], edges[2]));
    Arrays.setAll(edges, k -> edges[k] / longest);
    return edges;
  }

  private double meanSquareError(double[][][] power, double[] edges, double length) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      for (int u = 0; u < CELLS; u++) {
        double byU = areas[k] * passed(u, length * edges[(k + 1) % 3]);
        for (int v = 0; v < CELLS; v++) {
          sum += power[k][u][v] * byU * passed(v, length * edges[(k + 2) % 3]);
        }
      }
    }
    return sum / (areas[0] + areas[1] + areas[2]);
  }

  /** About the share of a wave's power that a pixel's box filter passes: sinc², smoothed. */
  private static double passed(int halfWaves, double pixels) {
    double phase = halfWaves == 0 ? 0 : Math.PI * halfWaves / (2 * pixels);
    double square = phase * phase;
    return 1 / (1 + square / 3 + square * square / 8);
  }
}
