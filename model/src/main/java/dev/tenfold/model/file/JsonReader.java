package dev.tenfold.model.file;

import static dev.tenfold.model.file.JsonCursor.required;
import static dev.tenfold.model.file.JsonCursor.unknown;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Sky;
import dev.tenfold.model.Texture;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** Reads a scene's JSON: all but the volumes and the images, which have readers of their own. */
final class JsonReader {
  static final String FORMAT = "tenfold-scene";

  private final JsonCursor in;
  private final JsonVolumes volumes;
  private Map<String, Texture> images = Map.of();
  private int version;
  private double occlusion;
  private Lighting lighting = Lighting.DEFAULT;
  private Map<String, Camera> cameras = Map.of();
  private Map<String, Film> films = Map.of();

  private JsonReader(JsonCursor in) {
    this.in = in;
    volumes = new JsonVolumes(in);
  }

  static Scene read(Reader text) throws IOException {
    JsonReader reader = new JsonReader(new JsonCursor(text));
    String root = reader.in.whole(reader::top);
    reader.in.checkKeysOf(reader.version);
    return reader
        .volumes
        .link(root, reader.images)
        .withTextures(reader.images.values())
        .withLighting(reader.lighting)
        .withOcclusion(reader.occlusion)
        .withCameras(reader.cameras)
        .withFilms(reader.films);
  }

  /** Reads the outermost object, and returns the root's name. */
  private String top() throws IOException {
    String format = null;
    String root = null;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "format" -> format = format();
        case "version" -> version = FormatFeature.checkVersion(in.integer());
        case "root" -> root = in.text();
        case "background" -> lighting = lighting.withBackground(in.opaqueColor());
        case "ambient" -> lighting = lighting.withAmbient(in.number());
        case "lights" -> lighting = lighting.withLights(in.list(this::light));
        case "occlusion" -> occlusion = occlusion();
        case "sky" -> lighting = lighting.withSky(sky());
        case "haze" -> lighting = lighting.withHaze(haze());
        case "cameras" -> cameras = in.map(this::camera);
        case "films" -> films = in.map(this::film);
        case "images" -> images = JsonImages.read(in);
        case "volumes" -> volumes.read();
        default ->
            throw unknown(
                key,
                "format, version, root, background, ambient, lights, occlusion, sky, haze, cameras,"
                    + " films, images, volumes");
      }
    }
    if (format == null || version == 0) {
      throw new SceneException(
          "a scene needs \"format\": \"" + FORMAT + "\" and \"version\": 1 or 2");
    }
    return required(root, "root");
  }

  private String format() throws IOException {
    String format = in.text();
    if (!format.equals(FORMAT)) {
      throw new SceneException("the format is \"" + format + "\", not \"" + FORMAT + "\"");
    }
    return format;
  }

  private Light light() throws IOException {
    Vector3dc toward = null;
    double intensity = 1;
    Rgb color = Rgb.WHITE;
    boolean shadows = false;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "toward" -> toward = in.vector();
        case "intensity" -> intensity = in.number();
        case "color" -> color = in.opaqueColor();
        case "shadows" -> {
          in.sinceVersionTwo(key);
          shadows = in.truth();
        }
        default -> throw unknown(key, "toward, intensity, color, shadows");
      }
    }
    return new Light(required(toward, "toward"), intensity, color).withShadows(shadows);
  }

  private double occlusion() throws IOException {
    in.sinceVersionTwo("occlusion");
    double reach = in.number();
    if (!(reach >= 0 && reach <= Scene.MAX_OCCLUSION)) {
      throw new SceneException("expected a reach of 0 to " + Scene.MAX_OCCLUSION + " pixels");
    }
    return reach;
  }

  private Sky sky() throws IOException {
    Rgb zenith = null;
    Rgb horizon = null;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "zenith" -> zenith = in.opaqueColor();
        case "horizon" -> horizon = in.opaqueColor();
        default -> throw unknown(key, "zenith, horizon");
      }
    }
    return new Sky(required(zenith, "zenith"), required(horizon, "horizon"));
  }

  private Haze haze() throws IOException {
    Double distance = null;
    Rgb color = null;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "distance" -> distance = in.number();
        case "color" -> color = in.opaqueColor();
        default -> throw unknown(key, "distance, color");
      }
    }
    return new Haze(required(distance, "distance"), required(color, "color"));
  }

  private Camera camera() throws IOException {
    ScenePath path = ScenePath.ROOT;
    Vector3dc eye = null;
    Vector3dc target = null;
    Vector3dc up = Defaults.UP;
    List<Lens> lenses = new ArrayList<>();
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "in" -> path = ScenePath.parse(in.text());
        case "eye" -> eye = in.vector();
        case "target" -> target = in.vector();
        case "up" -> up = in.vector();
        case "fov" -> lenses.add(new Lens.Perspective(in.number()));
        case "height" -> lenses.add(new Lens.Orthographic(in.number()));
        default -> throw unknown(key, "in, eye, target, up, fov, height");
      }
    }
    if (lenses.size() > 1) {
      throw new SceneException("give \"fov\" or \"height\", not both");
    }
    Lens lens = lenses.isEmpty() ? Lens.DEFAULT : lenses.get(0);
    return new Camera(path, required(eye, "eye"), required(target, "target"), up, lens);
  }

  private Film film() throws IOException {
    List<Film.Key> keys = null;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      if (!key.equals("keys")) {
        throw unknown(key, "keys");
      }
      keys = in.list(this::filmKey);
    }
    return new Film(required(keys, "keys"));
  }

  private Film.Key filmKey() throws IOException {
    Double time = null;
    String camera = null;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "time" -> time = in.number();
        case "camera" -> camera = in.text();
        default -> throw unknown(key, "time, camera");
      }
    }
    return new Film.Key(required(time, "time"), required(camera, "camera"));
  }
}
