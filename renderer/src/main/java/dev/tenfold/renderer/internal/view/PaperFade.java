package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Rgb;

/** Rubin's detail fading, and Clark's detail clipping, which is the same without the blend. */
public final class PaperFade {
  private final Fading fade;
  private final ProjectedCorners corners;

  public PaperFade(View view, Fading fade) {
    this.fade = fade;
    corners = new ProjectedCorners(view);
  }

  public double size(Instance instance) {
    return corners.size(instance, fade);
  }

  /** Whether a volume of this size is not drawn. */
  public boolean drops(double size) {
    return fade.rule() == Fading.Rule.CLIP ? size < fade.high() : size <= fade.low();
  }

  /** The colour of the solid that stands for a volume within the fade's range. */
  public Rgb color(Instance instance, Instance parent, double size) {
    return colorOf(parent).mix(colorOf(instance), fade.ownShare(size));
  }

  private static Rgb colorOf(Instance instance) {
    return instance.volume.requireTint().under(instance.paint);
  }
}
