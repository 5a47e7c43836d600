package dev.tenfold.renderer;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.internal.deferred.AmbientPass;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.measured.MeasurementCache;
import dev.tenfold.renderer.internal.occlusion.AmbientOcclusion;
import dev.tenfold.renderer.internal.occlusion.SurfelMap;
import dev.tenfold.renderer.internal.scan.TiledPicture;
import dev.tenfold.renderer.internal.view.FrameSpec;
import dev.tenfold.renderer.internal.view.FrameWindow;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.SceneCache;
import java.util.List;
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
  /** About the share of a picture's time that the occlusion's map takes. */
  private static final double MAP_SHARE = 0.25;

  private final SceneCache cache = new SceneCache();
  private final DoubleAdder measuringSeconds = new DoubleAdder();

  public Renderer() {}

  /** Does now the work that the first picture of a scene would otherwise start with. */
  public void prepare(Scene scene, RenderSettings settings) {
    cache.prepare(scene, settings.fade().fading());
  }

  /** Renders a picture, with no one listening. */
  public Picture render(Scene scene, Camera camera, RenderSettings settings) {
    return render(scene, camera, settings, Progress.NONE);
  }

  /**
   * Renders a picture.
   *
   * @throws SceneException if the camera's path leads nowhere, or so many volumes show in the same
   *     pixels that the work would not end
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop, or this
   *     thread is interrupted
   */
  public Picture render(Scene scene, Camera camera, RenderSettings settings, Progress progress) {
    Picture picture = new Picture(settings.width(), settings.height());
    scan(scene, camera, settings, progress, picture::setRun);
    return picture;
  }

  /**
   * Renders a window of a frame that may be far too large to hold. The window has the size of the
   * settings, and its top left pixel is the frame's at {@code left} and {@code top}. Windows join
   * without seams, since filters and fades see past their edges. Throws as {@link #render} does.
   */
  public Picture renderWindow(
      Scene scene,
      Camera camera,
      RenderSettings settings,
      int left,
      int top,
      int frameWidth,
      int frameHeight,
      Progress progress) {
    if (frameWidth < 1 || frameHeight < 1) {
      throw new SceneException("a frame cannot be " + frameWidth + "x" + frameHeight);
    }
    Picture picture = new Picture(settings.width(), settings.height());
    FrameSpec spec = settings.spec().within(new FrameWindow(left, top, frameWidth, frameHeight));
    scan(scene, camera, settings, spec, progress, picture::setRun);
    return picture;
  }

  /** Renders in full precision, and returns the number of measurements that this took. */
  long scan(
      Scene scene,
      Camera camera,
      RenderSettings settings,
      Progress progress,
      TiledPicture.Runs runs) {
    return scan(scene, camera, settings, settings.spec(), progress, runs);
  }

  private long scan(
      Scene scene,
      Camera camera,
      RenderSettings settings,
      FrameSpec spec,
      Progress progress,
      TiledPicture.Runs runs) {
    MeasurementCache measurements = new MeasurementCache();
    AmbientPass occlusion = null;
    double mapped = scene.occlusion() > 0 ? MAP_SHARE : 0;
    if (scene.occlusion() > 0) {
      SurfelMap map = new SurfelMap(spec, scene.occlusion());
      Scene unlit = scene.withLighting(scene.lighting().withLights(List.of()));
      RenderContext coarse = cache.of(unlit, camera, map.spec, new Kernel(Filter.BOX.weighting));
      new TiledPicture(coarse, map.spec, measurements, map)
          .render(
              settings.threads(),
              share -> progress.done(mapped * share),
              progress::cancelled,
              (x, y, colors, from, to) -> {});
      occlusion = new AmbientOcclusion(map);
    }
    RenderContext context = cache.of(scene, camera, spec, new Kernel(settings.filter().weighting));
    int threads =
        new TiledPicture(context, spec, measurements, occlusion)
            .render(
                settings.threads(),
                share -> progress.done(mapped + (1 - mapped) * share),
                progress::cancelled,
                runs);
    measuringSeconds.add(measurements.seconds() / threads);
    return measurements.count();
  }

  /** The seconds that pictures so far have waited for detail to be measured for the first time. */
  public double measuringSeconds() {
    return measuringSeconds.sum();
  }
}
