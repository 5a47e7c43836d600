package dev.tenfold.renderer.film;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;

/** A scene that repeats itself at every power of ten. */
final class Nests {
  private Nests() {}

  /** Each level is a floor with two posts, and holds the next at a tenth of its size. */
  static Scene scene(int levels) {
    Volume floor = Volume.solid("floor", new Vector3d(1, 0.1, 1)).withColor(new Rgb(0.1, 0.3, 0.6));
    Volume post =
        Volume.solid("post", new Vector3d(0.1, 0.2, 0.1)).withColor(new Rgb(0.9, 0.5, 0.1));
    Volume level = null;
    for (int i = levels; i >= 0; i--) {
      List<Placement> children = new ArrayList<>();
      children.add(Placement.of(floor, Transform.IDENTITY));
      children.add(Placement.of(post, Transform.at(0.2, 0.1, 0.3)));
      children.add(Placement.of(post, Transform.at(0.7, 0.1, 0.2)));
      if (level != null) {
        Transform tenth =
            Transform.of(new Vector3d(0.1), new Vector3d(), new Vector3d(0.43, 0.1, 0.47));
        children.add(Placement.of(level, tenth).withName("in"));
      }
      level = Volume.group("level" + i, new Vector3d(1), children);
    }
    return Scene.of(level);
  }

  static ScenePath path(int level) {
    return new ScenePath(Collections.nCopies(level, "in"));
  }

  /** The same view of any level. */
  static Camera camera(int level) {
    return Camera.of(new Vector3d(1.1, 1.2, 1.7), new Vector3d(0.5, 0.1, 0.5)).withIn(path(level));
  }
}
