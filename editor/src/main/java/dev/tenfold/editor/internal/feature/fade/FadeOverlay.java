package dev.tenfold.editor.internal.feature.fade;

import dev.tenfold.editor.internal.kit.concurrent.LatestTaskRunner;
import dev.tenfold.editor.internal.kit.preview.Preview;
import dev.tenfold.editor.internal.kit.preview.PreviewFrame;
import dev.tenfold.inspector.Difference;
import dev.tenfold.inspector.FadeMap;
import dev.tenfold.inspector.GroundTruth;
import dev.tenfold.inspector.Inspector;
import dev.tenfold.inspector.Labels;
import dev.tenfold.inspector.Shot;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.RenderSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Lays the overlay, the wipe or the difference over the preview, and keeps it up to date. */
final class FadeOverlay {
  enum Mode {
    PICTURE,
    OVERLAY,
    WIPE,
    DIFFERENCE
  }

  /** The overlay of a moving view has no more pixels than this. */
  private static final double DRAFT_PIXELS = 30_000;

  final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PICTURE);

  /** What the wipe and the difference compare the preview with. Its size does not count. */
  final ObjectProperty<RenderSettings> second =
      new SimpleObjectProperty<>(RenderSettings.of(1, 1).withFade(Fade.OFF));

  private final Preview preview;
  private final Inspector inspector;
  private final ImageView image = new ImageView();
  private final VBox legend = Legends.box();
  private final Wipe wipe;
  private final LatestTaskRunner latest = new LatestTaskRunner("inspector", this::showOnly);
  private @Nullable Other other;

  /** The picture under the second settings, which outlasts changes of the first. */
  private record Other(List<Object> key, GroundTruth truth) {}

  private record OverlayImage(Image image, Supplier<List<Node>> legend) {
    static OverlayImage of(int[] argb, int width, Supplier<List<Node>> legend) {
      int height = argb.length / width;
      WritableImage image = new WritableImage(width, height);
      image
          .getPixelWriter()
          .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
      return new OverlayImage(image, legend);
    }
  }

  FadeOverlay(Preview preview, Inspector inspector, ObservableBooleanValue shaded) {
    this.preview = preview;
    this.inspector = inspector;
    wipe = new Wipe(preview);
    image.setId("fade-layer");
    image.setMouseTransparent(true);
    image.fitWidthProperty().bind(preview.widthProperty());
    image.fitHeightProperty().bind(preview.heightProperty());
    legend.setId("fade-legend");
    // In the shaded view, the compass has the corner.
    legend.layoutXProperty().bind(Bindings.when(shaded).then(96).otherwise(6));
    legend
        .layoutYProperty()
        .bind(preview.heightProperty().subtract(legend.heightProperty()).subtract(6));
    preview.overlay().getChildren().addAll(image, wipe, legend);
    mode.addListener((value, old, now) -> restart());
    second.addListener((value, old, now) -> refresh());
    preview.frame().addListener((value, old, now) -> refresh());
    restart();
  }

  /** The preview's shot as it is at rest, also while a draft shows. */
  static Shot atRest(Preview preview, PreviewFrame frame) {
    double scale = preview.getScene().getWindow().getRenderScaleX();
    RenderSettings settings =
        frame.exact()
            ? frame.settings()
            : preview
                .settings()
                .get()
                .withSize(
                    (int) Math.ceil(preview.getWidth() * scale),
                    (int) Math.ceil(preview.getHeight() * scale));
    return new Shot(frame.scene(), frame.camera(), settings);
  }

  void close() {
    latest.cancel();
  }

  private void restart() {
    latest.cancel();
    image.setImage(null);
    image.setClip(mode.get() == Mode.WIPE ? wipe.rightSide() : null);
    wipe.setVisible(mode.get() == Mode.WIPE);
    showLegend(List.of());
    refresh();
  }

  private void refresh() {
    PreviewFrame frame = preview.frame().get();
    preview.setDraftOnTop(mode.get() == Mode.OVERLAY);
    if (frame == null || mode.get() == Mode.PICTURE) {
      return;
    }
    Shot shot = atRest(preview, frame);
    if (mode.get() == Mode.OVERLAY && image.getImage() == null) {
      showOnly("Finding what fades…");
    }
    if (mode.get() != Mode.OVERLAY) {
      compare(frame, shot);
    } else if (frame.exact()) {
      if (image.getImage() == null) {
        latest.submit(true, progress -> draftOverlay(shot, progress), this::show);
      }
      latest.submit(
          false,
          progress -> overlay(shot, frame.picture(), FadeMap.RAYS, progress),
          layer -> {
            show(layer);
            preview.setDraftOnTop(!frame.equals(preview.frame().get()));
          });
    } else {
      latest.submit(true, progress -> draftOverlay(shot, progress), this::show);
    }
  }

  /** With fewer pixels, and the range shrunk with them so that the same volumes fade. */
  private OverlayImage draftOverlay(Shot shot, Progress progress) {
    double shrink = Math.min(1, Math.sqrt(DRAFT_PIXELS / shot.width() / shot.height()));
    RenderSettings small =
        shot.settings()
            .withSize(
                (int) Math.ceil(shot.width() * shrink), (int) Math.ceil(shot.height() * shrink));
    Picture picture =
        inspector.render(new Shot(shot.scene(), shot.camera(), small.draft()), progress);
    double ratio = (double) small.height() / shot.height();
    Fade fade = shot.fade().withRange(shot.fade().low() * ratio, shot.fade().high() * ratio);
    return overlay(
        new Shot(shot.scene(), shot.camera(), small.withFade(fade)), picture, 1, progress);
  }

  private OverlayImage overlay(Shot shot, Picture picture, int rays, Progress progress) {
    FadeMap map = inspector.fadeMap(shot, rays, progress);
    return OverlayImage.of(
        map.overlay(picture), shot.width(), () -> Legends.ofOverlay(shot.fade(), map.sizes()));
  }

  private void compare(PreviewFrame frame, Shot first) {
    Shot shot =
        new Shot(
            first.scene(), first.camera(), second.get().withSize(first.width(), first.height()));
    wipe.name(Labels.settings(first.settings()), Labels.settings(shot.settings()));
    List<Object> key = List.of(shot.scene(), shot.camera(), shot.settings().toString());
    if (other != null && other.key.equals(key)) {
      latest.cancel();
      if (frame.exact()) {
        showComparison(frame.picture(), other.truth);
      }
      return;
    }
    other = null;
    latest.cancel();
    showOnly("Rendering " + Labels.settings(shot.settings()) + "…");
    if (frame.exact()) {
      latest.submit(
          false,
          progress -> render(shot, progress),
          truth -> {
            other = new Other(key, truth);
            showComparison(frame.picture(), truth);
          });
    }
  }

  private GroundTruth render(Shot shot, Progress progress) {
    return shot.fade().rule() == Fade.Rule.OFF
        ? inspector.groundTruth(shot, GroundTruth.Options.QUICK, progress)
        : GroundTruth.exact(inspector.render(shot, progress));
  }

  private void showComparison(Picture picture, GroundTruth truth) {
    Difference difference = truth.errorOf(picture);
    List<Node> lines =
        new ArrayList<>(List.of(Legends.text("Difference: " + Labels.difference(difference))));
    if (truth.isCast()) {
      lines.add(Legends.text("Off is too costly: the ray caster stands in"));
    }
    if (mode.get() == Mode.DIFFERENCE) {
      lines.add(Legends.ofDifference());
    }
    int[] argb = mode.get() == Mode.WIPE ? truth.picture().toArgb() : difference.toArgb();
    show(OverlayImage.of(argb, picture.width(), () -> lines));
  }

  private void show(OverlayImage layer) {
    image.setImage(layer.image);
    showLegend(layer.legend.get());
  }

  private void showOnly(String message) {
    image.setImage(null);
    showLegend(List.of(Legends.text(message)));
  }

  private void showLegend(List<Node> lines) {
    legend.getChildren().setAll(lines);
    legend.setVisible(!lines.isEmpty());
  }
}
