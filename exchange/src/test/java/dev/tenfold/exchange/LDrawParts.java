package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small library of parts, written for the tests after the conventions of LDraw's. */
final class LDrawParts {
  static final String AS_IS = " 1 0 0 0 1 0 0 0 1 ";

  private static final String PRIMITIVE = "0 !LDRAW_ORG Primitive\n0 BFC CERTIFY CCW\n";

  private LDrawParts() {}

  /** A line that places a file, unturned. */
  static String place(String color, double x, double y, double z, String name) {
    return "1 " + color + " " + x + " " + y + " " + z + AS_IS + name + "\n";
  }

  static String place(String color, String name) {
    return place(color, 0, 0, 0, name);
  }

  /** By their paths. */
  static Map<String, String> library() {
    String cube =
        """
        4 16 -1 0 -1 1 0 -1 1 0 1 -1 0 1
        4 16 -1 1 -1 -1 1 1 1 1 1 1 1 -1
        4 16 -1 0 -1 -1 1 -1 1 1 -1 1 0 -1
        4 16 -1 0 1 1 0 1 1 1 1 -1 1 1
        4 16 -1 0 -1 -1 0 1 -1 1 1 -1 1 -1
        4 16 1 0 -1 1 1 -1 1 1 1 1 0 1
        """;
    String body = "1 16 0 0 0 10 0 0 0 24 0 0 0 10 cube.dat\n";
    String stud =
        "1 16 0 0 0 6 0 0 0 -4 0 0 0 6 4-4cyli.dat\n1 16 0 -4 0 6 0 0 0 1 0 0 0 6 4-4disc.dat\n";
    return Map.of(
        "LDConfig.ldr",
        """
        0 !COLOUR Red CODE 4 VALUE #FF0000 EDGE #333333
        0 !COLOUR Blue CODE 1 VALUE #0000FF EDGE #333333
        0 !COLOUR Glitter CODE 117 VALUE #00FF00 EDGE 0 ALPHA 51 MATERIAL GLITTER VALUE #123456 ALPHA 9
        """,
        "p/cube.dat",
        PRIMITIVE + cube,
        "p/4-4cyli.dat",
        PRIMITIVE
            + sides(
                0,
                16,
                i -> "4 16" + rim(i, 1, 0) + rim(i, 1, 1) + rim(i + 1, 1, 1) + rim(i + 1, 1, 0)),
        "p/4-4disc.dat",
        PRIMITIVE + sides(0, 16, i -> "3 16 0 0 0" + rim(i, 1, 0) + rim(i + 1, 1, 0)),
        "p/stud.dat",
        PRIMITIVE + stud,
        "parts/block.dat",
        "0 Block  1 x  1\n0 !LDRAW_ORG Part\n0 BFC CERTIFY CCW\n" + body,
        "parts/s/body.dat",
        "0 ~Body\n0 BFC CERTIFY CCW\n" + body,
        "parts/brick.dat",
        "0 Brick  1 x  1\n0 BFC CERTIFY CCW\n"
            + place("16", "s\\body.dat")
            + place("16", "stud.dat"));
  }

  /** A line for each of some of the 16 sides. */
  static String sides(int from, int to, IntFunction<String> line) {
    return IntStream.range(from, to).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** A corner of the 16-gon, with the library's four decimals. */
  static String rim(int corner, double radius, double y) {
    double angle = corner * Math.PI / 8;
    return String.format(
        Locale.ROOT, " %.4f %s %.4f", radius * Math.cos(angle), y, radius * Math.sin(angle));
  }

  static byte[] zip(String folder, Map<String, String> files, Charset names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(folder + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
