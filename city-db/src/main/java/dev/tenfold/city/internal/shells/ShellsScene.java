package dev.tenfold.city.internal.shells;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.city.builder.Surfaces;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A still life of shells on a tiled table, in centimetres. */
public final class ShellsScene {
  static final Rgb PEARL = Rgb.hex("#fff8f4");

  private static final Vector3dc KEY_LIGHT = new Vector3d(-0.5, 0.8, 0.85);
  private static final Rgb DUSK = Rgb.hex("#12242f");
  private static final double FOV = 30;

  /** The degrees by which the ammonite is turned on its stand. */
  private static final double LEAN = 35;

  /** A curve bulges a little past its coarse triangles. */
  private static final double CLEARANCE = 0.1;

  private static final String AMMONITE = "shells/ammonite";

  private final SceneBuilder scene = new SceneBuilder().lighting(lighting());
  private final Assembly shells = scene.assembly("shells");

  private ShellsScene() {}

  public static Scene scene() {
    return new ShellsScene().build();
  }

  private Scene build() {
    shells.add(stand()).at(0, 0, -6).paint("#d9ac54").name("stand");
    shells.add(Ammonite.draw(scene)).scale(8).rotate(90, 0, -LEAN).at(0, 13, -6).name("ammonite");
    lay(Scallop.draw(scene), 10.5, new Vector3d(0, 24, 0), -17, -2).name("scallop");
    lay(Snails.turban(scene), 2.5, new Vector3d(0, 205, -105), 21, -1).name("turban");
    lay(Snails.tower(scene), 1.15, new Vector3d(0, 225, 100), -12, 15).name("tower");
    lay(Starfish.draw(scene), 6.5, new Vector3d(0, 10, 0), 11, 9).name("starfish");
    Assembly root = scene.assembly("still-life");
    root.add(scene.solid("table", TiledTable.top())).paint(Rgb.WHITE).name("table");
    root.add(shells.build()).name("shells");
    cameras();
    return scene.build(root.build());
  }

  private Part stand() {
    return scene.solid(
        "stand",
        Surfaces.revolve(
            4, 0, 4.3, 0.3, 4.1, 0.7, 3.5, 0.75, 1.6, 0.9, 0.5, 1.3, 0.5, 2.2, 0.5, 3, 1.3, 3.2,
            1.5, 4.4));
  }

  /** Turns a part, and lowers it until it touches the table. */
  private Placing lay(Part part, double scale, Vector3dc degrees, double x, double z) {
    Assembly trial = scene.assembly("trial");
    trial.add(part).scale(scale).rotate(degrees.x(), degrees.y(), degrees.z());
    double lowest =
        CoarseTriangles.of(trial.build()).stream().mapToDouble(p -> p.y).min().orElseThrow();
    return shells
        .add(part)
        .scale(scale)
        .rotate(degrees.x(), degrees.y(), degrees.z())
        .at(x, CLEARANCE - lowest, z);
  }

  private void cameras() {
    scene.camera("still-life", "", new Vector3d(4, 28, 60), new Vector3d(0, 7.6, 0), FOV);
    scene.camera("scallop", "", new Vector3d(-9, 17, 28), new Vector3d(-16, 5.7, 0), FOV);
    scene.camera("starfish", "", new Vector3d(1, 20, 34), new Vector3d(14, 1.5, 5.3), FOV);
    whorl("ammonite", 0, 5.8);
    whorl("whorls", 3, 4);
    whorl("heart", Ammonite.WHORLS, 18);
    scene.film(
        "zoom",
        new Film(
            List.of(
                new Film.Key(0, "still-life"),
                new Film.Key(3, "whorls"),
                new Film.Key(24, "heart"))));
  }

  /** A camera that looks at the ammonite's middle, from so many whorls in. */
  private void whorl(String name, int level, double distance) {
    ScenePath in = ScenePath.parse(AMMONITE + "/inner".repeat(level));
    Vector3d up =
        new Vector3d(
            -StrictMath.sin(Math.toRadians(LEAN)), 0, -StrictMath.cos(Math.toRadians(LEAN)));
    Vector3d eye = new Vector3d(0, 1, 0).add(up.mul(0.2, new Vector3d())).mul(distance);
    scene.camera(name, new Camera(in, eye, new Vector3d(), up, new Lens.Perspective(FOV)));
  }

  private static Lighting lighting() {
    List<Light> lights =
        List.of(
            new Light(KEY_LIGHT, 0.98, Rgb.hex("#fff3e0")).withShadows(true),
            new Light(new Vector3d(1, 0.1, 0.5), 0.2, Rgb.hex("#b4d4ff")),
            new Light(new Vector3d(-0.4, 0, 1), 0.18, Rgb.hex("#ffe8dc")));
    return new Lighting(DUSK, 0.17, lights, null, new Haze(330, DUSK));
  }
}
