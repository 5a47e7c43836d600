package dev.tenfold.exchange.internal.boxes;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Makes the groups of one import, each under a name of its own. */
public final class GroupBuilder {
  /** Rounding could cut into what is this small beside its distance from the origin. */
  private static final double SPECK = 1e-6;

  private final SafeNames names = new SafeNames(" ");
  final UnitShapes shapes = new UnitShapes(names);

  public String name(String wish) {
    return names.take(Objects.requireNonNullElse(SafeNames.step(wish), "part"));
  }

  /** A group whose box is tight round what the pieces draw. */
  public Piece group(String name, List<Piece> pieces) {
    return group(name, pieces, drawn(pieces));
  }

  /** A group with this box. Paint that all its pieces share goes on the group. */
  Piece group(String name, List<Piece> pieces, Aabb box) {
    Rgb first = pieces.get(0).paint();
    Rgb paint = pieces.stream().allMatch(p -> Objects.equals(p.paint(), first)) ? first : null;
    Volume group = volume(name(name), pieces, box, paint);
    return new Piece(group, new Matrix4x3d().translation(box.min()), paint, null);
  }

  /** A group that needs no paint from above. Its origin is the box's low corner. */
  public Volume root(String takenName, List<Piece> pieces, Aabb box) {
    return volume(takenName, pieces, box, null);
  }

  private Volume volume(String name, List<Piece> pieces, Aabb box, @Nullable Rgb above) {
    SafeNames siblings = new SafeNames(" ");
    List<Placement> children = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      Matrix4x3d m = new Matrix4x3d(piece.matrix());
      m.setTranslation(Matrices.column(m, 3).sub(box.min()));
      boolean face = piece.volume().equals(shapes.triangle);
      String step = SafeNames.step(piece.name());
      children.add(
          new Placement(
              piece.volume(),
              face ? Transform.of(m) : Matrices.transform(m),
              step == null ? null : siblings.take(step),
              above == null ? piece.paint() : null));
    }
    return Volume.group(name, box.size().max(new Vector3d(Math.ulp(box.reach()))), children);
  }

  /** The bounds of what is drawn, which are smaller than those of turned boxes and triangles. */
  public Aabb drawn(List<Piece> pieces) {
    return withRoom(TightBounds.of(pieces));
  }

  /** As {@link #drawn}, but also tight round turned meshes, which takes a look at their points. */
  public Aabb drawnExactly(List<Piece> pieces) {
    return withRoom(TightBounds.ofPoints(pieces));
  }

  private static Aabb withRoom(Aabb bounds) {
    if (bounds.longest() < SPECK * bounds.reach()) {
      bounds.grow(16 * Math.ulp(bounds.reach()));
    }
    return bounds;
  }

  /** Each layer is narrowed by itself, so that it stays after those before it. */
  List<Piece> layered(String name, List<List<Piece>> layers) {
    List<Piece> top = new ArrayList<>();
    for (List<Piece> layer : layers) {
      List<Piece> narrow = narrow(name, layer);
      if (top.isEmpty() || narrow.size() == 1) {
        top.addAll(narrow);
      } else {
        top.add(group(name, narrow));
      }
    }
    return top;
  }

  /** The same pieces, gathered by nearness into at most eight. */
  List<Piece> narrow(String name, List<Piece> pieces) {
    return new WideBvhBuilder(this, name, pieces).top();
  }
}
