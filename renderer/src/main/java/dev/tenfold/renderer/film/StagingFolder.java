package dev.tenfold.renderer.film;

import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;

import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.film.internal.Encoder;
import dev.tenfold.renderer.film.internal.FrameSequence;
import dev.tenfold.renderer.internal.job.Folders;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The folder beside a GIF or MP4 file that is being made. Each scene and choice of settings has a
 * folder of frames of its own in there, so a slip in an option costs none. It goes when the file is
 * done.
 */
final class StagingFolder {
  private static final Pattern OURS =
      Pattern.compile("[0-9a-f]{24}|draft-[0-9a-f]+|frame-\\d+\\.png|\\.tenfold-.*");

  private static final Pattern FILMS = Pattern.compile("[0-9a-f]{24}");

  private final Path output;
  private final boolean overwrite;
  private final Path folder;

  /** With {@code overwrite}, frames by another version of Tenfold are given up. */
  StagingFolder(Path output, boolean overwrite) {
    AtomicFile.checkWritable(output);
    this.output = output;
    this.overwrite = overwrite;
    folder = output.resolveSibling(output.getFileName() + ".frames");
  }

  Path folderFor(FrameRenderer frames) {
    Path own = folder.resolve(frames.fingerprint());
    if (!overwrite && !Files.isDirectory(own)) {
      films().forEach(FrameFolder::checkVersion);
    }
    create();
    return own;
  }

  private List<Path> films() {
    return Files.isDirectory(folder)
        ? Folders.list(folder, FILMS).stream().filter(Files::isDirectory).toList()
        : List.of();
  }

  /** What is to replace a private file is private too. */
  private void create() {
    try {
      var view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
      if (view != null
          && Files.exists(output)
          && Collections.disjoint(
              view.readAttributes().permissions(), EnumSet.of(GROUP_READ, OTHERS_READ))) {
        Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
    } catch (FileAlreadyExistsException e) {
      // An earlier run made it.
    } catch (IOException e) {
      throw Folders.fault(folder, "make the folder", e);
    }
    Folders.create(folder);
  }

  /** Replaces the output, unless something fails. */
  void encode(Encoder encoder, FrameSequence sequence) {
    create();
    // A new name, since the ffmpeg of a process that was killed may still be writing the last.
    Path draft =
        folder.resolve("draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      encoder.encode(sequence, draft);
      AtomicFile.write(output, out -> Files.copy(draft, out));
    } catch (IOException e) {
      throw Folders.fault(output, "write", e);
    } finally {
      Folders.delete(draft);
      Folders.delete(folder);
    }
    remove(folder);
  }

  private void remove(Path file) {
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
        && (overwrite || FrameFolder.otherVersion(file).isEmpty())) {
      Folders.list(file, OURS).forEach(this::remove);
    }
    Folders.delete(file);
  }
}
