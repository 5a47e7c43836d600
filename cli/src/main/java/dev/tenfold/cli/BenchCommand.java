package dev.tenfold.cli;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "bench",
    description = "Times a view: the set-up, and the best of three frames after a warm-up.",
    footer = "  tenfold bench city --size 1920x1080 --threads 1")
final class BenchCommand extends Subcommand {
  private static final int FRAMES = 3;

  /** The warm-up lasts this long, so that a quick view is compiled as well as a slow one. */
  private static final double WARM_UP_SECONDS = 4;

  @Mixin SceneArgument source = new SceneArgument();
  @Mixin CameraOption view = new CameraOption();
  @Mixin RenderOptions options = new RenderOptions();

  @Override
  public void run() {
    RenderSettings settings = options.settings();
    Renderer renderer = new Renderer();
    long start = System.nanoTime();
    Scene scene = view.shown(options.scene(source));
    Camera camera = view.in(scene, settings);
    renderer.prepare(scene, settings);
    double loading = secondsSince(start);
    Runnable frame = () -> renderer.render(scene, camera, settings);
    double first = time(frame);
    for (double warm = first; warm < WARM_UP_SECONDS; ) {
      warm += time(frame);
    }
    double best = IntStream.range(0, FRAMES).mapToDouble(i -> time(frame)).min().orElseThrow();
    out()
        .printf(
            Locale.ROOT,
            "{\"setUpSeconds\": %.4f, \"firstFrameSeconds\": %.4f, \"renderSeconds\": %.5f}%n",
            loading + renderer.measuringSeconds(),
            first,
            best);
  }

  private static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return secondsSince(start);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
