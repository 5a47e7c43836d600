package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.exchange.internal.mesh.PointIndex;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Gathers faces of one colour into a mesh solid. */
final class MeshBuilder {
  /** A flat mesh's box is this share of its length thick. */
  private static final double THIN = 1e-6;

  /**
   * A corner of a face, or a point that was put on one of its edges.
   *
   * @param edges a bit for each of the face's edges that it lies on
   */
  record Vertex(Vector3dc position, Vector3dc normal, int edges) {}

  private final PointIndex positions = new PointIndex();
  private final PointIndex normals = new PointIndex();

  /** Each as the numbers of its position and its normal. */
  private final PointIndex vertices = new PointIndex();

  private final IntList triangles = new IntList();
  private boolean curved;

  /** {@code flat} tells that all normals are the face's own. */
  void add(List<Vertex> outline, boolean flat) {
    curved |= !flat;
    split(outline);
  }

  /** Cuts along the shortest diagonals, which on a band are its meridians. */
  private void split(List<Vertex> outline) {
    int count = outline.size();
    int from = 0;
    int to = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count && count > 4; i++) {
      for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
        Vertex one = outline.get(i);
        Vertex other = outline.get(j);
        double length = one.position.distanceSquared(other.position);
        if (length < least && (one.edges & other.edges) == 0 && !cutsOffEdge(outline, i, j)) {
          least = length;
          from = i;
          to = j;
        }
      }
    }
    if (to == 0) {
      fan(outline);
      return;
    }
    List<Vertex> rest = new ArrayList<>(outline.subList(0, from + 1));
    rest.addAll(outline.subList(to, count));
    split(outline.subList(from, to + 1));
    split(rest);
  }

  /** A diagonal between two of the face's own corners leaves their edges' new points no partner. */
  private static boolean cutsOffEdge(List<Vertex> outline, int i, int j) {
    return Integer.bitCount(outline.get(i).edges) + Integer.bitCount(outline.get(j).edges) == 4;
  }

  /** From a corner that is not in line with the one after the next. */
  private void fan(List<Vertex> outline) {
    int count = outline.size();
    int apex = count > 3 && (outline.get(0).edges & outline.get(2).edges) != 0 ? 1 : 0;
    int first = index(outline.get(apex));
    int last = index(outline.get(apex + 1));
    for (int k = 2; k < count; k++) {
      triangles.add(first);
      triangles.add(last);
      last = index(outline.get((apex + k) % count));
      triangles.add(last);
    }
  }

  private int index(Vertex vertex) {
    Vector3dc p = vertex.position;
    Vector3dc n = vertex.normal;
    return vertices.of(
        positions.of(p.x(), p.y(), p.z()),
        normals.of((float) n.x(), (float) n.y(), (float) n.z()),
        0);
  }

  /** The solid, and where it lies among the faces' coordinates. */
  Piece solid(String name, @Nullable Rgb color, boolean oneSided) {
    Aabb box = new Aabb();
    IntStream.range(0, positions.size()).forEach(i -> box.add(positions.get(i)));
    Vector3dc low = box.min();
    double[] points = new double[3 * vertices.size()];
    float[] directions = new float[points.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = positions.coordinate((int) vertices.coordinate(i / 3, 0), i % 3) - low.get(i % 3);
      directions[i] = (float) normals.coordinate((int) vertices.coordinate(i / 3, 1), i % 3);
    }
    TriangleMesh mesh =
        TriangleMesh.of(points, triangles.stream().toArray()).withOneSided(oneSided);
    Volume solid =
        Volume.solid(name, box.size().max(new Vector3d(THIN * box.longest())))
            .withShape(curved ? mesh.withNormals(directions) : mesh)
            .withColor(color);
    return new Piece(solid, new Matrix4x3d().translation(low), null, null);
  }
}
