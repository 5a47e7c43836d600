package dev.tenfold.exchange.internal.gltf;

import dev.tenfold.exchange.internal.Omissions;
import dev.tenfold.exchange.internal.Part;
import dev.tenfold.model.Mesh;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** Reads one glTF mesh, in the shape that its morph weights and its joints give it. */
final class MeshReader {
  /** What rounding to 32 bits took from each position. Flush faces need it to stay flush. */
  static final String REMAINDER = "_POSITION_REMAINDER";

  static final int POINTS = 0;
  static final int LINES = 1;
  static final int TRIANGLES = 4;

  private static final int LINE_LOOP = 2;
  private static final int LINE_STRIP = 3;
  private static final int TRIANGLE_STRIP = 5;
  private static final int TRIANGLE_FAN = 6;

  private final Accessors accessors;
  private final FaceColors colors;

  MeshReader(Document document, Accessors accessors, Omissions omissions) {
    this.accessors = accessors;
    colors = new FaceColors(document, accessors, omissions);
  }

  /** The joints are the maps of a skin, or none. */
  Part read(Json mesh, Json weights, List<Matrix4x3dc> joints) {
    Mesh.Builder built = Mesh.builder();
    for (Json primitive : mesh.get("primitives").elements()) {
      if (primitive.get("attributes").get("POSITION").exists()) {
        double[] positions = positions(primitive, weights);
        if (!joints.isEmpty()) {
          positions = posed(positions, primitive.get("attributes"), joints);
        }
        add(built, primitive, positions);
      }
    }
    return new Part(mesh.name(), built.build());
  }

  private double[] positions(Json primitive, Json weights) {
    Json attributes = primitive.get("attributes");
    double[] positions = accessors.read(attributes.get("POSITION"), 3);
    if (attributes.get(REMAINDER).exists()) {
      double[] rest = accessors.read(attributes.get(REMAINDER), 3, positions.length / 3);
      for (int i = 0; i < rest.length; i++) {
        // A larger one is stale: another program has moved the point.
        positions[i] += Math.abs(rest[i]) <= Math.ulp((float) positions[i]) ? rest[i] : 0;
      }
    }
    List<Json> targets = primitive.get("targets").elements();
    List<Json> shares = weights.elements();
    for (int t = 0; t < Math.min(targets.size(), shares.size()); t++) {
      double share = shares.get(t).number();
      Json shifts = targets.get(t).get("POSITION");
      if (share != 0 && shifts.exists()) {
        double[] shift = accessors.read(shifts, 3, positions.length / 3);
        Arrays.setAll(positions, i -> positions[i] + share * shift[i]);
      }
    }
    return positions;
  }

  private double[] posed(double[] positions, Json attributes, List<Matrix4x3dc> joints) {
    int count = positions.length / 3;
    double[] posed = new double[positions.length];
    double[] totals = new double[count];
    Vector3d p = new Vector3d();
    for (int set = 0; attributes.get("JOINTS_" + set).exists(); set++) {
      Json index = attributes.get("JOINTS_" + set);
      double[] which = accessors.read(index, 4, count);
      double[] weights = accessors.read(attributes.get("WEIGHTS_" + set), 4, count);
      for (int i = 0; i < which.length; i++) {
        if (weights[i] > 0) {
          int at = i / 4 * 3;
          p.set(positions[at], positions[at + 1], positions[at + 2]);
          joints.get(checked(which[i], joints.size(), index)).transformPosition(p);
          for (int k = 0; k < 3; k++) {
            posed[at + k] += weights[i] * p.get(k);
          }
          totals[i / 4] += weights[i];
        }
      }
    }
    Arrays.setAll(posed, i -> totals[i / 3] > 0 ? posed[i] / totals[i / 3] : positions[i]);
    return posed;
  }

  private static int checked(double index, int count, Json place) {
    if (index < 0 || index >= count) {
      throw place.fault("index " + (long) index + " is not among the " + count + " there are");
    }
    return (int) index;
  }

  private void add(Mesh.Builder mesh, Json primitive, double[] positions) {
    int count = positions.length / 3;
    Json indices = primitive.get("indices");
    int[] order;
    if (indices.exists()) {
      order =
          Arrays.stream(accessors.read(indices, 1))
              .mapToInt(index -> checked(index, count, indices))
              .toArray();
    } else {
      order = new int[count];
      Arrays.setAll(order, i -> i);
    }
    // Primitives may share one long array of positions, so only those in use are added.
    int[] points = new int[count];
    Arrays.fill(points, -1);
    for (int i : order) {
      if (points[i] < 0) {
        points[i] = mesh.point(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
      }
    }
    int mode = primitive.get("mode").count(TRIANGLES);
    switch (mode) {
      case POINTS -> {}
      case LINES, LINE_LOOP, LINE_STRIP -> {
        int end = mode == LINE_LOOP ? order.length : order.length - 1;
        for (int i = 0; i < end; i += mode == LINES ? 2 : 1) {
          mesh.line(points[order[i]], points[order[(i + 1) % order.length]]);
        }
      }
      case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> {
        FaceColors.Painter painter = colors.of(primitive, count);
        for (int i = 0; i + 2 < order.length; i += mode == TRIANGLES ? 3 : 1) {
          int odd = mode == TRIANGLE_STRIP ? i % 2 : 0;
          int a = order[mode == TRIANGLE_FAN ? 0 : i];
          int b = order[i + 1 + odd];
          int c = order[i + 2 - odd];
          mesh.face(painter.color(a, b, c), points[a], points[b], points[c]);
        }
      }
      default -> throw primitive.get("mode").fault(mode + " is not a kind of primitive");
    }
  }
}
