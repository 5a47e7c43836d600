package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the model that becomes the root. */
final class MainModel {
  private MainModel() {}

  /** The model of this name, with or without its ending, among the blocks and files in reach. */
  static FileFinder.Found named(
      String wish, FileFinder finder, List<FileFinder.Document> documents) {
    String name = FileNames.normal(wish);
    List<String> names = new ArrayList<>();
    for (FileFinder.Document document : documents) {
      for (LDrawFile file : document.files()) {
        String last = FileNames.lastStep(file.name);
        String own = file.equals(document.main) ? document.name : last;
        if (List.of(file.name, last, FileNames.stem(last), own, FileNames.stem(own))
            .contains(name)) {
          return new FileFinder.Found(file, document);
        }
        if (!last.endsWith(".dat")) {
          names.add(last);
        }
      }
    }
    FileFinder.Document first = documents.get(0);
    return Stream.concat(Stream.of(""), FileNames.ENDINGS.stream())
        .flatMap(ending -> finder.find(name + ending, first, first).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new SceneException(
                    ("--model: there is no " + SafeNames.quoted(wish))
                        + (names.isEmpty() ? "" : "; there are " + Linker.listed(names))));
  }

  /** The files of a zip, but for those of a library that it holds. */
  static List<FileFinder.Document> inZip(ZipTree zip, FileFinder finder) {
    List<FileFinder.Document> documents =
        zip.paths().stream()
            .filter(path -> !FileNames.ending(path).isEmpty())
            .filter(path -> !FileNames.lastStep(path).startsWith("ldconfig"))
            .filter(path -> LDrawFile.nameOf(path).equals(path))
            .sorted()
            .map(finder::open)
            .toList();
    if (documents.isEmpty()) {
      throw new SceneException("the zip file holds no LDraw model (.ldr, .mpd or .dat)");
    }
    return documents;
  }

  /** Of the models that no other places: the one with the zip's name, else the largest. */
  static FileFinder.Found among(
      List<FileFinder.Document> documents, String zipName, Omissions omissions) {
    if (documents.size() == 1) {
      return new FileFinder.Found(documents.get(0).main, documents.get(0));
    }
    Map<String, List<String>> placed = new HashMap<>();
    for (FileFinder.Document document : documents) {
      for (LDrawFile file : document.files()) {
        placed.putIfAbsent(FileNames.lastStep(file.name), namesIn(file));
      }
      placed.putIfAbsent(document.name, namesIn(document.main));
    }
    Set<String> used = new HashSet<>();
    placed.values().forEach(used::addAll);
    Map<String, Double> sizes = new HashMap<>();
    Comparator<FileFinder.Document> fitness =
        Comparator.<FileFinder.Document, Boolean>comparing(d -> !used.contains(d.name))
            .thenComparing(d -> FileNames.stem(d.name).equals(FileNames.normal(zipName)))
            .thenComparing(d -> size(d.name, placed, sizes, 0));
    FileFinder.Document main = Collections.max(documents, fitness);
    List<String> others =
        documents.stream()
            .filter(document -> !document.equals(main))
            .map(document -> document.name)
            .filter(other -> !used.contains(other) && !other.endsWith(".dat"))
            .toList();
    if (!others.isEmpty()) {
      omissions.add("the zip's other models, which --model chooses: " + Linker.listed(others));
    }
    return new FileFinder.Found(main.main, main);
  }

  private static List<String> namesIn(LDrawFile file) {
    return file.statements().stream()
        .filter(Statement.Reference.class::isInstance)
        .map(statement -> FileNames.lastStep(((Statement.Reference) statement).name()))
        .toList();
  }

  /** The placements when fully expanded. Cycles and excess depth are refused later. */
  private static double size(
      String name, Map<String, List<String>> placed, Map<String, Double> sizes, int depth) {
    Double known = sizes.putIfAbsent(name, 0.0);
    if (known != null || depth > Linker.MOST_DEPTH) {
      return known == null ? 0 : known;
    }
    double size = 1;
    for (String child : placed.getOrDefault(name, List.of())) {
      size += size(child, placed, sizes, depth + 1);
    }
    sizes.put(name, size);
    return size;
  }
}
