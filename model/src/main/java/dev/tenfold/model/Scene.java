package dev.tenfold.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A root volume with its library, lighting, cameras and films. Immutable; maps keep their order.
 */
public final class Scene {
  /** The most placements that a scene may hold, each shared volume counted once. */
  public static final int MAX_PLACEMENTS = 20_000_000;

  /** The longest reach of {@link #occlusion()}, in pixels. */
  public static final int MAX_OCCLUSION = 256;

  private final Volume root;
  private final Map<String, Volume> volumes;
  private final Map<String, Texture> textures;
  private final Lighting lighting;
  private final double occlusion;
  private final Map<String, Camera> cameras;
  private final Map<String, Film> films;

  private Scene(
      Volume root,
      Map<String, Volume> volumes,
      Map<String, Texture> textures,
      Lighting lighting,
      double occlusion,
      Map<String, Camera> cameras,
      Map<String, Film> films) {
    this.root = root;
    this.volumes = volumes;
    this.textures = textures;
    this.lighting = lighting;
    this.occlusion = occlusion;
    this.cameras = Collections.unmodifiableMap(new LinkedHashMap<>(cameras));
    this.films = Collections.unmodifiableMap(new LinkedHashMap<>(films));
    this.cameras.forEach(this::checkCamera);
    this.films.forEach(this::checkFilm);
  }

  /** A scene of {@code root} and what it holds, with the default lighting. */
  public static Scene of(Volume root) {
    return of(root, List.of());
  }

  /**
   * A scene that also keeps the volumes of {@code library}, used or not. They come first in {@link
   * #volumes()}, in their order.
   */
  public static Scene of(Volume root, Collection<Volume> library) {
    Map<String, Volume> volumes = byName(root, library);
    return new Scene(
        root, volumes, texturesByName(volumes, List.of()), Lighting.DEFAULT, 0, Map.of(), Map.of());
  }

  private static Map<String, Volume> byName(Volume root, Collection<Volume> library) {
    List<Volume> tops = new ArrayList<>(library);
    tops.add(root);
    Map<String, Volume> volumes = new LinkedHashMap<>();
    library.forEach(volume -> volumes.putIfAbsent(volume.name(), volume));
    long placements = 0;
    for (Volume volume : VolumeOrder.childrenFirst(tops)) {
      if (!volumes.computeIfAbsent(volume.name(), name -> volume).equals(volume)) {
        throw new SceneException("two different volumes are named \"" + volume.name() + "\"");
      }
      placements += volume.children().size();
    }
    if (placements > MAX_PLACEMENTS) {
      throw new SceneException(placements + " placements are over the limit of " + MAX_PLACEMENTS);
    }
    return Collections.unmodifiableMap(volumes);
  }

  private static Map<String, Texture> texturesByName(
      Map<String, Volume> volumes, Collection<Texture> library) {
    List<Texture> all = new ArrayList<>(library);
    for (Volume volume : volumes.values()) {
      if (volume.shape() instanceof TriangleMesh mesh && mesh.texture() != null) {
        all.add(mesh.texture());
      }
    }
    Map<String, Texture> textures = new LinkedHashMap<>();
    for (Texture texture : all) {
      if (!textures.computeIfAbsent(texture.name(), name -> texture).equals(texture)) {
        throw new SceneException("two different images are named \"" + texture.name() + "\"");
      }
    }
    return Collections.unmodifiableMap(textures);
  }

  private void checkCamera(String name, Camera camera) {
    try {
      Checks.name(name);
      camera.in().indices(root);
    } catch (SceneException e) {
      throw e.at("camera \"" + name + "\"");
    }
  }

  private void checkFilm(String name, Film film) {
    try {
      Checks.name(name);
      film.keys().forEach(key -> camera(key.camera()));
    } catch (SceneException e) {
      throw e.at("film \"" + name + "\"");
    }
  }

  public Volume root() {
    return root;
  }

  /** Every volume by its name, those that the root does not use included. */
  public Map<String, Volume> volumes() {
    return volumes;
  }

  /** Every texture by its name, those that no mesh uses included. */
  public Map<String, Texture> textures() {
    return textures;
  }

  public Lighting lighting() {
    return lighting;
  }

  /** The reach in pixels within which what encloses a point dims its ambient light; 0 is off. */
  public double occlusion() {
    return occlusion;
  }

  public Map<String, Camera> cameras() {
    return cameras;
  }

  public Map<String, Film> films() {
    return films;
  }

  /** The camera of this name. Throws, listing the known ones, if there is none. */
  public Camera camera(String name) {
    return named("camera", cameras, name);
  }

  /** The film of this name. Throws, listing the known ones, if there is none. */
  public Film film(String name) {
    return named("film", films, name);
  }

  /** The first camera, or one that frames the root in a picture of this width over height. */
  public Camera defaultCamera(double aspect) {
    return cameras.isEmpty()
        ? Camera.framing(root, ScenePath.ROOT, aspect)
        : cameras.values().iterator().next();
  }

  private static <T> T named(String kind, Map<String, T> known, String name) {
    T found = known.get(name);
    if (found == null) {
      String names = known.isEmpty() ? "none" : String.join(", ", known.keySet());
      throw new SceneException("no " + kind + " \"" + name + "\"; the scene has " + names);
    }
    return found;
  }

  /**
   * A scene that keeps the textures of {@code library}, used or not, and those of its meshes. The
   * library's come first in {@link #textures()}. Throws if two that differ have one name.
   */
  public Scene withTextures(Collection<Texture> library) {
    return new Scene(
        root, volumes, texturesByName(volumes, library), lighting, occlusion, cameras, films);
  }

  public Scene withLighting(Lighting lighting) {
    return new Scene(root, volumes, textures, lighting, occlusion, cameras, films);
  }

  /** Throws unless the reach is from 0, for off, to {@link #MAX_OCCLUSION}. */
  public Scene withOcclusion(double reachInPixels) {
    if (!(reachInPixels >= 0 && reachInPixels <= MAX_OCCLUSION)) {
      throw new SceneException(
          "occlusion must be from 0 to " + MAX_OCCLUSION + " pixels, not " + reachInPixels);
    }
    double reach = Math.abs(reachInPixels);
    return new Scene(root, volumes, textures, lighting, reach, cameras, films);
  }

  /** Throws if a camera's path leads nowhere, or a film needs a camera that is left out. */
  public Scene withCameras(Map<String, Camera> cameras) {
    return new Scene(root, volumes, textures, lighting, occlusion, cameras, films);
  }

  /** Adds a camera, or replaces the one of that name. */
  public Scene withCamera(String name, Camera camera) {
    Map<String, Camera> more = new LinkedHashMap<>(cameras);
    more.put(name, camera);
    return withCameras(more);
  }

  /** Throws if a key names an unknown camera. */
  public Scene withFilms(Map<String, Film> films) {
    return new Scene(root, volumes, textures, lighting, occlusion, cameras, films);
  }
}
