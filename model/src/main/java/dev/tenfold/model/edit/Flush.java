package dev.tenfold.model.edit;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the order of two volumes below one level decides the picture: whether they have
 * solids of different colours with faces in one plane that overlap. In doubt the answer is yes.
 */
final class Flush {
  private static final int PATIENCE = 400_000;
  private static final double SAME = 1e-9;

  private final List<Vector4d> walls;
  private final boolean cutFromAbove;
  private int steps;

  /** A volume with the planes that bound it: its own, and those of the levels round it. */
  private record Part(Placed placed, List<Vector4d> planes) {
    Part child(int index) {
      return within(placed.child(index), planes);
    }
  }

  private record Pair(Part a, Part b) {}

  Flush(Scene scene, Volume level) {
    walls = planes(Placed.itself(level));
    cutFromAbove = isCutFromAbove(scene.root(), level);
  }

  /** A cut from above lays bare the inside of a level, along planes that differ from use to use. */
  private static boolean isCutFromAbove(Volume root, Volume level) {
    Set<Volume> holders = new HashSet<>(Set.of(level));
    for (Volume volume : VolumeOrder.childrenFirst(List.of(root))) {
      for (Placement child : volume.children()) {
        if (holders.contains(child.volume())) {
          holders.add(volume);
          if (!Extent.of(volume).holds(Extent.of(child.volume(), Geometry.matrix(child)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Both are seen from the level, and are cut by the levels {@code between} too, or some of them.
   */
  boolean matters(Placed a, Placed b, List<Placed> between) {
    if (!a.extent().overlaps(b.extent())) {
      return false;
    }
    List<Vector4d> cuts = new ArrayList<>();
    between.forEach(level -> cuts.addAll(planes(level)));
    Deque<Pair> waiting = new ArrayDeque<>();
    waiting.push(new Pair(within(a, walls), within(b, walls)));
    while (!waiting.isEmpty()) {
      Pair pair = waiting.pop();
      Placed x = pair.a.placed;
      Placed y = pair.b.placed;
      if (x.volume().isSolid() && y.volume().isSolid()) {
        if (!Objects.equals(color(x), color(y)) && shareAFace(pair.a, pair.b, cuts)) {
          return true;
        }
        continue;
      }
      boolean first = !x.volume().isSolid() && (y.volume().isSolid() || reach(x) > reach(y));
      Part opened = first ? pair.a : pair.b;
      Part other = first ? pair.b : pair.a;
      steps += opened.placed.volume().children().size();
      if (steps > PATIENCE) {
        return true;
      }
      for (int i = 0; i < opened.placed.volume().children().size(); i++) {
        if (opened.placed.child(i).extent().overlaps(other.placed.extent())) {
          waiting.push(new Pair(opened.child(i), other));
        }
      }
    }
    return false;
  }

  private static @Nullable Rgb color(Placed solid) {
    return solid.volume().color() == null ? solid.paint() : solid.volume().color();
  }

  private static double reach(Placed placed) {
    return placed.extent().size().length();
  }

  private static Part within(Placed placed, List<Vector4d> outer) {
    List<Vector4d> planes = planes(placed);
    planes.addAll(outer);
    return new Part(placed, planes);
  }

  /** The six planes of a box, as unit normals that point inward and offsets. */
  private static List<Vector4d> planes(Placed placed) {
    Matrix4x3d inward = placed.matrix().invert(new Matrix4x3d());
    List<Vector4d> planes = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Vector4d low = inward.getRow(k, new Vector4d());
      double length = Vector3d.length(low.x, low.y, low.z);
      planes.add(
          low.negate(new Vector4d()).add(0, 0, 0, placed.volume().size().get(k)).div(length));
      planes.add(low.div(length));
    }
    return planes;
  }

  private boolean shareAFace(Part a, Part b, List<Vector4d> cuts) {
    List<Vector4d> all = new ArrayList<>(a.planes);
    all.addAll(b.planes);
    Placed small = reach(a.placed) < reach(b.placed) ? a.placed : b.placed;
    double slack = SAME * reach(small);
    for (Vector4d plane : all) {
      boolean shared = cutFromAbove || (has(a.planes, plane, slack) && has(b.planes, plane, slack));
      if (shared && meets(plane, all, small, slack)) {
        return true;
      }
    }
    return cuts.stream().anyMatch(plane -> meets(plane, all, small, slack));
  }

  private static boolean has(List<Vector4d> planes, Vector4d plane, double slack) {
    return planes.stream().anyMatch(other -> same(plane, other, slack));
  }

  private static boolean same(Vector4d p, Vector4d q, double slack) {
    return Vector3d.length(p.x - q.x, p.y - q.y, p.z - q.z) < SAME && Math.abs(p.w - q.w) < slack;
  }

  /** Whether some area of a plane, near a box, lies inside all the other planes. */
  private static boolean meets(Vector4d plane, List<Vector4d> all, Placed near, double slack) {
    Vector3d normal = new Vector3d(plane.x, plane.y, plane.z);
    Vector3d centre = near.extent().min().lerp(near.extent().max(), 0.5, new Vector3d());
    centre.fma(-height(plane, centre), normal);
    Vector3d u = new Vector3d().setComponent(normal.minComponent(), 1).cross(normal);
    Vector3d v = u.normalize(2 * reach(near)).cross(normal, new Vector3d());
    List<Vector3d> polygon =
        List.of(
            new Vector3d(centre).add(u),
            new Vector3d(centre).add(v),
            new Vector3d(centre).sub(u),
            new Vector3d(centre).sub(v));
    for (Vector4d other : all) {
      if (!same(plane, other, slack)) {
        polygon = clipped(polygon, other, slack);
      }
    }
    return !polygon.isEmpty();
  }

  private static List<Vector3d> clipped(List<Vector3d> polygon, Vector4d plane, double slack) {
    List<Vector3d> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vector3d p = polygon.get(i);
      Vector3d q = polygon.get((i + 1) % polygon.size());
      double hp = height(plane, p) - slack;
      double hq = height(plane, q) - slack;
      if (hp > 0) {
        kept.add(p);
      }
      if ((hp > 0) != (hq > 0)) {
        kept.add(p.lerp(q, hp / (hp - hq), new Vector3d()));
      }
    }
    return kept;
  }

  private static double height(Vector4d plane, Vector3dc point) {
    return point.dot(plane.x, plane.y, plane.z) + plane.w;
  }
}
