package dev.tenfold.editor.internal.ui;

import dev.tenfold.model.Rgb;
import org.jspecify.annotations.Nullable;

/** Colours as the user reads and types them. */
final class Colors {
  private Colors() {}

  /** As {@code #rrggbb} where that is exact, and else as three numbers in linear light. */
  static String text(@Nullable Rgb color) {
    if (color == null) {
      return "";
    }
    return Rgb.hex(color.toHex()).equals(color)
        ? color.toHex()
        : Words.exact(color.r()) + " " + Words.exact(color.g()) + " " + Words.exact(color.b());
  }

  static Rgb parse(String typed) {
    String[] parts = typed.split(typed.matches(".*[;\\s].*") ? "\\s*;\\s*|,?\\s+" : ",", -1);
    if (parts.length == 3) {
      return new Rgb(Numbers.parse(parts[0]), Numbers.parse(parts[1]), Numbers.parse(parts[2]));
    }
    return Rgb.hex(typed.matches("(\\p{XDigit}{3}){1,2}") ? "#" + typed : typed);
  }
}
