package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file with the files that it places, and what follows from those. */
final class LinkedFile {
  /** A file that expands to more lines than this is never flattened. */
  private static final double MOST_LINES_OF_A_PART = 1_000_000;

  /** A reference whose file was found. */
  record Link(Statement.Reference reference, LinkedFile target) {}

  final LDrawFile file;
  final List<Link> links;
  final List<Statement.Polygon> polygons = new ArrayList<>();
  final List<Statement.EdgeLine> edgeLines = new ArrayList<>();

  /** The numbers of the colours, here or below, that a file above could define. */
  final Set<Integer> openColors = new HashSet<>();

  /** How many lines it has when fully expanded. */
  final double lines;

  /** The most files on a path down from here. */
  final int depth;

  /** Whether it stays a group of what it places: a model, or an assembly of parts. */
  final boolean isModel;

  LinkedFile(LDrawFile file, List<Statement> statements, List<Link> links) {
    this.file = file;
    this.links = links;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Polygon polygon) {
        polygons.add(polygon);
        note(polygon.color());
      } else if (statement instanceof Statement.EdgeLine edgeLine) {
        edgeLines.add(edgeLine);
      }
    }
    links.forEach(link -> note(link.reference.color()));
    links.stream().map(Link::target).distinct().forEach(f -> openColors.addAll(f.openColors));
    lines = statements.size() + links.stream().mapToDouble(link -> link.target.lines).sum();
    depth = 1 + links.stream().mapToInt(link -> link.target.depth).max().orElse(0);
    isModel = !file.name.endsWith(".dat") || lines > MOST_LINES_OF_A_PART || assemblesParts();
  }

  private void note(ColorCode color) {
    if (color.isOpen()) {
      openColors.add(color.code());
    }
  }

  /** Models were once saved as .dat too. A part that adds faces to another is still one part. */
  private boolean assemblesParts() {
    long parts = links.stream().filter(link -> link.target.isWhole()).count();
    return switch (file.role) {
      case UNSTATED -> parts > 0;
      case PART -> parts > 0 && parts == links.size() && polygons.isEmpty();
      case PIECE -> false;
    };
  }

  private boolean isWhole() {
    return isModel || file.role == LDrawFile.Role.PART;
  }

  /** The colours that hold in this file: those from above that matter to it, and its own. */
  Map<Integer, Rgb> scopeWithin(Map<Integer, Rgb> above) {
    if (above.isEmpty() && file.colors.isEmpty()) {
      return above;
    }
    Map<Integer, Rgb> scope = new HashMap<>();
    for (Integer code : openColors) {
      Rgb color = file.colors.getOrDefault(code, above.get(code));
      if (color != null) {
        scope.put(code, color);
      }
    }
    return scope;
  }
}
