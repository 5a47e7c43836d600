package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.GroupBuilder;
import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.jspecify.annotations.Nullable;

/** Gives each volume the name of its file, and builds the groups. */
final class VolumeNames {
  private final GroupBuilder groups = new GroupBuilder();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** Files of one name, from two MPDs or in two sets of colours, get a number before the ending. */
  String take(String file) {
    String plain = SafeNames.plain(file);
    String wish = plain.isEmpty() ? "model" : plain;
    String name = wish;
    while (!taken.add(name)) {
      int number = uses.merge(wish, 1, Integer::sum) + 1;
      name = FileNames.stem(wish) + " (" + number + ")" + FileNames.ending(wish);
    }
    return name;
  }

  /** For the faces of one colour in a file. */
  String ofFaces(String file, @Nullable Rgb color) {
    return take(file + " " + (color == null ? "faces" : color.toHex()));
  }

  /** Its box holds the whole boxes of its children, since a cut would slow the renderer. */
  Piece group(String file, List<Piece> pieces) {
    Aabb box = new Aabb();
    pieces.forEach(piece -> box.add(piece.volume().size(), piece.matrix()));
    return group(file, pieces, box);
  }

  Piece group(String file, List<Piece> pieces, Aabb box) {
    return new Piece(
        groups.root(take(file), pieces, box), new Matrix4x3d().translation(box.min()), null, null);
  }
}
