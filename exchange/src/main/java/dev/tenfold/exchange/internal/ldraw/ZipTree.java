package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file, which is left packed. */
final class ZipTree implements FileTree, AutoCloseable {
  /** A small zip can unpack to more than any memory. */
  private static final long MOST_UNPACKED = 1L << 30;

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private long unpacked;

  private ZipTree(ZipFile zip) {
    this.zip = zip;
    try {
      zip.stream().filter(entry -> !entry.isDirectory()).forEach(this::index);
    } catch (IllegalArgumentException e) {
      close();
      throw new SceneException("the zip file is damaged", e);
    }
  }

  private void index(ZipEntry entry) {
    String path = FileNames.confined(FileNames.normal(entry.getName()));
    // The Finder adds a hidden twin of each file.
    if (path != null && !FileNames.lastStep(path).startsWith("._")) {
      entries.putIfAbsent(path, entry);
    }
  }

  /** The message of a fault is the bare reason. */
  static ZipTree open(Path file) {
    try {
      try {
        return new ZipTree(new ZipFile(file.toFile()));
      } catch (ZipException e) {
        // Windows writes names in the code page of DOS.
        return new ZipTree(new ZipFile(file.toFile(), Charset.forName("IBM437")));
      }
    } catch (IOException e) {
      throw new SceneException("not a zip file that can be read: " + e.getMessage(), e);
    }
  }

  Set<String> paths() {
    return entries.keySet();
  }

  @Override
  public boolean has(String path) {
    return entries.containsKey(path);
  }

  @Override
  public byte[] read(String path) {
    ZipEntry entry = Objects.requireNonNull(entries.get(path));
    if (unpacked > MOST_UNPACKED) {
      throw new SceneException("the zip file unpacks to more than the limit of 1 GB");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = FileTree.readAll(in, entry.getSize());
      unpacked += bytes.length;
      return bytes;
    } catch (IOException e) {
      throw new SceneException("the zip file is damaged: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
