package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one file on the disk, which as an MPD holds many. */
final class LDrawParser {
  /** No model is this large, and nested matrices of such numbers would overflow. */
  private static final double LARGEST = 1e15;

  /** In today's headers, and in the older ones such as "Official LCad Part". */
  private static final Pattern TYPE =
      Pattern.compile(
          "(lcad )?(unofficial_)?(4?8_)?(part|shortcut|(?<piece>sub-?part|primitive))\\b");

  private static final int MOST_FAULTS = 20;
  private static final int OPAQUE = 255;

  private final LineScanner line;
  private final List<LDrawFile> files = new ArrayList<>();

  /** Null between the blocks of an MPD. */
  private @Nullable LDrawFile file;

  private boolean titled;

  // The state of the back-face culling (BFC) extension.
  private boolean certified;
  private boolean clipping = true;
  private boolean clockwise;
  private boolean invertsNext;

  private LDrawParser(String path, byte[] bytes) {
    line = LineScanner.of(bytes);
    start(path);
  }

  /** The main model, and then the other blocks of an MPD. */
  static List<LDrawFile> parse(String path, byte[] bytes) {
    LDrawParser parser = new LDrawParser(path, bytes);
    while (parser.line.nextLine()) {
      parser.readLine();
    }
    List<LDrawFile> files = parser.files;
    // What comes before the first block is the main model if it draws, and else its header.
    if (files.size() > 1 && files.get(0).isEmpty()) {
      LDrawFile header = files.remove(0);
      header.colors.forEach(files.get(0).colors::putIfAbsent);
    }
    return files;
  }

  private void start(String path) {
    file = new LDrawFile(path);
    files.add(file);
    titled = false;
    certified = false;
    clipping = true;
    clockwise = false;
    invertsNext = false;
  }

  private void readLine() {
    String type = line.word();
    LDrawFile current = file;
    try {
      if (type.equals("0")) {
        readMeta();
      } else if (current != null && !type.isEmpty()) {
        readStatement(type, current);
      }
    } catch (SceneException e) {
      if (current != null && current.faults.size() < MOST_FAULTS) {
        current.faults.add("line " + line.lineNumber() + ": " + e.getMessage());
      }
    }
  }

  private void readStatement(String type, LDrawFile into) {
    boolean inverted = invertsNext;
    invertsNext = false;
    switch (type) {
      case "1" -> into.add(reference(color(into), inverted));
      case "3", "4" -> {
        ColorCode color = color(into);
        for (double[] corners : Quads.convex(points(type.equals("3") ? 3 : 4), clockwise)) {
          into.add(new Statement.Polygon(corners, color, certified && clipping));
        }
      }
      case "2", "5" -> {
        line.word();
        into.add(new Statement.EdgeLine(points(2), type.equals("5")));
      }
      default -> {
        // The specification has other lines ignored, such as those of the mail that held a file.
      }
    }
  }

  private ColorCode color(LDrawFile in) {
    return ColorCode.parse(line.word(), in.colors);
  }

  private Statement reference(ColorCode color, boolean inverted) {
    double[] at = points(1);
    double[] rows = points(3);
    String name = FileNames.normal(line.rest());
    if (name.isEmpty()) {
      throw new SceneException("the name of a file is missing");
    }
    // Reading the rows as points negated two columns; two rows must follow.
    Matrix4x3d matrix =
        Matrices.of(
            new Vector3d(rows[0], 0 - rows[3], 0 - rows[6]),
            new Vector3d(rows[1], 0 - rows[4], 0 - rows[7]),
            new Vector3d(rows[2], 0 - rows[5], 0 - rows[8]),
            new Vector3d(at));
    return new Statement.Reference(name, matrix, color, inverted, certified && clipping);
  }

  private double[] points(int count) {
    double[] points = new double[3 * count];
    for (int i = 0; i < points.length; i++) {
      double value = line.number();
      if (Math.abs(value) > LARGEST) {
        throw new SceneException(value + " is too large");
      }
      points[i] = i % 3 == 0 ? value : 0 - value;
    }
    return points;
  }

  private void readMeta() {
    String command = line.word();
    LDrawFile current = file;
    if (command.equals("FILE")) {
      startBlock(FileNames.normal(line.rest()));
    } else if (command.equals("NOFILE") || command.equals("!DATA")) {
      file = null;
    } else if (current != null && !command.isEmpty()) {
      boolean first = !titled && current.isEmpty();
      titled = true;
      if (!readCommand(command, current) && first) {
        current.title = (command + " " + line.rest()).strip().replaceAll("\\s+", " ");
      }
    }
  }

  private void startBlock(String name) {
    // An MPD that is pasted whole into another stands for its own first block.
    if (file != null && files.size() > 1 && file.isEmpty() && file.name.endsWith(".mpd")) {
      if (!file.name.equals(name)) {
        file.add(
            new Statement.Reference(name, new Matrix4x3d(), ColorCode.INHERITED, false, false));
      } else {
        files.remove(files.size() - 1);
      }
    }
    start(name);
  }

  private boolean readCommand(String command, LDrawFile into) {
    switch (command) {
      case "STEP", "ROTSTEP" -> into.endStep();
      case "BFC" -> readCulling();
      case "!COLOUR" -> readColor(into);
      case "COLOR", "COLOUR" -> readOldColor(into);
      case "BUFEXCHG" -> readBufferExchange(into);
      case "!TEXMAP" -> into.textured = true;
      case "!LDRAW_ORG", "LDRAW_ORG", "Unofficial", "Un-official", "Official" -> readType(into);
      default -> {
        return command.startsWith("!") || command.startsWith("//") || command.endsWith(":");
      }
    }
    return true;
  }

  private void readType(LDrawFile into) {
    String words = line.rest().toLowerCase(Locale.ROOT);
    Matcher type = TYPE.matcher(words);
    if (type.lookingAt()) {
      into.role = type.group("piece") == null ? LDrawFile.Role.PART : LDrawFile.Role.PIECE;
      into.flexible = words.contains("flexible_section");
    }
  }

  private void readCulling() {
    List<String> words = words();
    certified = !words.contains("NOCERTIFY") && (certified || words.contains("CERTIFY"));
    clockwise = words.contains("CW") || (clockwise && !words.contains("CCW"));
    clipping = words.contains("CLIP") || (clipping && !words.contains("NOCLIP"));
    invertsNext |= words.contains("INVERTNEXT");
  }

  private void readBufferExchange(LDrawFile into) {
    String buffer = line.word();
    switch (line.word()) {
      case "STORE" -> into.store(buffer);
      case "RETRIEVE" -> into.retrieve(buffer);
      default -> throw new SceneException("BUFEXCHG needs a letter, and STORE or RETRIEVE");
    }
  }

  private void readColor(LDrawFile into) {
    line.word();
    List<String> words = words();
    int material = words.indexOf("MATERIAL");
    List<String> own = material < 0 ? words : words.subList(0, material);
    Rgb value = ColorCode.rgb(ColorCode.number(after("VALUE", own)));
    double alpha = own.contains("ALPHA") ? LineScanner.finite(after("ALPHA", own)) : OPAQUE;
    define(ColorCode.number(after("CODE", own)), value, alpha, into);
  }

  private static String after(String tag, List<String> words) {
    int at = words.indexOf(tag);
    if (at < 0 || at + 1 == words.size()) {
      throw new SceneException("the colour has no " + tag);
    }
    return words.get(at + 1);
  }

  /** MLCad's and LDLite's: code, name, edge, and twice r, g, b and a. Else it is a comment. */
  private void readOldColor(LDrawFile into) {
    List<String> words = words();
    int red = words.size() - 8;
    if (red >= 3
        && words.get(0).matches("\\d{1,9}")
        && words.stream().skip(red).allMatch(word -> word.matches("\\d{1,3}"))) {
      int[] rgba = words.stream().skip(red).mapToInt(Integer::parseInt).toArray();
      Rgb value = ColorCode.rgb(rgba[0] << 16 | rgba[1] << 8 | rgba[2]);
      define(Integer.parseInt(words.get(0)), value, rgba[3], into);
    }
  }

  private static void define(int code, Rgb value, double alpha, LDrawFile into) {
    if (code != ColorCode.MAIN) {
      into.colors.put(code, value.withOpacity(Math.max(0, Math.min(1, alpha / OPAQUE))));
    }
  }

  /** The rest of the line, in upper case. Here a # starts no comment. */
  private List<String> words() {
    return List.of(line.rest().toUpperCase(Locale.ROOT).split("\\s+", -1));
  }
}
