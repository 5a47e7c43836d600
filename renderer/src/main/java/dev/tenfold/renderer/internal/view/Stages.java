package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.levels.Bounds;
import dev.tenfold.renderer.internal.levels.Preparation;
import dev.tenfold.renderer.internal.levels.PreparedVolume;

/** Sets the stage for pictures, and remembers the volumes that it has prepared. Thread-safe. */
public final class Stages {
  private final Preparation tight = new Preparation(Bounds.TIGHT);
  private final Preparation whole = new Preparation(Bounds.WHOLE);

  /** Does the work that holds for any camera. */
  public void prepare(Scene scene, Fade fade) {
    preparation(fade).of(scene.root());
    tight.placements(scene.root());
  }

  public Stage of(Scene scene, Camera camera, RenderSettings settings, Kernel kernel) {
    int width = settings.width() + kernel.width - 1;
    int height = settings.height() + kernel.height - 1;
    View view = new View(scene.root(), camera, width, height, settings.height());
    PreparedVolume outermost = preparation(settings.fade()).of(view.outermostVolume());
    return new Stage(
        view, scene.lighting(), outermost, settings.fade(), kernel, tight.placements(scene.root()));
  }

  private Preparation preparation(Fade fade) {
    return fade.rule() == Fade.Rule.PAPER || fade.rule() == Fade.Rule.CLIP ? whole : tight;
  }
}
