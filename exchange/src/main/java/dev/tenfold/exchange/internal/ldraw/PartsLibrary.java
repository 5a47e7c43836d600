package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.SceneException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The library of parts: a folder or a zip that holds {@code parts} and {@code p}. */
final class PartsLibrary implements AutoCloseable {
  private static final String VARIABLE = "LDRAWDIR";

  private static final List<String> FOLDERS =
      List.of("parts/", "p/", "unofficial/parts/", "unofficial/p/", "models/", "");

  private static final List<String> AT_HOME =
      List.of("ldraw", "LDraw", "Library/ldraw", ".local/share/ldraw", "Downloads/complete.zip");

  /** Where LDraw's installer, Linux distributions, LeoCAD and BrickLink Studio put theirs. */
  private static final List<String> ON_WINDOWS =
      List.of(
          "C:/Users/Public/Documents/LDraw",
          "C:/LDraw",
          "C:/Program Files/LDraw",
          "C:/Program Files (x86)/LDraw",
          "C:/Program Files/Studio 2.0/ldraw");

  private static final List<String> ELSEWHERE =
      List.of(
          "/usr/share/ldraw",
          "/usr/local/share/ldraw",
          "/usr/share/leocad/library.bin",
          "/Library/ldraw",
          "/Applications/Studio 2.0/ldraw");

  private final FileTree tree;
  private final Path place;

  /** The official zip holds all in one folder. */
  private final String top;

  private PartsLibrary(FileTree tree, Path place, String top) {
    this.tree = tree;
    this.place = place;
    this.top = top;
  }

  /** The places that are tried, in this order, when no library is given. */
  static List<Path> usualPlaces(Path model) {
    List<Path> places = new ArrayList<>();
    String named = System.getenv(VARIABLE);
    if (named != null && !named.isBlank()) {
      places.add(Path.of(named));
    }
    Path own = model.toAbsolutePath().normalize();
    for (int up = 0; up < 3 && own.getParent() != null; up++) {
      own = own.getParent();
      if ("ldraw".equalsIgnoreCase(String.valueOf(own.getFileName()))) {
        places.add(own);
      }
    }
    AT_HOME.forEach(name -> places.add(Path.of(System.getProperty("user.home"), name)));
    (System.getProperty("os.name").startsWith("Windows") ? ON_WINDOWS : ELSEWHERE)
        .forEach(name -> places.add(Path.of(name)));
    return places;
  }

  /** Says how to get a library. */
  static String advice(List<Path> tried) {
    return "there is no LDraw library: download complete.zip from https://library.ldraw.org, and"
        + (" give it as --library or " + VARIABLE + "; looked in ")
        + tried.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  static @Nullable PartsLibrary firstOf(List<Path> places) {
    for (Path place : places) {
      try {
        return open(place);
      } catch (SceneException e) {
        // The next place may have one.
      }
    }
    return null;
  }

  /** The message of a fault is the bare reason. */
  static PartsLibrary open(Path place) {
    if (Files.isDirectory(place)) {
      FolderTree folder = new FolderTree(place, true);
      for (String top : List.of("", "ldraw/")) {
        if (folder.hasFolder(top + "parts") || folder.hasFolder(top + "p")) {
          return new PartsLibrary(folder, place, top);
        }
      }
    } else if (Files.isRegularFile(place)) {
      ZipTree zip = ZipTree.open(place);
      Pattern inLibrary = Pattern.compile("((?:[^/]+/)??)(?:parts|p)/");
      for (String path : zip.paths()) {
        Matcher matcher = inLibrary.matcher(path);
        if (matcher.lookingAt() && !matcher.group(1).equals("unofficial/")) {
          return new PartsLibrary(zip, place, matcher.group(1));
        }
      }
      zip.close();
    } else {
      throw new SceneException("no such folder or file");
    }
    throw new SceneException("not an LDraw library: it has no folder \"parts\" or \"p\"");
  }

  FileTree tree() {
    return tree;
  }

  /** Where in the {@link #tree} names are looked for, in order. */
  List<String> folders() {
    return FOLDERS.stream().map(top::concat).toList();
  }

  @Override
  public String toString() {
    return place.toString();
  }

  @Override
  public void close() {
    if (tree instanceof ZipTree zip) {
      zip.close();
    }
  }
}
