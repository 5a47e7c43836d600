package dev.tenfold.renderer;

import dev.tenfold.model.SceneException;
import java.io.Serializable;

/**
 * How much of a pixel a face is taken to cover.
 *
 * @param samplesPerSide n for a grid of n × n points, or 0 for the true area
 */
public record Coverage(int samplesPerSide) implements Serializable {
  public static final Coverage EXACT = new Coverage(0);
  public static final Coverage POINT = new Coverage(1);

  private static final int MOST = 32;

  public Coverage {
    if (samplesPerSide < 0 || samplesPerSide > MOST) {
      throw new SceneException(
          "coverage takes 1 to " + MOST + " samples a side, not " + samplesPerSide);
    }
  }

  public boolean isExact() {
    return samplesPerSide == 0;
  }
}
