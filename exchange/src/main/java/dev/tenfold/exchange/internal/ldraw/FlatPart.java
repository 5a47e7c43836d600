package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** All faces and lines of a part in its own coordinates. Its studs stay whole, to be shared. */
final class FlatPart {
  /** A placed stud or tube. {@code culled} tells whether its winding can be trusted. */
  record PlacedStud(LinkedFile stud, Matrix4x3dc matrix, @Nullable Rgb color, boolean culled) {}

  /** What a reference hands down. */
  private record Context(
      Matrix4x3dc matrix,
      @Nullable Rgb color,
      Map<Integer, Rgb> scope,
      boolean inverted,
      boolean culled) {}

  /** Three numbers a corner. Face f has the corners from {@code starts[f]} up to the next start. */
  final DoubleList corners = new DoubleList();

  final IntList starts = new IntList();

  /** Of each face; null where it is inherited. */
  final List<@Nullable Rgb> colors = new ArrayList<>();

  final BitSet oneSided = new BitSet();

  /** Six numbers a line. */
  final DoubleList edgeLines = new DoubleList();

  final DoubleList optionalLines = new DoubleList();
  final List<RoundBand> bands = new ArrayList<>();
  final List<PlacedStud> studs = new ArrayList<>();

  private final ColorTable table;
  private final RoundPrimitives primitives;
  private final Vector3d point = new Vector3d();

  private FlatPart(ColorTable table, RoundPrimitives primitives) {
    this.table = table;
    this.primitives = primitives;
    starts.add(0);
  }

  /** With all that the file places. */
  static FlatPart of(
      LinkedFile part,
      Map<Integer, Rgb> scope,
      boolean culled,
      ColorTable table,
      RoundPrimitives primitives) {
    FlatPart flat = new FlatPart(table, primitives);
    flat.addAll(part, new Context(new Matrix4x3d(), null, scope, false, culled));
    return flat;
  }

  /** Only a model's own faces, which show from both sides. */
  static FlatPart ofOwnFaces(
      LinkedFile model, Map<Integer, Rgb> scope, ColorTable table, RoundPrimitives primitives) {
    FlatPart flat = new FlatPart(table, primitives);
    flat.addOwn(model, new Context(new Matrix4x3d(), null, scope, false, false));
    return flat;
  }

  int faceCount() {
    return starts.size() - 1;
  }

  /** Of the faces, without the studs. */
  Aabb bounds() {
    Aabb box = new Aabb();
    for (int i = 0; i < corners.size(); i += 3) {
      box.add(point.set(corners.get(i), corners.get(i + 1), corners.get(i + 2)));
    }
    return box;
  }

  private void addAll(LinkedFile file, Context context) {
    addOwn(file, context);
    for (LinkedFile.Link link : file.links) {
      Statement.Reference reference = link.reference();
      LinkedFile target = link.target();
      Context below =
          new Context(
              context.matrix.mul(reference.matrix(), new Matrix4x3d()),
              color(reference.color(), context),
              target.scopeWithin(context.scope),
              context.inverted != reference.inverted(),
              context.culled && reference.culled());
      if (!below.inverted && primitives.isStud(target) && !Flattening.flattens(below.matrix)) {
        studs.add(new PlacedStud(target, below.matrix, below.color, below.culled));
        if (primitives.asCylinder(target).isEmpty()) {
          addBandsOfStud(target, below.matrix);
        }
      } else {
        addAll(target, below);
      }
    }
  }

  /** The faces that meet a tube must become as round as it does. */
  private void addBandsOfStud(LinkedFile file, Matrix4x3dc matrix) {
    addBands(file, matrix);
    for (LinkedFile.Link link : file.links) {
      addBandsOfStud(link.target(), matrix.mul(link.reference().matrix(), new Matrix4x3d()));
    }
  }

  private void addBands(LinkedFile file, Matrix4x3dc matrix) {
    for (RoundBand.Profile profile : primitives.profiles(file)) {
      if (!Flattening.flattens(matrix)) {
        bands.add(new RoundBand(profile, matrix));
      }
    }
  }

  private void addOwn(LinkedFile file, Context context) {
    Matrix4x3dc matrix = context.matrix;
    addBands(file, matrix);
    boolean turned = context.inverted != (matrix.determinant() < 0);
    // A matrix that flattens does not say whether it mirrors.
    boolean culled = context.culled && !file.polygons.isEmpty() && !Flattening.flattens(matrix);
    for (Statement.Polygon polygon : file.polygons) {
      int count = polygon.corners().length / 3;
      for (int k = 0; k < count; k++) {
        add(polygon.corners(), turned ? (count - k) % count : k, matrix, corners);
      }
      oneSided.set(faceCount(), culled && polygon.culled());
      colors.add(color(polygon.color(), context));
      starts.add(corners.size() / 3);
    }
    for (Statement.EdgeLine line : file.edgeLines) {
      add(line.ends(), 0, matrix, line.optional() ? optionalLines : edgeLines);
      add(line.ends(), 1, matrix, line.optional() ? optionalLines : edgeLines);
    }
  }

  private void add(double[] points, int index, Matrix4x3dc matrix, DoubleList dest) {
    matrix.transformPosition(
        point.set(points[3 * index], points[3 * index + 1], points[3 * index + 2]));
    dest.add(point.x);
    dest.add(point.y);
    dest.add(point.z);
  }

  private @Nullable Rgb color(ColorCode code, Context context) {
    Rgb own = table.of(code, context.scope);
    return own == null ? context.color : own;
  }
}
