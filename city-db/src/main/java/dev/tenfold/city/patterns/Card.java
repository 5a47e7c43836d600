package dev.tenfold.city.patterns;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Unlit white marks on black, seen flat. One unit is one pixel of a picture 256 pixels high. */
final class Card {
  static final int SIDE = 256;
  static final double MIDDLE = SIDE / 2.0;
  static final Vector3dc UNIT = new Vector3d(1);
  static final Volume SQUARE = Volume.solid("mark", UNIT).withColor(Rgb.WHITE);

  /** The marks' thickness. It is small, so that it shows little in the editor's other views. */
  private static final double THICKNESS = 0.25;

  private final List<Placement> marks = new ArrayList<>();

  /** Adds a unit shape with its origin at (x, y), and its x and y axes along u and v. */
  void add(Volume shape, double x, double y, double ux, double uy, double vx, double vy) {
    marks.add(
        Placement.of(shape, Transform.ofRows(ux, vx, 0, x, uy, vy, 0, y, 0, 0, THICKNESS, 0)));
  }

  void rectangle(double x, double y, double width, double height) {
    add(SQUARE, x, y, width, 0, 0, height);
  }

  Scene scene(String name) {
    return Scene.of(Volume.group(name, new Vector3d(SIDE, SIDE, THICKNESS), marks))
        .withLighting(Lighting.DEFAULT.withAmbient(1).withLights(List.of()))
        .withCamera("front", camera(0, 0));
  }

  /** The view in which the marks have moved this many pixels to the right and down. */
  static Camera camera(double right, double down) {
    Vector3d target = new Vector3d(MIDDLE - right, MIDDLE + down, 0);
    return Camera.of(new Vector3d(0, 0, SIDE).add(target), target)
        .withLens(new Lens.Orthographic(SIDE));
  }
}
