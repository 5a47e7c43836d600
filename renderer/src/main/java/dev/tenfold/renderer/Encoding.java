package dev.tenfold.renderer;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.internal.Srgb;
import java.io.Serializable;

/**
 * How linear light becomes the codes of a PNG file.
 *
 * @param bits 8 or 16 a channel
 * @param gamma 0 for the sRGB curve; else the display's gamma, which codes compensate for as Crow
 *     describes: code = light ^ (1 / gamma)
 */
public record Encoding(int bits, double gamma) implements Serializable {
  public static final Encoding SRGB = new Encoding(8, 0);

  public Encoding {
    if (bits != 8 && bits != 16) {
      throw new SceneException("a PNG has 8 or 16 bits a channel, not " + bits);
    }
    if (gamma != 0 && !(gamma >= 0.1 && gamma <= 10)) {
      throw new SceneException("gamma must be from 0.1 to 10, not " + gamma);
    }
  }

  /** The code of a linear value, which is first clamped to 0..1. */
  public int code(float linear) {
    if (bits == 8 && gamma == 0) {
      return Srgb.toByte(linear);
    }
    double light = Math.max(0, Math.min(1, linear));
    double curved = gamma == 0 ? Rgb.encode(light) : StrictMath.pow(light, 1 / gamma);
    return (int) Math.round(curved * ((1 << bits) - 1));
  }
}
