package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's poster, and its page in a real browser. */
class PosterTest {
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;

  @TempDir Path folder;

  /**
   * 4000 × 2000 pixels: red, then blue, and at (3072, 1024), where four tiles meet, a green dot.
   */
  private Path page(String name, String camera) throws IOException {
    Path scene =
        Files.writeString(
            folder.resolve("flag.json"),
            """
        {"format": "tenfold-scene", "version": 1, "root": "flag", "ambient": 1, "lights": [],
         "cameras": {"%s": {"eye": [2000, 1000, 5], "target": [2000, 1000, 0], "height": 2000}},
         "volumes": {"box": {}, "flag": {"size": [4000, 2000, 1], "children": [
           {"volume": "box", "scale": [2000, 2000, 1], "paint": "#ff0000"},
           {"volume": "box", "at": [2000, 0, 0], "scale": [2000, 2000, 1], "paint": "#0000ff"},
           {"volume": "box", "at": [3067, 971, 0], "scale": [10, 10, 1], "paint": "#00ff00"}]}}}
        """
                .formatted(camera.replace("\"", "\\\"")));
    Path dzi = folder.resolve(name + ".dzi");
    String out = Call.ok("render", scene, "--camera", camera, "--size", "4000x2000", "-o", dzi);
    return Path.of(out.strip());
  }

  private Browser open(Path page, String place) throws Exception {
    return Browser.open(page.toUri() + place, Files.createTempDirectory(folder, "browser"));
  }

  private static long greenPixels(BufferedImage screen) {
    int width = screen.getWidth();
    return IntStream.of(screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width))
        .filter(pixel -> pixel == GREEN)
        .count();
  }

  @Test
  void thePageShowsAllOfThePosterAndNamesStayText() throws Exception {
    String camera = "</title></h1>\"><script>document.body.remove()</script>$1{{tile}}";
    Browser shown = open(page("a b#%20&'+", camera), "");
    assertThat(shown.document())
        .contains("&lt;script&gt;document.body.remove()&lt;/script&gt;$1{{tile}}</h1>")
        .doesNotContain("<h1></h1>");
    BufferedImage screen = shown.screen();
    int[] row = screen.getRGB(0, screen.getHeight() / 3, 800, 1, null, 0, 800);
    assertThat(IntStream.range(0, 399).map(x -> row[x])).containsOnly(RED);
    assertThat(IntStream.range(401, 800).map(x -> row[x])).containsOnly(BLUE);
  }

  @Test
  void anAddressKeepsAPlaceAndTilesJoinAtAnyZoom() throws Exception {
    Path page = page("a", "plan");
    assertThat(greenPixels(open(page, "#3072,1024,1").screen())).isEqualTo(10 * 10);
    assertThat(greenPixels(open(page, "#3070.3,1020.1,7.4").screen()))
        .isBetween(73L * 73, 75L * 75);
  }

  @Test
  void keysWheelAndDraggingMoveTheView() throws Exception {
    Path page = page("a", "plan");
    Files.writeString(
        page,
        """
        <script>
        const middle = {clientX: innerWidth / 2, clientY: innerHeight / 2, bubbles: true};
        dispatchEvent(new KeyboardEvent("keydown", {key: "1"}));
        canvas.dispatchEvent(new PointerEvent("pointerdown", {clientX: 1072, clientY: 24}));
        dispatchEvent(new PointerEvent("pointermove", {clientX: 0, clientY: 0}));
        dispatchEvent(new PointerEvent("pointerup"));
        canvas.dispatchEvent(new WheelEvent("wheel", {...middle, deltaY: -240}));
        document.querySelector("button[value='+']").click();
        setTimeout(() => document.title = location.hash, 1000);
        </script>
        """,
        StandardOpenOption.APPEND);
    Browser shown = open(page, "");
    assertThat(shown.document())
        .containsPattern("<title>#3072,102[34][.\\d]*,4</title>")
        .contains(">400%</output>");
    assertThat(greenPixels(shown.screen())).isEqualTo(40 * 40);
  }

  @ParameterizedTest
  @CsvSource({
    "a.dzi, --size=1048577x10, 1 to 1048576 a side",
    "a.png, --size=40000x10, 1 to 32768 a side",
    "a.dzi, --renderer=rays, not for a poster",
    "a.dzi, --bits=16, not for a poster",
    "a.dzi, --background=transparent, needs a .png"
  })
  void whatCannotBeDoneIsAWrongCall(String name, String option, String cause) {
    Call call = Call.of("render", "starter", "-o", folder.resolve(name), option);
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
