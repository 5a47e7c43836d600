package dev.tenfold.renderer.internal.filter;

import dev.tenfold.model.SceneException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bunker's weighting table: a grid of weights, the top row first, each level over its cell. */
public record WeightTable(int width, int height, List<List<Double>> rows) implements Weighting {
  private static final int MOST_PIXELS = 4;
  private static final int MOST_PIECES = 64;
  private static final Pattern SIZE =
      Pattern.compile("(?i)pixels\\s+(\\d{1,3})\\s*x\\s*(\\d{1,3})\\W*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  public WeightTable {
    rows = rows.stream().map(List::copyOf).toList();
    if (Math.min(width, height) < 1 || Math.max(width, height) > MOST_PIXELS) {
      throw new SceneException("a table spans 1 to " + MOST_PIXELS + " pixels each way");
    }
    double sum = rows.stream().flatMap(List::stream).mapToDouble(w -> w).sum();
    if (!(sum > Double.MIN_NORMAL && Double.isFinite(sum))) {
      throw new SceneException("the weights must add up to a finite number above 0");
    }
    if (pieces(width, height, rows) > MOST_PIECES) {
      throw new SceneException(
          "the table is too fine: its grid may cut a pixel " + MOST_PIECES + " times each way");
    }
  }

  /** Reads rows of numbers. They span two pixels each way, unless a line says "pixels WxH". */
  public static WeightTable parse(byte[] file) {
    int[] size = {2, 2};
    List<List<Double>> rows = new ArrayList<>();
    List<String> lines = decode(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("#.*|\"", "").replace('\u00a0', ' ').strip();
      Matcher pixels = SIZE.matcher(line);
      if (pixels.matches()) {
        size = new int[] {Integer.parseInt(pixels.group(1)), Integer.parseInt(pixels.group(2))};
      } else if (!line.matches("[\\s,;]*")) {
        try {
          rows.add(row(line, rows));
        } catch (SceneException e) {
          throw e.at("line " + (i + 1));
        }
      }
    }
    return new WeightTable(size[0], size[1], rows);
  }

  private static String decode(byte[] file) {
    boolean wide = file.length > 1 && file[0] + file[1] == (byte) 0xfe + (byte) 0xff;
    return new String(file, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replace("\ufeff", "");
  }

  private static List<Double> row(String line, List<List<Double>> above) {
    // Where something else parts the numbers, a comma between digits is a decimal one.
    boolean decimalCommas = line.matches(".*\\d(\\s*;\\s*|\\s+)[-+\\d].*") && !line.contains(".");
    String plain = decimalCommas ? line.replaceAll("(?<=\\d),(?=\\d)", ".") : line;
    List<Double> row = new ArrayList<>();
    for (String word : plain.replaceFirst("[\\s,;]+$", "").split("\\s*[,;]\\s*|\\s+", -1)) {
      if (!NUMBER.matcher(word).matches()) {
        throw new SceneException("\"" + word + "\" is not a number");
      }
      row.add(Double.parseDouble(word));
    }
    if (!above.isEmpty() && row.size() != above.get(0).size()) {
      throw new SceneException(
          row.size() + " weights, but the first row has " + above.get(0).size());
    }
    return row;
  }

  @Override
  public int pieces() {
    return (int) pieces(width, height, rows);
  }

  /** The coarsest square grid in a pixel that has all the table's lines. */
  private static long pieces(int width, int height, List<List<Double>> rows) {
    long across = rows.get(0).size() / gcd(rows.get(0).size(), width);
    long down = rows.size() / gcd(rows.size(), height);
    return across * down / gcd(across, down);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  @Override
  public double at(double x, double y) {
    List<Double> row = rows.get(cell(y / height, rows.size()));
    return row.get(cell(x / width, row.size()));
  }

  private static int cell(double fromCentre, int count) {
    return Math.min(count - 1, (int) ((fromCentre + 0.5) * count));
  }
}
