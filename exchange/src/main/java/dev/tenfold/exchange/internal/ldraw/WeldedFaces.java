package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.exchange.internal.mesh.PointIndex;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A part's faces on shared points. Authors round their numbers, so points count as one within a
 * tolerance. Corner c belongs to the face {@code c / 4}; a triangle does not use its fourth.
 */
final class WeldedFaces {
  private static final double MOST_TOLERANCE = 0.02;
  private static final double SHARE_OF_SIZE = 1e-3;

  /** In tolerances. Most points lie well within their cell, so that no other need be searched. */
  private static final double CELL = 16;

  /** Keeps round numbers off the borders of the cells. */
  private static final double OFFSET = 0.3183;

  static final int NONE = -1;

  final double tolerance;
  final List<Vector3dc> points = new ArrayList<>();

  /** For each face, its number in the {@link FlatPart}. */
  final IntList sources = new IntList();

  private final IntList corners = new IntList();
  private final PointIndex cells = new PointIndex();
  private final IntList lastInCell = new IntList();
  private final IntList earlierInCell = new IntList();

  /** The corners at each point, as linked lists. */
  private final IntList lastAtPoint = new IntList();

  private final IntList earlierAtPoint = new IntList();

  WeldedFaces(FlatPart part, double size) {
    tolerance = Math.min(MOST_TOLERANCE, SHARE_OF_SIZE * size);
    IntList face = new IntList();
    for (int f = 0; f < part.faceCount(); f++) {
      face.clear();
      for (int corner = part.starts.get(f); corner < part.starts.get(f + 1); corner++) {
        int point = weld(pointOf(part.corners, corner));
        boolean repeats = false;
        for (int k = 0; k < face.size(); k++) {
          repeats |= face.get(k) == point;
        }
        if (!repeats) {
          face.add(point);
        }
      }
      if (face.size() >= 3) {
        add(face, f);
      }
    }
  }

  static Vector3d pointOf(DoubleList numbers, int index) {
    return new Vector3d(
        numbers.get(3 * index), numbers.get(3 * index + 1), numbers.get(3 * index + 2));
  }

  private void add(IntList face, int source) {
    sources.add(source);
    for (int k = 0; k < 4; k++) {
      int point = k < face.size() ? face.get(k) : NONE;
      earlierAtPoint.add(point == NONE ? NONE : lastAtPoint.get(point));
      if (point != NONE) {
        lastAtPoint.set(point, corners.size());
      }
      corners.add(point);
    }
  }

  private int weld(Vector3dc point) {
    int known = find(point);
    if (known != NONE) {
      return known;
    }
    int cell = cellAt(cell(point.x()), cell(point.y()), cell(point.z()));
    earlierInCell.add(lastInCell.get(cell));
    lastInCell.set(cell, points.size());
    lastAtPoint.add(NONE);
    points.add(point);
    return points.size() - 1;
  }

  /** The point that is as good as this one, or {@link #NONE}. */
  int find(Vector3dc point) {
    for (long x = cell(point.x() - tolerance); x <= cell(point.x() + tolerance); x++) {
      for (long y = cell(point.y() - tolerance); y <= cell(point.y() + tolerance); y++) {
        for (long z = cell(point.z() - tolerance); z <= cell(point.z() + tolerance); z++) {
          for (int i = lastInCell.get(cellAt(x, y, z)); i != NONE; i = earlierInCell.get(i)) {
            if (points.get(i).distanceSquared(point) <= tolerance * tolerance) {
              return i;
            }
          }
        }
      }
    }
    return NONE;
  }

  /** Halved, so that the loops over cells end at any number. */
  private long cell(double coordinate) {
    return (long) Math.floor(2 * (coordinate / (CELL * tolerance) + OFFSET)) >> 1;
  }

  private int cellAt(long x, long y, long z) {
    int cell = cells.of((double) x, (double) y, (double) z);
    if (cell == lastInCell.size()) {
      lastInCell.add(NONE);
    }
    return cell;
  }

  int faceCount() {
    return sources.size();
  }

  int cornerCount(int face) {
    return corners.get(4 * face + 3) == NONE ? 3 : 4;
  }

  int point(int corner) {
    return corners.get(corner);
  }

  Vector3dc position(int corner) {
    return points.get(point(corner));
  }

  int next(int corner) {
    return corner % 4 + 1 == cornerCount(corner / 4) ? corner - corner % 4 : corner + 1;
  }

  int previous(int corner) {
    return corner % 4 == 0 ? corner + cornerCount(corner / 4) - 1 : corner - 1;
  }

  /** One of the corners at a point, from which {@link #anotherCorner} leads to the rest. */
  int firstCorner(int point) {
    return lastAtPoint.get(point);
  }

  int anotherCorner(int corner) {
    return earlierAtPoint.get(corner);
  }

  /** The face's normal, as long as twice its area. */
  Vector3d areaVector(int face) {
    int first = 4 * face;
    Vector3d diagonal = position(first + 2).sub(position(first), new Vector3d());
    return diagonal.cross(position(previous(first)).sub(position(first + 1), new Vector3d()));
  }

  /** The same either way round. */
  static long edge(int one, int other) {
    // Spread, since a Long's hash code is the two halves' exclusive or.
    return ((long) Math.min(one, other) << 32 | Math.max(one, other)) * 0x9E3779B97F4A7C15L;
  }
}
