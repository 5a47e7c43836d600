package dev.tenfold.city.internal;

import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.model.Film;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** The city's cameras, and the film through them. */
final class Tour {
  private static final double FOV = 36;
  private static final double SECONDS_A_POWER = 4;
  private static final String HOUSE = "town/home/house";
  private static final String DESK = HOUSE + "/study/desk";
  private static final String CHIP = DESK + "/board/chip";

  private final SceneBuilder scene;
  private final List<Film.Key> keys = new ArrayList<>();
  private double firstDistance;

  Tour(SceneBuilder scene) {
    this.scene = scene;
  }

  void add() {
    scene.camera("skyline", "", new Vector3d(-55, 128, 430), new Vector3d(0, 60, -200), 43);
    zoom();
    view("castle", "town/castle", new Vector3d(0, 62, 0), 330, 24, 9);
    view("old-town", "town/cathedral", new Vector3d(10, 15, 0), 330, 28, 24);
    view("towers", "town/block_3_-7", new Vector3d(0, 130, 0), 850, 35, 8);
    view("bridges", "town/old-bridge", new Vector3d(100, 8, 0), 240, 12, 14);
    view("docks", "town/pier-3", new Vector3d(-40, 10, 0), 480, -38, 22);
    view("pier", "town/harbour/pleasure-pier", new Vector3d(-25, 28, 50), 190, 32, 8);
    view("park", "town/park", new Vector3d(), 560, 15, 28);
    view("suburb", "", new Vector3d(-1350, 0, -500), 330, 25, 28);
    view("street", "town/home", new Vector3d(0, 5, 47), 46, 84, -3);
    view("country", "", new Vector3d(-600, 0, -4200), 2600, 10, 10);
    view("mug", DESK, new Vector3d(0.3, Desk.TOP + 0.04, -0.03), 0.36, 12, 26);
    view("ballpoint", DESK + "/pen", new Vector3d(0.0014, 0, 0), 0.0075, -18, 30);
    view("study", DESK, new Vector3d(0, 0.9, -0.65), 2.9, 64, 15);
  }

  private void zoom() {
    Vector3d chip = new Vector3d(Desk.BOARD).add(0, Circuit.THICKNESS, 0);
    key("coast", "", new Vector3d(-200, 0, -1800), 12_000, 6, 10.5, 1);
    key("city", "", new Vector3d(-50, 0, -600), 3200, 10, 17, 1);
    key("harbour", "", new Vector3d(-130, 10, -70), 620, 14, 18, 1);
    key("quay", HOUSE, new Vector3d(0, 8, 6), 95, 16, 17, 1);
    key("house", HOUSE, new Vector3d(0, 10, 5), 22, 14, 14, 1);
    key("window", DESK, new Vector3d(chip).add(0, 0.15, 0), 4.6, 8, 15, 1);
    key("desk", DESK, new Vector3d(chip).add(-0.08, 0, -0.01), 0.85, 4, 38, 1);
    key("pen", DESK, chip, 0.085, 6, 46, 1);
    key("chip", CHIP, new Vector3d(), 2.6, 10, 50, Circuit.DIE);
    double side = Circuit.DIE * Chip.FIRST;
    List<String> cores = List.of("memory", "tracks", "transistors", "signature");
    for (int i = 0; i < cores.size(); i++) {
      side *= Chip.CORE;
      key(
          cores.get(i),
          CHIP + "/core".repeat(i + 2),
          new Vector3d(),
          i < 3 ? 1.3 : 2,
          i < 3 ? 18 - 3 * i : 0,
          i < 3 ? 48 : 62,
          side);
    }
    scene.film("zoom", new Film(keys));
  }

  /** A camera of the film, timed by its distance; a unit of {@code in} is so many metres. */
  private void key(
      String name,
      String in,
      Vector3d target,
      double distance,
      double east,
      double up,
      double metres) {
    view(name, in, target, distance, east, up);
    if (keys.isEmpty()) {
      firstDistance = distance * metres;
    }
    double seconds = SECONDS_A_POWER * StrictMath.log10(firstDistance / (distance * metres));
    keys.add(new Film.Key(Math.rint(100 * seconds) / 100, name));
  }

  /** A camera that stands so many degrees east of south from its target, and so many above. */
  private void view(
      String name, String in, Vector3d target, double distance, double east, double up) {
    double level = distance * StrictMath.cos(Math.toRadians(up));
    Vector3d eye =
        new Vector3d(
            level * StrictMath.sin(Math.toRadians(east)),
            distance * StrictMath.sin(Math.toRadians(up)),
            level * StrictMath.cos(Math.toRadians(east)));
    scene.camera(name, in, eye.add(target), target, FOV);
  }
}
