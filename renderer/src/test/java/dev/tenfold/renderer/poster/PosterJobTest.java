package dev.tenfold.renderer.poster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Filter;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosterJobTest {
  private static final Scene SCENE =
      SceneFiles.fromJson(
          """
          {"format": "tenfold-scene", "version": 2, "root": "yard", "occlusion": 12,
           "sky": {"zenith": "#2060c0", "horizon": "#c0e0f0"},
           "lights": [{"toward": [-2, 2, 1], "shadows": true}],
           "cameras": {"gate": {"eye": [5, 2, 7], "target": [1.9, 0.75, 2.1], "fov": 25}},
           "volumes": {"box": {}, "yard": {"size": [4, 2, 4], "children": [
             {"volume": "box", "scale": [4, 0.1, 4], "paint": "#6f9a4e"},
             {"volume": "box", "at": [1.5, 0.1, 2], "rotate": [0, 20, 0], "paint": "#c05030"},
             {"volume": "box", "at": [2, 0.1, 3.2], "scale": [1.5, 1, 0.1], "paint": "#80c0ff60"}]}}}
          """);
  private static final Camera GATE = SCENE.camera("gate");
  private static final RenderSettings SETTINGS = RenderSettings.of(1, 1).withThreads(2);

  @TempDir Path folder;

  private void write(String name, Scene scene, RenderSettings settings, boolean overwrite) {
    new PosterJob(scene, GATE, settings, 1101, 601)
        .write(folder.resolve(name), "yard", overwrite, Progress.NONE);
  }

  private BufferedImage tile(String name) throws IOException {
    return ImageIO.read(folder.resolve("a_files/" + name + ".png").toFile());
  }

  private List<Path> files(String name) throws IOException {
    Path top = folder.resolve(name);
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile).map(top::relativize).sorted().toList();
    }
  }

  private static int levelsApart(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)));
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource({"box, MEASURED", "mitchell, MEASURED", "sinc, PAPER", "tent, OFF"})
  void theTilesAreTheOnePicture(String filter, Fade.Rule rule) throws IOException {
    RenderSettings settings =
        SETTINGS.withFilter(Filter.named(filter)).withFade(Fade.MEASURED.withRule(rule));
    write("a.dzi", SCENE, settings, false);
    int[] whole = new Renderer().render(SCENE, GATE, settings.withSize(1101, 601)).toArgb();
    int worst = 0;
    for (int i = 0; i < 6; i++) {
      BufferedImage tile = tile("11/" + i % 3 + "_" + i / 3);
      assertThat(List.of(tile.getWidth(), tile.getHeight()))
          .containsExactly(i % 3 < 2 ? 512 : 77, i < 3 ? 512 : 89);
      for (int y = 0; y < tile.getHeight(); y++) {
        for (int x = 0; x < tile.getWidth(); x++) {
          int at = (i / 3 * 512 + y) * 1101 + i % 3 * 512 + x;
          worst = Math.max(worst, levelsApart(tile.getRGB(x, y), whole[at]));
        }
      }
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void eachLevelIsHalfTheNextInLinearLight() throws IOException {
    Scene stripe =
        SceneFiles.fromJson(
            """
            {"format": "tenfold-scene", "version": 1, "root": "a", "ambient": 1, "lights": [],
             "cameras": {"plan": {"eye": [257, 1, 5], "target": [257, 1, 0], "height": 2}},
             "volumes": {"a": {"size": [513, 2, 1], "color": "#ff0000"}}}
            """);
    new PosterJob(stripe, stripe.camera("plan"), SETTINGS, 514, 2)
        .write(folder.resolve("a.dzi"), "stripe", false, Progress.NONE);
    assertThat(tile("9/0_0").getRGB(254, 0, 3, 1, null, 0, 3))
        .containsExactly(0xffff0000, 0xffff0000, 0xffbc0000);
    assertThat(tile("8/0_0").getRGB(128, 0)).isEqualTo(0xffbc0000);
    assertThat(tile("0/0_0").getWidth()).isOne();
    assertThat(files("a_files")).hasSize(1 + 2 + 10);
    assertThat(folder.resolve("a.dzi"))
        .content()
        .contains("TileSize=\"512\"", "Overlap=\"0\"", "<Size Width=\"514\" Height=\"2\"/>");
  }

  /** Stops after so many tiles. */
  private static Progress stopping(List<Double> heard, int tiles) {
    return new Progress() {
      @Override
      public void done(double fraction) {
        heard.add(fraction);
      }

      @Override
      public boolean cancelled() {
        return heard.size() >= tiles;
      }
    };
  }

  @Test
  void aStoppedPosterGoesOnFromItsTiles() throws IOException {
    PosterJob job = new PosterJob(SCENE, GATE, SETTINGS.withThreads(1), 1101, 601);
    Path file = folder.resolve("a.dzi");
    List<Double> heard = new ArrayList<>();
    assertThatThrownBy(() -> job.write(file, "yard", false, stopping(heard, 4)))
        .isInstanceOf(CancellationException.class);
    assertThat(file).doesNotExist();
    Files.writeString(folder.resolve("a_files/11/1_1.png.part"), "half a tile");
    job.write(file, "yard", false, heard::add);
    assertThat(heard).hasSize(6 + 2 + 10).isSorted().endsWith(1.0);
    write("b.dzi", SCENE, SETTINGS, false);
    assertThat(files("a_files")).isEqualTo(files("b_files"));
    for (Path tile : files("a_files")) {
      assertThat(folder.resolve("a_files").resolve(tile))
          .hasSameBinaryContentAs(folder.resolve("b_files").resolve(tile));
    }
  }

  @Test
  void aMillionPixelsASideStartAtOnce() throws IOException {
    PosterJob job = new PosterJob(SCENE, GATE, SETTINGS.withThreads(1), 1_000_000, 1_000_000);
    Progress stopping = stopping(new ArrayList<>(), 2);
    assertThatThrownBy(() -> job.write(folder.resolve("a.dzi"), "yard", false, stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(tile("20/1_0").getWidth()).isEqualTo(512);
  }

  @Test
  void nothingElseIsMixedInOrReplacedUnasked() throws IOException {
    write("a.dzi", SCENE, SETTINGS, false);
    Files.writeString(folder.resolve("a_files/notes.txt"), "mine");
    List<Path> before = files("");
    Scene other = SCENE.withOcclusion(0);
    assertThatThrownBy(() -> write("a.dzi", other, SETTINGS, false))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("a_files", "--overwrite");
    assertThatThrownBy(() -> write("a.dzi", SCENE, SETTINGS.withFade(Fade.OFF), false))
        .hasMessageContaining("--overwrite");
    assertThat(files("")).isEqualTo(before);
    new PosterJob(other, GATE, SETTINGS, 2, 2)
        .write(folder.resolve("a.dzi"), "yard", true, Progress.NONE);
    assertThat(files("a_files")).hasSize(4).contains(Path.of("notes.txt"));

    Path page = Files.writeString(folder.resolve("index.html"), "mine");
    assertThatThrownBy(() -> write("index.dzi", SCENE, SETTINGS, false))
        .hasMessageContaining("index.html: is not a poster's page");
    assertThat(page).hasContent("mine");
  }

  @Test
  void aDamagedTileIsNamed() throws IOException {
    write("a.dzi", SCENE, SETTINGS, false);
    Files.delete(folder.resolve("a_files/10/0_0.png"));
    Files.writeString(folder.resolve("a_files/11/1_0.png"), "no picture");
    assertThatThrownBy(() -> write("a.dzi", SCENE, SETTINGS, false))
        .hasMessageEndingWith("1_0.png: is damaged; delete it, and run this again");
  }
}
