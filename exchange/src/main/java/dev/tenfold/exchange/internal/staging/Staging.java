package dev.tenfold.exchange.internal.staging;

import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.staging.SurfaceSampler.SurfacePoint;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Light;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sets a model up for its first picture. */
public final class Staging {
  private static final String CAMERA = "overview";
  private static final int SAMPLES_FOR_EXPOSURE = 400;

  /**
   * A sun casts no shadows if more of the view than this would lie in those of faces that do not
   * show.
   */
  private static final double MOST_UNEXPLAINED = 0.05;

  private Staging() {}

  /**
   * The scene with a camera, if it has none, and with a sun, a fill light and a background for its
   * first.
   */
  public static Scene of(Scene scene) {
    return of(scene, List.of());
  }

  /**
   * The same, but lit by a file's own lights if there are any. They keep their directions, colours
   * and proportions, and the brightest casts shadows.
   */
  public static Scene of(Scene scene, List<Light> lights) {
    Volume root = scene.root();
    SurfaceSampler sampler = new SurfaceSampler(root);
    Scene viewed =
        scene.cameras().isEmpty()
            ? scene.withCamera(CAMERA, CameraFit.of(root, ViewDirection.of(root, sampler)))
            : scene;
    Matrix4x3d toRoot = axes(viewed.defaultCamera(1), root);
    List<SurfacePoint> seen = seen(root, toRoot, sampler);
    ToDoubleFunction<Vector3dc> shareLit = toLight -> sampler.shareLit(seen, toLight);
    List<Light> chosen =
        lights.isEmpty()
            ? StudioLighting.keyAndFill(toRoot, shareLit)
            : StudioLighting.scaled(lights, shareLit);
    List<Light> kept =
        chosen.stream()
            .map(
                light ->
                    light.shadows()
                            && sampler.shareShadedByBacks(seen, light.direction())
                                > MOST_UNEXPLAINED
                        ? light.withShadows(false)
                        : light)
            .toList();
    return viewed.withLighting(StudioLighting.exposed(kept, seen));
  }

  /** An eye within the model's box may be in a room, and see nothing of what shows outside. */
  private static List<SurfacePoint> seen(Volume root, Matrix4x3dc eye, SurfaceSampler sampler) {
    Vector3d share = Matrices.column(eye, 3).div(root.size());
    boolean inside =
        share.get(share.maxComponent()) < 1 && share.x > 0 && share.y > 0 && share.z > 0;
    List<SurfacePoint> seen = inside ? sampler.ahead(eye, SAMPLES_FOR_EXPOSURE) : List.of();
    return seen.isEmpty() ? sampler.from(Matrices.column(eye, 2), SAMPLES_FOR_EXPOSURE) : seen;
  }

  /** From a camera's right, up and back, and its eye, to the root's coordinates. */
  private static Matrix4x3d axes(Camera camera, Volume root) {
    Vector3d back = camera.eye().sub(camera.target(), new Vector3d());
    Vector3d up = new Vector3d(camera.up());
    Vector3d eye = new Vector3d(camera.eye());
    List<Placement> steps = camera.in().placements(root);
    for (int i = steps.size() - 1; i >= 0; i--) {
      Matrices.of(steps.get(i)).transformDirection(back).normalize();
      Matrices.of(steps.get(i)).transformDirection(up).normalize();
      Matrices.of(steps.get(i)).transformPosition(eye);
    }
    Vector3d right = up.cross(back.normalize()).normalize();
    return right.isFinite()
        ? Matrices.of(right, back.cross(right, new Vector3d()), back, eye)
        : new Matrix4x3d();
  }
}
