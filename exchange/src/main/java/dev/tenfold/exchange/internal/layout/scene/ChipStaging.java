package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** Gives a chip its cameras, its film and its light. */
final class ChipStaging {
  private static final double SECONDS_A_POWER = 3;
  private static final double LEAST_SECONDS = 3;

  private static final Lighting LIGHTING =
      Lighting.DEFAULT
          .withBackground(Rgb.hex("#0e1118"))
          .withAmbient(0.3)
          .withLights(
              List.of(
                  new Light(ChipCameras.toward(-50, 55), 0.75, Rgb.hex("#fff6e8")),
                  new Light(ChipCameras.toward(60, 20), 0.2, Rgb.hex("#dbe6ff"))));

  private ChipStaging() {}

  /**
   * @param cut whether a window has cut the chip, so that its south edge is the section to show
   */
  static Scene of(Scene scene, List<LayerSolids> layers, boolean cut) {
    Vector3dc size = scene.root().size();
    Camera oblique = ChipCameras.oblique(size, ChipCameras.STORED_ASPECT);
    TransistorSearch.Find find = TransistorSearch.in(scene.root(), layers);
    Vector3dc detail = find.camera().target();
    Map<String, Camera> cameras = new LinkedHashMap<>();
    cameras.put(ChipScene.OBLIQUE, oblique);
    cameras.put(ChipScene.TOP, ChipCameras.top(size, ChipCameras.STORED_ASPECT));
    cameras.put(
        ChipScene.SECTION,
        cut
            ? ChipCameras.section(size, size.x() / 2, size.z())
            : ChipCameras.section(size, detail.x(), find.sectionZ()));
    cameras.put(find.name(), find.camera());
    double powers =
        StrictMath.log10(
            oblique.eye().distance(oblique.target()) / find.camera().eye().distance(detail));
    double seconds = Math.max(LEAST_SECONDS, Math.rint(SECONDS_A_POWER * powers));
    Film zoom =
        new Film(List.of(new Film.Key(0, ChipScene.OBLIQUE), new Film.Key(seconds, find.name())));
    return scene.withLighting(LIGHTING).withCameras(cameras).withFilms(Map.of("zoom", zoom));
  }
}
