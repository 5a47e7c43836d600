package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Looks at imported layouts from above. */
abstract class LayoutTestBase extends FileTestBase {
  void option(String name, String value) {
    options = options.with(name, value);
  }

  /** The share of a rectangle of the layout, in µm, that solids cover. */
  static double cover(Scene scene, double x, double y, double side) {
    ChipScene chip = ChipScene.of(scene).orElseThrow();
    Vector3d at = new Vector3d(x - chip.inLayout(0, 0), 0, chip.inLayout(2, 0) - y);
    Vector3d eye = new Vector3d(at).add(0, scene.root().size().y() + 1, 0);
    Camera camera =
        new Camera(ScenePath.ROOT, eye, at, new Vector3d(0, 0, -1), new Lens.Orthographic(side));
    Lighting unlit =
        Lighting.DEFAULT.withAmbient(0).withLights(List.of()).withBackground(Rgb.WHITE);
    return 1
        - new Renderer()
            .render(scene.withLighting(unlit), camera, RenderSettings.of(1, 1).withFade(Fade.OFF))
            .get(0, 0)
            .r();
  }

  static boolean covers(Scene scene, double x, double y) {
    return cover(scene, x, y, 1e-4) > 0.5;
  }

  /** Of the union of all solids, in µm². */
  static double area(Scene scene) {
    ChipScene chip = ChipScene.of(scene).orElseThrow();
    Vector3dc size = scene.root().size();
    double side = Math.max(size.x(), size.z());
    return side
        * side
        * cover(scene, chip.inLayout(0, size.x() / 2), chip.inLayout(2, size.z() / 2), side);
  }

  /** The root's box as X0, Y0, X1, Y1 in nm. */
  static List<Long> window(Scene scene) {
    ChipScene chip = ChipScene.of(scene).orElseThrow();
    Vector3dc size = scene.root().size();
    return Stream.of(
            chip.inLayout(0, 0),
            chip.inLayout(2, size.z()),
            chip.inLayout(0, size.x()),
            chip.inLayout(2, 0))
        .map(microns -> Math.round(1000 * microns))
        .toList();
  }

  void assertRefused(String name, byte[] content, String pattern) {
    assertThatThrownBy(() -> read(name, content))
        .isInstanceOf(SceneException.class)
        .hasMessageFindingMatch(pattern);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
