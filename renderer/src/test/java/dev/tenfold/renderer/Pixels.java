package dev.tenfold.renderer;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import java.util.concurrent.atomic.AtomicLong;

/** A picture in the renderer's own precision, and the ways that tests look at one. */
final class Pixels {
  final int width;
  final int height;
  final double[] values;

  /** The work that the picture took, in the units between two looks at the cancel flag. */
  long work;

  long measurements;

  private Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    values = new double[3 * width * height];
  }

  static Pixels exact(Scene scene, Camera camera, int side) {
    return of(new Renderer(), scene, camera, RenderSettings.of(side, side).withFade(Fade.OFF));
  }

  static Pixels of(Scene scene, Camera camera, RenderSettings settings) {
    return of(new Renderer(), scene, camera, settings);
  }

  static Pixels of(Renderer renderer, Scene scene, Camera camera, RenderSettings settings) {
    Pixels pixels = new Pixels(settings.width(), settings.height());
    AtomicLong polls = new AtomicLong();
    Progress counter =
        new Progress() {
          @Override
          public void done(double fraction) {}

          @Override
          public boolean cancelled() {
            return polls.incrementAndGet() < 0;
          }
        };
    int row = 3 * pixels.width;
    pixels.measurements =
        renderer.scan(
            scene,
            camera,
            settings,
            counter,
            (x, y, colors, from, to) ->
                System.arraycopy(colors, from, pixels.values, y * row + 3 * x, to - from));
    pixels.work = polls.get();
    return pixels;
  }

  static Pixels byRays(Scene scene, Camera camera, RenderSettings settings) {
    Picture picture = new RayCaster(scene, camera, settings).render(Progress.NONE);
    Pixels pixels = new Pixels(picture.width(), picture.height());
    for (int i = 0; i < pixels.values.length; i++) {
      pixels.values[i] = picture.get(i / 3 % pixels.width, i / 3 / pixels.width, i % 3);
    }
    return pixels;
  }

  double get(int x, int y, int channel) {
    return values[3 * (y * width + x) + channel];
  }

  double sum(int channel) {
    double sum = 0;
    for (int i = channel; i < values.length; i += 3) {
      sum += values[i];
    }
    return sum;
  }

  double sum() {
    return sum(0) + sum(1) + sum(2);
  }

  double worstDifference(Pixels other) {
    double worst = 0;
    for (int i = 0; i < values.length; i++) {
      worst = Math.max(worst, Math.abs(values[i] - other.values[i]));
    }
    return worst;
  }

  /** The peak signal-to-noise ratio against another picture, with 1 as white. */
  double decibels(Pixels other) {
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      squares += Math.pow(values[i] - other.values[i], 2);
    }
    return -10 * Math.log10(squares / values.length);
  }
}
