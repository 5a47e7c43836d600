package dev.tenfold.bench;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.file.SceneFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Vector3d;

/**
 * Time follows what is seen, not what is stored: each view against a like one of a smaller scene.
 */
final class Growth {
  private final Lab lab;
  private final Table table = new Table("view", "frame", "against", "ratio");
  private final Map<Lab.Shot, Double> seconds = new HashMap<>();

  private Growth(Lab lab) {
    this.lab = lab;
  }

  static void print(Lab lab) throws IOException {
    Growth growth = new Growth(lab);
    Lab.Shot town = lab.shot("town", "aerial");
    Lab.Shot sponge = lab.shot("sponge8", "corner");
    growth.compare(lab.shot("sponge12", "corner"), sponge);
    growth.compare(lab.shot("sealed", "corner"), sponge);
    growth.compare(sponge, town);
    growth.compare(lab.shot("country", "orbit"), town);
    growth.compare(lab.shot("country", "street"), lab.shot("town", "street"));
    Path million = posts(lab, 1000);
    growth.compare(new Lab.Shot(million, "near"), new Lab.Shot(posts(lab, 100), "near"));
    growth.compare(new Lab.Shot(million, "whole"), town);
  }

  private void compare(Lab.Shot shot, Lab.Shot other) throws IOException {
    table.row(
        "%s | %.3f s | %s: %.3f s | %.2f",
        shot, time(shot), other, time(other), time(shot) / time(other));
  }

  private double time(Lab.Shot shot) throws IOException {
    Double known = seconds.get(shot);
    double time = known == null ? lab.frame(shot) : known;
    seconds.put(shot, time);
    return time;
  }

  /** One group with a square of posts, of which the camera "near" sees some hundreds. */
  private static Path posts(Lab lab, int side) {
    Volume post = Volume.solid("post", new Vector3d(0.6, 1, 0.6));
    Random random = new Random(1);
    List<Placement> posts = new ArrayList<>();
    for (int z = 0; z < side; z++) {
      for (int x = 0; x < side; x++) {
        Rgb paint = new Rgb(random.nextDouble(), random.nextDouble(), random.nextDouble());
        posts.add(Placement.of(post, Transform.at(x, 0, z)).withPaint(paint));
      }
    }
    Vector3d middle = new Vector3d(side / 2.0, 0, side / 2.0);
    Scene scene =
        Scene.of(Volume.group("field", new Vector3d(side, 1, side), posts))
            .withCamera("near", Camera.of(new Vector3d(5, 20, 12).add(middle), middle))
            .withCamera(
                "whole", Camera.of(new Vector3d(0.2, 1.2, 0.9).mul(side).add(middle), middle));
    Path file = lab.work().resolve(side * side + " posts.tfs");
    SceneFiles.write(scene, file);
    return file;
  }
}
