package dev.tenfold.editor;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Siblings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Small scenes that are full of what edits get wrong: sharing, shear, paint, cuts, flush faces. */
final class RandomGraph {
  private final Random random;
  private final boolean cutting;
  private final List<Volume> volumes = new ArrayList<>();
  final Scene scene;
  private int copies;

  RandomGraph(long seed) {
    random = new Random(seed * 7919 + 13);
    cutting = seed % 3 == 0;
    for (int i = 0; i < 4; i++) {
      Volume solid = Volume.solid("solid " + i, size());
      volumes.add(i % 2 == 0 ? solid : solid.withColor(color()));
    }
    for (int i = 0; i < 5; i++) {
      Vector3d size = size();
      List<Placement> children = new ArrayList<>();
      for (int n = 3 + random.nextInt(3); n > 0; n--) {
        Volume child = volumes.get(n == 1 ? volumes.size() - 1 : random.nextInt(volumes.size()));
        String name = random.nextBoolean() ? "child " + n : null;
        Rgb paint = random.nextInt(3) == 0 ? color() : null;
        children.add(new Placement(child, transform(child, size), name, paint));
      }
      Collections.shuffle(children, random);
      volumes.add(Volume.group("group " + i, size, children));
    }
    Volume top = volumes.get(volumes.size() - 1);
    Volume root = seed % 2 == 0 ? top : unshared(top);
    scene =
        Scene.of(root)
            .withCamera("whole", Camera.framing(root, ScenePath.ROOT, 1))
            .withCamera("deep", Camera.framing(root, walk(root, 9, false), 1))
            .withCamera(
                "flat",
                Camera.framing(root, walk(root, 2, false), 1).withLens(new Lens.Orthographic(3)));
  }

  /** Moves between shared groups nearly always warn, so half the graphs share only solids. */
  private Volume unshared(Volume volume) {
    return volume.isSolid()
        ? volume
        : volume
            .withName("copy " + copies++)
            .withChildren(
                volume.children().stream().map(c -> c.withVolume(unshared(c.volume()))).toList());
  }

  private Vector3d size() {
    return new Vector3d(1 + random.nextInt(3), 1 + random.nextInt(3), 1 + random.nextInt(3));
  }

  private Rgb color() {
    return new Rgb(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  /** Most children lie on a coarse grid, so that many faces are flush; the rest are turned. */
  private Transform transform(Volume child, Vector3dc room) {
    if (random.nextInt(3) > 0) {
      Vector3d span =
          new Vector3d(2 + random.nextInt(2), 2, 2 + random.nextInt(2)).mul(room).div(4);
      int cells = cutting ? 4 : 2;
      Vector3d at = new Vector3d(random.nextInt(cells), random.nextInt(3), random.nextInt(cells));
      return Transform.of(span.div(child.size()), new Vector3d(), at.mul(room).div(4));
    }
    double scale = (cutting ? 0.7 : 0.45) * room.get(room.minComponent()) / child.size().length();
    Vector3d degrees = new Vector3d(random.nextInt(360), random.nextInt(360), random.nextInt(360));
    Vector3d scales = new Vector3d(random.nextBoolean() ? scale : -scale, scale, scale * 0.8);
    return Transform.of(scales, degrees, room.mul(0.5, new Vector3d()));
  }

  private ScenePath walk(Volume root, int most, boolean groupsOnly) {
    List<String> steps = new ArrayList<>();
    Volume at = root;
    for (int tries = 0; tries < 12 && steps.size() < most && !at.isSolid(); tries++) {
      int index = random.nextInt(at.children().size());
      if (!groupsOnly || !at.children().get(index).volume().isSolid()) {
        steps.add(Integer.toString(index));
        at = at.children().get(index).volume();
      }
    }
    return new ScenePath(steps);
  }

  ScenePath anyGroup() {
    return walk(scene.root(), random.nextInt(4), true);
  }

  /** A group's first and last child, which cannot come together without passing all the rest. */
  Siblings outerSiblings() {
    ScenePath level = anyGroup();
    return Siblings.of(level, 0, level.volume(scene.root()).children().size() - 1);
  }

  Siblings anySiblings(boolean groupsOnly) {
    ScenePath level = anyGroup();
    List<Placement> children = level.volume(scene.root()).children();
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      if (!groupsOnly || !children.get(i).volume().isSolid()) {
        indices.add(i);
      }
    }
    Collections.shuffle(indices, random);
    return new Siblings(level, indices.subList(0, Math.min(indices.size(), 1 + random.nextInt(2))));
  }
}
