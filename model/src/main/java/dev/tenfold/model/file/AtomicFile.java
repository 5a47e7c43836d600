package dev.tenfold.model.file;

import dev.tenfold.model.SceneException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: a failure or a kill leaves the old one as it was. Every fault
 * is a {@link SceneException} that names the file and the cause.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final long MOST_BYTES = Integer.MAX_VALUE - 8;

  /** What goes into a file. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes beside the file, and renames the result over it. Links and permissions are kept. */
  public static void write(Path file, Content content) {
    try {
      Path target = target(file);
      Path draft = createDraft(target);
      try {
        fill(draft, content);
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw fault(file, "write", e);
    } catch (UncheckedIOException e) {
      throw fault(file, "write", Objects.requireNonNull(e.getCause()));
    }
  }

  /** Throws now what {@link #write} would throw about the file's place after long work. */
  public static void checkWritable(Path file) {
    try {
      Files.delete(createDraft(target(file)));
    } catch (IOException e) {
      throw fault(file, "write", e);
    }
  }

  /** All of a file's bytes. */
  public static byte[] read(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new IOException("it is larger than 2 GB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw fault(file, "read", e);
    }
  }

  private static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IOException("it is not a plain file");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    return target;
  }

  private static Path createDraft(Path target) throws IOException {
    // Not createTempFile, which would make the result private to its owner.
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(target.resolveSibling(".tenfold-" + random + ".part"));
  }

  private static void fill(Path draft, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
      content.writeTo(out);
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    var view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      var old = Files.getPosixFilePermissions(target);
      if (!old.equals(view.readAttributes().permissions())) {
        view.setPermissions(old);
      }
    }
  }

  static SceneException fault(Path file, String verb, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (cause == null) {
      cause = e.getClass().getSimpleName();
    }
    return new SceneException(file + ": cannot " + verb + ": " + cause, e);
  }
}
