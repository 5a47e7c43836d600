package dev.tenfold.renderer.internal.job;

import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Work on folders, with each fault as one line. */
public final class Folders {
  private Folders() {}

  public static void create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw fault(folder, "make the folder", e);
    }
  }

  public static List<Path> list(Path folder, Pattern names) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> names.matcher(file.getFileName().toString()).matches()).toList();
    } catch (IOException e) {
      throw fault(folder, "read the folder", e);
    }
  }

  /** Deletes a file, or a folder if it is empty. */
  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (DirectoryNotEmptyException e) {
      // What is still in it is not ours.
    } catch (IOException e) {
      throw fault(file, "delete", e);
    }
  }

  public static SceneException fault(Path file, String verb, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof FileAlreadyExistsException) {
      cause = "a file is in the way";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new SceneException(file + ": cannot " + verb + ": " + (cause == null ? e : cause), e);
  }
}
