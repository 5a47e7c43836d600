package dev.tenfold.model.edit;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Edits of cameras and films. To add or change a camera, use {@link Scene#withCamera}. */
public final class Shots {
  private Shots() {}

  /** Renames a camera, also in the films that use it. */
  public static Scene renameCamera(Scene scene, String camera, String name) {
    Map<String, Camera> cameras = renamed("camera", scene.cameras(), camera, name);
    return withKeys(
        scene,
        cameras,
        key -> Stream.of(key.camera().equals(camera) ? new Film.Key(key.time(), name) : key));
  }

  /** Removes a camera with its keys, and any film that is left without keys. */
  public static Scene deleteCamera(Scene scene, String camera) {
    Map<String, Camera> cameras = new LinkedHashMap<>(scene.cameras());
    cameras.remove(camera, scene.camera(camera));
    return withKeys(scene, cameras, key -> Stream.of(key).filter(k -> !k.camera().equals(camera)));
  }

  /** Sets a film's keys, given in any order. A new name adds a film, and no keys remove it. */
  public static Scene setKeys(Scene scene, String film, List<Film.Key> keys) {
    Map<String, Film> films = new LinkedHashMap<>(scene.films());
    List<Film.Key> sorted = new ArrayList<>(keys);
    sorted.sort(Comparator.comparingDouble(Film.Key::time));
    if (sorted.stream().map(Film.Key::time).distinct().count() < sorted.size()) {
      throw new SceneException("two keys of \"" + film + "\" would be at the same time");
    }
    if (sorted.isEmpty()) {
      films.remove(film);
    } else {
      films.put(film, new Film(sorted));
    }
    return scene.withFilms(films);
  }

  /** Throws if another film has the new name. */
  public static Scene renameFilm(Scene scene, String film, String name) {
    return scene.withFilms(renamed("film", scene.films(), film, name));
  }

  private static <T> Map<String, T> renamed(
      String kind, Map<String, T> known, String old, String name) {
    if (!known.containsKey(old)) {
      throw new SceneException("no " + kind + " \"" + old + "\"");
    }
    if (name.isEmpty()) {
      throw new SceneException("a " + kind + "'s name must not be empty");
    }
    if (!name.equals(old) && known.containsKey(name)) {
      throw new SceneException("there is already a " + kind + " named \"" + name + "\"");
    }
    Map<String, T> renamed = new LinkedHashMap<>();
    known.forEach((key, value) -> renamed.put(key.equals(old) ? name : key, value));
    return renamed;
  }

  private static Scene withKeys(
      Scene scene, Map<String, Camera> cameras, Function<Film.Key, Stream<Film.Key>> change) {
    Scene next = scene.withFilms(Map.of()).withCameras(cameras);
    for (Map.Entry<String, Film> film : scene.films().entrySet()) {
      next = setKeys(next, film.getKey(), film.getValue().keys().stream().flatMap(change).toList());
    }
    return next;
  }
}
