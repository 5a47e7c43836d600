package dev.tenfold.renderer.film.internal;

import dev.tenfold.model.SceneException;
import java.math.BigInteger;

/** So many frames in so many seconds. */
public record FrameRate(int frames, int seconds) {
  /** To three decimals, except that 23.976, 29.97 and 59.94 mean television's exact rates. */
  public static FrameRate of(double fps) {
    if (!(fps >= 0.01 && fps <= 1000)) {
      throw new SceneException("fps must be from 0.01 to 1000, not " + fps);
    }
    for (int whole : new int[] {24, 30, 60}) {
      if (Math.abs(fps - whole / 1.001) < 1e-3) {
        return new FrameRate(whole * 1000, 1001);
      }
    }
    int frames = (int) Math.round(fps * 1000);
    int common = BigInteger.valueOf(frames).gcd(BigInteger.valueOf(1000)).intValue();
    return new FrameRate(frames / common, 1000 / common);
  }

  public double perSecond() {
    return (double) frames / seconds;
  }
}
