package dev.tenfold.editor.internal.feature.camera;

import dev.tenfold.editor.internal.kit.preview.PictureSizeRows;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.RenderSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Asks how a picture is to be rendered, renders it to a file, and shows it. */
final class StillExport {
  private static final String THIS_VIEW = "(the present view)";

  private StillExport() {}

  static void ask(Workbench bench) {
    Scene scene = bench.document().scene();
    List<String> cameras =
        Stream.concat(Stream.of(THIS_VIEW), scene.cameras().keySet().stream()).toList();
    Form form = new Form();
    Supplier<Integer> which = form.choice("Camera", 0, cameras);
    Supplier<RenderSettings> size = PictureSizeRows.add(form, bench.preview(), 1920, 1080);
    Supplier<Path> output =
        bench.fileDialogs().output(form, bench.document().stem() + ".png", List.of("png", "pfm"));
    bench
        .dialogs()
        .rememberedForm(
            "still",
            "Render a still",
            form.node(),
            "Render",
            () -> {
              Camera camera =
                  which.get() == 0
                      ? bench.navigator().camera()
                      : scene.camera(cameras.get(which.get()));
              RenderSettings settings = size.get();
              Path file = output.get();
              PictureFiles.checkWritable(file);
              bench
                  .fileDialogs()
                  .confirmReplace(
                      file,
                      () ->
                          bench
                              .dialogs()
                              .run(
                                  "Rendering " + file.getFileName(),
                                  progress -> {
                                    Picture picture =
                                        bench
                                            .preview()
                                            .renderer()
                                            .render(scene, camera, settings, progress);
                                    PictureFiles.write(picture, file);
                                    return picture;
                                  },
                                  picture -> showResult(bench, picture, file)));
            });
  }

  private static void showResult(Workbench bench, Picture picture, Path file) {
    WritableImage image = new WritableImage(picture.width(), picture.height());
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            picture.width(),
            picture.height(),
            PixelFormat.getIntArgbPreInstance(),
            picture.toArgb(),
            0,
            picture.width());
    ImageView view = new ImageView(image);
    view.setPreserveRatio(true);
    view.setFitWidth(Math.min(picture.width(), 0.7 * bench.stage().getWidth()));
    view.setFitHeight(Math.min(picture.height(), 0.6 * bench.stage().getHeight()));
    bench.dialogs().show("Wrote " + file.getFileName(), view);
  }
}
