package dev.tenfold.editor.internal.feature.film;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.geometry.RoundNumbers;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Dialogs;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.Dock;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Scene;
import dev.tenfold.model.edit.Shots;
import dev.tenfold.renderer.film.CameraPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The timeline: a film's keys, to order, scrub and play. */
final class TimelinePanel implements TimelineTrack.TrackListener {
  private final Workbench bench;
  private final SceneDocument document;
  private final ComboBox<String> films = new ComboBox<>();
  private final TimelineTrack track = new TimelineTrack(this);
  private final Label clock = Controls.muted("");
  private final FilmPlayer player;
  private int chosen = -1;
  private double time;

  /** Whether the playhead is still on the key that was added last, so that the next follows it. */
  private boolean recording;

  TimelinePanel(Workbench bench) {
    this.bench = bench;
    document = bench.document();
    player = new FilmPlayer(bench);
  }

  void install() {
    BooleanSupplier filmed = () -> !keys().isEmpty();
    BooleanSupplier keyed = () -> chosen >= 0 && chosen < keys().size();
    bench
        .actions()
        .add(
            Action.toggle("Camera/film", "Timeline", bench.layout().bottomShown())
                .keys("T")
                .icon(MaterialDesignF.FILMSTRIP)
                .hint("Shows the films' keys")
                .inToolbar(),
            Action.of("Camera/film", "Add View as Key", () -> withView(this::addKey))
                .keys("K")
                .icon(MaterialDesignK.KEY_PLUS)
                .hint("Saves the view as a camera, and adds it to the film"),
            Action.of(
                    "Camera/film",
                    "Set Key to View",
                    () -> withView((scene, camera) -> replaceCamera(scene, chosen, camera)))
                .when(keyed)
                .hint("Gives the chosen key the present view"),
            Action.submenu(
                "Camera/film",
                "Add Camera as Key",
                () ->
                    document.scene().cameras().keySet().stream()
                        .map(
                            camera -> Action.choice(camera, () -> addKey(document.scene(), camera)))
                        .toList()),
            Action.of("Camera/film", "Change Key…", this::changeKey)
                .when(keyed)
                .icon(MaterialDesignP.PENCIL_OUTLINE)
                .hint("Sets the chosen key's time and camera"),
            Action.of(
                    "Camera/film",
                    "Delete Key",
                    () -> setKeys("Delete Key", document.scene(), others(chosen), -1))
                .when(keyed)
                .icon(MaterialDesignK.KEY_REMOVE),
            Action.of("Camera/film", "Play", () -> play(!player.isPlaying()))
                .checked(player::isPlaying)
                .when(filmed)
                .keys("Space")
                .icon(MaterialDesignP.PLAY_PAUSE),
            Action.of(
                    "Camera/films", "New Film…", () -> NewFilmDialogs.atView(bench, this::started))
                .icon(MaterialDesignP.PLUS)
                .hint("Starts a film with the present view"),
            Action.of(
                    "Camera/films",
                    "New Zoom to Here…",
                    () -> NewFilmDialogs.zoom(bench, this::started))
                .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
                .hint("Makes a film from a camera to the present view"),
            Action.of(
                    "Camera/films",
                    "Rename Film…",
                    () -> bench.dialogs().prompt("Rename the film", film(), "Rename", this::rename))
                .when(filmed),
            Action.of(
                    "Camera/films",
                    "Delete Film",
                    () -> setKeys("Delete Film", document.scene(), List.of(), -1))
                .when(filmed),
            Action.of("Camera/last", "Render Film…", () -> FilmExport.ask(bench, film()))
                .when(filmed)
                .keys("Shortcut+F12")
                .icon(MaterialDesignM.MOVIE_OPEN_OUTLINE));
    films.setId("films");
    films.setPromptText("No film yet");
    films.setPrefWidth(150);
    films.setFocusTraversable(false);
    films.setOnHidden(event -> bench.viewport().requestFocus());
    films
        .valueProperty()
        .addListener(
            (property, old, now) -> {
              chosen = -1;
              recording = false;
              show();
            });
    HBox bar =
        Controls.styled(
            Controls.row(
                films,
                button("New Film…"),
                button("New Zoom to Here…"),
                button("Play"),
                clock,
                Controls.spring(),
                button("Add View as Key"),
                button("Change Key…"),
                button("Delete Key"),
                button("Render Film…")),
            "bar");
    bench.layout().addPanel(Dock.BOTTOM, "Timeline", new VBox(bar, track));
    bench.watch(this::refresh);
    bench.onClose(player::pause);
    bench.viewport().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> play(false));
  }

  private Node button(String action) {
    return bench.menus().button(action);
  }

  /** The film shown, or the name that the first one will get. */
  private String film() {
    return Objects.requireNonNullElse(films.getValue(), "film");
  }

  private List<Film.Key> keys() {
    Film film = document.scene().films().get(film());
    return film == null ? List.of() : film.keys();
  }

  private List<Film.Key> others(int key) {
    List<Film.Key> others = new ArrayList<>(keys());
    others.remove(key);
    return others;
  }

  private double end() {
    return keys().isEmpty() ? 0 : keys().get(keys().size() - 1).time();
  }

  private void refresh() {
    List<String> names = List.copyOf(document.scene().films().keySet());
    if (!names.equals(films.getItems())) {
      String shown = film();
      films.getItems().setAll(names);
      films.setValue(names.contains(shown) ? shown : names.isEmpty() ? null : names.get(0));
      bench.actions().refresh();
    }
    show();
  }

  private void show() {
    track.show(keys(), chosen);
    track.setTime(time);
    clock.setText(
        keys().isEmpty()
            ? "K adds the view as a key"
            : String.format(Locale.ROOT, "%.1f of %.1f s", time, end()));
  }

  private void setKeys(String step, Scene scene, List<Film.Key> keys, double chosenTime) {
    Scene next = Shots.setKeys(scene, film(), keys);
    document.edit(step, old -> next);
    refresh();
    chosen = keys().stream().map(Film.Key::time).toList().indexOf(chosenTime);
    time = chosen < 0 ? time : chosenTime;
    bench.layout().bottomShown().set(true);
    show();
  }

  /** Hands on the scene with a camera for the present view, and that camera's name. */
  private void withView(BiConsumer<Scene, String> then) {
    Camera view = bench.navigator().camera();
    String name = NewFilmDialogs.cameraName(document.scene(), view, "key");
    then.accept(document.scene().withCamera(name, view), name);
  }

  /** At the playhead. If the user has put that on a key, they may mean to replace it. */
  private void addKey(Scene scene, String camera) {
    double wanted = keys().isEmpty() ? 0 : RoundNumbers.multiple(time, 0.1);
    int there =
        IntStream.range(0, keys().size())
            .filter(i -> Math.abs(keys().get(i).time() - wanted) < 0.1)
            .max()
            .orElse(-1);
    if (there < 0) {
      addKeyAt(scene, camera, wanted);
    } else if (recording) {
      addKeyAfter(scene, there, camera);
    } else {
      bench
          .dialogs()
          .ask(
              "There is a key at " + DisplayText.brief(keys().get(there).time()) + " s",
              "The view can take its place, or follow it as a new key.",
              new Dialogs.Answer("Replace Key", () -> replaceCamera(scene, there, camera)),
              new Dialogs.Answer("Add After It", () -> addKeyAfter(scene, there, camera)));
    }
  }

  /** Halfway to the next key; or after the last, as much later as the move needs. */
  private void addKeyAfter(Scene scene, int index, String camera) {
    Film.Key key = keys().get(index);
    double move =
        CameraPath.between(scene, scene.camera(key.camera()), scene.camera(camera)).seconds();
    addKeyAt(
        scene,
        camera,
        index + 1 < keys().size()
            ? (key.time() + keys().get(index + 1).time()) / 2
            : Math.ceil(key.time() + Math.max(1, move)));
  }

  private void addKeyAt(Scene scene, String camera, double seconds) {
    List<Film.Key> keys = new ArrayList<>(keys());
    keys.add(new Film.Key(seconds, camera));
    setKeys("Add Key", scene, keys, seconds);
    recording = true;
    bench.say(
        "Added a key at " + DisplayText.brief(seconds) + " s · Move the view, and K adds the next");
  }

  private void replaceCamera(Scene scene, int index, String camera) {
    double seconds = keys().get(index).time();
    List<Film.Key> keys = others(index);
    keys.add(new Film.Key(seconds, camera));
    setKeys("Replace Key", scene, keys, seconds);
    bench.say("Replaced the key at " + DisplayText.brief(seconds) + " s");
  }

  /** Shows a film that has just been made, with the playhead on its last key. */
  private void started(String film) {
    refresh();
    films.setValue(film);
    chosen = keys().size() - 1;
    time = end();
    recording = true;
    bench.layout().bottomShown().set(true);
    show();
    bench.actions().refresh();
  }

  private void rename(String name) {
    document.edit("Rename Film", scene -> Shots.renameFilm(scene, film(), name));
    films.setValue(name);
  }

  private void changeKey() {
    int index = chosen;
    List<String> cameras = List.copyOf(document.scene().cameras().keySet());
    Form form = new Form();
    DoubleSupplier at = form.number("Seconds", keys().get(index).time());
    Supplier<Integer> camera =
        form.choice("Camera", cameras.indexOf(keys().get(index).camera()), cameras);
    bench
        .dialogs()
        .form(
            "Change the key",
            form.node(),
            "Change",
            () ->
                replace(
                    "Change Key",
                    index,
                    new Film.Key(at.getAsDouble(), cameras.get(camera.get()))));
  }

  private void replace(String step, int index, Film.Key key) {
    List<Film.Key> keys = others(index);
    keys.add(key);
    setKeys(step, document.scene(), keys, key.time());
  }

  @Override
  public void scrubbed(double seconds) {
    play(false);
    bench.attempt(() -> seek(seconds));
  }

  @Override
  public void keyChosen(int key) {
    chosen = key;
    scrubbed(keys().get(key).time());
    bench.actions().refresh();
  }

  @Override
  public void keyMoved(int key, double seconds) {
    bench.attempt(() -> replace("Move Key", key, new Film.Key(seconds, keys().get(key).camera())));
  }

  private void seek(double seconds) {
    time = seconds;
    recording = false;
    show();
    if (!keys().isEmpty()) {
      player.look(film(), seconds);
    }
  }

  private void play(boolean on) {
    if (on) {
      bench.layout().bottomShown().set(true);
      player.play(time < end() ? time : 0, this::end, this::seek);
    } else {
      player.pause();
    }
  }
}
