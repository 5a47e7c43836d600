package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the names from the main model down, and notes what is missing or cannot be read. */
final class Linker {
  static final int MOST_DEPTH = 1000;
  private static final int MOST_NAMED = 20;

  private final FileFinder finder;
  private final FileFinder.Document top;
  private final Map<LDrawFile, LinkedFile> linked = new HashMap<>();
  private final Map<FileFinder.Document, Map<String, Optional<FileFinder.Found>>> known =
      new HashMap<>();
  private final Set<LDrawFile> above = new LinkedHashSet<>();
  private final Set<String> missing = new LinkedHashSet<>();
  private final List<String> faults = new ArrayList<>();
  private boolean textured;

  Linker(FileFinder finder, FileFinder.Document top) {
    this.finder = finder;
    this.top = top;
  }

  /** The file as it is at the end of a step. */
  LinkedFile link(FileFinder.Found found, int step) {
    LDrawFile file = found.file();
    if (!above.add(file)) {
      throw new SceneException("a file includes itself: " + chainTo(file));
    }
    checkDepth(above.size());
    DeepStack.stopIfCancelled();
    file.faults.forEach(fault -> faults.add(file.name + ", " + fault));
    textured |= file.textured;
    List<Statement> statements = file.statements(step);
    List<LinkedFile.Link> links = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Reference reference) {
        find(reference.name(), found.document())
            .ifPresent(target -> links.add(new LinkedFile.Link(reference, whole(target))));
      }
    }
    above.remove(file);
    LinkedFile result = new LinkedFile(file, statements, links);
    checkDepth(result.depth);
    return result;
  }

  private static void checkDepth(int depth) {
    if (depth > MOST_DEPTH) {
      throw new SceneException("files are nested deeper than the limit of " + MOST_DEPTH);
    }
  }

  private LinkedFile whole(FileFinder.Found found) {
    LinkedFile result = linked.get(found.file());
    if (result == null) {
      result = link(found, Integer.MAX_VALUE);
      linked.put(found.file(), result);
    }
    return result;
  }

  private Optional<FileFinder.Found> find(String name, FileFinder.Document from) {
    Optional<FileFinder.Found> found =
        known
            .computeIfAbsent(from, key -> new HashMap<>())
            .computeIfAbsent(name, key -> finder.find(name, from, top));
    if (found.isEmpty()) {
      missing.add(name);
    }
    return found;
  }

  private String chainTo(LDrawFile file) {
    return Stream.concat(above.stream().dropWhile(other -> !other.equals(file)), Stream.of(file))
        .map(step -> SafeNames.quoted(step.name))
        .collect(Collectors.joining(" > "));
  }

  /** The names that lead nowhere, as a list for a message. */
  Optional<String> missing() {
    return missing.isEmpty() ? Optional.empty() : Optional.of(listed(missing));
  }

  static String listed(Collection<String> names) {
    int more = names.size() - MOST_NAMED;
    return names.stream().limit(MOST_NAMED).map(SafeNames::quoted).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** The first line that could not be read, with its place. */
  Optional<String> firstFault() {
    return faults.stream().findFirst();
  }

  void report(Omissions omissions) {
    firstFault()
        .ifPresent(
            first ->
                omissions.add(
                    (faults.size() == 1 ? "a line" : "lines")
                        + (" that cannot be read (" + first + ")")));
    if (textured) {
      omissions.add("the pictures of !TEXMAP (their fallback faces are drawn)");
    }
  }
}
