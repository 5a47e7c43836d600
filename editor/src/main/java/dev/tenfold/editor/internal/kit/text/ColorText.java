package dev.tenfold.editor.internal.kit.text;

import dev.tenfold.model.Rgb;
import org.jspecify.annotations.Nullable;

/** Colours as the user reads and types them. */
public final class ColorText {
  private ColorText() {}

  /**
   * As {@code #rrggbb} where that is exact, and else as three numbers in linear light; then any
   * opacity.
   */
  public static String text(@Nullable Rgb color) {
    if (color == null) {
      return "";
    }
    return Rgb.hex(color.toHex()).equals(color)
        ? color.toHex()
        : DisplayText.exact(color.r())
            + " "
            + DisplayText.exact(color.g())
            + " "
            + DisplayText.exact(color.b())
            + (color.isOpaque() ? "" : " " + DisplayText.exact(color.opacity()));
  }

  public static Rgb parse(String typed) {
    String[] parts = typed.split(typed.matches(".*[;\\s].*") ? "\\s*;\\s*|,?\\s+" : ",", -1);
    if (parts.length == 3 || parts.length == 4) {
      return new Rgb(
              NumberParser.parse(parts[0]),
              NumberParser.parse(parts[1]),
              NumberParser.parse(parts[2]))
          .withOpacity(parts.length == 4 ? NumberParser.parse(parts[3]) : 1);
    }
    return Rgb.hex(typed.matches("(\\p{XDigit}{3}){1,2}|\\p{XDigit}{8}") ? "#" + typed : typed);
  }
}
