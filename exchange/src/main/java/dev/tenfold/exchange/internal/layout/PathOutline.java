package dev.tenfold.exchange.internal.layout;

import dev.tenfold.exchange.internal.mesh.DoubleList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;

/**
 * Turns a path into shapes. Its corners are mitred; one that is sharper than a right angle is cut
 * off half a width past its point, as layout editors do.
 */
final class PathOutline {
  private static final int LEAST_ARC_STEPS = 32;
  private static final int MOST_ARC_STEPS = 128;

  private final LayoutPath path;
  private final double half;
  private final List<Vector2d> points = new ArrayList<>();

  /** Of each segment, as unit vectors. */
  private final List<Vector2d> directions = new ArrayList<>();

  private final DoubleList outline = new DoubleList();

  private PathOutline(LayoutPath path) {
    this.path = path;
    half = path.halfWidth();
    for (int i = 0; i < path.points().length; i += 2) {
      addPoint(new Vector2d(path.points()[i], path.points()[i + 1]));
    }
    if (directions.isEmpty()) {
      points.add(new Vector2d(points.get(0)));
      directions.add(new Vector2d(1, 0));
    }
    if (!path.round()) {
      points.get(0).fma(-path.startExtension(), directions.get(0));
      points.get(last()).fma(path.endExtension(), directions.get(last() - 1));
    }
  }

  static void add(LayoutPath path, LayerShapes into) {
    if (path.halfWidth() > 0 && path.points().length > 0) {
      PathOutline outline = new PathOutline(path);
      if (!path.round() && outline.directions.stream().allMatch(d -> d.x == 0 || d.y == 0)) {
        outline.addRectangles(into.rectangles);
      } else {
        into.polygons.add(outline.polygon());
      }
    }
  }

  private int last() {
    return points.size() - 1;
  }

  /** Passes over a point that is given twice, or that lies on a straight stretch. */
  private void addPoint(Vector2d point) {
    if (points.isEmpty()) {
      points.add(point);
    } else if (!point.equals(points.get(last()), 0)) {
      Vector2d direction = point.sub(points.get(last()), new Vector2d());
      direction.div(direction.length());
      if (!directions.isEmpty() && direction.equals(directions.get(last() - 1), 0)) {
        points.set(last(), point);
      } else {
        points.add(point);
        directions.add(direction);
      }
    }
  }

  private void addRectangles(Rectangles into) {
    for (int i = 0; i < last(); i++) {
      Vector2d d = directions.get(i);
      Vector2d from = points.get(i).fma(i == 0 ? 0 : -half, d, new Vector2d());
      Vector2d to = points.get(i + 1).fma(i + 1 == last() ? 0 : half, d, new Vector2d());
      // Negative extensions may have used a segment up.
      if (to.dot(d) > from.dot(d)) {
        into.add(from.x - half * d.y, from.y + half * d.x, to.x + half * d.y, to.y - half * d.x);
      }
    }
  }

  /** Out along the right side, and back along the left. */
  private double[] polygon() {
    for (int side = 0; side < 2; side++) {
      addEnd(points.get(0), directions.get(0).negate(new Vector2d()));
      for (int i = 1; i < last(); i++) {
        addCorner(i);
      }
      Collections.reverse(points);
      Collections.reverse(directions);
      directions.forEach(Vector2d::negate);
    }
    return outline.toArray();
  }

  /** From the right of an end to its left, as one looks out of it. */
  private void addEnd(Vector2d end, Vector2d out) {
    add(end, out, 0, half);
    // Enough steps to stray by about half a database unit.
    int steps =
        2 * (int) (Math.max(LEAST_ARC_STEPS, Math.min(MOST_ARC_STEPS, 1.6 * Math.sqrt(half))) / 2);
    // The edges touch the circle, so the bounds are true.
    double reach = half / StrictMath.cos(Math.PI / 2 / steps);
    for (int step = 0; step < steps && path.round(); step++) {
      double angle = Math.PI * (step + 0.5) / steps;
      add(end, out, reach * StrictMath.sin(angle), reach * StrictMath.cos(angle));
    }
    add(end, out, 0, -half);
  }

  private void addCorner(int index) {
    Vector2d corner = points.get(index);
    Vector2d in = directions.get(index - 1);
    Vector2d out = directions.get(index);
    double leftTurn = in.x * out.y - in.y * out.x;
    double cosine = in.dot(out);
    double mitre = half * leftTurn / (1 + cosine);
    double room =
        Math.min(corner.distance(points.get(index - 1)), corner.distance(points.get(index + 1)));
    if (leftTurn >= 0 && cosine < 0) {
      add(corner, in, half, half);
      add(corner, out, -half, half);
    } else if (leftTurn >= 0 || Math.abs(mitre) <= room / 2) {
      add(corner, in, mitre, half);
    } else {
      // The inner sides do not meet. The loop through the corner lies within the path.
      add(corner, in, 0, half);
      add(corner, in, 0, 0);
      add(corner, out, 0, half);
    }
  }

  private void add(Vector2d from, Vector2d direction, double ahead, double right) {
    outline.add(from.x + ahead * direction.x + right * direction.y);
    outline.add(from.y + ahead * direction.y - right * direction.x);
  }
}
