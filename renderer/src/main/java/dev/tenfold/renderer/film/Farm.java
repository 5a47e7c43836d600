package dev.tenfold.renderer.film;

import dev.tenfold.renderer.Progress;

/** Where a film's frames are rendered. All else about a film is the same wherever that is. */
@FunctionalInterface
public interface Farm {
  /** This machine, on the threads that the render settings name. */
  Farm LOCAL = LocalFarm::render;

  /**
   * Returns once every frame of the batch is saved.
   *
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop
   */
  void render(Batch batch, Progress progress);
}
