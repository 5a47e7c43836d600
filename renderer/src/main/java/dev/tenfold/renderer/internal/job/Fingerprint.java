package dev.tenfold.renderer.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A hash of all that decides a film's frames or a poster's tiles, which is the same on every Java.
 */
public final class Fingerprint {
  /** Tenfold's, from the build. Another version may draw other pixels. */
  public static final String VERSION = readVersion();

  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+(E-?\\d+)?");

  private Fingerprint() {}

  public static String of(String version, byte[] scene, String settings) {
    // Java 19 changed the digits in which some numbers are printed.
    String exact =
        DECIMAL
            .matcher(settings)
            .replaceAll(number -> Double.toHexString(Double.parseDouble(number.group())));
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(scene);
      return HexFormat.of()
          .formatHex(digest.digest((version + " " + exact).getBytes(UTF_8)), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String readVersion() {
    try (InputStream in = Fingerprint.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in, "version.txt").readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
