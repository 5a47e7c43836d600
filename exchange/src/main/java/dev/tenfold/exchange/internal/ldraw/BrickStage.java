package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.GroupBuilder;
import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.staging.Staging;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Makes the root of a brick model, and sets it up for its first picture. */
final class BrickStage {
  /** Scenery that is this many times as wide as the bricks is not framed. */
  private static final double VAST = 2;

  /** In the model's widths, to each side. */
  private static final double GROUND_REACH = 25;

  private static final Rgb GROUND_COLOR = Rgb.hex("#d9d7d2");

  private final String name;
  private final List<Piece> contents;
  private final VolumeNames names;
  private final Aabb bounds;
  private final List<Piece> subject;

  BrickStage(String name, List<Piece> contents, Predicate<Volume> holdsParts, VolumeNames names) {
    this.name = name;
    this.contents = contents;
    this.names = names;
    bounds = boundsOf(contents);
    List<Piece> bricks = contents.stream().filter(p -> holdsParts.test(p.volume())).toList();
    boolean amidScenery =
        !bricks.isEmpty()
            && bricks.size() < contents.size()
            && VAST * boundsOf(bricks).longest() < bounds.longest();
    subject = amidScenery ? bricks : contents;
  }

  private static Aabb boundsOf(List<Piece> pieces) {
    return new GroupBuilder().drawnExactly(pieces);
  }

  Scene alone() {
    return staged(names.group(name, contents, bounds).volume(), bounds);
  }

  Scene onGround() {
    double reach = GROUND_REACH * bounds.longest();
    Vector3d size = new Vector3d(2 * reach, bounds.longest() / 100, 2 * reach);
    Vector3d low = bounds.centre().sub(reach, 0, reach).setComponent(1, bounds.min().y() - size.y);
    Volume slab = Volume.solid(names.take("ground"), size).withColor(GROUND_COLOR);
    Piece ground = new Piece(slab, new Matrix4x3d().translation(low), null, "ground");
    Piece model = names.group(name, contents, bounds).named("model");
    Aabb all = new Aabb().add(bounds).add(size, ground.matrix());
    return staged(names.group("scene", List.of(ground, model), all).volume(), all);
  }

  /** The camera and the light are set for the subject alone, in a box of its own. */
  private Scene staged(Volume root, Aabb box) {
    Aabb framed = subject.size() == contents.size() ? bounds : boundsOf(subject);
    Scene studio = Staging.of(Scene.of(new GroupBuilder().root("subject", subject, framed)));
    Vector3d shift = framed.min().sub(box.min(), new Vector3d());
    Scene scene = Scene.of(root).withLighting(studio.lighting()).withOcclusion(studio.occlusion());
    for (Map.Entry<String, Camera> entry : studio.cameras().entrySet()) {
      Camera camera = entry.getValue();
      Vector3d eye = camera.eye().add(shift, new Vector3d());
      Vector3d target = camera.target().add(shift, new Vector3d());
      scene =
          scene.withCamera(
              entry.getKey(), new Camera(camera.in(), eye, target, camera.up(), camera.lens()));
    }
    return scene;
  }
}
