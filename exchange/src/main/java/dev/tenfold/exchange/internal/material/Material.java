package dev.tenfold.exchange.internal.material;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.Texture;
import org.jspecify.annotations.Nullable;

/**
 * How a face looks.
 *
 * @param color null where the file gives none
 * @param opacity from 0 to 1; the texture's alpha multiplies it. It ends up in the colour
 * @param tinted whether the corners' colours and opacities multiply it too
 * @param oneSided whether it shows only from where its corners run anticlockwise
 */
public record Material(
    @Nullable String name,
    @Nullable Rgb color,
    double opacity,
    @Nullable Texture texture,
    boolean tinted,
    boolean oneSided) {
  private static final double CLEAREST = 0.8;

  /** Of a face about which the file says nothing. */
  public static final Material PLAIN = new Material(null, null, 1, null, false, false);

  /** Of a face that has only its corners' colours. */
  public static final Material TINTED = new Material(null, null, 1, null, true, false);

  /**
   * The opacity of glass that transmits a share of the light. A little stays, in place of its
   * reflections.
   */
  public static double opacityOfGlass(double transmission) {
    return 1 - CLEAREST * SampledTexture.clamped(transmission);
  }

  public Material withColor(@Nullable Rgb color) {
    return new Material(name, color, opacity, texture, tinted, oneSided);
  }

  public Material withOneSide() {
    return new Material(name, color, opacity, texture, tinted, true);
  }

  /** For a face without texture coordinates: the image's mean takes the image's place. */
  public Material untextured() {
    if (texture == null) {
      return this;
    }
    FaceColor mean = SampledTexture.of(texture).mean().times(color);
    return new Material(name, mean.rgb(), opacity * mean.opacity(), null, tinted, oneSided);
  }
}
