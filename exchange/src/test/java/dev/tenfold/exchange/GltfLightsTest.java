package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfLightsTest extends FileTestBase {
  private static final Scene LIT =
      Scene.of(Volume.solid("box", new Vector3d(1)))
          .withOcclusion(12)
          .withLighting(
              Lighting.DEFAULT.withLights(
                  List.of(
                      new Light(new Vector3d(0, 0, -2), 0.1, new Rgb(2, 1, 0)),
                      new Light(new Vector3d(3, 4, 0), 0.8, Rgb.WHITE).withShadows(true))));

  /** A triangle, and below a node that is turned from +z to +x, a node with each of two lights. */
  private Scene readWith(String lights) {
    String use = "'extensions': {'KHR_lights_punctual': {'light': %s}}";
    String nodes =
        "{'mesh': 0, 'children': [1]}, {'rotation': [0, 1, 0, 1], 'children': [2, 3]},"
            + (" {" + use.formatted(0) + ", 'scale': [5, 5, 5]},")
            + (" {" + use.formatted(1) + ", 'rotation': [-1, 0, 0, 1], 'name': 'lamp'}");
    String more =
        ", 'extensionsRequired': ['KHR_lights_punctual'],"
            + (" 'extensions': {'KHR_lights_punctual': {'lights': [" + lights + "]}}");
    return read("a.gltf", GltfImportTest.gltf(nodes, more));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 683, 1e5})
  void theyKeepDirectionColourAndProportionInAnyUnit(double lux) {
    String light = "{'type': 'directional', 'intensity': %s, 'color': [1, %s, 1]}";
    List<Light> lights =
        readWith(light.formatted(lux, 0.5) + "," + light.formatted(4 * lux, 1)).lighting().lights();
    assertThat(lights).extracting(Light::shadows).containsExactly(false, true);
    assertNear(lights.get(0).direction(), 1, 0, 0);
    assertNear(lights.get(1).direction(), 0, 1, 0);
    assertThat(lights.get(0).color()).isEqualTo(new Rgb(1, 0.5, 1));
    assertThat(lights.get(1).intensity())
        .isBetween(0.79, 3.21)
        .isCloseTo(4 * lights.get(0).intensity(), within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ", {'type': 'point'} | point and spot lights",
        ", {'type': 'directional', 'intensity': -1} | lamp",
        ", {'type': 'directional', 'color': [1]} | must be 3 numbers",
        "`` | there is no such light"
      })
  void aLightThatCannotBeHadIsAWarning(String second, String warning) {
    Scene scene = readWith("{'type': 'directional', 'intensity': 0}" + second);
    assertThat(scene.lighting().lights()).extracting(Light::shadows).containsExactly(true, false);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.obj", "a.glb"})
  void tenfoldGetsItsShadowsAndOcclusionBack(String name) {
    ModelFiles.write(LIT, folder.resolve(name), ExportOptions.ALL, warnings::add);
    Scene back = ModelFiles.read(folder.resolve(name), warnings::add);
    assertThat(back.lighting()).isEqualTo(LIT.lighting());
    assertThat(back.occlusion()).isEqualTo(12);
    assertThat(warnings).isEmpty();
  }

  @Test
  void otherProgramsGetTheLights() throws IOException {
    Path file = folder.resolve("a.glb");
    ModelFiles.write(LIT, file, ExportOptions.ALL, warnings::add);
    String glb = Files.readString(file, ISO_8859_1);
    assertThat(glb).contains("\"extensionsUsed\":[\"KHR_lights_punctual\"]", "" + Math.PI * 0.8);
    Files.writeString(file, glb.replace("\"tenfold\":", "\"ignored\":"), ISO_8859_1);
    List<Light> lights = ModelFiles.read(file, warnings::add).lighting().lights();
    assertNear(lights.get(0).direction(), 0, 0, -1);
    assertNear(lights.get(1).direction(), 0.6, 0.8, 0);
    assertThat(lights.get(0).color()).isEqualTo(new Rgb(1, 0.5, 0));
    assertThat(lights.get(1).intensity()).isCloseTo(4 * lights.get(0).intensity(), within(1e-9));
  }
}
