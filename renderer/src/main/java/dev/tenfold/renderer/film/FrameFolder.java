package dev.tenfold.renderer.film;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.internal.job.Fingerprint;
import dev.tenfold.renderer.internal.job.Folders;
import dev.tenfold.renderer.internal.job.SavedPngs;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The numbered frames of one film. A hidden file, the mark, says whose they are: it is named after
 * the film's fingerprint, and holds Tenfold's version. Several processes may fill the same folder
 * at once.
 */
final class FrameFolder implements Serializable {
  private static final long serialVersionUID = 1;

  private static final String MARK = ".tenfold-film-";
  private static final Pattern MARKS = Pattern.compile("\\.tenfold-film-[0-9a-f]+");
  private static final Pattern FRAMES = Pattern.compile("frame-\\d{5,}\\.(png|pfm)");

  /** The version that left its marks empty. */
  private static final String EMPTY_MARK = "0.1.0";

  /** What {@link AtomicFile} leaves behind when it is killed. */
  private static final Pattern DRAFTS = Pattern.compile("\\.tenfold-[0-9a-f]+\\.part");

  private final String name;
  private final String absoluteName;
  private final String mark;
  private final String ending;
  private final int digits;
  private transient boolean isNear = true;

  FrameFolder(Path folder, FrameRenderer frames) {
    name = folder.toString();
    absoluteName = folder.toAbsolutePath().toString();
    mark = MARK + frames.fingerprint();
    ending = frames.ending;
    digits = Math.max(5, Integer.toString(frames.count - 1).length());
  }

  /** As the user named it, but on another machine by its whole path. */
  Path path() {
    return Path.of(isNear ? name : absoluteName);
  }

  /** Makes the folder this film's. Frames of another are an error, or with consent are deleted. */
  void claim(boolean overwrite) {
    Folders.create(path());
    // Frames are listed before marks, because a process that starts too writes its mark first.
    List<Path> frames = Folders.list(path(), FRAMES);
    List<Path> marks = Folders.list(path(), MARKS);
    Path own = path().resolve(mark);
    if (marks.equals(List.of(own))) {
      return;
    }
    if (!frames.isEmpty() && !overwrite) {
      checkVersion(path());
      throw new SceneException(
          path()
              + ": holds frames of another scene or other settings;"
              + " choose another folder, or replace them with --overwrite");
    }
    marks.stream().filter(other -> !other.equals(own)).forEach(Folders::delete);
    frames.forEach(Folders::delete);
    try {
      // In place, since processes that start together all write the same.
      Files.writeString(own, Fingerprint.VERSION + "\n", UTF_8, CREATE, WRITE);
    } catch (IOException e) {
      throw Folders.fault(path(), "write", e);
    }
    if (Folders.list(path(), MARKS).size() > 1) {
      Folders.delete(own);
      throw new SceneException(path() + ": another film is being rendered into it");
    }
  }

  /** Throws if the folder has frames that another version of Tenfold drew. */
  static void checkVersion(Path folder) {
    Optional<String> other = otherVersion(folder);
    if (other.isPresent()) {
      throw new SceneException(
          (folder
                  + ": holds frames by Tenfold "
                  + other.get()
                  + ", and this is "
                  + Fingerprint.VERSION)
              + "; finish the film with that version, choose another name, or start again with --overwrite");
    }
  }

  /** The version that drew the folder's frames, if it has any and that is not this one. */
  static Optional<String> otherVersion(Path folder) {
    return Folders.list(folder, MARKS).stream()
        .map(
            mark -> new String(AtomicFile.read(mark), UTF_8).lines().findFirst().orElse(EMPTY_MARK))
        .filter(version -> !version.equals(Fingerprint.VERSION))
        .findFirst()
        .filter(version -> !Folders.list(folder, FRAMES).isEmpty());
  }

  private void checkOwned() {
    if (!Files.exists(path().resolve(mark))) {
      throw new SceneException(
          path() + ": was removed, taken over by another film, or is not shared with this machine");
    }
  }

  private Path file(int frame) {
    return path().resolve(String.format(Locale.ROOT, "frame-%0" + digits + "d%s", frame, ending));
  }

  boolean has(int frame) {
    return file(frame).toFile().length() > 0;
  }

  void save(int frame, byte[] bytes) {
    checkOwned();
    AtomicFile.write(file(frame), out -> out.write(bytes));
  }

  /** A PNG frame's pixels. */
  int[] read(int frame, int width, int height) {
    byte[] bgr = SavedPngs.read(file(frame), width, height);
    int[] pixels = new int[width * height];
    for (int i = 0, at = 0; i < pixels.length; i++, at += 3) {
      pixels[i] = ((bgr[at + 2] & 255) << 16) | ((bgr[at + 1] & 255) << 8) | (bgr[at] & 255);
    }
    return pixels;
  }

  /** Removes what killed processes left half written. Only for a folder that no one is filling. */
  void sweep() {
    Folders.list(path(), DRAFTS).forEach(Folders::delete);
  }
}
