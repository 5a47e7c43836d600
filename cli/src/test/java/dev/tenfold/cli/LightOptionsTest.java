package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Scene;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightOptionsTest {
  private static final Light BRIGHT = Light.DEFAULTS.get(0);
  private static final Light DIM = Light.DEFAULTS.get(1);
  private static final Scene SCENE = BuiltInScenes.find("bar").orElseThrow().withOcclusion(5);

  private static BenchCommand parse(String words) {
    return (BenchCommand)
        Main.commandLine("bench")
            .parseArgs(("bench " + words).strip().split(" "))
            .subcommand()
            .commandSpec()
            .userObject();
  }

  @ParameterizedTest
  @CsvSource({
    "a.json, a.json, 5",
    "a.json --occlusion, a.json, 32",
    "--occlusion a.json, a.json, 32",
    "--occlusion 12.json, 12.json, 32",
    "--occlusion --size 9x9 city, city, 32",
    "--occlusion 12.5 city, city, 12.5",
    "--occlusion=256 city, city, 256",
    "city --occlusion OFF, city, 0"
  })
  void occlusionTakesTheNextWordOnlyIfItIsAReach(String words, String scene, double reach) {
    BenchCommand command = parse(words);
    assertThat(command.source.name).isEqualTo(scene);
    assertThat(command.options.light.apply(SCENE).occlusion()).isEqualTo(reach);
  }

  @ParameterizedTest
  @CsvSource({
    "--shadows on, false, false, true",
    "--shadows on, true, true, false",
    "--shadows off, true, false, false",
    "'', true, true, false"
  })
  void theBrightestLightCastsIfNoneDoes(String words, boolean cast, boolean dim, boolean bright) {
    Scene scene =
        SCENE.withLighting(Lighting.DEFAULT.withLights(List.of(DIM.withShadows(cast), BRIGHT)));
    assertThat(parse("city " + words).options.light.apply(scene).lighting().lights())
        .containsExactly(DIM.withShadows(dim), BRIGHT.withShadows(bright));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render --occlusion 257",
        "film --occlusion -1",
        "inspect --occlusion=much",
        "render --occlusion 32px",
        "film --shadows soft"
      })
  void aWrongValueIsAWrongCall(String words) {
    Call call = Call.of((Object[]) (words + " starter -o a.png").split(" "));
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).hasLineCount(1).contains(words.split("[ =]", -1)[1]);
  }
}
