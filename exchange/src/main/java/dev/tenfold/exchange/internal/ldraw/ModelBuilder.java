package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4x3dc;

/** Makes one shared volume of each model and each part. */
final class ModelBuilder {
  private static final int MOST_PLACEMENTS = 5_000_000;

  /** A file has a second volume only where the files above it define its colours otherwise. */
  private record Variant(LinkedFile file, Map<Integer, Rgb> scope) {}

  private final ColorTable colors;
  private final VolumeNames names;
  private final PartBuilder parts;
  private final Map<Variant, Optional<Piece>> volumes = new HashMap<>();

  /** The volumes that are a part or hold one. */
  private final Set<Volume> bricks = new HashSet<>();

  private long placements;

  ModelBuilder(ColorTable colors, VolumeNames names, double seam) {
    this.colors = colors;
    this.names = names;
    parts = new PartBuilder(colors, names, seam);
  }

  /** What the root holds. */
  List<Piece> contentsOfRoot(LinkedFile main) {
    PartBuilder.checkLines(linesOfParts(main, new HashSet<>()));
    Map<Integer, Rgb> scope = main.scopeWithin(Map.of());
    return main.isModel ? contents(main, scope) : volume(main, scope).stream().toList();
  }

  /** Known before any is built, so that too many are refused at once. */
  private static double linesOfParts(LinkedFile file, Set<LinkedFile> counted) {
    double lines = file.isModel ? 0 : file.lines;
    for (LinkedFile.Link link : file.links) {
      lines +=
          file.isModel && counted.add(link.target()) ? linesOfParts(link.target(), counted) : 0;
    }
    return lines;
  }

  boolean holdsParts(Volume volume) {
    return bricks.contains(volume);
  }

  private List<Piece> contents(LinkedFile model, Map<Integer, Rgb> scope) {
    placements += 1 + model.links.size();
    if (placements > MOST_PLACEMENTS) {
      throw new SceneException("there are over the limit of " + MOST_PLACEMENTS + " placements");
    }
    List<Piece> pieces = new ArrayList<>();
    SafeNames siblings = new SafeNames(" #");
    for (LinkedFile.Link link : model.links) {
      LinkedFile target = link.target();
      Matrix4x3dc matrix = Flattening.invertible(link.reference().matrix());
      Piece inner = volume(target, target.scopeWithin(scope)).orElse(null);
      if (matrix != null && inner != null) {
        Rgb paint = colors.of(link.reference().color(), scope);
        String name = siblings.take(label(target));
        pieces.add(new Piece(inner.volume(), inner.matrix(), paint, name).mapped(matrix));
      }
    }
    // Last, so that a drawing on a brick's face wins over it.
    pieces.addAll(model.polygons.isEmpty() ? List.of() : parts.ownFaces(model, scope));
    return pieces;
  }

  /** A part's number says little, so it goes by its title. */
  private static String label(LinkedFile linked) {
    LDrawFile file = linked.file;
    if (file.title.startsWith("~Moved to") && linked.links.size() == 1) {
      return label(linked.links.get(0).target());
    }
    return file.role == LDrawFile.Role.PART && !file.title.isEmpty()
        ? file.title
        : FileNames.stem(FileNames.lastStep(file.name));
  }

  private Optional<Piece> volume(LinkedFile file, Map<Integer, Rgb> scope) {
    Variant variant = new Variant(file, scope);
    Optional<Piece> known = volumes.get(variant);
    if (known == null) {
      known = file.isModel ? model(file, scope) : parts.part(file, scope);
      known
          .map(Piece::volume)
          .filter(made -> !file.isModel || made.childVolumes().stream().anyMatch(bricks::contains))
          .ifPresent(bricks::add);
      volumes.put(variant, known);
    }
    return known;
  }

  private Optional<Piece> model(LinkedFile file, Map<Integer, Rgb> scope) {
    List<Piece> pieces = contents(file, scope);
    return pieces.isEmpty() ? Optional.empty() : Optional.of(names.group(file.file.name, pieces));
  }
}
