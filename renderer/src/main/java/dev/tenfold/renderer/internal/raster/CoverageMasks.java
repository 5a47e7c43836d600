package dev.tenfold.renderer.internal.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Coverage masks, as in the A-buffer: parts of a pixel as sets of 64 points, one bit each. The
 * points are a lattice in which no two share a row or a column, so node and upright edges get 64
 * steps too.
 */
public final class CoverageMasks {
  public static final int POINTS = 64;
  public static final long ALL = -1L;

  /** Bit i lies in column i and in this multiple of i's row. */
  private static final int ROW_STEP = 19;

  private static final int ANGLES = 256;
  private static final int OFFSETS = POINTS + 1;
  private static final int SHUFFLES = 16;
  private static final int NEAREST_SIDE = 16;

  private static final long[] HALF_PLANES = new long[ANGLES * OFFSETS];
  private static final long[] ROWS_BEFORE = new long[POINTS + 1];
  private static final long[] SCATTERED = new long[SHUFFLES * (POINTS + 1)];
  private static final long[] NEAREST = new long[NEAREST_SIDE * NEAREST_SIDE];

  /** For each bit of a column's or a row's number, the points in which it is set. */
  private static final long[] COLUMN_BITS = new long[6];

  private static final long[] ROW_BITS = new long[6];

  static {
    for (int angle = 0; angle < ANGLES; angle++) {
      fillHalfPlanes(angle);
    }
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < POINTS; i++) {
      order.add(i);
      for (int bit = 0; bit < ROW_BITS.length; bit++) {
        COLUMN_BITS[bit] |= ((i >> bit) & 1L) << i;
        ROW_BITS[bit] |= (((i * ROW_STEP) >> bit) & 1L) << i;
      }
      for (int row = i * ROW_STEP % POINTS + 1; row <= POINTS; row++) {
        ROWS_BEFORE[row] |= 1L << i;
      }
    }
    Random random = new Random(1);
    for (int at = 0; at < SCATTERED.length; at += POINTS + 1) {
      Collections.shuffle(order, random);
      for (int i = 0; i < POINTS; i++) {
        SCATTERED[at + i + 1] = SCATTERED[at + i] | (1L << order.get(i));
      }
    }
    for (int cell = 0; cell < NEAREST.length; cell++) {
      int row = cell / NEAREST_SIDE;
      NEAREST[cell] =
          findNearest((cell % NEAREST_SIDE + 0.5) / NEAREST_SIDE, (row + 0.5) / NEAREST_SIDE);
    }
  }

  private CoverageMasks() {}

  private static void fillHalfPlanes(int angle) {
    double turn = angle * 4.0 / ANGLES;
    double a = Math.abs(turn - 2) - 1;
    double b = (turn < 2 ? 1 : -1) * (1 - Math.abs(a));
    for (int i = 0; i < POINTS; i++) {
      double offset = (a * (x(i) - 0.5) + b * (y(i) - 0.5) + 0.5) * POINTS;
      // The nudge puts a point that is on a line to the same side, whichever way the line faces.
      int first = (int) Math.ceil(offset + (turn < 2 ? 1e-6 : -1e-6));
      HALF_PLANES[angle * OFFSETS + Math.max(1, Math.min(POINTS, first))] |= 1L << i;
    }
    for (int at = angle * OFFSETS + 1; at < (angle + 1) * OFFSETS; at++) {
      HALF_PLANES[at] |= HALF_PLANES[at - 1];
    }
  }

  private static long findNearest(double x, double y) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < POINTS; i++) {
      double square = (x(i) - x) * (x(i) - x) + (y(i) - y) * (y(i) - y);
      if (square < least) {
        least = square;
        best = i;
      }
    }
    return 1L << best;
  }

  /** Where point {@code i} lies, from the pixel's top left corner. */
  public static double x(int i) {
    return (i + 0.5) / POINTS;
  }

  public static double y(int i) {
    return (i * ROW_STEP % POINTS + 0.5) / POINTS;
  }

  /** The sum of some points' {@link #x}. */
  public static double sumOfX(long mask) {
    return sum(mask, COLUMN_BITS);
  }

  public static double sumOfY(long mask) {
    return sum(mask, ROW_BITS);
  }

  private static double sum(long mask, long[] bits) {
    int sum = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      sum += Long.bitCount(mask & bits[bit]) << bit;
    }
    return (sum + 0.5 * Long.bitCount(mask)) / POINTS;
  }

  /** The share of a pixel that some points stand for. */
  public static double area(long mask) {
    return (double) Long.bitCount(mask) / POINTS;
  }

  /** The points where a x + b y + c is positive, given that |a| + |b| = 1. */
  public static long above(double a, double b, double c) {
    return ~below(direction(a, b), offset(-c - (a + b) / 2));
  }

  /** A handle on the lines whose normal is (a, b), given that |a| + |b| = 1. */
  public static int direction(double a, double b) {
    double turn = b >= 0 ? 1 - a : 3 + a;
    return ((int) (turn * (ANGLES / 4) + 0.5) & (ANGLES - 1)) * OFFSETS;
  }

  /** A distance from the pixel's centre along a normal, in the table's steps of 1 / 64. */
  public static double offset(double distance) {
    return distance * POINTS + (POINTS / 2 + 0.5);
  }

  /** The points that lie before a line. */
  public static long below(int direction, double offset) {
    return below(direction, (int) offset);
  }

  public static long below(int direction, int offset) {
    return HALF_PLANES[direction + Math.max(0, Math.min(POINTS, offset))];
  }

  /** The points in a run of the pixel's 64 columns, which may reach past its sides. */
  public static long columns(int first, int last) {
    return (ALL << Math.max(0, first)) & (ALL >>> Math.max(0, POINTS - 1 - last));
  }

  public static long rows(int first, int last) {
    return ROWS_BEFORE[Math.min(POINTS, last + 1)] & ~ROWS_BEFORE[Math.max(0, first)];
  }

  /** The same as {@link #below}, for an offset that is a whole step. */
  public static long belowStep(int direction, int step) {
    return HALF_PLANES[direction + Math.max(0, Math.min(POINTS, step))];
  }

  /** {@code count} points all over the pixel; for one seed, more of them include fewer. */
  public static long scattered(int count, int seed) {
    return SCATTERED[(seed & (SHUFFLES - 1)) * (POINTS + 1) + count];
  }

  /** The one point that is nearest to a place in the pixel. */
  public static long nearest(double x, double y) {
    int column = (int) (x * NEAREST_SIDE) & (NEAREST_SIDE - 1);
    return NEAREST[((int) (y * NEAREST_SIDE) & (NEAREST_SIDE - 1)) * NEAREST_SIDE + column];
  }
}
