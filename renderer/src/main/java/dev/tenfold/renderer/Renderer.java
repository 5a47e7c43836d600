package dev.tenfold.renderer;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.Workers;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.measured.Measurer;
import dev.tenfold.renderer.internal.scan.Band;
import dev.tenfold.renderer.internal.view.Stage;
import dev.tenfold.renderer.internal.view.Stages;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * The depth-list scanline renderer.
 *
 * <pre>{@code
 * Picture picture = new Renderer().render(scene, scene.camera("door"), RenderSettings.of(800, 600));
 * }</pre>
 *
 * <p>A renderer remembers what it has worked out for each volume, for as long as that volume lives.
 * Keep one for all the frames of a film and all the edits of a scene; a picture never depends on
 * what was rendered before. Thread-safe.
 */
public final class Renderer {
  private final Stages stages = new Stages();
  private final DoubleAdder measuringSeconds = new DoubleAdder();

  /** Takes finished scanlines, three numbers a pixel, from any thread. */
  interface Rows {
    void accept(int top, int bottom, double[] colors);
  }

  public Renderer() {}

  /** Does now the work that the first picture of a scene would otherwise start with. */
  public void prepare(Scene scene, RenderSettings settings) {
    stages.prepare(scene, settings.fade());
  }

  /** Renders a picture, with no one listening. */
  public Picture render(Scene scene, Camera camera, RenderSettings settings) {
    return render(scene, camera, settings, Progress.NONE);
  }

  /**
   * Renders a picture.
   *
   * @throws dev.tenfold.model.SceneException if the camera's path leads nowhere, or so many volumes
   *     show in the same pixels that the work would not end
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop, or this
   *     thread is interrupted
   */
  public Picture render(Scene scene, Camera camera, RenderSettings settings, Progress progress) {
    Picture picture = new Picture(settings.width(), settings.height());
    scan(scene, camera, settings, progress, picture::setRows);
    return picture;
  }

  /** Renders in full precision, and returns the number of measurements that this took. */
  long scan(Scene scene, Camera camera, RenderSettings settings, Progress progress, Rows rows) {
    Stage stage = stages.of(scene, camera, settings, new Kernel(settings.filter().weighting));
    Measurer measurer = new Measurer();
    int height = Band.rowsFor(settings.height());
    int bands = (settings.height() + height - 1) / height;
    Workers.run(
        bands,
        settings.threads(),
        progress,
        stopIfAsked -> {
          Band band =
              new Band(stage, settings.coverage(), height, measurer, new Budget(stopIfAsked));
          return job -> {
            int top = job * height;
            int bottom = Math.min(settings.height(), top + height);
            rows.accept(top, bottom, band.render(top, bottom));
          };
        });
    measuringSeconds.add(measurer.seconds() / Math.min(bands, settings.threads()));
    return measurer.count();
  }

  /** The seconds that pictures so far have waited for levels to be measured for the first time. */
  public double measuringSeconds() {
    return measuringSeconds.sum();
  }
}
