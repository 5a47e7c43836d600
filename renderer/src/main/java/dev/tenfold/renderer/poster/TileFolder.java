package dev.tenfold.renderer.poster;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.internal.job.Fingerprint;
import dev.tenfold.renderer.internal.job.Folders;
import dev.tenfold.renderer.internal.job.SavedPngs;
import dev.tenfold.renderer.poster.Pyramid.Tile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A poster's tiles, as {@code LEVEL/COLUMN_ROW.png}. A hidden file, the mark, says whose they are:
 * it is named after the poster's fingerprint.
 */
final class TileFolder {
  private static final String MARK = ".tenfold-poster-";
  private static final Pattern MARKS = Pattern.compile("\\.tenfold-poster-[0-9a-f]+");
  private static final Pattern LEVELS = Pattern.compile("\\d{1,2}");
  private static final Pattern TILES = Pattern.compile("\\d+_\\d+\\.(png|jpe?g)(\\.part)?");

  private final Path folder;
  private final Path mark;

  TileFolder(Path folder, String fingerprint) {
    this.folder = folder;
    mark = folder.resolve(MARK + fingerprint);
  }

  /**
   * Makes the folder this poster's. Tiles of another are an error, or with consent are deleted,
   * after the files that describe them.
   */
  void claim(Pyramid pyramid, boolean overwrite, List<Path> describers) {
    Folders.create(folder);
    if (!Files.exists(mark)) {
      List<Path> levels = Folders.list(folder, LEVELS);
      if (!overwrite && levels.stream().anyMatch(TileFolder::holdsAnything)) {
        throw new SceneException(
            folder
                + ": holds tiles of another scene, other settings or another version of Tenfold;"
                + " choose another name, or replace them with --overwrite");
      }
      describers.forEach(Folders::delete);
      Folders.list(folder, MARKS).forEach(Folders::delete);
      levels.forEach(TileFolder::deleteLevel);
      byte[] version = (Fingerprint.VERSION + "\n").getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(mark, out -> out.write(version));
    }
    for (int level = 0; level <= pyramid.finest(); level++) {
      Folders.create(folder.resolve(Integer.toString(level)));
    }
  }

  // A level may have millions of files, so these two never list it whole.
  private static boolean holdsAnything(Path level) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(level)) {
      return files.iterator().hasNext();
    } catch (IOException e) {
      throw Folders.fault(level, "read the folder", e);
    }
  }

  private static void deleteLevel(Path level) {
    try (DirectoryStream<Path> tiles =
        Files.newDirectoryStream(
            level, file -> TILES.matcher(file.getFileName().toString()).matches())) {
      tiles.forEach(Folders::delete);
    } catch (IOException e) {
      throw Folders.fault(level, "read the folder", e);
    }
    Folders.delete(level);
  }

  private Path file(Tile tile) {
    return folder.resolve(tile.level() + "/" + tile.column() + "_" + tile.row() + ".png");
  }

  boolean has(Tile tile) {
    return file(tile).toFile().length() > 0;
  }

  /**
   * Writes beside the tile and renames, so that a kill leaves no half of one. {@link AtomicFile}
   * would also search the folder and wait for the disk, for each of millions.
   */
  void save(Tile tile, Picture picture) {
    Path file = file(tile);
    if (!Files.exists(mark)) {
      throw new SceneException(folder + ": was removed, or taken over by another poster");
    }
    byte[] png = PictureFiles.toBytes(picture, file, Encoding.SRGB);
    try {
      Path part = Files.write(file.resolveSibling(file.getFileName() + ".part"), png);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Folders.fault(file, "write", e);
    }
  }

  /** A tile's sRGB codes: blue, green and red for each pixel, row after row. */
  byte[] read(Tile tile) {
    return SavedPngs.read(file(tile), tile.width(), tile.height());
  }
}
