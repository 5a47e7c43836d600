package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.BOX;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.v;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * Seeded graphs with all that is hard to draw: solids that pierce each other, overhang, are
 * mirrored or sheared, and lie flush on a grid; and cameras inside them.
 */
final class RandomScenes {
  private final Random random;
  private final boolean glass;

  /** The share of placements that keep to a grid, and so have flush faces. */
  private final double tidy;

  final Scene scene;
  final Camera camera;

  RandomScenes(int seed) {
    this(seed, false);
  }

  RandomScenes(int seed, boolean shaped) {
    this(seed, shaped, false);
  }

  /** With {@code glass}, two in three colours have an opacity. */
  RandomScenes(int seed, boolean shaped, boolean glass) {
    this.glass = glass;
    random = new Random(seed * 7919L);
    tidy = seed % 3 / 2.0;
    List<Volume> volumes =
        new ArrayList<>(List.of(BOX, BOX, BOX.withName("own").withColor(color())));
    if (shaped) {
      volumes.addAll(SampleShapes.all(random));
      Collections.shuffle(volumes, random);
    }
    for (int level = 0; level < (shaped ? 2 : 4); level++) {
      List<Placement> children = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        Volume volume = volumes.get(i < 2 ? volumes.size() - 1 : random.nextInt(volumes.size()));
        children.add(
            new Placement(volume, transform(), null, random.nextBoolean() ? color() : null));
      }
      Volume group = Volume.group("group" + level, v(1, 1, 1), children);
      volumes.add(random.nextInt(4) == 0 ? group.withColor(color()) : group);
    }
    scene =
        Scene.of(volumes.get(volumes.size() - 1))
            .withLighting(Lighting.DEFAULT.withBackground(color()));
    camera = camera(seed);
  }

  private Camera camera(int seed) {
    boolean inside = seed % 4 == 0;
    Vector3d eye = inside ? between(0, 1) : between(-1, 1).normalize(1.8).add(0.5, 0.5, 0.5);
    Lens lens =
        seed % 5 == 0 ? new Lens.Orthographic(1.5) : new Lens.Perspective(inside ? 110 : 45);
    ScenePath in = seed % 7 == 0 ? ScenePath.parse("0") : ScenePath.ROOT;
    return new Camera(in, eye, between(0.4, 0.6), between(-1, 1), lens);
  }

  private Transform transform() {
    if (random.nextDouble() < tidy) {
      Vector3d scale = between(1, 4).floor().div(4);
      Vector3d degrees = between(0, 4).floor().mul(90);
      Vector3d corner =
          Transform.of(scale, degrees, v(0, 0, 0))
              .toMatrix(new Matrix4x3d())
              .transformPosition(v(1, 1, 1));
      return Transform.of(scale, degrees, between(0, 3).floor().div(4).sub(corner.min(v(0, 0, 0))));
    }
    Vector3d scale = between(0.2, 0.9).mul(random.nextInt(3) == 0 ? -1 : 1, 1, 1);
    Matrix4x3d m =
        Transform.of(scale, between(0, 360), between(0.1, 0.9)).toMatrix(new Matrix4x3d());
    if (random.nextInt(3) == 0) {
      m.mul(new Matrix4x3d(1, 0, 0, random.nextDouble(), 1, 0, 0, 0, 1, 0, 0, 0));
    }
    return Transform.of(m.translate(-0.5, -0.5, -0.5));
  }

  private Vector3d between(double low, double high) {
    return v(
        random.nextDouble(low, high), random.nextDouble(low, high), random.nextDouble(low, high));
  }

  private Rgb color() {
    Rgb color = new Rgb(random.nextDouble(), random.nextDouble(), random.nextDouble());
    return glass ? color.withOpacity(Math.min(1, random.nextDouble(0.1, 1.45))) : color;
  }
}
