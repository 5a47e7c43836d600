package dev.tenfold.renderer;

import static dev.tenfold.renderer.Shapes.RED;
import static dev.tenfold.renderer.Shapes.box;
import static dev.tenfold.renderer.Shapes.group;
import static dev.tenfold.renderer.Shapes.place;
import static dev.tenfold.renderer.Shapes.v;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;

/** Objects that a fade finds hard, each in its own way. */
enum FineDetail {
  /** Wide groups of solids that hide each other's sides. */
  BRICKS {
    @Override
    Volume build(Random random) {
      List<Placement> bricks = new ArrayList<>();
      for (int i = 0; i < 64; i++) {
        bricks.add(box(v(i, 0, 0), v(1, 1, 1), new Rgb(random.nextDouble(0.1, 0.5), 0.05, 0.02)));
      }
      return repeat("wall", Volume.group("course", v(64, 1, 1), bricks), 1, 48);
    }
  },
  /** Bright things on dark ground, which show more the lower the view. */
  STUDS {
    @Override
    Volume build(Random random) {
      Volume stud =
          group(
              "stud",
              v(1, 0.3, 1),
              box(v(0, 0, 0), v(0.45, 0.3, 1), RED),
              box(v(0.55, 0, 0), v(0.45, 0.3, 1), null));
      List<Placement> parts =
          new ArrayList<>(List.of(box(v(0, 0, 0), v(8, 0.2, 8), Rgb.hex("#303848"))));
      for (int x = 0; x < 8; x += 2) {
        for (int z = 0; z < 8; z += 2) {
          Vector3d scale = new Vector3d(random.nextDouble(0.5, 1));
          parts.add(
              place(stud, v(x + 0.5, 0.2, z + 0.5), scale, v(0, 0, 0))
                  .withPaint(new Rgb(0.8, random.nextDouble(), 0.7)));
        }
      }
      return repeat(
          "plain", repeat("strip", Volume.group("panel", v(8, 0.5, 8), parts), 0, 4), 2, 4);
    }
  },
  /** Turned solids that pierce each other, in a box that is mostly empty. */
  TREE {
    @Override
    Volume build(Random random) {
      List<Placement> parts =
          new ArrayList<>(List.of(box(v(2.8, 0, 2.8), v(0.4, 4, 0.4), Rgb.hex("#5a4028"))));
      for (int i = 0; i < 40; i++) {
        Vector3d at =
            v(random.nextDouble(1.8, 4.2), random.nextDouble(4, 7), random.nextDouble(1.8, 4.2));
        Vector3d degrees =
            v(random.nextDouble(360), random.nextDouble(360), random.nextDouble(360));
        parts.add(
            box(at, v(0.9, 0.9, 0.9), degrees, new Rgb(0.06, random.nextDouble(0.1, 0.3), 0.04)));
      }
      return Volume.group("tree", v(6, 9, 6), parts);
    }
  },
  /** So sparse that evenly spread rays would miss it. */
  POSTS {
    @Override
    Volume build(Random random) {
      return repeat(
          "row", group("post", v(3, 2, 0.1), box(v(0, 0, 0), v(0.1, 2, 0.1), Rgb.WHITE)), 0, 40);
    }
  };

  abstract Volume build(Random random);

  private static Volume repeat(String name, Volume part, int axis, int count) {
    List<Placement> children = new ArrayList<>();
    double step = part.size().get(axis);
    for (int i = 0; i < count; i++) {
      children.add(place(part, v(0, 0, 0).setComponent(axis, i * step)));
    }
    return Volume.group(name, new Vector3d(part.size()).setComponent(axis, count * step), children);
  }
}
