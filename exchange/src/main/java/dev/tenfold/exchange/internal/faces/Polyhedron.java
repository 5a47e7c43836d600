package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What cuts leave of a box: convex faces, each wound anticlockwise as seen from outside. */
final class Polyhedron {
  /** Corner i has bit k set where it is high along axis k. The last side is the high one in z. */
  private static final int[][] SIDES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private Polyhedron() {}

  /** Faces that meet share their corner objects. */
  static List<List<Vector3dc>> box(Vector3dc size, List<Plane> cuts) {
    Vector3dc[] corners = new Vector3dc[8];
    Arrays.setAll(corners, i -> new Vector3d(i & 1, (i >> 1) & 1, i >> 2).mul(size));
    List<List<Vector3dc>> faces = new ArrayList<>();
    for (int[] side : SIDES) {
      faces.add(List.of(corners[side[0]], corners[side[1]], corners[side[2]], corners[side[3]]));
    }
    for (Plane cut : cuts) {
      faces = cut(faces, cut, size);
    }
    return faces;
  }

  /** The one face that a sheet stands for. */
  static List<List<Vector3dc>> sheet(Vector3dc size, List<Plane> cuts) {
    List<Vector3dc> face = box(size, List.of()).get(5);
    for (Plane cut : cuts) {
      // A cut that only shaves the sheet must not take its face.
      double shaving = 2 * Math.abs(cut.normal().z()) * size.z();
      if (face.stream().anyMatch(p -> cut.height(p) < -cut.slack() - shaving)) {
        face = clipped(face, cut, new LinkedHashSet<>());
      }
    }
    return face.size() < 3 ? List.of() : List.of(face);
  }

  private static List<List<Vector3dc>> cut(List<List<Vector3dc>> faces, Plane cut, Vector3dc size) {
    if (faces.stream().flatMap(List::stream).allMatch(p -> cut.height(p) >= -cut.slack())) {
      return faces;
    }
    List<List<Vector3dc>> kept = new ArrayList<>();
    Set<Vector3dc> rim = new LinkedHashSet<>();
    for (List<Vector3dc> face : faces) {
      List<Vector3dc> part = clipped(face, cut, rim);
      if (part.stream().anyMatch(p -> !rim.contains(p))) {
        kept.add(part);
      }
    }
    if (!kept.isEmpty() && rim.size() >= 3) {
      kept.add(cap(rim, cut, size));
    }
    return kept;
  }

  /** Also collects the points that lie in the plane. */
  private static List<Vector3dc> clipped(List<Vector3dc> face, Plane cut, Set<Vector3dc> rim) {
    List<Vector3dc> part = new ArrayList<>();
    for (int i = 0; i < face.size(); i++) {
      Vector3dc a = face.get(i);
      Vector3dc b = face.get((i + 1) % face.size());
      double ha = cut.height(a);
      double hb = cut.height(b);
      if (ha >= -cut.slack()) {
        part.add(a);
      }
      if (Math.abs(ha) <= cut.slack()) {
        rim.add(a);
      } else if (Math.abs(hb) > cut.slack() && (ha < 0) != (hb < 0)) {
        // Always from the inner end, so that the two faces at an edge get the very same point.
        Vector3dc crossing =
            ha > 0
                ? a.lerp(b, ha / (ha - hb), new Vector3d())
                : b.lerp(a, hb / (hb - ha), new Vector3d());
        part.add(crossing);
        rim.add(crossing);
      }
    }
    return part;
  }

  /** Sorts by angle in the unit cube, where no side is so short that it is lost in rounding. */
  private static List<Vector3dc> cap(Set<Vector3dc> rim, Plane cut, Vector3dc size) {
    Vector3d centre = new Vector3d();
    rim.forEach(centre::add);
    centre.div(rim.size());
    Vector3d outward = Matrices.unit(cut.normal().mul(size, new Vector3d())).negate();
    Vector3d u = new Vector3d().setComponent(outward.minComponent(), 1).cross(outward);
    Vector3d v = outward.cross(u, new Vector3d());
    Comparator<Vector3dc> byAngle =
        Comparator.comparingDouble(
            p -> {
              Vector3d spoke = p.sub(centre, new Vector3d()).div(size);
              return StrictMath.atan2(spoke.dot(v), spoke.dot(u));
            });
    return rim.stream().sorted(byAngle).toList();
  }
}
