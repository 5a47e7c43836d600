package dev.tenfold.renderer.film;

import dev.tenfold.model.SceneException;

/**
 * A scale bar in the corner of every frame, true at the distance of the camera's target.
 *
 * @param title a line above the bar, or empty
 * @param metresAUnit the length of one unit of the root
 */
public record Caption(String title, double metresAUnit) {
  /** The bar alone, for a scene in metres. */
  public static final Caption METRES = new Caption("", 1);

  public Caption {
    if (!(metresAUnit > 0 && Double.isFinite(metresAUnit))) {
      throw new SceneException("a unit must be more than 0 metres, not " + metresAUnit);
    }
  }
}
