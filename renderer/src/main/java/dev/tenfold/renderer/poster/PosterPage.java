package dev.tenfold.renderer.poster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.model.file.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page that shows a poster. It needs nothing but the tiles, so it works without a server. */
final class PosterPage {
  private static final String SIGNATURE = "<meta name=\"generator\" content=\"Tenfold\">";
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  private PosterPage() {}

  /** Names go only into text and quoted attributes, and never into the script. */
  static String html(String title, String folderName, Pyramid pyramid) {
    Map<String, Object> values =
        Map.of(
            "title", title,
            "folder", URLEncoder.encode(folderName, UTF_8).replace("+", "%20"),
            "width", pyramid.width(),
            "height", pyramid.height(),
            "tile", Pyramid.TILE,
            "finest", pyramid.finest());
    return BLANK
        .matcher(template())
        .replaceAll(
            blank -> Matcher.quoteReplacement(escaped(String.valueOf(values.get(blank.group(1))))));
  }

  /** Whether a file is the page of some poster, and not one of the user's. */
  static boolean isPage(Path file) {
    return new String(AtomicFile.read(file), UTF_8).contains(SIGNATURE);
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(c -> "<>&\"'".indexOf(c) < 0 ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  private static String template() {
    try (InputStream in = PosterPage.class.getResourceAsStream("page.html")) {
      return new String(Objects.requireNonNull(in, "page.html").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
