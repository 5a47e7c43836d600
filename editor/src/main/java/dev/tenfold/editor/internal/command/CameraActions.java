package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.PictureFiles;
import dev.tenfold.renderer.RenderSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** The Camera menu: saved views, and rendering them to files. */
public final class CameraActions {
  private static final String THIS_VIEW = "(the present view)";

  private CameraActions() {}

  public static void install(Workbench bench) {
    bench
        .actions()
        .add(
            Action.of("Camera/cameras", "Save View as Camera…", () -> saveView(bench))
                .keys("C")
                .icon(MaterialDesignC.CAMERA_PLUS_OUTLINE)
                .inToolbar(),
            Action.submenu(
                "Camera/cameras",
                "Look Through",
                () ->
                    bench.document().scene().cameras().entrySet().stream()
                        .map(
                            camera ->
                                Action.choice(
                                    camera.getKey(),
                                    () -> bench.navigator().lookThrough(camera.getValue())))
                        .toList()),
            Action.of("Camera/last", "Render Still…", () -> still(bench))
                .keys("F12")
                .icon(MaterialDesignI.IMAGE_OUTLINE)
                .hint("Renders a picture to a file")
                .inToolbar());
  }

  private static void saveView(Workbench bench) {
    Set<String> taken = bench.document().scene().cameras().keySet();
    bench
        .sheets()
        .prompt(
            "Save the view as a camera",
            Words.unused("camera", taken),
            "Save",
            name -> {
              if (name.isEmpty() || taken.contains(name)) {
                throw new SceneException(
                    name.isEmpty()
                        ? "a camera's name must not be empty"
                        : "there is already a camera named \"" + name + "\"");
              }
              bench
                  .document()
                  .edit("Save Camera", scene -> scene.withCamera(name, bench.navigator().camera()));
            });
  }

  /** Adds the rows for a picture's size. The rest of the settings are the preview's. */
  static Supplier<RenderSettings> size(Workbench bench, Form form, int width, int height) {
    Supplier<Integer> across = form.whole("Width", width);
    Supplier<Integer> down = form.whole("Height", height);
    return () -> bench.preview().settings().get().withSize(across.get(), down.get());
  }

  private static void still(Workbench bench) {
    Scene scene = bench.document().scene();
    List<String> cameras =
        Stream.concat(Stream.of(THIS_VIEW), scene.cameras().keySet().stream()).toList();
    Form form = new Form();
    Supplier<Integer> which = form.choice("Camera", 0, cameras);
    Supplier<RenderSettings> size = size(bench, form, 1920, 1080);
    Supplier<Path> output =
        bench.choosers().output(form, bench.files().stem() + ".png", List.of("png", "pfm"));
    bench
        .sheets()
        .form(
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
                  .choosers()
                  .unlessKept(
                      file,
                      () ->
                          bench
                              .sheets()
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
    bench.sheets().show("Wrote " + file.getFileName(), view);
  }
}
