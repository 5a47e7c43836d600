package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands inspect, check and filters. */
class InspectingTest {
  /** A white wall of 16 strips, each 4 units square, that fills half of the view {@code near}. */
  private static final String WALL =
      """
      {"format": "tenfold-scene", "version": 1, "root": "wall", "ambient": 1, "lights": [],
       "cameras": {
         "near": {"eye": [32, 2, 9], "target": [32, 2, 0], "height": 8},
         "far": {"eye": [32, 2, 9], "target": [32, 2, 0], "height": 128}},
       "films": {"away": {"keys": [{"time": 0, "camera": "near"}, {"time": 1, "camera": "far"}]}},
       "volumes": {
         "brick": {"size": [4, 4, 1], "color": "#ffffff"},
         "wall": {"size": [64, 4, 1], "children": [%s]}}}
      """
          .formatted(
              IntStream.range(0, 16)
                  .mapToObj(i -> "{\"volume\": \"brick\", \"at\": [" + 4 * i + ", 0, 0]}")
                  .collect(Collectors.joining(",")));

  @TempDir Path folder;
  private Path wall;

  @BeforeEach
  void writeTheWall() throws IOException {
    wall = Files.writeString(folder.resolve("wall.json"), WALL);
  }

  /** Every value of a JSON text by its pointer, such as {@code /error/psnr}. */
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser in = new JsonFactory().createParser(json)) {
      while (in.nextToken() != null) {
        if (in.currentToken().isScalarValue()) {
          values.put(in.getParsingContext().pathAsPointer().toString(), in.getText());
        }
      }
    }
    return values;
  }

  private Map<String, String> inspect(String options) throws IOException {
    Path report = folder.resolve("report.json");
    Call.ok(
        Stream.concat(Stream.of("inspect", wall, "-o", report), Stream.of(options.split(" ")))
            .toArray());
    return values(Files.readString(report));
  }

  @Test
  void theFiguresOfADroppedWall() throws IOException {
    Map<String, String> figures =
        inspect("--size 16x16 --fade clip --fade-range 9:10 --pixel 3,8 --sweep 1:2,30:40");
    assertThat(figures)
        .containsEntry("/truth", "off")
        .containsEntry("/shares/dropped", "0.5")
        .containsEntry("/error/brightness", "0.0")
        .containsEntry("/faded/0/volume", "brick")
        .containsEntry("/pixel/fragments/0/area", "1.0")
        .doesNotContainKey("/pixel/fragments/0/path")
        .containsEntry("/sweep/2/fade/rule", "paper")
        .containsEntry("/sweep/2/psnr", "120.0");
    assertThat(Double.parseDouble(figures.get("/error/psnr"))).isCloseTo(3.01, within(0.01));
    assertThat(figures.get("/sweep/3/psnr")).isEqualTo(figures.get("/error/psnr"));
  }

  @Test
  void aFilmsWorstFrameIsWhereTheBricksGo() throws IOException {
    Map<String, String> figures =
        inspect("--size 16x16 --fade clip --film away --fps 12 --volume 8");
    assertThat(figures)
        .containsKey("/film/frames/11/flicker")
        .containsEntry("/film/culprits/0/volume", "brick");
    assertThat(figures.get("/volume/gone/0")).isEqualTo(figures.get("/film/worstFrame") + ".0");
  }

  @Test
  void aStepLeavesFramesOutAndChangesNoFigure() throws IOException {
    String film = "--size 16x16 --fade clip --film away --fps 12 --truth off";
    Map<String, String> all = inspect(film);
    Map<String, String> some = inspect(film + " --step 5");
    assertThat(some)
        .containsEntry("/film/frames/3/frame", "11")
        .doesNotContainKey("/film/frames/4/frame");
    assertThat(Double.parseDouble(some.get("/film/flicker"))).isPositive();
    for (int i = 1; i <= 3; i++) {
      assertThat(some.get("/film/frames/" + i + "/flicker"))
          .isEqualTo(all.get("/film/frames/" + (5 * i - 4) + "/flicker"));
    }
  }

  @Test
  void theRayCasterAgreesUnderAWideFilter() throws IOException {
    String view = "--size 24x24 --camera far --fade clip --filter tent --truth ";
    double exact = Double.parseDouble(inspect(view + "off").get("/error/psnr"));
    Map<String, String> cast = inspect(view + "rays");
    assertThat(cast).containsEntry("/truth", "rays");
    assertThat(Double.parseDouble(cast.get("/error/psnr"))).isCloseTo(exact, within(0.1));
  }

  @Test
  void theSheetHoldsTheViewPixelForPixel() throws IOException {
    Path sheet = folder.resolve("sheet.png");
    Call.ok(
        "inspect",
        wall,
        "-o",
        sheet,
        "--size",
        "16x16",
        "--camera",
        "near",
        "--film",
        "away",
        "--fps",
        4,
        "--sweep",
        "--volume",
        "3",
        "--pixel",
        "8,8");
    BufferedImage image = ImageIO.read(sheet.toFile());
    // The wall is half of a view that is enlarged to 512 pixels square.
    long white =
        Arrays.stream(image.getRGB(0, 0, 540, 640, null, 0, 540)).filter(rgb -> rgb == -1).count();
    assertThat(white).isEqualTo(512 * 256);
  }

  @Test
  void theFilterSheetHasATileForEachFilterAndATable() throws IOException {
    Path table = Files.writeString(folder.resolve("weights.txt"), "1 2 1\n2 4 2\n1 2 1\n");
    Call.ok("filters", wall, "-o", folder.resolve("twelve.png"), "--size", "32x32");
    Call.ok(
        "filters",
        wall,
        "-o",
        folder.resolve("thirteen.png"),
        "--size",
        "32x32",
        "--filter",
        table,
        "--detail",
        "31,0");
    assertThat(ImageIO.read(folder.resolve("thirteen.png").toFile()).getHeight())
        .isGreaterThan(256 + ImageIO.read(folder.resolve("twelve.png").toFile()).getHeight());
  }

  @Test
  void checkFailsUntilTheWarningIsIgnored() throws IOException {
    Call call = Call.of("check", wall);
    assertThat(call.code()).isEqualTo(1);
    assertThat(call.out()).startsWith("/: vanishes: ").contains("5.33 pixels", "Mend: ");
    assertThat(values(Call.of("check", wall, "--json").out())).containsEntry("/0/kind", "vanishes");
    assertThat(Call.ok("check", wall, "--ignore", "vanishes,loose")).contains("no warnings");
  }

  @Test
  void aReportNeverReplacesItsScene() {
    assertThat(Call.of("inspect", wall, "-o", folder.resolve("./wall.json")).code()).isEqualTo(1);
    assertThat(wall).hasContent(WALL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inspect | a.jpg | --threads 1 | 1 | .png or .json",
        "inspect | a.json | --sweep 2:1 | 2 | low < high",
        "inspect | a.json | --sweep 1:2, | 2 | LOW:HIGH",
        "inspect | a.json | --rays 0 | 2 | rays must be",
        "inspect | a.json | --frames 0:3 | 2 | need --film",
        "inspect | a.json | --film away --frames 3:3 | 2 | FIRST under LAST",
        "inspect | a.json | --film away --frames 0:30 | 1 | has 0 to 29",
        "inspect | a.json | --film away --fps 1 | 1 | two frames",
        "inspect | a.json | --film away --step 0 | 2 | 1 or more",
        "inspect | a.json | --film home | 1 | the scene has away",
        "inspect | a.json | --volume 16 | 1 | no child",
        "inspect | a.json | --pixel 640,0 | 2 | outside the picture",
        "inspect | a.png | --size 5000x9 | 1 | 4096",
        "filters | a.pfm | --threads 1 | 1 | .png",
        "filters | a.png | --detail 7 | 2 | X,Y"
      })
  void badCallsGetOneLineAndWriteNothing(
      String command, String name, String options, int code, String cause) {
    Path output = folder.resolve(name);
    Call call =
        Call.of(
            Stream.concat(Stream.of(command, wall, "-o", output), Stream.of(options.split(" ")))
                .toArray());
    assertThat(call.err().strip()).hasLineCount(1).contains(cause);
    assertThat(call.code()).isEqualTo(code);
    assertThat(output).doesNotExist();
  }
}
