package dev.tenfold.renderer.internal.inspect;

import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.film.CameraPath;

/** The frames of a film, from 0. The first and the last are the ends of the camera's path. */
public record Reel(Shot still, CameraPath path, int count) {
  public static final double DEFAULT_FPS = 30;
  private static final int MOST_FRAMES = 1_000_000;

  /** {@code still} gives the scene and the settings. */
  public static Reel of(Shot still, String film, double fps) {
    CameraPath path = CameraPath.of(still.scene(), still.scene().film(film));
    double count = Math.max(1, Math.floor(path.seconds() * fps + 0.5));
    if (!(fps > 0 && count <= MOST_FRAMES)) {
      throw new SceneException("a film takes fps above 0, and up to " + MOST_FRAMES + " frames");
    }
    return new Reel(still, path, (int) count);
  }

  public Shot shot(int frame) {
    return still.withCamera(path.at(count == 1 ? 0 : path.seconds() * frame / (count - 1)));
  }
}
