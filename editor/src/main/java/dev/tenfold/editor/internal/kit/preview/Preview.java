package dev.tenfold.editor.internal.kit.preview;

import dev.tenfold.editor.internal.kit.concurrent.FxThreads;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.view.Navigator;
import dev.tenfold.editor.internal.kit.view.OrbitControls;
import dev.tenfold.editor.internal.kit.view.ViewOptions;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.edit.Geometry;
import dev.tenfold.renderer.RayCaster;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.Renderer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The shaded picture of the view: a draft while anything moves, and exact at rest. */
public final class Preview extends Region {
  /** Takes clicks on the picture. */
  @FunctionalInterface
  public interface ClickHandler {
    /** The point is in the frame's pixels. Returns whether the click is dealt with. */
    boolean click(PreviewFrame frame, double x, double y, MouseEvent event);
  }

  private final SceneDocument document;
  private final Navigator navigator;
  private final ViewOptions options;
  private final Renderer renderer = new Renderer();
  private final ObjectProperty<RenderSettings> settings =
      new SimpleObjectProperty<>(RenderSettings.of(1, 1));
  private final ReadOnlyObjectWrapper<@Nullable PreviewFrame> frame = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final StringProperty quality = new SimpleStringProperty("");
  private final BooleanProperty draftOnTop = new SimpleBooleanProperty();
  private final List<ClickHandler> clickHandlers = new ArrayList<>();
  private final ImageView image = new ImageView();
  private final Pane overlay = new Pane();
  private final Label fault = Controls.styled(Controls.paragraph(""), "preview-fault");
  private final RenderLoop loop = new RenderLoop(renderer, new Results());
  private final Runnable update = FxThreads.coalesced(this::request);
  private int generation;
  private List<Object> requested = List.of();
  private @Nullable RenderSettings requestedSettings;
  private @Nullable EditorState isolatedState;
  private @Nullable Scene isolatedScene;

  public Preview(
      SceneDocument document, Navigator navigator, ViewOptions options, Consumer<Runnable> guard) {
    this.document = document;
    this.navigator = navigator;
    this.options = options;
    setId("preview");
    setMinSize(80, 60);
    setPrefSize(320, 220);
    status.bind(Bindings.when(draftOnTop).then("draft").otherwise(quality));
    image.setManaged(false);
    overlay.setPickOnBounds(false);
    fault.setVisible(false);
    getChildren().addAll(image, overlay, fault);
    navigator.onChange(update);
    Stream.of(settings, options.surroundings, widthProperty(), heightProperty(), sceneProperty())
        .forEach(value -> value.addListener((property, old, now) -> update.run()));
    OrbitControls.install(this, document, navigator, event -> true);
    setOnMouseClicked(event -> guard.accept(() -> click(event)));
  }

  /** How the picture is rendered at rest. Their size is replaced by the preview's own. */
  public ObjectProperty<RenderSettings> settings() {
    return settings;
  }

  /** The picture now shown. It fills the whole preview, and so does {@link #overlay}. */
  public ReadOnlyObjectProperty<@Nullable PreviewFrame> frame() {
    return frame.getReadOnlyProperty();
  }

  /** A pane over the picture. Its nodes must consume the drags that should not turn the view. */
  public Pane overlay() {
    return overlay;
  }

  /** Asked in order; a click that none takes selects what is under it. */
  public List<ClickHandler> clickHandlers() {
    return clickHandlers;
  }

  /** The one renderer, which knows the scene's volumes already. */
  public Renderer renderer() {
    return renderer;
  }

  /** A few words on the picture's quality. */
  public ReadOnlyStringProperty status() {
    return status.getReadOnlyProperty();
  }

  /** Says whether the {@link #overlay} hides the picture with a draft of its own. */
  public void setDraftOnTop(boolean draft) {
    draftOnTop.set(draft);
  }

  public void close() {
    loop.stop();
  }

  private void request() {
    if (getScene() == null || getScene().getWindow() == null || getWidth() < 1 || getHeight() < 1) {
      return;
    }
    double scale = getScene().getWindow().getRenderScaleX();
    RenderSettings sized =
        settings
            .get()
            .withSize((int) Math.ceil(getWidth() * scale), (int) Math.ceil(getHeight() * scale));
    if (generation != document.generation()) {
      // The last scene's picture must not stand in for this one's.
      generation = document.generation();
      requested = List.of();
      image.setImage(null);
      quality.set("drawing…");
    }
    EditorState state = document.state();
    boolean alone = !options.surroundings.get() && !state.chain().isEmpty();
    Scene scene = alone ? isolated(state) : state.scene();
    Camera camera =
        alone
            ? Geometry.cameraIn(state.scene().root(), navigator.camera(), state.level())
                .withIn(Isolation.LEVEL)
            : navigator.camera();
    List<Object> wanted = List.of(scene, camera, sized.width(), sized.height());
    boolean sameView = wanted.equals(requested);
    if (!sameView || !settings.get().equals(requestedSettings)) {
      requested = wanted;
      requestedSettings = settings.get();
      loop.request(
          new RenderLoop.Request(scene, camera, sized, alone ? state.level() : null, sameView));
    }
  }

  private Scene isolated(EditorState state) {
    if (isolatedScene == null
        || isolatedState == null
        || !isolatedState.scene().equals(state.scene())
        || !isolatedState.level().equals(state.level())) {
      isolatedState = state;
      isolatedScene = Isolation.of(state, navigator.shape());
    }
    return isolatedScene;
  }

  private void click(MouseEvent event) {
    PreviewFrame shown = frame.get();
    if (shown == null || !event.isStillSincePress() || event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    double x = event.getX() / getWidth() * shown.picture().width();
    double y = event.getY() / getHeight() * shown.picture().height();
    if (clickHandlers.stream().noneMatch(handler -> handler.click(shown, x, y, event))
        && requested.contains(shown.scene())) {
      new RayCaster(shown.scene(), shown.camera(), shown.settings())
          .pick(x, y)
          .map(hit -> shown.inDocument(hit.path()))
          .ifPresentOrElse(
              path -> select(path, event.getClickCount() > 1), () -> document.select(List.of()));
    }
  }

  /** Selects the child of the level that holds a solid, or goes all the way to the solid. */
  private void select(ScenePath solid, boolean allTheWay) {
    int[] steps = solid.indices(document.scene().root());
    int[] level = document.state().steps();
    if (allTheWay) {
      document.reveal(solid);
    } else if (Arrays.mismatch(steps, level) == level.length && steps.length > level.length) {
      document.select(List.of(steps[level.length]));
    }
  }

  @Override
  protected void layoutChildren() {
    image.setFitWidth(getWidth());
    image.setFitHeight(getHeight());
    overlay.resizeRelocate(0, 0, getWidth(), getHeight());
    fault.resizeRelocate(0, 0, getWidth(), getHeight());
  }

  private final class Results implements RenderLoop.FrameListener {
    @Override
    public void finished(PreviewFrame done, int[] argb, double seconds) {
      Platform.runLater(
          () -> {
            int width = done.picture().width();
            int height = done.picture().height();
            image.setImage(
                new WritableImage(
                    new PixelBuffer<>(
                        width, height, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance())));
            fault.setVisible(false);
            quality.set(
                !done.exact()
                    ? "draft"
                    : seconds < 1
                        ? String.format(Locale.ROOT, "exact, %.0f ms", 1e3 * seconds)
                        : String.format(Locale.ROOT, "exact, %.1f s", seconds));
            frame.set(done);
          });
    }

    @Override
    public void failed(String why) {
      Platform.runLater(
          () -> {
            fault.setText(why);
            fault.setVisible(true);
            quality.set("");
          });
    }
  }
}
