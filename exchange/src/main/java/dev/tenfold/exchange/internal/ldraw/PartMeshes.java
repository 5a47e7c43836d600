package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Turns a part's faces into round and smooth meshes, one for each colour. */
final class PartMeshes {
  /** Normals this near to their face's differ only by rounding. */
  private static final double FLAT = StrictMath.cos(Math.toRadians(0.3));

  private record Finish(@Nullable Rgb color, boolean oneSided) {}

  private final WeldedFaces faces;
  private final Rounding rounding;
  private final Smoothing smoothing;
  private final Map<Finish, MeshBuilder> meshes = new LinkedHashMap<>();

  /** Every point goes through {@code shrinking}, which may only scale and shift. */
  PartMeshes(FlatPart part, Aabb bounds, Matrix4x3dc shrinking) {
    faces = new WeldedFaces(part, bounds.longest());
    rounding = new Rounding(faces, part.bands);
    smoothing = new Smoothing(part, faces, rounding);
    for (int face = 0; face < faces.faceCount(); face++) {
      int source = faces.sources.get(face);
      Rgb color = part.colors.get(source);
      if (smoothing.faceNormal(face).isFinite() && (color == null || color.opacity() > 0)) {
        Finish finish = new Finish(color, part.oneSided.get(source));
        add(face, shrinking, meshes.computeIfAbsent(finish, key -> new MeshBuilder()));
      }
    }
  }

  private void add(int face, Matrix4x3dc shrinking, MeshBuilder mesh) {
    int count = faces.cornerCount(face);
    Vector3dc own = smoothing.faceNormal(face);
    Vector3dc[] normals = new Vector3dc[count];
    boolean flat = true;
    for (int k = 0; k < count; k++) {
      normals[k] = smoothing.normal(4 * face + k);
      flat &= normals[k].dot(own) > FLAT;
    }
    if (flat) {
      Arrays.fill(normals, own);
    }
    List<MeshBuilder.Vertex> outline = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int from = faces.point(4 * face + k);
      int to = faces.point(4 * face + (k + 1) % count);
      Vector3dc start = rounding.position(from);
      int edges = 1 << k | 1 << (k + count - 1) % count;
      outline.add(
          new MeshBuilder.Vertex(
              shrinking.transformPosition(start, new Vector3d()), normals[k], edges));
      for (Vector3dc point : rounding.between(from, to)) {
        double t = point.distance(start);
        t /= t + point.distance(rounding.position(to));
        Vector3dc normal =
            flat ? own : normals[k].lerp(normals[(k + 1) % count], t, new Vector3d()).normalize();
        outline.add(
            new MeshBuilder.Vertex(
                shrinking.transformPosition(point, new Vector3d()),
                normal.isFinite() ? normal : own,
                1 << k));
      }
    }
    mesh.add(outline, flat);
  }

  int count() {
    return meshes.size();
  }

  /** {@code naming} is given the colour, or null for the one that is inherited. */
  List<Piece> solids(Function<@Nullable Rgb, String> naming) {
    List<Piece> solids = new ArrayList<>();
    meshes.forEach(
        (finish, mesh) ->
            solids.add(mesh.solid(naming.apply(finish.color), finish.color, finish.oneSided)));
    return solids;
  }
}
