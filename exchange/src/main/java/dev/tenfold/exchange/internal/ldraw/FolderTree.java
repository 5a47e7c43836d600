package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder on the disk. Paths are matched to its listings, so none can name anything else. */
final class FolderTree implements FileTree {
  private final Path root;
  private final boolean trustsLinks;
  private final Map<Path, Map<String, Path>> listings = new HashMap<>();

  /** Unless links are trusted, one that leads out of the folder is no file. */
  FolderTree(Path root, boolean trustsLinks) {
    this.root = root;
    this.trustsLinks = trustsLinks;
  }

  @Override
  public boolean has(String path) {
    return find(path) != null;
  }

  @Override
  public byte[] read(String path) {
    Path file = Objects.requireNonNull(find(path));
    try (InputStream in = Files.newInputStream(file)) {
      return FileTree.readAll(in, Files.size(file));
    } catch (IOException e) {
      throw new SceneException("it cannot be read", e);
    }
  }

  boolean hasFolder(String path) {
    Path found = follow(path);
    return found != null && Files.isDirectory(found);
  }

  private @Nullable Path find(String path) {
    Path at = follow(path);
    return at != null && Files.isRegularFile(at) && (trustsLinks || isInside(at)) ? at : null;
  }

  private @Nullable Path follow(String path) {
    Path at = root;
    for (String step : path.split("/", -1)) {
      at = listings.computeIfAbsent(at, FolderTree::list).get(step);
      if (at == null) {
        return null;
      }
    }
    return at;
  }

  private boolean isInside(Path file) {
    try {
      return file.toRealPath().startsWith(root.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  private static Map<String, Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.collect(
          Collectors.toMap(
              entry -> FileNames.normal(String.valueOf(entry.getFileName())),
              entry -> entry,
              (one, other) -> one.compareTo(other) > 0 ? one : other));
    } catch (IOException | UncheckedIOException e) {
      return Map.of();
    }
  }
}
