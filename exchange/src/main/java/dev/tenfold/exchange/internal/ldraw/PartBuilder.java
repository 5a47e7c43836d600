package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** Makes the volume of a part: its meshes, and placements of the studs that all parts share. */
final class PartBuilder {
  /** All parts together may expand to so many lines. */
  private static final long MOST_LINES = 20_000_000;

  /** A part is not narrowed along an axis on which it spans fewer seams than this. */
  private static final double THINNEST = 4;

  /** Hoses are many short parts, which must stay joined. Older ones say so only by their title. */
  private static final Pattern SEGMENT = Pattern.compile("(?i)lsynth|segment");

  private record StudKey(LinkedFile stud, boolean culled) {}

  private final ColorTable colors;
  private final VolumeNames names;
  private final double seam;
  private final RoundPrimitives primitives = new RoundPrimitives();
  private final Map<StudKey, Optional<Piece>> studs = new HashMap<>();
  private double lines;

  PartBuilder(ColorTable colors, VolumeNames names, double seam) {
    this.colors = colors;
    this.names = names;
    this.seam = seam;
  }

  static void checkLines(double lines) {
    if (lines > MOST_LINES) {
      throw new SceneException("the parts expand to over the limit of " + MOST_LINES + " lines");
    }
  }

  /** Empty if it has no faces. */
  Optional<Piece> part(LinkedFile part, Map<Integer, Rgb> scope) {
    lines += part.lines;
    checkLines(lines);
    // A primitive that a model places is not closed, and is only a piece of some surface.
    boolean whole = part.file.role != LDrawFile.Role.PIECE;
    boolean parted = whole && !part.file.flexible && !SEGMENT.matcher(part.file.title).find();
    return volume(part, FlatPart.of(part, scope, whole, colors, primitives), parted ? seam : 0);
  }

  /** The faces that a model has beside its parts. */
  List<Piece> ownFaces(LinkedFile model, Map<Integer, Rgb> scope) {
    FlatPart flat = FlatPart.ofOwnFaces(model, scope, colors, primitives);
    return meshes(flat, flat.bounds(), new Matrix4x3d())
        .solids(color -> names.ofFaces(model.file.name, color));
  }

  private Optional<Piece> volume(LinkedFile file, FlatPart flat, double gap) {
    String name = file.file.name;
    Aabb bounds = flat.bounds();
    Matrix4x3d shrinking = shrinking(bounds, gap);
    PartMeshes meshes = meshes(flat, bounds, shrinking);
    if (meshes.count() == 1 && flat.studs.isEmpty()) {
      return meshes.solids(color -> names.take(name)).stream().findFirst();
    }
    List<Piece> pieces = new ArrayList<>(meshes.solids(color -> names.ofFaces(name, color)));
    for (FlatPart.PlacedStud placed : flat.studs) {
      Matrix4x3d matrix = shrinking.mul(placed.matrix(), new Matrix4x3d());
      if (primitives.asCylinder(placed.stud()).isPresent() && isUnscaled(placed.matrix())) {
        // It only stands on a face, so it can keep its size and stay a true circle.
        matrix.set3x3(placed.matrix());
      }
      stud(placed)
          .map(stud -> new Piece(stud.volume(), stud.matrix(), placed.color(), null))
          .ifPresent(stud -> pieces.add(stud.mapped(matrix)));
    }
    return pieces.isEmpty() ? Optional.empty() : Optional.of(names.group(name, pieces));
  }

  private static boolean isUnscaled(Matrix4x3dc m) {
    return Math.abs(Matrices.column(m, 1).length() - 1) < 0.01;
  }

  private PartMeshes meshes(FlatPart flat, Aabb bounds, Matrix4x3dc shrinking) {
    DeepStack.stopIfCancelled();
    if (!bounds.isEmpty() && !(bounds.reach() < 1e100)) {
      throw new SceneException("a part's matrices make it too large to work with");
    }
    return new PartMeshes(flat, bounds, shrinking);
  }

  /** Takes half a seam off each side. */
  private static Matrix4x3d shrinking(Aabb bounds, double gap) {
    Vector3d scale = new Vector3d(1);
    Vector3d shift = new Vector3d();
    for (int k = 0; k < 3 && !bounds.isEmpty(); k++) {
      double size = bounds.size().get(k);
      if (size > THINNEST * gap) {
        scale.setComponent(k, 1 - gap / size);
        shift.setComponent(k, bounds.centre().get(k) * gap / size);
      }
    }
    return new Matrix4x3d().translation(shift).scale(scale);
  }

  private Optional<Piece> stud(FlatPart.PlacedStud placed) {
    LinkedFile file = placed.stud();
    Optional<Aabb> cylinder = primitives.asCylinder(file);
    StudKey key = new StudKey(file, placed.culled() || cylinder.isPresent());
    Optional<Piece> known = studs.get(key);
    if (known == null) {
      known =
          cylinder
              .map(box -> cylinder(file, box))
              .or(
                  () ->
                      volume(file, FlatPart.of(file, Map.of(), key.culled, colors, primitives), 0));
      studs.put(key, known);
    }
    return known;
  }

  private Piece cylinder(LinkedFile stud, Aabb box) {
    Volume solid = Volume.solid(names.take(stud.file.name), box.size()).withShape(Shape.CYLINDER);
    return new Piece(solid, new Matrix4x3d().translation(box.min()), null, null);
  }
}
