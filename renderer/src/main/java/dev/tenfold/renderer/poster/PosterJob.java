package dev.tenfold.renderer.poster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.model.file.SceneFiles;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import dev.tenfold.renderer.internal.Workers;
import dev.tenfold.renderer.internal.job.Fingerprint;
import dev.tenfold.renderer.poster.Pyramid.Tile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Renders a poster. Each tile of the finest level is a window of the one frame, and each coarser
 * level is halved from the files of the last. So a thread holds one tile at a time, and a job that
 * was stopped goes on from the files that are there.
 */
public final class PosterJob {
  /** The most pixels of a width or a height. */
  public static final int MAX_SIDE = Pyramid.MAX_SIDE;

  private static final String ENDING = ".dzi";

  /** The time that halving a tile is expected to take, as a share of rendering one. */
  private static final double HALVING = 0.2;

  private final Renderer renderer = new Renderer();
  private final Scene scene;
  private final Camera camera;
  private final RenderSettings settings;
  private final Pyramid pyramid;

  /** A poster of this width and height; the size of the settings does not count. */
  public PosterJob(Scene scene, Camera camera, RenderSettings settings, int width, int height) {
    this.scene = scene;
    this.camera = camera;
    this.settings = settings.withSize(Pyramid.TILE, Pyramid.TILE);
    pyramid = new Pyramid(width, height);
  }

  /** Whether a file's name is that of a poster. */
  public static boolean handles(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  private static Path beside(Path file, String ending) {
    String name = file.getFileName().toString();
    return file.resolveSibling(name.substring(0, name.length() - ENDING.length()) + ending);
  }

  /**
   * Writes {@code NAME_files}, and when that is whole, {@code NAME.dzi} and {@code NAME.html}.
   *
   * @param title of the page
   * @param overwrite whether the files of something else may be replaced
   * @return the page
   */
  public Path write(Path file, String title, boolean overwrite, Progress progress) {
    if (!handles(file)) {
      throw new SceneException(file + ": a poster's name must end in " + ENDING);
    }
    Path page = beside(file, ".html");
    AtomicFile.checkWritable(file);
    AtomicFile.checkWritable(page);
    if (!overwrite && Files.exists(page) && !PosterPage.isPage(page)) {
      throw new SceneException(
          page + ": is not a poster's page; choose another name, or replace it with --overwrite");
    }
    Path tiles = beside(file, "_files");
    TileFolder folder = new TileFolder(tiles, fingerprint());
    folder.claim(pyramid, overwrite, List.of(file, page));
    for (int level = pyramid.finest(); level >= 0; level--) {
      complete(level, folder, progress);
    }
    String html = PosterPage.html(title, tiles.getFileName().toString(), pyramid);
    AtomicFile.write(file, out -> out.write(pyramid.descriptor().getBytes(UTF_8)));
    AtomicFile.write(page, out -> out.write(html.getBytes(UTF_8)));
    return page;
  }

  private String fingerprint() {
    Scene shown = scene.withFilms(Map.of()).withCameras(Map.of("poster", camera));
    return Fingerprint.of(Fingerprint.VERSION, SceneFiles.toBytes(shown), pyramid + " " + settings);
  }

  /** Makes the tiles that a level lacks. */
  private void complete(int level, TileFolder folder, Progress progress) {
    int[] missing =
        IntStream.range(0, pyramid.count(level))
            .filter(number -> !folder.has(pyramid.tile(level, number)))
            .toArray();
    double all = workUpTo(pyramid.finest());
    double later = workUpTo(level - 1);
    double now = missing.length * workOfTile(level);
    Workers.run(
        missing.length,
        settings.threads(),
        share -> progress.done(1 - (later + (1 - share) * now) / all),
        progress::cancelled,
        stopIfAsked ->
            job -> {
              Tile tile = pyramid.tile(level, missing[job]);
              int threads = Math.max(1, settings.threads() / missing.length);
              folder.save(
                  tile,
                  level == pyramid.finest()
                      ? render(tile, threads, stopIfAsked)
                      : Halving.of(tile, pyramid, folder));
            });
  }

  private double workOfTile(int level) {
    return level == pyramid.finest() ? 1 : HALVING;
  }

  private double workUpTo(int last) {
    return IntStream.rangeClosed(0, last)
        .mapToDouble(level -> pyramid.count(level) * workOfTile(level))
        .sum();
  }

  private Picture render(Tile tile, int threads, Runnable stopIfAsked) {
    Progress stopping =
        new Progress() {
          @Override
          public void done(double fraction) {}

          @Override
          public boolean cancelled() {
            stopIfAsked.run();
            return false;
          }
        };
    return renderer.renderWindow(
        scene,
        camera,
        settings.withSize(tile.width(), tile.height()).withThreads(threads),
        tile.column() * Pyramid.TILE,
        tile.row() * Pyramid.TILE,
        pyramid.width(),
        pyramid.height(),
        stopping);
  }
}
