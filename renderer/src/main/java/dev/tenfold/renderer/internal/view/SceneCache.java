package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.internal.bvh.BvhFit;
import dev.tenfold.renderer.internal.bvh.Preparation;
import dev.tenfold.renderer.internal.bvh.PreparedVolume;
import dev.tenfold.renderer.internal.filter.Kernel;

/**
 * Makes the context of each picture, and remembers the volumes that it has prepared. Thread-safe.
 */
public final class SceneCache {
  private final Preparation tight = new Preparation(BvhFit.TIGHT);
  private final Preparation whole = new Preparation(BvhFit.WHOLE);

  /** Does the work that holds for any camera. */
  public void prepare(Scene scene, Fading fade) {
    preparation(fade).of(scene.root());
    preparation(fade).placements(scene.root());
  }

  public RenderContext of(Scene scene, Camera camera, FrameSpec settings, Kernel kernel) {
    View view =
        new View(
            scene.root(),
            camera,
            settings.width(),
            settings.height(),
            settings.window(),
            kernel.width - 1,
            kernel.height - 1);
    PreparedVolume outermost = preparation(settings.fade()).of(view.outermostVolume());
    return new RenderContext(
        view,
        scene.lighting(),
        outermost,
        settings.fade(),
        kernel,
        preparation(settings.fade()).placements(scene.root()),
        scene.occlusion() > 0);
  }

  private Preparation preparation(Fading fade) {
    return fade.byVolume() ? whole : tight;
  }
}
