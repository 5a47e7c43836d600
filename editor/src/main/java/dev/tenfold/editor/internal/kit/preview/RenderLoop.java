package dev.tenfold.editor.internal.kit.preview;

import dev.tenfold.editor.internal.kit.concurrent.FxThreads;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.light.SceneSun;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Renders the latest request on a thread of its own: a draft at once, and exactly at rest. A draft
 * has no occlusion, and has shadows only while the lights are what moves.
 */
final class RenderLoop {
  private static final long REST_MILLIS = 180;

  /** After an edit, the panels and the wireframe have the processor first. */
  private static final long HEAD_START_MILLIS = 30;

  private static final double DRAFT_SECONDS = 0.07;

  /** A draft is given time to finish, or a moving view would never show one. */
  private static final long DRAFT_PATIENCE = 1_500_000_000L;

  /** A draft under this scale means a slow view, which gets a sharp draft before the exact one. */
  private static final double COARSE = 0.5;

  /** With {@code keepFade}, the draft fades as the settings say, as that is what is being tried. */
  record Request(
      Scene scene,
      Camera camera,
      RenderSettings settings,
      @Nullable ScenePath isolated,
      boolean keepFade) {}

  /** Hears from the loop's thread. */
  interface FrameListener {
    void finished(PreviewFrame frame, int[] argb, double seconds);

    void failed(String why);
  }

  private final Renderer renderer;
  private final FrameListener listener;
  private final BlockingQueue<Request> waiting = new LinkedBlockingQueue<>();
  private final Thread thread = FxThreads.background("preview", this::run);
  private double draftScale = 0.5;

  RenderLoop(Renderer renderer, FrameListener listener) {
    this.renderer = renderer;
    this.listener = listener;
    thread.start();
  }

  void request(Request request) {
    waiting.clear();
    waiting.add(request);
  }

  void stop() {
    thread.interrupt();
  }

  private void run() {
    try {
      Request request = waiting.take();
      Request last = request;
      while (!thread.isInterrupted()) {
        if (!request.scene.equals(last.scene)) {
          Thread.sleep(HEAD_START_MILLIS);
          request = Objects.requireNonNullElse(waiting.poll(), request);
        }
        Scene plain = plain(request.scene, changesOnlyLights(last, request));
        last = request;
        double seconds = render(request, plain, draft(request), false, DRAFT_PATIENCE);
        draftScale =
            Math.max(
                0.2,
                Math.min(
                    1,
                    draftScale * Math.max(0.6, Math.min(1.3, Math.sqrt(DRAFT_SECONDS / seconds)))));
        Request next = waiting.poll(REST_MILLIS, TimeUnit.MILLISECONDS);
        if (next == null) {
          if (draftScale < COARSE && !request.keepFade) {
            render(request, plain, request.settings.draft(), false, 0);
          }
          render(request, request.scene, request.settings, true, 0);
          next = waiting.take();
        }
        request = next;
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
  }

  private static boolean changesOnlyLights(Request before, Request now) {
    return now.camera.equals(before.camera)
        && shown(now).equals(shown(before))
        && !now.scene.lighting().equals(before.scene.lighting());
  }

  /** The substitute for an isolated level has a new root each time. */
  private static Volume shown(Request request) {
    Volume root = request.scene.root();
    return request.isolated == null ? root : Isolation.LEVEL.volume(root);
  }

  private static Scene plain(Scene scene, boolean keepShadows) {
    Scene lit =
        keepShadows ? scene : scene.withLighting(SceneSun.withShadows(scene.lighting(), false));
    return lit.withOcclusion(0);
  }

  private RenderSettings draft(Request request) {
    RenderSettings full = request.settings;
    // Where cores are few, the wireframe needs one more than the draft does.
    RenderSettings draft = full.draft().withThreads(Math.max(1, full.threads() - 1));
    return request.keepFade
        ? draft.withFade(full.fade())
        : draft.withSize(
            Math.max(1, (int) (full.width() * draftScale)),
            Math.max(1, (int) (full.height() * draftScale)));
  }

  /** Gives way to a newer request once it has taken {@code patience} nanoseconds. */
  private double render(
      Request request, Scene drawn, RenderSettings settings, boolean exact, long patience) {
    long start = System.nanoTime();
    Progress progress =
        new Progress() {
          @Override
          public void done(double fraction) {}

          @Override
          public boolean cancelled() {
            return !waiting.isEmpty() && System.nanoTime() - start >= patience;
          }
        };
    try {
      Picture picture = renderer.render(drawn, request.camera, settings, progress);
      listener.finished(
          new PreviewFrame(
              request.scene, request.camera, settings, picture, exact, request.isolated),
          picture.toArgb(),
          (System.nanoTime() - start) / 1e9);
    } catch (CancellationException e) {
      // A newer request is waiting.
    } catch (RuntimeException | OutOfMemoryError e) {
      listener.failed(DisplayText.fault(e));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
