package dev.tenfold.city;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Film;
import dev.tenfold.model.Scene;
import java.util.List;
import org.joml.Vector3d;

/** Menger's sponge: twenty smaller sponges at every level. */
final class Sponge {
  private static final int LEVELS = 6;
  private static final int DIVE = 3;

  private Sponge() {}

  static Scene scene() {
    SceneBuilder scene = new SceneBuilder().lighting(Studio.before("#1d2733"));
    Part sponge = Shapes.BOX;
    for (int level = 1; level <= LEVELS; level++) {
      Assembly cube = scene.assembly("sponge-" + level);
      for (int i = 0; i < 27; i++) {
        int x = i % 3;
        int y = i / 3 % 3;
        int z = i / 9;
        if (x % 2 + y % 2 + z % 2 < 2) {
          var cell = cube.add(sponge).scale(1.0 / 3).at(x / 3.0, y / 3.0, z / 3.0);
          if (level == 1) {
            cell.paint("#f0b860");
          }
          if (i == 26) {
            cell.name("corner");
          }
        }
      }
      sponge = cube.cut(0, 0, 0, 1, 1, 1);
    }
    Vector3d eye = new Vector3d(2.05, 1.65, 2.65);
    Vector3d target = new Vector3d(0.5, 0.44, 0.5);
    return scene
        .camera("whole", "", eye, target, 36)
        .camera("tunnel", "", new Vector3d(0.56, 0.54, 1.15), new Vector3d(0.46, 0.47, 0), 60)
        .camera("corner", "corner/".repeat(DIVE), eye, target, 36)
        .film("zoom", new Film(List.of(new Film.Key(0, "whole"), new Film.Key(2 * DIVE, "corner"))))
        .build(sponge);
  }
}
