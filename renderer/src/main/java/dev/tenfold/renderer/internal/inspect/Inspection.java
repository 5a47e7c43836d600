package dev.tenfold.renderer.internal.inspect;

import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.Progress;

/** What fades in one shot, and what that costs its picture. */
public record Inspection(Shot shot, Picture picture, FadeMap map, Truth truth, Difference error) {
  public static Inspection of(
      Inspector inspector, TruthFinder truths, Shot shot, Progress progress) {
    Steps steps = new Steps(progress, 16);
    Picture picture = inspector.render(shot, steps.next(1));
    FadeMap map = new FadeMap(inspector, shot, FadeMap.RAYS, steps.next(2));
    Truth truth =
        shot.fade().rule() == Fade.Rule.OFF
            ? new Truth(picture, picture, 0)
            : truths.of(shot, picture, 0, steps.next(13));
    return new Inspection(shot, picture, map, truth, truth.errorOf(picture));
  }
}
