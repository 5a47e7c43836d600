package dev.tenfold.editor.internal.feature.film;

import dev.tenfold.editor.internal.kit.preview.PictureSizeRows;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.film.CameraPath;
import dev.tenfold.renderer.film.Caption;
import dev.tenfold.renderer.film.FilmJob;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Asks how a film is to be rendered, and renders it. */
final class FilmExport {
  private FilmExport() {}

  static void ask(Workbench bench, String film) {
    Scene scene = bench.document().scene();
    CameraPath path = CameraPath.of(scene, scene.film(film));
    Form form = new Form();
    Supplier<RenderSettings> size = PictureSizeRows.add(form, bench.preview(), 1280, 720);
    DoubleSupplier seconds = form.number("Seconds", path.seconds() > 0 ? path.seconds() : 1);
    DoubleSupplier fps = form.number("Frames a second", 25);
    Supplier<Integer> caption = form.choice("Scale bar", 0, List.of("none", "in metres"));
    Supplier<Path> output =
        bench.fileDialogs().output(form, film + ".mp4", List.of("mp4", "gif", ""));
    form.wide(
        Controls.note(
            "End the name in .mp4 or .gif, or in neither for a folder of pictures. A film that is cancelled goes on where it stopped."));
    bench
        .dialogs()
        .rememberedForm(
            "film",
            "Render \"" + film + "\"",
            form.node(),
            "Render",
            () -> {
              FilmJob job =
                  new FilmJob(scene, path.lasting(seconds.getAsDouble()), size.get())
                      .fps(fps.getAsDouble());
              if (caption.get() == 1) {
                job.caption(Caption.METRES);
              }
              Path file = output.get();
              bench
                  .fileDialogs()
                  .confirmReplace(
                      file,
                      () ->
                          bench
                              .dialogs()
                              .run(
                                  "Rendering " + file.getFileName(),
                                  progress -> job.write(file, progress),
                                  result ->
                                      bench
                                          .dialogs()
                                          .tell(
                                              "The film is ready",
                                              DisplayText.count(result.frames(), "frame", "frames")
                                                  + " in "
                                                  + file)));
            });
  }
}
