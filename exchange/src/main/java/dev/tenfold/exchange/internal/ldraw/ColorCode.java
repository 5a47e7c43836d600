package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A colour as a line gives it.
 *
 * @param value null unless it is a direct colour, or one that the same file has defined
 */
record ColorCode(int code, @Nullable Rgb value) {
  static final int MAIN = 16;
  static final ColorCode INHERITED = new ColorCode(MAIN, null);

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,10}|(0[xX]|#)\\p{XDigit}{1,8}");
  private static final int FIRST_DIRECT = 0x2000000;
  private static final int END_OF_DIRECT = 0x8000000;

  /** Whether its meaning depends on the files above, or on the library. */
  boolean isOpen() {
    return value == null && code != MAIN;
  }

  static ColorCode parse(String word, Map<Integer, Rgb> local) {
    if (word.equals("16")) {
      return INHERITED;
    }
    int code = number(word);
    return new ColorCode(
        code, code >= FIRST_DIRECT && code < END_OF_DIRECT ? direct(code) : local.get(code));
  }

  /** In decimal or hexadecimal. Editors have written -1 for "unchanged", also without its sign. */
  static int number(String word) {
    if (!NUMBER.matcher(word).matches()) {
      throw new SceneException(SafeNames.quoted(word) + " is not a colour's number");
    }
    boolean hex = word.startsWith("#") || word.startsWith("0x") || word.startsWith("0X");
    int code = (int) (long) (hex ? Long.decode(word) : Long.valueOf(word));
    return code == -1 ? MAIN : code;
  }

  /** 0x2RRGGBB is opaque and 0x3RRGGBB clear; 0x4 to 0x7 dither two halves, each RGB or a hole. */
  private static Rgb direct(int code) {
    Rgb first = Rgb.hex("#%03x".formatted(code >> 12 & 0xfff));
    Rgb second = Rgb.hex("#%03x".formatted(code & 0xfff));
    return switch (code >> 24) {
      case 2 -> rgb(code);
      case 3 -> rgb(code).withOpacity(0.5);
      case 4 -> first.mix(second, 0.5);
      case 5 -> first.withOpacity(0.5);
      case 6 -> second.withOpacity(0.5);
      default -> first.withOpacity(0);
    };
  }

  /** From the low 24 bits. */
  static Rgb rgb(int bits) {
    return Rgb.hex("#" + HexFormat.of().toHexDigits(bits).substring(2));
  }
}
