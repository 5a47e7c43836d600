package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipCommandTest {
  /** OASIS: in "top", a cell "via" of 1 µm square on 68/20, at (20, 10) and at (29, 10) µm. */
  private static final String LAYOUT =
      "2553454d492d4f415349530d0a" // magic
          + "0103312e3000e80701" // START
          + "0e03766961" // CELL
          + "14c34414e807" // RECTANGLE
          + "0e03746f70" // CELL
          + "11b803766961c0b802a09c010200a846" // PLACEMENT
          + "020000000000000000000000000000"; // END

  @TempDir Path folder;

  private Path layout() throws IOException {
    return Files.write(folder.resolve("a.oas"), HexFormat.of().parseHex(LAYOUT));
  }

  @Test
  void infoListsLayersAndCells() throws IOException {
    assertThat(Call.ok("info", layout()))
        .contains("stack       sky130", "topCells    top")
        .containsPattern("met1 +68 +20 +1 +1.376 +0.36 +#")
        .containsPattern("top +0 +2 +20, 10, 30, 11");
    assertThat(Call.ok("info", layout(), "--json"))
        .contains("{\"name\":\"top\",\"shapes\":0,\"instances\":2,\"bounds\":[20,10,30,11]}");
    assertThat(Call.ok("info", "chip")).contains("substrate", "met5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--fps|2|0",
        "--to|via|0",
        "--to|top|0",
        "--to|29.5,10.5|0",
        "--to|section|0",
        "--to|9,10.5|1"
      })
  void aFilmNeedsNoOptionAndMayEndAtACellOrAPoint(String option, String value, int code)
      throws IOException {
    Call call =
        Call.of(
            "film",
            layout(),
            option,
            value,
            "--seconds",
            0.5,
            "--size",
            "16x9",
            "-o",
            folder.resolve("frames") + "/");
    assertThat(call.code()).as(call.err()).isEqualTo(code);
    assertThat(code == 0 ? call.out() : call.err())
        .contains(code == 0 ? "frame" : "outside the window 20,10,30,11");
  }

  /** The top view is 10.6 µm wide at any size, so a bar of 2 µm takes 100 of 530 pixels. */
  @Test
  void theScaleBarIsInMicronsAndTheViewFitsThePicture() throws IOException {
    Path out = folder.resolve("a.png");
    Call.ok("render", layout(), "--camera", "top", "--size", "530x400", "--scale-bar", "-o", out);
    BufferedImage picture = ImageIO.read(out.toFile());
    assertThat(IntStream.range(0, 530).filter(x -> picture.getRGB(x, 389) == -1).count())
        .isBetween(99L, 100L);
  }

  @ParameterizedTest
  @CsvSource({
    "9, 1e-6, 2 µm",
    "1.9, 1e-6, 200 nm",
    "230, 1e-6, 50 µm",
    "5, 1, 1 m",
    "5, 1e-20, 1e-20 m"
  })
  void aBarHasARoundLength(double height, double unit, String label) {
    Scene scene = Scene.of(Volume.solid("a", new Vector3d(1)));
    Camera camera =
        Camera.of(new Vector3d(0, 0, 9), new Vector3d()).withLens(new Lens.Orthographic(height));
    assertThat(new StillScaleBar(scene, camera, 1, unit).label()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--window|1,2,3|four numbers",
        "--window|1,2,1,3|wide and high",
        "--z-scale|0|must be from",
        "--stack|tsmc|sky130, sg13g2"
      })
  void aWrongOptionIsAWrongCall(String option, String value, String cause) throws IOException {
    Call call = Call.of("info", layout(), option, value);
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains(option, cause);
  }
}
