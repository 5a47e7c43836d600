package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.model.Prism;
import dev.tenfold.model.SceneException;
import org.joml.Vector2d;

/** Reads the points of a polygon or a path, which start at the origin. */
final class PointList {
  private static final int HORIZONTAL_FIRST = 0;
  private static final int VERTICAL_FIRST = 1;
  private static final int MANHATTAN = 2;
  private static final int OCTANGULAR = 3;

  /** Each delta changes the one before. */
  private static final int DOUBLE_DELTAS = 5;

  private PointList() {}

  /**
   * As x0, y0, x1, y1 and so on. A polygon of alternating edges gets the corner that it implies.
   */
  static double[] read(OasisInput in, boolean polygon) {
    long type = in.unsigned();
    long count = in.unsigned();
    if (type > DOUBLE_DELTAS) {
      throw new SceneException("there is no point list of type " + type);
    }
    if (count >= Prism.MAX_POINTS) {
      throw new SceneException(
          "a list of " + count + " points is over the limit of " + Prism.MAX_POINTS);
    }
    DoubleList points = new DoubleList();
    Vector2d at = new Vector2d();
    Vector2d step = new Vector2d();
    boolean horizontal = type == HORIZONTAL_FIRST;
    add(points, at);
    for (int i = 0; i < count; i++, horizontal = !horizontal) {
      if (type <= VERTICAL_FIRST) {
        step.zero().setComponent(horizontal ? 0 : 1, (double) in.signed());
      } else if (type <= OCTANGULAR) {
        in.readDelta(type == MANHATTAN ? 2 : 3);
        step.set(in.deltaX, in.deltaY);
      } else {
        in.readGeneralDelta();
        (type == DOUBLE_DELTAS ? step : step.zero()).add(in.deltaX, in.deltaY);
      }
      add(points, at.add(step));
    }
    if (polygon && type <= VERTICAL_FIRST) {
      add(points, at.setComponent(horizontal ? 0 : 1, 0));
    }
    return points.toArray();
  }

  private static void add(DoubleList points, Vector2d point) {
    points.add(point.x);
    points.add(point.y);
  }
}
