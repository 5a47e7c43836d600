package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that a name means: in the MPD, then in the model's folder, then in the library.
 */
final class FileFinder {
  private static final List<String> LOCAL_FOLDERS = List.of("", "parts/", "p/", "models/");

  /** A file on the disk, with the blocks that it holds. */
  static final class Document {
    /** Without its folders. An MPD's main model may have another. */
    final String name;

    final LDrawFile main;
    private final Map<String, LDrawFile> blocks = new LinkedHashMap<>();

    /** Null in the library. */
    private final @Nullable String folder;

    private Document(String path, byte[] bytes, boolean inLibrary) {
      name = FileNames.lastStep(path);
      folder = inLibrary ? null : FileNames.folder(path);
      List<LDrawFile> files = LDrawParser.parse(path, bytes);
      main = files.get(0);
      // A main model before the first block may place a block of its own name.
      files.stream().skip(1).forEach(file -> blocks.putIfAbsent(file.name, file));
      blocks.putIfAbsent(main.name, main);
    }

    Collection<LDrawFile> files() {
      return Stream.concat(Stream.of(main), blocks.values().stream()).distinct().toList();
    }
  }

  /** A file, and the document in which its own names are looked for first. */
  record Found(LDrawFile file, Document document) {}

  private final FileTree local;
  private final @Nullable PartsLibrary library;
  private final Map<String, Document> localDocuments = new HashMap<>();
  private final Map<String, Document> libraryDocuments = new HashMap<>();

  FileFinder(FileTree local, @Nullable PartsLibrary library) {
    this.local = local;
    this.library = library;
  }

  /** A file of the model's folder whose bytes are at hand. */
  Document open(String path, byte[] bytes) {
    Document document = new Document(path, bytes, false);
    localDocuments.put(path, document);
    return document;
  }

  Document open(String path) {
    Document known = localDocuments.get(path);
    return known != null ? known : open(path, read(local, path));
  }

  /** Those of the LDConfig.ldr that a model would find. */
  Map<Integer, Rgb> configuredColors(Document top) {
    return find("ldconfig.ldr", top, top).map(found -> found.file.colors).orElse(Map.of());
  }

  /**
   * @param from holds the line with the name
   * @param top holds the main model, whose files shadow the library's for all
   */
  Optional<Found> find(String name, Document from, Document top) {
    // A path from the author's machine means nothing here, but its last step often holds.
    return exactly(name, from, top)
        .or(
            () ->
                exactly(FileNames.lastStep(name), from, top)
                    .filter(found -> !found.file.equals(from.main)));
  }

  private Optional<Found> exactly(String name, Document from, Document top) {
    String block = LDrawFile.nameOf(name);
    for (Document document : List.of(from, top)) {
      LDrawFile file = document.blocks.get(block);
      if (file != null) {
        return Optional.of(new Found(file, document));
      }
    }
    List<String> folders = new ArrayList<>();
    if (from.folder != null) {
      folders.add(from.folder);
    }
    if (top.folder != null) {
      LOCAL_FOLDERS.forEach(folder -> folders.add(top.folder + folder));
    }
    folders.addAll(LOCAL_FOLDERS);
    Optional<Document> document = first(local, folders, name).map(this::open);
    if (document.isEmpty() && library != null) {
      PartsLibrary parts = library;
      document = first(parts.tree(), parts.folders(), name).map(path -> inLibrary(parts, path));
    }
    return document.map(whole -> new Found(whole.main, whole));
  }

  private static Optional<String> first(FileTree tree, List<String> folders, String name) {
    return folders.stream()
        .distinct()
        .map(folder -> FileNames.confined(folder + name))
        .filter(path -> path != null && tree.has(path))
        .findFirst();
  }

  private Document inLibrary(PartsLibrary parts, String path) {
    return libraryDocuments.computeIfAbsent(
        path, key -> new Document(path, read(parts.tree(), path), true));
  }

  private static byte[] read(FileTree tree, String path) {
    try {
      return tree.read(path);
    } catch (SceneException e) {
      throw e.at(SafeNames.quoted(path));
    }
  }
}
