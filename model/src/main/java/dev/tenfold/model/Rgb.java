package dev.tenfold.model;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** A colour in linear light, with 1 as white. Brighter values are allowed. */
public record Rgb(double r, double g, double b) {
  public static final Rgb BLACK = new Rgb(0, 0, 0);
  public static final Rgb WHITE = new Rgb(1, 1, 1);

  /** The colour of a solid that has none and inherits no paint. */
  public static final Rgb GREY = new Rgb(0.5, 0.5, 0.5);

  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}){1,2}");

  public Rgb {
    Checks.notNegative("a colour", r);
    Checks.notNegative("a colour", g);
    Checks.notNegative("a colour", b);
  }

  /** Reads {@code #rrggbb} or {@code #rgb}, in sRGB. */
  public static Rgb hex(String text) {
    if (!HEX.matcher(text).matches()) {
      throw new SceneException("\"" + text + "\" is not a colour; write #rrggbb or #rgb");
    }
    int digits = text.length() / 3;
    double[] linear = new double[3];
    for (int i = 0; i < 3; i++) {
      int value = HexFormat.fromHexDigits(text, 1 + i * digits, 1 + (i + 1) * digits);
      linear[i] = decode((digits == 1 ? value * 17 : value) / 255.0);
    }
    return new Rgb(linear[0], linear[1], linear[2]);
  }

  /** The nearest {@code #rrggbb}. */
  public String toHex() {
    return "#" + HexFormat.of().formatHex(new byte[] {toByte(r), toByte(g), toByte(b)});
  }

  /** The colour at {@code t} on the way from this one (0) to {@code other} (1). */
  public Rgb mix(Rgb other, double t) {
    return new Rgb(r * (1 - t) + other.r * t, g * (1 - t) + other.g * t, b * (1 - t) + other.b * t);
  }

  /** From an sRGB value in 0..1 to linear light. */
  public static double decode(double srgb) {
    // StrictMath, so that a file means the same bits on every machine.
    return srgb <= 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4);
  }

  /** From linear light to an sRGB value, clamped to 0..1. */
  public static double encode(double linear) {
    double c = Math.max(0, Math.min(1, linear));
    return c <= 0.0031308 ? 12.92 * c : 1.055 * StrictMath.pow(c, 1 / 2.4) - 0.055;
  }

  private static byte toByte(double linear) {
    return (byte) Math.round(encode(linear) * 255);
  }
}
