package dev.tenfold.renderer.film;

import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.SceneFiles;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import dev.tenfold.renderer.internal.job.Fingerprint;
import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that decides a film's frames, in a form that can travel, and the one renderer for them. */
final class FrameRenderer implements Serializable {
  private static final long serialVersionUID = 1;

  private record LoadedFilm(Scene scene, CameraPath path, Renderer renderer) {}

  final int count;
  final String ending;
  private final String version = Fingerprint.VERSION;
  private final boolean fields;
  private final byte[] sceneBytes;
  private final RenderSettings settings;
  private final Encoding encoding;
  private final @Nullable ScaleBar scaleBar;
  private transient @Nullable LoadedFilm loaded;

  /**
   * @param encoding of PNG frames, or null for PFM
   */
  FrameRenderer(
      Scene scene,
      CameraPath path,
      int count,
      boolean fields,
      RenderSettings settings,
      @Nullable Encoding encoding,
      @Nullable Caption caption) {
    Scene stored = path.storedIn(scene);
    this.count = count;
    this.fields = fields;
    this.ending = encoding == null ? ".pfm" : ".png";
    this.sceneBytes = SceneFiles.toBytes(stored);
    this.settings = settings;
    this.encoding = encoding == null ? Encoding.SRGB : encoding;
    this.scaleBar = caption == null ? null : new ScaleBar(caption);
    this.loaded = new LoadedFilm(stored, CameraPath.storedBy(stored), new Renderer());
  }

  private synchronized LoadedFilm loaded() {
    if (loaded == null) {
      if (!version.equals(Fingerprint.VERSION)) {
        throw new SceneException(
            "the film is Tenfold " + version + "'s, but this machine has " + Fingerprint.VERSION);
      }
      Scene scene = SceneFiles.fromBytes(sceneBytes);
      loaded = new LoadedFilm(scene, CameraPath.storedBy(scene), new Renderer());
    }
    return loaded;
  }

  /** The same for two films only if their frames are. */
  String fingerprint() {
    String rest =
        count
            + (fields ? " interlaced " : " ")
            + ending
            + " "
            + settings
            + " "
            + encoding
            + " "
            + scaleBar;
    return Fingerprint.of(version, sceneBytes, rest);
  }

  int threads() {
    return settings.threads();
  }

  /** With fields, the odd rows are those of half a frame later. */
  Picture render(int frame, int threads, Progress progress) {
    double time = time(fields ? 2 * frame : frame);
    try {
      Picture picture =
          view(time, threads, fields ? new ProgressRange(progress, 0, 0.5) : progress);
      if (fields) {
        weave(picture, view(time(2 * frame + 1), threads, new ProgressRange(progress, 0.5, 1)));
      }
      if (scaleBar != null) {
        scaleBar.draw(picture, loaded().path.powerOfTenAt(time));
      }
      return picture;
    } catch (SceneException e) {
      throw e.at("frame " + frame);
    }
  }

  /** The first frame or field shows the first key, and the last the last key. */
  private double time(int instant) {
    return loaded().path.seconds()
        * ((double) instant / Math.max(1, (fields ? 2 * count : count) - 1));
  }

  private Picture view(double time, int threads, Progress progress) {
    LoadedFilm loaded = loaded();
    return loaded.renderer.render(
        loaded.scene, loaded.path.at(time), settings.withThreads(threads), progress);
  }

  private static void weave(Picture picture, Picture odd) {
    for (int y = 1; y < picture.height(); y += 2) {
      for (int x = 0; x < picture.width(); x++) {
        picture.set(x, y, odd.get(x, y, 0), odd.get(x, y, 1), odd.get(x, y, 2));
      }
    }
  }

  /** A frame's file. */
  byte[] toBytes(Picture picture) {
    return PictureFiles.toBytes(picture, Path.of("frame" + ending), encoding);
  }
}
