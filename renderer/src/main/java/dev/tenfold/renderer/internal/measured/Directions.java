package dev.tenfold.renderer.internal.measured;

/**
 * The directions from which levels are measured: a grid on the six sides of a cube. It is finer
 * near the axes' planes, where the look of a floor or a wall changes fastest.
 */
final class Directions {
  /** One more than any direction's number. */
  static final int LIMIT = 9 * 9 * 9;

  private static final double[] KNOTS = {0, 0.05, 0.2, 0.5, 1};
  private static final int[] STRIDES = {1, 9, 81};
  private static final int LAST = KNOTS.length - 1;

  /**
   * After {@link #surround}: three directions, and the weights that add them up to the given one.
   */
  final int[] numbers = new int[3];

  final double[] weights = new double[3];

  /** One component of a direction; the largest is ±1. */
  static double component(int number, int axis) {
    int knot = number / STRIDES[axis] % 9 - LAST;
    return knot < 0 ? -KNOTS[-knot] : KNOTS[knot];
  }

  /** Finds the grid's triangle round a direction whose component on {@code major} is ±1. */
  void surround(double[] direction, int major) {
    int i = (major + 1) % 3;
    int j = (major + 2) % 3;
    int cellI = cell(direction[i]);
    int cellJ = cell(direction[j]);
    double u = (Math.abs(direction[i]) - KNOTS[cellI]) / (KNOTS[cellI + 1] - KNOTS[cellI]);
    double v = (Math.abs(direction[j]) - KNOTS[cellJ]) / (KNOTS[cellJ + 1] - KNOTS[cellJ]);
    int stepI = step(direction, i);
    int stepJ = step(direction, j);
    numbers[0] = LIMIT / 2 + LAST * step(direction, major) + cellI * stepI + cellJ * stepJ;
    numbers[1] = numbers[0] + (u > v ? stepI : stepJ);
    numbers[2] = numbers[0] + stepI + stepJ;
    weights[0] = 1 - Math.max(u, v);
    weights[1] = Math.abs(u - v);
    weights[2] = Math.min(u, v);
  }

  private static int step(double[] direction, int axis) {
    return direction[axis] < 0 ? -STRIDES[axis] : STRIDES[axis];
  }

  private static int cell(double component) {
    int cell = 0;
    while (cell < LAST - 1 && Math.abs(component) >= KNOTS[cell + 1]) {
      cell++;
    }
    return cell;
  }
}
