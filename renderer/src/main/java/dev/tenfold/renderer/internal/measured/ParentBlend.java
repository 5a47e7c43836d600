package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.Fade;

/**
 * Rubin's fade: a level's colour turns into its parent's as it shrinks from high to low. The blend
 * is there so that nothing jumps when the parent closes, so it lets go as the parent grows to twice
 * the high size; a lone small thing beside a large one keeps its colour.
 */
final class ParentBlend {
  private final Fade fade;
  private final Look blended = new Look();

  /** An open level's colours, and how strongly it pulls its halves toward them. */
  static final class Parent {
    private final double[] colors;
    private final double[] pulls = new double[3];

    private Parent(Look look, double pull) {
      colors = look.colors.clone();
      for (int k = 0; k < 3; k++) {
        pulls[k] = look.coverage[k] > 0 ? pull : 0;
      }
    }
  }

  ParentBlend(Fade fade) {
    this.fade = fade;
  }

  boolean isAboutToClose(double size) {
    return size < REACH * fade.high();
  }

  static final double REACH = Double.parseDouble(System.getProperty("reach", "1.5"));

  Parent parent(Look look, double size) {
    return new Parent(look, Math.min(1, (REACH - size / fade.high()) / (REACH - 1)));
  }

  /** A level's look at this size. The next call changes it. */
  Look toward(Parent parent, Look own, double size) {
    double faded = 1 - fade.ownShare(size);
    blended.set(own);
    for (int i = 0; i < 9; i++) {
      blended.colors[i] += (parent.colors[i] - own.colors[i]) * faded * parent.pulls[i / 3];
    }
    return blended;
  }
}
