package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.Rgb;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the colours' numbers mean: the library's {@code LDConfig.ldr}, and else a built-in table.
 */
final class ColorTable {
  private static final int EDGE = 24;
  private static final int FIRST_CLEAR = 32;
  private static final int FIRST_DITHERED = 256;

  /** The first LDraw had so many plain colours, and made all others of them. */
  private static final int PLAIN = 16;

  /** The colours that are common in sets, as code#rrggbb, with an opacity for clear ones. */
  private static final String BUILT_IN =
      """
      0#1b2a34 1#1e5aa8 2#00852b 3#069d9f 4#b40000 5#d3359d 6#543324 7#8a928d 8#545955 9#97cbd9
      10#58ab41 11#00aaa4 12#f06d61 13#f6a9bb 14#fac80a 15#f4f4f4 17#add9a8 18#ffd67f 19#d7ba8c
      20#afbed6 22#671f81 23#0e3e9a 25#d67923 26#901f76 27#a5ca18 28#897d62 29#ff9ecd 30#a06eb9
      31#cda4de 68#fdc383 69#8a12a8 70#5f3109 71#969696 72#646464 73#7396c8 74#7fc475 77#fecccf
      78#ffc995 80#767676 82#dbac34 84#aa7d55 85#441a91 86#7b5d41 87#3e3c39 89#1c58a7 92#bb805a
      110#26469a 115#b7d425 118#9cd6cc 134#764d3b 135#a0a0a0 142#deac66 148#484d48 151#c8c8c8
      179#898788 191#fcac00 212#9dc3f7 216#872b17 226#ffec6c 232#77c9d8 256#1b2a34 272#19325a
      288#00451a 297#aa7f2e 308#352100 313#abd9ff 320#720012 321#469bc3 322#68c3e2 323#d3f2ea
      326#e2f99a 330#77774e 334#dfc176 335#88605e 353#ff6d77 366#d86d2c 373#75657d 375#8a928d
      378#708e7c 379#70819a 383#cecece 450#d27744 462#f58624 484#91501c 493#656761 494#d0d0d0
      495#ae7a59 496#969696 503#bcb4a5 511#f4f4f4
      32#000000d2 33#0020a080 34#23784180 35#56e64680 36#c91a0980 37#df669580 38#ff800d80
      39#c1dff080 40#635f5280 41#559ab780 42#c0ff0080 43#aee9ef80 44#96709f80 45#fc97ac80
      46#f5cd2f80 47#fcfcfc80 52#a5a5cb80 54#dab00080 57#f08f1c80
      """;

  private final Map<Integer, Rgb> colors = new HashMap<>();
  private final Set<Integer> undefined = new TreeSet<>();

  ColorTable(Map<Integer, Rgb> configured) {
    Pattern.compile("(\\d+)(#\\w+)")
        .matcher(BUILT_IN)
        .results()
        .forEach(entry -> colors.put(Integer.valueOf(entry.group(1)), Rgb.hex(entry.group(2))));
    colors.putAll(configured);
    colors.put(EDGE, Rgb.hex("#333333"));
  }

  /**
   * Null for the colour that is inherited.
   *
   * @param scope what the files above have defined
   */
  @Nullable Rgb of(ColorCode color, Map<Integer, Rgb> scope) {
    if (!color.isOpen()) {
      return color.value();
    }
    Rgb known = scope.getOrDefault(color.code(), colors.get(color.code()));
    return known != null ? known : madeOfPlain(color.code());
  }

  private Rgb madeOfPlain(int code) {
    int dithered = code - FIRST_DITHERED;
    if (dithered >= 0 && dithered < PLAIN * PLAIN) {
      return plain(dithered / PLAIN).mix(plain(dithered % PLAIN), 0.5);
    }
    if (code >= FIRST_CLEAR && code < FIRST_CLEAR + PLAIN) {
      return plain(code - FIRST_CLEAR).withOpacity(0.5);
    }
    undefined.add(code);
    return Rgb.GREY;
  }

  private Rgb plain(int code) {
    return Objects.requireNonNull(colors.get(code));
  }

  void report(Omissions omissions) {
    undefined.forEach(code -> omissions.add("colour", code.toString(), "not defined, so grey"));
  }
}
