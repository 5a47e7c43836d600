package dev.tenfold.editor.internal.reference;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Transform;
import dev.tenfold.model.edit.Meshes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The object mode's commands. Each is one step of history. */
final class MeshEdits {
  private MeshEdits() {}

  /** Adds a point of the level to the reference, and to the selected points. */
  static void addPoint(ObjectMode mode, Vector3dc at) {
    Reference reference = mode.reference();
    Choice before = mode.choice();
    Vector3d point = reference.fromLevel().transformPosition(new Vector3d(at));
    mode.edit("Add Point", mesh -> Meshes.addPoint(mesh, point));
    mode.choose(before.plus(reference.mesh().pointCount()));
  }

  static void askForPoint(ObjectMode mode) {
    Form form = new Form();
    Supplier<Vector3d> at =
        form.vector("At", mode.hasChoice() ? mode.bounds().centre() : new Vector3d());
    mode.bench
        .sheets()
        .form(
            "Add a point",
            form.node(),
            "Add",
            () -> {
              Vector3d point = at.get();
              if (!mode.isDrawing()) {
                mode.enter(Kind.POINT);
              }
              addPoint(mode, point);
            });
  }

  static void addLines(ObjectMode mode) {
    int[] points = mode.points();
    Mesh more = Meshes.addLines(mode.reference().mesh(), points);
    if (more.lineCount() == mode.reference().mesh().lineCount()) {
      throw new SceneException("lines join these points already");
    }
    mode.edit("Join by Lines", mesh -> more);
    keep(mode, points);
  }

  static void addFace(ObjectMode mode) {
    int[] points = mode.points();
    Choice chosen = new Choice(Kind.POINT, points);
    Mesh old = mode.reference().mesh();
    if (Arrays.stream(Kind.FACE.within(old, chosen::has))
        .anyMatch(face -> old.face(face).length == points.length)) {
      throw new SceneException("these points have a face already");
    }
    mode.edit("Make Face", mesh -> Meshes.addFace(mesh, null, points));
    keep(mode, points);
  }

  /** While drawing, the next click starts afresh. */
  private static void keep(ObjectMode mode, int[] points) {
    mode.choose(mode.isDrawing() ? new Choice(Kind.POINT) : new Choice(Kind.POINT, points));
  }

  static void delete(ObjectMode mode) {
    Choice choice = mode.choice();
    int[] touched = mode.points();
    mode.edit(
        "Delete " + choice.kind.title,
        mesh -> {
          Mesh rest = choice.kind.delete(mesh, choice.indices());
          return choice.kind == Kind.POINT ? rest : withoutStranded(rest, touched);
        });
  }

  /** Deleting a part of a model should leave no cloud of its points. */
  private static Mesh withoutStranded(Mesh mesh, int[] points) {
    BitSet stranded = new BitSet();
    Arrays.stream(points).forEach(stranded::set);
    for (Kind kind : List.of(Kind.LINE, Kind.FACE)) {
      for (int i = 0; i < kind.count(mesh); i++) {
        Arrays.stream(kind.points(mesh, i)).forEach(stranded::clear);
      }
    }
    return Meshes.deletePoints(mesh, stranded.stream().toArray());
  }

  static void askForTransform(ObjectMode mode) {
    Form form = new Form();
    Supplier<Vector3d> move = form.vector("Move", new Vector3d());
    Supplier<Vector3d> turn = form.vector("Rotate", new Vector3d());
    Supplier<Vector3d> scale = form.vector("Scale", new Vector3d(1));
    Vector3d centre = mode.bounds().centre();
    form.wide(
        Parts.styled(
            Parts.paragraph(
                "Scales and turns round the centre, "
                    + Words.brief(centre, ", ")
                    + ", then moves."),
            Styles.TEXT_MUTED));
    mode.bench
        .sheets()
        .form(
            "Transform "
                + (mode.hasChoice() ? mode.kind().counted(mode.choice().size()) : "the reference"),
            form.node(),
            "Transform",
            () -> {
              Reference reference = mode.reference();
              Matrix4x3d map =
                  reference
                      .fromLevel()
                      .translate(centre)
                      .mul(
                          Transform.of(scale.get(), turn.get(), move.get())
                              .toMatrix(new Matrix4x3d()))
                      .translate(centre.negate(new Vector3d()))
                      .mul(reference.toLevel());
              mode.edit("Transform Reference", mesh -> Meshes.transform(mesh, mode.points(), map));
            });
  }

  static void frame(ObjectMode mode) {
    Bounds bounds = mode.bounds();
    Vector3d size = bounds.size();
    double longest = size.get(size.maxComponent());
    Vector3dc room = mode.bench.state().volume().size();
    size.max(new Vector3d((longest > 0 ? longest : room.get(room.maxComponent())) / 10));
    mode.bench
        .navigator()
        .frame(new Matrix4x3d().translation(bounds.centre().fma(-0.5, size)).scale(size));
  }
}
