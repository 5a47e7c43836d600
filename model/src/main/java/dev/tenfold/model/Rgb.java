package dev.tenfold.model;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A colour in linear light, with 1 as white. Brighter values are allowed.
 *
 * <p>It also has an {@link #opacity()}, which is no component of the record but counts in {@link
 * #equals}. The constructor makes an opaque colour.
 */
public record Rgb(double r, double g, double b) {
  private static final Double OPAQUE = 1.0;
  private static final WeakIdentityMap<Rgb, Double> OPACITIES = new WeakIdentityMap<>();

  public static final Rgb BLACK = new Rgb(0, 0, 0);
  public static final Rgb WHITE = new Rgb(1, 1, 1);

  /** The colour of a solid that has none and inherits no paint. */
  public static final Rgb GREY = new Rgb(0.5, 0.5, 0.5);

  private static final Pattern HEX = Pattern.compile("#((\\p{XDigit}{3}){1,2}|\\p{XDigit}{8})");

  public Rgb {
    Checks.notNegative("a colour", r);
    Checks.notNegative("a colour", g);
    Checks.notNegative("a colour", b);
  }

  /** Reads {@code #rrggbb} or {@code #rgb} in sRGB, or {@code #rrggbbaa} with an opacity. */
  public static Rgb hex(String text) {
    if (!HEX.matcher(text).matches()) {
      throw new SceneException(
          "\"" + text + "\" is not a colour; write #rrggbb or #rgb, or #rrggbbaa for glass");
    }
    int digits = text.length() == 4 ? 1 : 2;
    double[] linear = new double[3];
    for (int i = 0; i < 3; i++) {
      int value = HexFormat.fromHexDigits(text, 1 + i * digits, 1 + (i + 1) * digits);
      linear[i] = decode((digits == 1 ? value * 17 : value) / 255.0);
    }
    double opacity = text.length() == 9 ? HexFormat.fromHexDigits(text, 7, 9) / 255.0 : 1;
    return new Rgb(linear[0], linear[1], linear[2]).withOpacity(opacity);
  }

  /** The nearest {@code #rrggbb}, or {@code #rrggbbaa} if it is not opaque. */
  public String toHex() {
    byte[] bytes = {toByte(r), toByte(g), toByte(b), (byte) Math.round(opacity() * 255)};
    return "#" + HexFormat.of().formatHex(bytes, 0, isOpaque() ? 3 : 4);
  }

  /**
   * From 0 to 1, and not multiplied into the channels. A solid whose colour or paint has less than
   * 1 is glass; no other use of a colour heeds it.
   */
  public double opacity() {
    return OPACITIES.getOrDefault(this, OPAQUE);
  }

  public boolean isOpaque() {
    return opacity() == 1;
  }

  public Rgb withOpacity(double opacity) {
    if (!(opacity >= 0 && opacity <= 1)) {
      throw new SceneException("an opacity must be from 0 to 1, not " + opacity);
    }
    if (opacity == opacity()) {
      return this;
    }
    Rgb copy = new Rgb(r, g, b);
    return opacity == 1 ? copy : OPACITIES.attach(copy, Math.abs(opacity));
  }

  /** The colour at {@code t} on the way from this one (0) to {@code other} (1). */
  public Rgb mix(Rgb other, double t) {
    double opacity = opacity();
    return new Rgb(r * (1 - t) + other.r * t, g * (1 - t) + other.g * t, b * (1 - t) + other.b * t)
        .withOpacity(Math.max(0, Math.min(1, opacity + (other.opacity() - opacity) * t)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rgb that
        && Double.compare(r, that.r) == 0
        && Double.compare(g, that.g) == 0
        && Double.compare(b, that.b) == 0
        && opacity() == that.opacity();
  }

  @Override
  public int hashCode() {
    int channels = 31 * (31 * Double.hashCode(r) + Double.hashCode(g)) + Double.hashCode(b);
    return isOpaque() ? channels : 31 * channels + Double.hashCode(opacity());
  }

  @Override
  public String toString() {
    String glass = isOpaque() ? "" : ", opacity=" + opacity();
    return "Rgb[r=" + r + ", g=" + g + ", b=" + b + glass + "]";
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
