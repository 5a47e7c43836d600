package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.exchange.internal.layout.scene.ChipScene.ChipLayer;
import dev.tenfold.model.Film;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.file.SceneFiles;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stacks, windows, cameras and the edits of a chip. */
class ChipSceneTest extends LayoutTestBase {
  /** In sky130: eight transistors in a row, all but the sixth under a plate of metal. */
  static byte[] inverters() {
    return new Gdsii()
        .cell("fet")
        .box(65, 20, 0, 0, 1000, 600)
        .box(66, 20, 425, -150, 575, 750)
        .box(66, 44, 100, 200, 270, 370)
        .box(235, 4, -500, -500, 1500, 1500)
        .cell("row")
        .array("fet", 8, 1, 0, 0, 16_000, 0, 0, 0)
        .box(68, 20, -500, -500, 9500, 1500)
        .box(68, 20, 11_900, -500, 15_500, 1500)
        .end();
  }

  private Scene read() {
    return read("a.gds", inverters());
  }

  private static ChipScene chip(Scene scene) {
    return ChipScene.of(scene).orElseThrow();
  }

  private static List<String> labels(Scene scene) {
    return chip(scene).layers().stream().map(ChipLayer::label).toList();
  }

  private String file(String name, String content) {
    return write(name, content.replace('\'', '"').getBytes(StandardCharsets.UTF_8)).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "68/20 69/20, met1 68/20",
    "1/0 5/0 6/0 8/0 8/2, Metal1 8/0",
    "22/0 30/0 33/0 34/0, Poly2 30/0",
    "1/0 10/0 31/0, 10/0",
    "1/0 2/0 3/0 4/0 5/0 6/0 7/0 8/0 9/0 10/0, 8/0"
  })
  void theProcessIsRecognisedFromTheLayers(String layers, String label) {
    Gdsii file = new Gdsii().cell("a");
    for (String key : layers.split(" ", -1)) {
      int slash = key.indexOf('/');
      file.box(
          Integer.parseInt(key.substring(0, slash)),
          Integer.parseInt(key.substring(slash + 1)),
          0,
          0,
          900,
          900);
    }
    assertThat(labels(read("a.gds", file.end()))).contains(label);
  }

  @Test
  void aPlainStackHasEveryLayerWithOutlinesAtTheBottom() {
    option("--stack", "plain");
    assertThat(labels(read())).containsExactly("68/20", "235/4", "65/20", "66/20", "66/44");
  }

  @Test
  void fillIsLeftOutUnlessItIsAskedFor() {
    byte[] file = new Gdsii().cell("a").box(8, 0, 0, 0, 9, 9).box(8, 22, 20, 0, 29, 9).end();
    assertThat(labels(read("a.gds", file))).containsExactly("substrate", "Metal1 8/0");
    assertThat(warnings).singleElement().asString().contains("--fill");
    option("--fill", "true");
    assertThat(labels(read("a.gds", file))).contains("Metal1.fill 8/22");
  }

  @Test
  void aStackFileGivesHeightsAndLeavesTheRestOut() {
    option(
        "--stack",
        file(
            "s.json",
            "\uFEFF{'layers': [{'layer': 68, 'datatype': 20, 'bottom': 1, 'thickness': 0.5, 'color': '#ff0000'}]}"));
    option("--z-scale", "2");
    Scene scene = read();
    assertThat(chip(scene).layers()).containsExactly(new ChipLayer("68/20", RED, true));
    assertThat(scene.root().size().y()).isEqualTo(3);
    assertThat(scene.root().children()).allMatch(child -> child.transform().position().y() == 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'layers': [}|s.json: line 1: ",
        "[]|needs \"layers\"",
        "{'layers': [{'layer': 1, 'bottom': 0}]}|layers\\[0\\]: \"thickness\" must be a number",
        "{'layers': [{'layer': 1.5}]}|\"layer\" must be a whole number",
        "{'layers': [{'height': 1}]}|there is no field \"height\""
      })
  void aBadStackFileIsNamed(String content, String pattern) {
    option("--stack", file("s.json", content));
    assertRefused("a.gds", inverters(), pattern);
  }

  @Test
  void aLypFileGivesColoursAndNames() {
    String lyp =
        file(
            "a.lyp",
            """
            <?xml version='1.0' encoding='utf-8'?>
            <layer-properties-tabs><layer-properties>
             <properties><name>front</name><source>*/*@*</source>
              <group-members><fill-color>#ff0000</fill-color><name>gate - 66/20</name><source>66/20@1</source></group-members>
              <group-members><frame-color>#00ff00</frame-color><name/><source>active 65/20@1</source></group-members>
             </properties>
             <properties><visible>false</visible><source>235/*@1</source></properties>
            </layer-properties></layer-properties-tabs>
            """);
    option("--stack", lyp);
    assertThat(chip(read()).layers()).contains(new ChipLayer("poly 66/20", RED, true));
    option("--stack", "plain");
    option("--lyp", lyp);
    assertThat(chip(read()).layers())
        .contains(
            new ChipLayer("gate 66/20", RED, true), new ChipLayer("active 65/20", GREEN, true));
    assertThat(labels(read())).doesNotContain("235/4");
    option(
        "--lyp",
        file(
            "b.lyp",
            "<!DOCTYPE a [<!ENTITY e SYSTEM 'a.lyp'>]><layer-properties>&e;</layer-properties>"));
    assertRefused("a.gds", inverters(), "b.lyp: line 1: ");
  }

  @Test
  void theWindowTheCellAndTheLayersChooseWhatIsKept() {
    option("--layers", "DIFF, 66/20");
    option("--window", "0.5,-1,2.5,0.3");
    Scene scene = read();
    assertThat(window(scene)).containsExactly(500L, -1000L, 2500L, 300L);
    assertThat(labels(scene)).containsExactly("diff 65/20", "poly 66/20");
    assertThat(area(scene)).isCloseTo(0.3 + 0.15 * 0.15, within(1e-5));
    option("--cell", "fet");
    assertThat(read().root().name()).isEqualTo("fet");
    option("--layers", "met9");
    assertRefused("a.gds", inverters(), "no layer \"met9\"; it has substrate, nwell");
    option("--cell", "FET");
    assertRefused("a.gds", inverters(), "no cell \"FET\"; .* \"fet\", \"row\"");
  }

  @Test
  void theFilmEndsAtATransistorThatCanBeSeen() {
    Scene scene = read();
    assertThat(scene.cameras().keySet()).containsExactly("oblique", "top", "section", "transistor");
    assertThat(scene.film("zoom").keys())
        .extracting(Film.Key::camera)
        .containsExactly("oblique", "transistor");
    Rgb middle =
        new Renderer()
            .render(scene, scene.camera("transistor"), RenderSettings.of(99, 99))
            .get(49, 49);
    assertThat(middle.r()).as("the gate is red").isGreaterThan(5 * middle.b());
  }

  @Test
  void aHeapOfTransistorsDoesNotHoldTheSearchUp() {
    Gdsii heap =
        new Gdsii()
            .cell("fet")
            .box(65, 20, 0, 0, 1000, 600)
            .box(66, 20, 425, -150, 575, 750)
            .box(66, 44, 100, 200, 270, 370);
    heap.cell("heap").array("fet", 30_000, 30_000, 0, 0, 30, 0, 0, 30);
    assertThat(read("a.gds", heap.end()).cameras()).containsKey("transistor");
  }

  @Test
  void theSectionCutsThroughItUnlessAWindowHasCutAlready() {
    Scene cut = chip(read()).seenBy("section");
    assertThat(window(cut)).containsExactly(-500L, 300L, 15_500L, 1500L);
    assertThat(chip(cut).wholeSize().z()).isEqualTo(2);
    option("--window", "0,0.1,5,1");
    Scene windowed = read();
    assertThat(chip(windowed).seenBy("section")).isSameAs(windowed);
  }

  @Test
  void aHiddenLayerIsSavedAndCanBeShownAgain() {
    Scene scene = read();
    Path saved = folder.resolve("a.json");
    SceneFiles.write(chip(scene).showing(Set.of("poly 66/20")), saved);
    Scene hidden = SceneFiles.read(saved);
    assertThat(boxes(hidden)).isEqualTo(8);
    assertThat(labels(hidden)).isEqualTo(labels(scene));
    Scene shown = chip(hidden).showing(Set.copyOf(labels(scene)));
    assertThat(boxes(shown)).isEqualTo(boxes(scene));
    assertThat(shown.volumes().keySet()).isEqualTo(scene.volumes().keySet());
  }
}
