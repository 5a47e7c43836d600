package dev.tenfold.exchange.internal.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenfold.exchange.internal.faces.ExportMesh;
import dev.tenfold.exchange.internal.faces.ExportPart;
import dev.tenfold.exchange.internal.faces.ExportPart.FlatPart;
import dev.tenfold.exchange.internal.faces.ExportPart.SurfacePart;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.mesh.ColoredPoints;
import dev.tenfold.exchange.internal.mesh.LoosePoints;
import dev.tenfold.exchange.internal.mesh.Triangulation;
import dev.tenfold.exchange.internal.mesh.Welder;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Writes glTF meshes. Faces keep their order, which decides flush ones. */
final class MeshWriter {
  /** A mesh whose colour changes more often than this carries the colours on its points. */
  private static final int MOST_PRIMITIVES = 32;

  private final ObjectNode document;
  private final BinaryChunk binary;
  private final MaterialWriter materials;
  private final IdentityHashMap<ExportMesh, Integer> meshes = new IdentityHashMap<>();

  /** Primitives without a material, whose accessors serve a surface in every colour. */
  private final IdentityHashMap<TriangleMesh, ObjectNode> surfaces = new IdentityHashMap<>();

  MeshWriter(ObjectNode document, BinaryChunk binary, Omissions omissions) {
    this.document = document;
    this.binary = binary;
    materials = new MaterialWriter(document, binary, omissions);
  }

  int index(ExportMesh mesh) {
    return meshes.computeIfAbsent(mesh, this::write);
  }

  private int write(ExportMesh mesh) {
    DeepStack.stopIfCancelled();
    ArrayNode all = document.withArrayProperty("meshes");
    ArrayNode primitives = all.addObject().put("name", mesh.name()).putArray("primitives");
    for (ExportPart part : mesh.parts()) {
      if (part instanceof SurfacePart surface) {
        addSurface(primitives, surface.mesh(), surface.color());
      } else if (part instanceof FlatPart flat) {
        addPolygons(primitives, flat.faces(), flat.closed());
      }
    }
    return all.size() - 1;
  }

  private void addSurface(ArrayNode primitives, TriangleMesh mesh, Rgb color) {
    ObjectNode primitive = primitives.addObject();
    primitive.setAll(surfaces.computeIfAbsent(mesh, this::primitive));
    primitive.put("material", materials.index(color, mesh.texture(), mesh.isOneSided()));
  }

  private ObjectNode primitive(TriangleMesh mesh) {
    int count = mesh.pointCount();
    int[] indices = new int[3 * mesh.triangleCount()];
    Arrays.setAll(indices, i -> mesh.point(i / 3, i % 3));
    ObjectNode primitive =
        primitive(
            count,
            p -> new Vector3d(mesh.coordinate(p, 0), mesh.coordinate(p, 1), mesh.coordinate(p, 2)),
            indices);
    ObjectNode attributes = primitive.withObjectProperty("attributes");
    if (mesh.hasNormals()) {
      attributes.put(
          "NORMAL",
          binary.vectors(
              count, p -> new Vector3d(mesh.normal(p, 0), mesh.normal(p, 1), mesh.normal(p, 2))));
    }
    if (mesh.hasColors()) {
      attributes.put(
          "COLOR_0",
          binary.vectors(
              count, p -> materials.clamped(mesh.color(p, 0), mesh.color(p, 1), mesh.color(p, 2))));
    }
    if (mesh.hasUvs() || mesh.texture() != null) {
      attributes.put(
          "TEXCOORD_0", binary.pairs(count, i -> mesh.hasUvs() ? mesh.uv(i / 2, i % 2) : 0));
    }
    return primitive;
  }

  private void addPolygons(ArrayNode primitives, Mesh mesh, boolean closed) {
    List<Integer> starts = runs(mesh, color -> color, MOST_PRIMITIVES + 1);
    boolean onPoints = starts.size() > MOST_PRIMITIVES;
    // Only a material can blend, so points carry no opacity.
    starts = onPoints ? runs(mesh, Rgb::opacity, mesh.faceCount()) : starts;
    starts.add(mesh.faceCount());
    for (int run = 1; run < starts.size(); run++) {
      Mesh triangles = triangles(mesh, starts.get(run - 1), starts.get(run));
      if (triangles.faceCount() > 0) {
        addFaces(primitives, triangles, onPoints, closed);
      }
    }
    int[] lines =
        IntStream.range(0, mesh.lineCount()).flatMap(i -> Arrays.stream(mesh.line(i))).toArray();
    addUnfilled(primitives, mesh, lines, MeshReader.LINES);
    addUnfilled(primitives, mesh, LoosePoints.of(mesh), MeshReader.POINTS);
    if (primitives.isEmpty()) {
      // A mesh needs a primitive, even if none of its faces has an area.
      addUnfilled(primitives, mesh, new int[] {0}, MeshReader.POINTS);
    }
  }

  /** The first faces of up to {@code most} runs whose colours agree in something. */
  private static List<Integer> runs(Mesh mesh, Function<Rgb, Object> key, int most) {
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < mesh.faceCount() && starts.size() < most; i++) {
      if (i == 0 || !key.apply(color(mesh, i)).equals(key.apply(color(mesh, i - 1)))) {
        starts.add(i);
      }
    }
    return starts;
  }

  private static Rgb color(Mesh mesh, int face) {
    return Objects.requireNonNullElse(mesh.faceColor(face), Rgb.GREY);
  }

  private static Mesh triangles(Mesh mesh, int from, int to) {
    Welder welder = new Welder();
    for (int face = from; face < to; face++) {
      List<Vector3dc> corners = Triangulation.of(mesh, face);
      int[] p = corners.stream().mapToInt(c -> welder.point(c.x(), c.y(), c.z())).toArray();
      for (int i = 0; i < p.length; i += 3) {
        if (p[i] != p[i + 1] && p[i] != p[i + 2] && p[i + 1] != p[i + 2]) {
          welder.face(color(mesh, face), p[i], p[i + 1], p[i + 2]);
        }
      }
    }
    return welder.build();
  }

  private void addFaces(ArrayNode primitives, Mesh triangles, boolean onPoints, boolean closed) {
    ColoredPoints points =
        onPoints ? ColoredPoints.of(triangles) : new ColoredPoints(triangles, List.of());
    Mesh mesh = points.mesh();
    int[] indices =
        IntStream.range(0, mesh.faceCount()).flatMap(i -> Arrays.stream(mesh.face(i))).toArray();
    ObjectNode primitive = primitive(primitives, mesh, indices);
    Rgb color = onPoints ? Rgb.WHITE.withOpacity(color(mesh, 0).opacity()) : color(mesh, 0);
    primitive.put("material", materials.index(color, null, closed && !color.isOpaque()));
    if (onPoints) {
      int colors = binary.vectors(mesh.pointCount(), i -> clamped(points.colors().get(i)));
      primitive.withObjectProperty("attributes").put("COLOR_0", colors);
    }
  }

  private void addUnfilled(ArrayNode primitives, Mesh mesh, int[] indices, int mode) {
    if (indices.length > 0) {
      primitive(primitives, mesh, indices).put("mode", mode);
    }
  }

  private ObjectNode primitive(ArrayNode primitives, Mesh mesh, int[] indices) {
    ObjectNode primitive =
        primitive(mesh.pointCount(), i -> mesh.point(i, new Vector3d()), indices);
    primitives.add(primitive);
    return primitive;
  }

  private ObjectNode primitive(int count, IntFunction<Vector3dc> point, int[] indices) {
    ObjectNode primitive = document.objectNode();
    ObjectNode attributes = primitive.putObject("attributes");
    attributes.put("POSITION", binary.vectors(count, point));
    if (IntStream.range(0, count).anyMatch(i -> remainder(point.apply(i)).lengthSquared() > 0)) {
      attributes.put(MeshReader.REMAINDER, binary.vectors(count, i -> remainder(point.apply(i))));
    }
    return primitive.put("indices", binary.indices(indices));
  }

  private static Vector3d remainder(Vector3dc point) {
    return point.sub(BinaryChunk.rounded(point), new Vector3d());
  }

  private Vector3d clamped(Rgb color) {
    return materials.clamped(color.r(), color.g(), color.b());
  }
}
