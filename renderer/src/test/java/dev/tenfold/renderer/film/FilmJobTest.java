package dev.tenfold.renderer.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Texture;
import dev.tenfold.model.Transform;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.renderer.Coverage;
import dev.tenfold.renderer.Encoding;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Filter;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import dev.tenfold.renderer.internal.job.Fingerprint;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilmJobTest {
  private static final Scene SCENE = Nests.scene(3);
  private static final RenderSettings SETTINGS = RenderSettings.of(64, 36);

  /** Renders from a copy of the batch, as another machine does. */
  private static final Farm FAR =
      (batch, progress) -> {
        Batch copy = copy(batch);
        for (int frame : copy.frames()) {
          copy.save(frame, copy.render(frame, 1, progress));
        }
      };

  @TempDir Path folder;

  private static FilmJob job(Scene scene, int level, RenderSettings settings) {
    CameraPath path = CameraPath.between(scene, Nests.camera(0), Nests.camera(level)).lasting(1);
    return new FilmJob(scene, path, settings).fps(10);
  }

  private static FilmJob job() {
    return job(SCENE, 2, SETTINGS);
  }

  private static List<String> names(Path folder) {
    return Arrays.stream(folder.toFile().list()).sorted().toList();
  }

  private static void assertSameFiles(Path a, Path b) {
    assertThat(names(a)).isEqualTo(names(b));
    names(a).forEach(name -> assertThat(a.resolve(name)).hasSameBinaryContentAs(b.resolve(name)));
  }

  private static Progress stoppingAt(double end) {
    return new Progress() {
      private volatile boolean stop;

      @Override
      public void done(double fraction) {
        stop = fraction >= end;
      }

      @Override
      public boolean cancelled() {
        return stop;
      }
    };
  }

  @Test
  void theFirstAndLastFramesAreTheKeys() {
    List<Double> heard = new ArrayList<>();
    assertThat(job().pfm().write(folder.resolve("a/b"), heard::add))
        .isEqualTo(new FilmJob.Result(10, 0));
    assertThat(heard).isSorted().endsWith(1.0);
    Path still = folder.resolve("still.pfm");
    PictureFiles.write(new Renderer().render(SCENE, Nests.camera(0), SETTINGS), still);
    assertThat(folder.resolve("a/b/frame-00000.pfm")).hasSameBinaryContentAs(still);
    PictureFiles.write(new Renderer().render(SCENE, Nests.camera(2), SETTINGS), still);
    assertThat(folder.resolve("a/b/frame-00009.pfm")).hasSameBinaryContentAs(still);
  }

  @Test
  void aStoppedFilmGoesOnFromItsFrames() throws IOException {
    Path stopped = folder.resolve("stopped");
    assertThatThrownBy(() -> job().write(stopped, stoppingAt(0.45)))
        .isInstanceOf(CancellationException.class);
    Files.writeString(stopped.resolve(".tenfold-1f.part"), "half a frame");
    Files.delete(stopped.resolve("frame-00001.png"));
    FilmJob onOneThread = job(SCENE, 2, SETTINGS.withThreads(1));
    assertThat(onOneThread.write(stopped, Progress.NONE).reused()).isEqualTo(3);
    job().write(folder.resolve("whole"), Progress.NONE);
    assertSameFiles(stopped, folder.resolve("whole"));
  }

  @Test
  void framesOfAnythingElseAreNeverMixedIn() throws IOException {
    job().frames(0, 3).write(folder, Progress.NONE);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    List<String> before = names(folder);
    for (FilmJob other :
        List.of(
            job(Nests.scene(4), 2, SETTINGS),
            job(SCENE.withLighting(Lighting.DEFAULT.withAmbient(0.31)), 2, SETTINGS),
            job(withShadows(SCENE), 2, SETTINGS),
            job(SCENE.withOcclusion(8), 2, SETTINGS),
            job(SCENE, 3, SETTINGS),
            job(SCENE, 2, SETTINGS.withSize(64, 38)),
            job(SCENE, 2, SETTINGS.withFade(Fade.PAPER)),
            job(SCENE, 2, SETTINGS.withCoverage(Coverage.POINT)),
            job().fps(11),
            job().fields(true),
            job(SCENE, 2, SETTINGS.withFilter(Filter.named("tent"))),
            job().pfm(),
            job().png(new Encoding(16, 0)),
            job().caption(Caption.METRES))) {
      assertThatThrownBy(() -> other.write(folder, Progress.NONE))
          .isInstanceOf(SceneException.class)
          .hasMessageContaining("another scene or other settings");
      assertThat(names(folder)).isEqualTo(before);
    }
    Scene withOtherCamera = SCENE.withCamera("unused", Nests.camera(1));
    assertThat(job(withOtherCamera, 2, SETTINGS).write(folder, Progress.NONE).reused())
        .isEqualTo(4);
    assertThat(job().fps(2).overwrite(true).write(folder, Progress.NONE).reused()).isZero();
    assertThat(names(folder)).hasSize(4).endsWith("frame-00001.png", "notes.txt");
  }

  private static Scene withShadows(Scene scene) {
    List<Light> lights = scene.lighting().lights().stream().map(l -> l.withShadows(true)).toList();
    return scene.withLighting(scene.lighting().withLights(lights));
  }

  @Test
  void anotherMachineDrawsTheSameShadowsAndOcclusion() {
    FilmJob lit = job(withShadows(SCENE).withOcclusion(8), 2, SETTINGS).frames(0, 1);
    lit.write(folder.resolve("here"), Progress.NONE);
    lit.farm(FAR).write(folder.resolve("far"), Progress.NONE);
    assertSameFiles(folder.resolve("here"), folder.resolve("far"));
  }

  /** The scene with a poster in it, whose image has one colour. */
  private static Scene withPoster(Shape beside, int color) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, color);
    var file = new ByteArrayOutputStream();
    ImageIO.write(image, "png", file);
    Shape poster =
        TriangleMesh.of(new double[] {0, 0, 0, 1, 0, 1, 0, 1, 0.5}, new int[] {0, 1, 2})
            .withTexture(Texture.of("print", file.toByteArray()));
    Scene scene = SCENE;
    for (Shape shape : List.of(poster, beside)) {
      Volume solid = Volume.solid("added", new Vector3d(1)).withShape(shape);
      Transform whole = Transform.of(SCENE.root().size(), new Vector3d(), new Vector3d());
      scene = Placements.addSolid(scene, ScenePath.ROOT, solid, whole).scene();
    }
    return scene;
  }

  @Test
  void shapesAndImagesReachAFarmAndTellFilmsApart() throws IOException {
    Scene scene = withPoster(Shape.CONE, 0xff0000);
    Path near = folder.resolve("near");
    job(scene, 1, SETTINGS).fps(2).write(near, Progress.NONE);
    job(scene, 1, SETTINGS).fps(2).farm(FAR).write(folder.resolve("far"), Progress.NONE);
    assertSameFiles(folder.resolve("far"), near);
    for (Scene other :
        List.of(withPoster(Shape.BALL, 0xff0000), withPoster(Shape.CONE, 0xfe0000))) {
      assertThatThrownBy(() -> job(other, 1, SETTINGS).fps(2).write(near, Progress.NONE))
          .hasMessageContaining("another scene or other settings");
    }
  }

  /** A film that 0.1.0 began. Its marks are empty. */
  private static Path begunByTheFirstRelease(Path frames) throws IOException {
    Files.createDirectories(frames);
    Files.createFile(frames.resolve(".tenfold-film-" + "ab".repeat(12)));
    return Files.writeString(frames.resolve("frame-00000.png"), "a frame");
  }

  @Test
  void framesByAnotherVersionAreNamedAndKept() throws IOException {
    Path frame = begunByTheFirstRelease(folder);
    assertThatThrownBy(() -> job().write(folder, Progress.NONE))
        .hasMessageStartingWith(
            folder + ": holds frames by Tenfold 0.1.0, and this is " + Fingerprint.VERSION);
    Files.writeString(folder.resolve(names(folder).get(0)), "7.0.1\n");
    assertThatThrownBy(() -> job().write(folder, Progress.NONE))
        .hasMessageContaining("by Tenfold 7.0.1,");
    assertThat(frame).hasContent("a frame");
    assertThat(job().overwrite(true).write(folder, Progress.NONE).reused()).isZero();
    assertThat(folder.resolve(names(folder).get(0))).hasContent(Fingerprint.VERSION);
  }

  @Test
  void aFileBegunByAnotherVersionKeepsItsFramesUntilTheyAreGivenUp() throws IOException {
    Path frame = begunByTheFirstRelease(folder.resolve("zoom.gif.frames/" + "ab".repeat(12)));
    Path gif = folder.resolve("zoom.gif");
    assertThatThrownBy(() -> job().write(gif, Progress.NONE))
        .hasMessageContaining("by Tenfold 0.1.0,");
    job().frameFolder(folder.resolve("other")).write(gif, Progress.NONE);
    assertThat(frame).hasContent("a frame");
    job().overwrite(true).write(gif, Progress.NONE);
    assertThat(names(folder)).containsExactly("other", "zoom.gif");
  }

  @Test
  void theFingerprintHoldsTheBuildsVersionAndNumbersByTheirValue() {
    assertThat(Fingerprint.VERSION).matches("\\d+\\.\\d+\\.\\d+.*");
    byte[] scene = {1};
    assertThat(Fingerprint.of("1.0.0", scene, "high=2.0E23"))
        .as("as Java 17 and 25 print it")
        .isEqualTo(Fingerprint.of("1.0.0", scene, "high=1.9999999999999998E23"))
        .isNotEqualTo(Fingerprint.of("1.0.0", scene, "high=2.1E23"))
        .isNotEqualTo(Fingerprint.of("1.0.1", scene, "high=2.0E23"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFramesOfAPrivateFileArePrivate() throws IOException {
    Path gif = Files.writeString(folder.resolve("zoom.gif"), "old");
    Files.setPosixFilePermissions(gif, PosixFilePermissions.fromString("rw-------"));
    assertThatThrownBy(() -> job().write(gif, stoppingAt(0.3)))
        .isInstanceOf(CancellationException.class);
    assertThat(Files.getPosixFilePermissions(folder.resolve("zoom.gif.frames")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void aJobWhoseFolderIsTakenOverStops() {
    Farm overtaken =
        (batch, progress) -> {
          job().fps(2).write(folder, Progress.NONE);
          Farm.LOCAL.render(batch, progress);
        };
    assertThatThrownBy(() -> job().farm(overtaken).write(folder, Progress.NONE))
        .hasMessageContaining("taken over");
    assertThat(names(folder)).hasSize(3);
  }

  @Test
  void aStoppedFileKeepsTheOldOneAndItsFrames() throws IOException {
    Path gif = Files.writeString(folder.resolve("zoom.gif"), "old");
    assertThatThrownBy(() -> job().write(gif, stoppingAt(0.95)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> job().fps(20).write(gif, stoppingAt(0.3)))
        .isInstanceOf(CancellationException.class);
    assertThat(gif).hasContent("old");
    assertThat(job().write(gif, Progress.NONE).reused()).isEqualTo(10);
    job().write(folder.resolve("whole.gif"), Progress.NONE);
    assertThat(gif).hasSameBinaryContentAs(folder.resolve("whole.gif"));
    assertThat(names(folder)).containsExactly("whole.gif", "zoom.gif");
  }

  @Test
  void rangesRenderedAtOnceMakeOneFilm() throws IOException {
    Path frames = folder.resolve("frames");
    List.of(0, 2, 4, 6, 8).parallelStream()
        .forEach(first -> job().frames(first, first + 1).write(frames, Progress.NONE));
    Path gif = folder.resolve("zoom.gif");
    assertThat(job().frameFolder(frames).write(gif, Progress.NONE).reused()).isEqualTo(10);
    assertThat(names(frames)).hasSize(11);
    Files.writeString(frames.resolve("frame-00004.png"), "junk");
    assertThatThrownBy(() -> job().frameFolder(frames).write(gif, Progress.NONE))
        .hasMessageContaining("frame-00004.png: is damaged");
  }

  @Test
  void aCopyOfABatchRendersTheSameBytes() {

    Caption caption = new Caption("Ünïcode", 1000);
    job().caption(caption).farm(FAR).write(folder.resolve("far"), Progress.NONE);
    job().caption(caption).write(folder.resolve("near"), Progress.NONE);
    assertSameFiles(folder.resolve("far"), folder.resolve("near"));
  }

  private static Batch copy(Batch batch) {
    try {
      var bytes = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject(batch);
      }
      return (Batch)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyFrame() {
    FilmJob odd = job(SCENE, 2, SETTINGS.withSize(65, 36));
    assertThatThrownBy(() -> odd.write(folder.resolve("a.mp4"), Progress.NONE))
        .hasMessage("MP4 needs an even width and height, not 65x36; use 66x36");
    assertThatThrownBy(() -> job().fps(60).write(folder.resolve("a.gif"), Progress.NONE))
        .hasMessageContaining("50 frames a second at most");
    FilmJob interlaced = job(SCENE, 2, SETTINGS.withSize(64, 36)).fields(true).ffmpeg("absent");
    assertThatThrownBy(() -> interlaced.write(folder.resolve("a.mp4"), Progress.NONE))
        .hasMessageContaining("interlaced MP4 needs ffmpeg");
    assertThatThrownBy(() -> job().frames(5, 10).write(folder.resolve("a"), Progress.NONE))
        .hasMessage("there is no frame 10; the film has 0 to 9");
    assertThatThrownBy(() -> job().write(folder.resolve("no/a.gif"), Progress.NONE))
        .hasMessageContaining("there is no folder");
    assertThat(folder).isEmptyDirectory();
  }
}
