package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.exchange.internal.mesh.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The normals at a part's corners. Faces share them across an edge that has an optional line, never
 * across one with an edge line, and else where they meet at a small angle.
 */
final class Smoothing {
  private static final double SMALL_ANGLE = StrictMath.cos(Math.toRadians(35));
  private static final double MOST_ANGLE = StrictMath.cos(Math.toRadians(80));
  private static final double COPLANAR = StrictMath.cos(Math.toRadians(0.5));

  /** Only so many corners at a point are compared, and so many lines searched in all. */
  private static final int MOST_CORNERS = 256;

  private static final long MOST_TESTS = 20_000_000;

  private final WeldedFaces faces;
  private final Vector3dc[] faceNormals;
  private final Set<Long> creases = new HashSet<>();
  private final Set<Long> curves = new HashSet<>();

  /** The ends of the edge lines that are not the edge of one face. */
  private final List<Vector3dc> looseLines = new ArrayList<>();

  private final int[] fans;
  private final @Nullable Vector3d[] sums;
  private long tests;

  Smoothing(FlatPart part, WeldedFaces faces, Rounding rounding) {
    this.faces = faces;
    faceNormals = new Vector3dc[faces.faceCount()];
    Arrays.setAll(faceNormals, face -> faces.areaVector(face).normalize());
    fans = IntStream.range(0, 4 * faces.faceCount()).toArray();
    sums = new Vector3d[fans.length];
    readLines(part.edgeLines, true);
    readLines(part.optionalLines, false);
    for (int corner = 0; corner < fans.length; corner++) {
      if (faces.point(corner) != WeldedFaces.NONE) {
        joinAcross(corner);
      }
    }
    for (int face = 0; face < faces.faceCount(); face++) {
      if (faceNormals[face].isFinite()) {
        addToFans(face, rounding);
      }
    }
  }

  private void readLines(DoubleList ends, boolean crease) {
    for (int i = 0; i < ends.size() / 3; i += 2) {
      Vector3d start = WeldedFaces.pointOf(ends, i);
      Vector3d end = WeldedFaces.pointOf(ends, i + 1);
      int from = faces.find(start);
      int to = faces.find(end);
      if (from != WeldedFaces.NONE && to != WeldedFaces.NONE && isEdge(from, to)) {
        (crease ? creases : curves).add(WeldedFaces.edge(from, to));
      } else if (crease) {
        looseLines.add(start);
        looseLines.add(end);
      }
    }
  }

  private boolean isEdge(int from, int to) {
    int corner = faces.firstCorner(from);
    for (int i = 0; i < MOST_CORNERS && corner != WeldedFaces.NONE; i++) {
      if (faces.point(faces.next(corner)) == to || faces.point(faces.previous(corner)) == to) {
        return true;
      }
      corner = faces.anotherCorner(corner);
    }
    return false;
  }

  /** Joins a corner's fan to those across the edge that starts at it. They may be wound any way. */
  private void joinAcross(int corner) {
    int end = faces.next(corner);
    int to = faces.point(end);
    int other = faces.firstCorner(faces.point(corner));
    for (int i = 0; i < MOST_CORNERS && other != WeldedFaces.NONE; i++) {
      boolean alike = faces.point(faces.next(other)) == to;
      int otherEnd = alike ? faces.next(other) : faces.previous(other);
      if (other / 4 < corner / 4 && faces.point(otherEnd) == to) {
        double cosine = faceNormals[corner / 4].dot(faceNormals[other / 4]) * (alike ? -1 : 1);
        if (isSmooth(faces.point(corner), to, cosine)) {
          fans[fan(other)] = fan(corner);
          fans[fan(otherEnd)] = fan(end);
        }
      }
      other = faces.anotherCorner(other);
    }
  }

  private boolean isSmooth(int from, int to, double cosine) {
    if (cosine > COPLANAR || !(cosine > MOST_ANGLE)) {
      return cosine > COPLANAR;
    }
    long edge = WeldedFaces.edge(from, to);
    return !creases.contains(edge)
        && (curves.contains(edge) || (cosine > SMALL_ANGLE && !isOnLooseLine(from, to)));
  }

  /** One line often runs along the edges of many faces. */
  private boolean isOnLooseLine(int from, int to) {
    Vector3d middle = faces.points.get(from).lerp(faces.points.get(to), 0.5, new Vector3d());
    Vector3d along = new Vector3d();
    Vector3d offset = new Vector3d();
    for (int i = 0; i < looseLines.size() && tests < MOST_TESTS; i += 2, tests++) {
      looseLines.get(i + 1).sub(looseLines.get(i), along);
      double t = middle.sub(looseLines.get(i), offset).dot(along) / along.lengthSquared();
      if (t >= 0 && t <= 1 && offset.fma(-t, along).length() < faces.tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Large faces weigh most, so that a wide flat one beside a fillet stays flat. */
  private void addToFans(int face, Rounding rounding) {
    RoundBand band = rounding.band(face);
    // The faces of a print must all weigh alike, or its shading would show them.
    double area = band == null ? faces.areaVector(face).length() : band.width() * band.radius();
    for (int corner = 4 * face; corner < 4 * face + faces.cornerCount(face); corner++) {
      Vector3dc at = faces.position(corner);
      Vector3d out = faces.position(faces.next(corner)).sub(at, new Vector3d());
      Vector3d back = faces.position(faces.previous(corner)).sub(at, new Vector3d());
      double angle = StrictMath.acos(Math.max(-1, Math.min(1, out.angleCos(back))));
      Vector3dc normal = Objects.requireNonNullElse(rounding.normal(corner), faceNormals[face]);
      Vector3d sum = Objects.requireNonNullElseGet(sums[fan(corner)], Vector3d::new);
      sums[fan(corner)] = sum.fma(angle * area * (sum.dot(normal) < 0 ? -1 : 1), normal);
    }
  }

  private int fan(int corner) {
    return UnionFind.root(fans, corner);
  }

  /** Of unit length; not finite for a face without area. */
  Vector3dc faceNormal(int face) {
    return faceNormals[face];
  }

  /** Of unit length, and on the side of the face's own. */
  Vector3d normal(int corner) {
    Vector3dc own = faceNormals[corner / 4];
    Vector3d normal = new Vector3d(Objects.requireNonNullElse(sums[fan(corner)], own)).normalize();
    return normal.isFinite() ? normal.mul(normal.dot(own) < 0 ? -1 : 1) : normal.set(own);
  }
}
