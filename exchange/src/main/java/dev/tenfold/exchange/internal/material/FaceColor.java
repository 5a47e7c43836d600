package dev.tenfold.exchange.internal.material;

import dev.tenfold.model.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * What a material makes of one face.
 *
 * @param rgb null where the file gives none
 * @param opacity the mean over the face, from 0 to 1
 */
public record FaceColor(@Nullable Rgb rgb, double opacity) {
  public static final FaceColor NONE = new FaceColor(null, 1);

  /** The product, channel by channel. A missing colour counts as white. */
  public FaceColor times(@Nullable Rgb tint) {
    if (rgb == null || tint == null) {
      return tint == null ? this : new FaceColor(tint, opacity);
    }
    return new FaceColor(
        new Rgb(rgb.r() * tint.r(), rgb.g() * tint.g(), rgb.b() * tint.b())
            .withOpacity(rgb.opacity() * tint.opacity()),
        opacity);
  }
}
