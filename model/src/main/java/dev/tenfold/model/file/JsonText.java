package dev.tenfold.model.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.HexFormat;

/** Finds the encoding of a JSON file: UTF-8, -16 or -32, with or without a byte order mark. */
final class JsonText {
  /** Stands for bytes that are not text. No name may hold it, but a comment may. */
  private static final String NOT_TEXT = String.valueOf(Character.MAX_LOW_SURROGATE);

  private JsonText() {}

  static Reader decode(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file, 1 << 16);
    in.mark(4);
    String start = HexFormat.of().formatHex(in.readNBytes(4));
    in.reset();
    // JSON starts with an ASCII character, so its zero bytes tell as much as a mark does.
    String[][] kinds = {
      {"UTF-32LE", "fffe0000", "..000000"},
      {"UTF-32BE", "0000feff", "000000.."},
      {"UTF-16LE", "fffe", "..00.*"},
      {"UTF-16BE", "feff", "00.*"}
    };
    String[] kind =
        Arrays.stream(kinds)
            .filter(k -> start.startsWith(k[1]) || start.matches(k[2]))
            .findFirst()
            .orElse(new String[] {"UTF-8", "efbbbf"});
    in.skipNBytes(start.startsWith(kind[1]) ? kind[1].length() / 2 : 0);
    return new InputStreamReader(
        in,
        Charset.forName(kind[0])
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(NOT_TEXT));
  }
}
