package dev.tenfold.model.edit;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The object editor's edits of the conventional form. What is added comes last, and what stays
 * keeps its order.
 */
public final class Meshes {
  private Meshes() {}

  public static Mesh addPoint(Mesh mesh, Vector3dc point) {
    Mesh.Builder more = copy(mesh);
    more.point(point.x(), point.y(), point.z());
    return more.build();
  }

  /** Joins each of these points to the next, unless a line joins them already. */
  public static Mesh addLines(Mesh mesh, int... points) {
    checkDistinct("a line", 2, points);
    Mesh.Builder more = copy(mesh);
    for (int i = 1; i < points.length; i++) {
      int[] forth = {points[i - 1], points[i]};
      int[] back = {points[i], points[i - 1]};
      if (IntStream.range(0, mesh.lineCount())
          .mapToObj(mesh::line)
          .noneMatch(line -> Arrays.equals(line, forth) || Arrays.equals(line, back))) {
        more.line(forth[0], forth[1]);
      }
    }
    return more.build();
  }

  /** Adds the polygon that goes round these points in order. */
  public static Mesh addFace(Mesh mesh, @Nullable Rgb color, int... points) {
    checkDistinct("a face", 3, points);
    Mesh.Builder more = copy(mesh);
    more.face(color, points);
    return more.build();
  }

  private static void checkDistinct(String what, int fewest, int[] points) {
    if (points.length < fewest || Arrays.stream(points).distinct().count() < points.length) {
      throw new SceneException(what + " needs " + fewest + " or more points, all different");
    }
  }

  /** Maps all points. Faces keep their front, also in a mirror. */
  public static Mesh transform(Mesh mesh, Matrix4x3dc map) {
    boolean mirror = new Matrix3d().set(map).determinant() < 0;
    ObjIntConsumer<Vector3d> mapping = (point, index) -> map.transformPosition(point);
    return append(Mesh.builder(), mesh, mapping, mirror).build();
  }

  /** Maps some points. Their lines and faces follow. */
  public static Mesh transform(Mesh mesh, int[] points, Matrix4x3dc map) {
    BitSet moved = set("point", points, mesh.pointCount());
    if (moved.cardinality() == mesh.pointCount()) {
      return transform(mesh, map);
    }
    ObjIntConsumer<Vector3d> mapping =
        (point, index) -> {
          if (moved.get(index)) {
            map.transformPosition(point);
          }
        };
    return append(Mesh.builder(), mesh, mapping, false).build();
  }

  /** One mesh with all of both. */
  public static Mesh join(Mesh first, Mesh second) {
    return append(copy(first), second, (point, index) -> {}, false).build();
  }

  /** Deletes points, and the lines and faces that use them. */
  public static Mesh deletePoints(Mesh mesh, int... points) {
    return keep(mesh, others("point", points, mesh.pointCount()), i -> true, i -> true);
  }

  /** Deletes lines. Their points stay. */
  public static Mesh deleteLines(Mesh mesh, int... lines) {
    return keep(mesh, i -> true, others("line", lines, mesh.lineCount()), i -> true);
  }

  /** Deletes faces. Their points stay. */
  public static Mesh deleteFaces(Mesh mesh, int... faces) {
    return keep(mesh, i -> true, i -> true, others("face", faces, mesh.faceCount()));
  }

  /** Just these faces and their points. */
  public static Mesh part(Mesh mesh, int... faces) {
    BitSet kept = set("face", faces, mesh.faceCount());
    BitSet used = new BitSet();
    kept.stream().flatMap(face -> Arrays.stream(mesh.face(face))).forEach(used::set);
    return keep(mesh, used::get, line -> false, kept::get);
  }

  private static IntPredicate others(String kind, int[] indices, int count) {
    BitSet gone = set(kind, indices, count);
    return index -> !gone.get(index);
  }

  private static BitSet set(String kind, int[] indices, int count) {
    BitSet set = new BitSet();
    for (int index : indices) {
      if (index < 0 || index >= count) {
        throw new SceneException("there is no " + kind + " " + index + " among " + count);
      }
      set.set(index);
    }
    return set;
  }

  private static Mesh.Builder copy(Mesh mesh) {
    return append(Mesh.builder(), mesh, (point, index) -> {}, false);
  }

  private static Mesh keep(Mesh mesh, IntPredicate points, IntPredicate lines, IntPredicate faces) {
    return append(Mesh.builder(), mesh, points, lines, faces, (point, index) -> {}, false).build();
  }

  private static Mesh.Builder append(
      Mesh.Builder to, Mesh mesh, ObjIntConsumer<Vector3d> move, boolean reversed) {
    return append(to, mesh, i -> true, i -> true, i -> true, move, reversed);
  }

  private static Mesh.Builder append(
      Mesh.Builder to,
      Mesh mesh,
      IntPredicate points,
      IntPredicate lines,
      IntPredicate faces,
      ObjIntConsumer<Vector3d> move,
      boolean reversed) {
    int[] now = new int[mesh.pointCount()];
    Vector3d p = new Vector3d();
    for (int i = 0; i < now.length; i++) {
      move.accept(mesh.point(i, p), i);
      now[i] = points.test(i) ? to.point(p.x, p.y, p.z) : -1;
    }
    for (int i = 0; i < mesh.lineCount(); i++) {
      int[] line = mesh.line(i);
      if (lines.test(i) && now[line[0]] >= 0 && now[line[1]] >= 0) {
        to.line(now[line[0]], now[line[1]]);
      }
    }
    for (int i = 0; i < mesh.faceCount(); i++) {
      int[] face = mesh.face(i);
      int[] corners = new int[face.length];
      boolean whole = faces.test(i);
      for (int k = 0; k < face.length; k++) {
        corners[reversed ? face.length - 1 - k : k] = now[face[k]];
        whole &= now[face[k]] >= 0;
      }
      if (whole) {
        to.face(mesh.faceColor(i), corners);
      }
    }
    return to;
  }
}
