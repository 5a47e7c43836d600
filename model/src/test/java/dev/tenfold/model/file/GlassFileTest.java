package dev.tenfold.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opacities in both files. */
class GlassFileTest {
  private static final Rgb HEX = Rgb.hex("#3366cc80");
  private static final Rgb LINEAR = new Rgb(0.1, 2, 0.3).withOpacity(0.9999);

  @TempDir Path folder;

  private static Scene scene(Rgb color, Rgb paint) {
    Volume pane = Volume.solid("pane", new Vector3d(1)).withColor(color);
    return Scene.of(
        Volume.group(
            "root",
            new Vector3d(1),
            List.of(Placement.of(pane, Transform.IDENTITY).withPaint(paint))));
  }

  private Path saved(Scene scene, String name) {
    SceneFiles.write(scene, folder.resolve(name));
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.tfs"})
  void aColourAndAPaintKeepTheirOpacity(String name) {
    for (List<Rgb> colors :
        List.of(
            List.of(HEX, Rgb.WHITE),
            List.of(Rgb.WHITE, LINEAR),
            List.of(LINEAR.withOpacity(0), HEX))) {
      Placement read =
          SceneFiles.read(saved(scene(colors.get(0), colors.get(1)), name))
              .root()
              .children()
              .get(0);
      assertThat(List.of(read.volume().color(), read.paint())).isEqualTo(colors);
    }
  }

  @Test
  void onlyGlassNeedsVersionTwo() throws IOException {
    assertThat(HEX.opacity()).isEqualTo(128 / 255.0);
    assertThat(Files.readString(saved(scene(HEX, LINEAR), "a.json")))
        .contains("\"version\": 2", "\"#3366cc80\"", "[0.1, 2, 0.3, 0.9999]");
    Scene opaque =
        scene(Rgb.hex("#3366ccff"), LINEAR.withOpacity(1))
            .withLighting(Lighting.DEFAULT.withBackground(HEX));
    assertThat(Files.readString(saved(opaque, "a.json")))
        .contains("\"version\": 1", "\"background\": \"#3366cc\"", "[0.1, 2, 0.3]");
  }

  @Test
  void anOpacityNeedsVersionTwo() {
    String text = SceneFiles.toJson(scene(HEX, HEX)).replace("\"version\": 2", "\"version\": 1");
    assertThatThrownBy(() -> SceneFiles.fromJson(text))
        .hasMessageContaining("\"#3366cc80\" needs \"version\": 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'volumes': {'a': {'color': [1, 1, 1, 2]}} | an opacity must be from 0 to 1",
        "'volumes': {'a': {'color': [1, 1, 1, NaN]}} | NaN",
        "'volumes': {'a': {'color': [1, 1, 1, 1, 1]}} | or 4 with an opacity, not 5",
        "'volumes': {'a': {}}, 'background': '#11223344' | only a solid's color or a paint"
      })
  void aWrongOpacityIsRefused(String fields, String message) throws IOException {
    String text = "{'format': 'tenfold-scene', 'version': 2, 'root': 'a', " + fields + "}";
    Path file = Files.writeString(folder.resolve("a.json"), text.replace('\'', '"'));
    assertThatThrownBy(() -> SceneFiles.read(file))
        .isInstanceOf(SceneException.class)
        .hasMessageContaining(message);
  }
}
