package dev.tenfold.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shadows and occlusion in both files. */
class LightFileTest {
  private static final Light FILL = Light.DEFAULTS.get(1);
  private static final Light SUN = Light.DEFAULTS.get(0).withShadows(true);

  @ParameterizedTest
  @CsvSource({"false, 0, 1, 1", "true, 0, 1, 2", "false, 32, 1, 2", "true, 0.1, 0.5, 2"})
  void bothFilesKeepThem(boolean shadows, double occlusion, double opacity, int version) {
    Volume pane = Volume.solid("a", new Vector3d(1)).withColor(Rgb.WHITE.withOpacity(opacity));
    Scene scene =
        Scene.of(pane)
            .withLighting(Lighting.DEFAULT.withLights(List.of(FILL, SUN.withShadows(shadows))))
            .withOcclusion(occlusion);
    String json = SceneFiles.toJson(scene);
    byte[] bytes = SceneFiles.toBytes(scene);
    assertThat(json).contains("\"version\": " + version);
    assertThat(json.contains("\"shadows\": true")).isEqualTo(shadows);
    assertThat(bytes[8]).isEqualTo((byte) version);
    for (Scene read : List.of(SceneFiles.fromJson(json), SceneFiles.fromBytes(bytes))) {
      assertThat(read.lighting().lights())
          .extracting(Light::shadows)
          .containsExactly(false, shadows);
      assertThat(read.lighting()).isEqualTo(scene.lighting());
      assertThat(read.occlusion()).isEqualTo(occlusion);
    }
  }

  @Test
  void shadowsCountLikeAComponent() {
    assertThat(SUN).isNotEqualTo(Light.DEFAULTS.get(0));
    assertThat(SUN.withShadows(false)).isEqualTo(Light.DEFAULTS.get(0));
    assertThat(SUN.withToward(FILL.toward()).withIntensity(FILL.intensity()).withColor(Rgb.WHITE))
        .isEqualTo(FILL.withShadows(true))
        .hasSameHashCodeAs(FILL.withShadows(true));
    assertThat(SUN.toString()).endsWith(", shadows=true]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'version': 1, 'occlusion': 8 | \"occlusion\" needs \"version\": 2",
        "'version': 1, 'lights': [{'toward': [0, 1, 0], 'shadows': true}] | \"shadows\" needs",
        "'version': 2, 'lights': [{'toward': [0, 1, 0], 'shadows': 1}] | true or false",
        "'version': 2, 'occlusion': 257 | 0 to 256 pixels",
        "'version': 2, 'occlusion': -1 | 0 to 256 pixels"
      })
  void aWrongValueIsRefused(String fields, String message) {
    String text = "{'format': 'tenfold-scene', 'root': 'a', 'volumes': {'a': {}}, " + fields + "}";
    assertThatThrownBy(() -> SceneFiles.fromJson(text.replace('\'', '"')))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("line 1", message);
  }
}
