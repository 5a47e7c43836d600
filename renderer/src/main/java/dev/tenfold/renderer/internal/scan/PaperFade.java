package dev.tenfold.renderer.internal.scan;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.View;

/** Rubin's detail fading, and Clark's detail clipping, which is the same without the blend. */
final class PaperFade {
  private final Fade fade;
  private final Corners corners;

  PaperFade(View view, Fade fade) {
    this.fade = fade;
    corners = new Corners(view);
  }

  static boolean governs(Fade fade) {
    return fade.rule() == Fade.Rule.PAPER || fade.rule() == Fade.Rule.CLIP;
  }

  double size(Instance instance) {
    return corners.size(instance, fade);
  }

  /** Whether a volume of this size is not drawn. */
  boolean drops(double size) {
    return fade.rule() == Fade.Rule.CLIP ? size < fade.high() : size <= fade.low();
  }

  /** The colour of the solid that stands for a volume within the fade's range. */
  Rgb color(Instance instance, Instance parent, double size) {
    return colorOf(parent).mix(colorOf(instance), fade.ownShare(size));
  }

  private static Rgb colorOf(Instance instance) {
    return instance.volume.requireTint().under(instance.paint);
  }
}
