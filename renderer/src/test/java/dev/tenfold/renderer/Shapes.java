package dev.tenfold.renderer;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Small parts from which the tests build their scenes. */
final class Shapes {
  static final Volume BOX = Volume.solid("box", v(1, 1, 1));
  static final Rgb RED = new Rgb(1, 0, 0);
  static final Rgb GREEN = new Rgb(0, 1, 0);
  static final Rgb BLUE = new Rgb(0, 0, 1);

  private Shapes() {}

  static Vector3d v(double x, double y, double z) {
    return new Vector3d(x, y, z);
  }

  static Placement place(Volume volume, Vector3d at) {
    return Placement.of(volume, Transform.at(at.x, at.y, at.z));
  }

  static Placement place(Volume volume, Vector3d at, Vector3d scale, Vector3d degrees) {
    return Placement.of(volume, Transform.of(scale, degrees, at));
  }

  static Placement box(Vector3d at, Vector3d size, Rgb color) {
    return box(at, size, v(0, 0, 0), color);
  }

  static Placement box(Vector3d at, Vector3d size, Vector3d degrees, Rgb color) {
    return place(BOX, at, size, degrees).withPaint(color);
  }

  static Volume group(String name, Vector3d size, Placement... children) {
    return Volume.group(name, size, List.of(children));
  }

  /** A scene in which every face shows just its colour, on black. */
  static Scene unlit(Volume root) {
    return Scene.of(root).withLighting(Lighting.DEFAULT.withAmbient(1).withLights(List.of()));
  }

  /** A scene under one sun with shadows, of intensity 1, and a quarter as much ambient light. */
  static Scene sunlit(Scene scene, Vector3d toward) {
    return scene.withLighting(
        scene
            .lighting()
            .withAmbient(0.25)
            .withLights(List.of(new Light(toward, 1, Rgb.WHITE).withShadows(true))));
  }

  /** Looks down z at the square from the origin to (side, side), one pixel to a unit. */
  static Camera plan(double side) {
    return Camera.of(v(side / 2, side / 2, 100), v(side / 2, side / 2, 0))
        .withLens(new Lens.Orthographic(side));
  }

  /** A square of 4 to the power of {@code doublings} copies of a cell that is 1 each way. */
  static Volume field(Volume cell, int doublings) {
    Volume level = cell;
    for (int i = 0; i < doublings; i++) {
      double side = 1 << i;
      level =
          group(
              "field" + i,
              v(2 * side, 1, 2 * side),
              place(level, v(0, 0, 0)),
              place(level, v(side, 0, 0)),
              place(level, v(0, 0, side)),
              place(level, v(side, 0, side)));
    }
    return level;
  }

  /** Menger's sponge, of 20 to the power of {@code depth} boxes. */
  static Volume sponge(int depth) {
    Volume level = BOX;
    for (int i = 1; i <= depth; i++) {
      List<Placement> children = new ArrayList<>();
      for (int cell = 0; cell < 27; cell++) {
        int x = cell % 3;
        int y = cell / 3 % 3;
        int z = cell / 9;
        if (x % 2 + y % 2 + z % 2 < 2) {
          children.add(place(level, v(x, y, z).div(3), new Vector3d(1.0 / 3), v(0, 0, 0)));
        }
      }
      level = Volume.group("sponge" + i, v(1, 1, 1), children);
    }
    return level;
  }

  /** A group that holds its child twice at full size, {@code depth} deep. */
  static Volume doubling(int depth) {
    Volume level = BOX;
    for (int i = 0; i < depth; i++) {
      level = group("twice" + i, v(1, 1, 1), place(level, v(0, 0, 0)), place(level, v(0, 0, 0)));
    }
    return level;
  }
}
