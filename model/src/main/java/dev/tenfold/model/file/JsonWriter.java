package dev.tenfold.model.file;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Sky;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Writes a scene's JSON with one camera, light or placement a line, so that it diffs well. */
final class JsonWriter {
  private final Writer out;
  private final Map<Rgb, String> colors = new HashMap<>();

  private JsonWriter(Writer out) {
    this.out = out;
  }

  static void write(Scene scene, Writer file) throws IOException {
    Writer out = new BufferedWriter(file, 1 << 16);
    new JsonWriter(out).scene(scene);
    out.flush();
  }

  private void scene(Scene scene) throws IOException {
    int version = FormatFeature.version(FormatFeature.usedBy(scene));
    out.write("{\n  \"format\": " + text(JsonReader.FORMAT) + ", \"version\": " + version);
    out.write(", \"root\": " + text(scene.root().name()));
    lighting(scene.lighting());
    if (scene.occlusion() > 0) {
      out.write(",\n  \"occlusion\": " + number(scene.occlusion()));
    }
    named("cameras", scene.cameras(), camera -> out.write(camera(camera)));
    named("films", scene.films(), this::film);
    named("volumes", scene.volumes(), this::volume);
    named("images", scene.textures(), texture -> JsonImages.write(texture, out));
    out.write("\n}\n");
  }

  private interface ValueWriter<T> {
    void write(T value) throws IOException;
  }

  private <T> void named(String key, Map<String, T> values, ValueWriter<T> writing)
      throws IOException {
    String before = ",\n  " + text(key) + ": {\n    ";
    for (Map.Entry<String, T> entry : values.entrySet()) {
      out.write(before + text(entry.getKey()) + ": ");
      writing.write(entry.getValue());
      before = ",\n    ";
    }
    out.write(values.isEmpty() ? "" : "\n  }");
  }

  private void lines(String key, int count, int indent, IntFunction<String> item)
      throws IOException {
    String start = "\n" + " ".repeat(indent);
    out.write(text(key) + ": [");
    for (int i = 0; i < count; i++) {
      out.write((i == 0 ? start : "," + start) + item.apply(i));
    }
    out.write("]");
  }

  private void lighting(Lighting lighting) throws IOException {
    out.write(",\n  \"background\": " + color(lighting.background()));
    out.write(",\n  \"ambient\": " + number(lighting.ambient()) + ",\n  ");
    lines("lights", lighting.lights().size(), 4, i -> light(lighting.lights().get(i)));
    Sky sky = lighting.sky();
    if (sky != null) {
      out.write(",\n  \"sky\": {\"zenith\": " + color(sky.zenith()));
      out.write(", \"horizon\": " + color(sky.horizon()) + "}");
    }
    Haze haze = lighting.haze();
    if (haze != null) {
      out.write(",\n  \"haze\": {\"distance\": " + number(haze.distance()));
      out.write(", \"color\": " + color(haze.color()) + "}");
    }
  }

  private String light(Light light) {
    return ("{\"toward\": " + vector(light.toward()))
        + (", \"intensity\": " + number(light.intensity()))
        + (", \"color\": " + color(light.color()))
        + (light.shadows() ? ", \"shadows\": true}" : "}");
  }

  private static String camera(Camera camera) {
    String in = camera.in().toString();
    return ("{" + (in.isEmpty() ? "" : "\"in\": " + text(in) + ", "))
        + ("\"eye\": " + vector(camera.eye()) + ", \"target\": " + vector(camera.target()))
        + (Defaults.same(camera.up(), Defaults.UP) ? "" : ", \"up\": " + vector(camera.up()))
        + (camera.lens() instanceof Lens.Orthographic flat
            ? ", \"height\": " + number(flat.height())
            : ", \"fov\": " + number(((Lens.Perspective) camera.lens()).fov()))
        + "}";
  }

  private void film(Film film) throws IOException {
    out.write("{");
    lines("keys", film.keys().size(), 6, i -> filmKey(film.keys().get(i)));
    out.write("}");
  }

  private static String filmKey(Film.Key key) {
    return "{\"time\": " + number(key.time()) + ", \"camera\": " + text(key.camera()) + "}";
  }

  private void volume(Volume volume) throws IOException {
    out.write("{\"size\": " + vector(volume.size()) + optional("color", volume.color()));
    if (!volume.shape().equals(Shape.BOX)) {
      out.write(", \"shape\": ");
      new JsonShapeWriter(out).write(volume.shape());
    }
    if (!volume.isSolid()) {
      out.write(", ");
      lines("children", volume.children().size(), 6, i -> placement(volume.children().get(i)));
    }
    Mesh mesh = volume.reference();
    if (mesh != null) {
      out.write(",\n      \"reference\": {");
      lines("points", mesh.pointCount(), 8, i -> vector(mesh.point(i, new Vector3d())));
      out.write(", ");
      lines("lines", mesh.lineCount(), 8, i -> Arrays.toString(mesh.line(i)));
      out.write(", ");
      lines("faces", mesh.faceCount(), 8, i -> face(mesh, i));
      out.write("}");
    }
    out.write("}");
  }

  private String face(Mesh mesh, int index) {
    String points = Arrays.toString(mesh.face(index));
    return "{\"points\": " + points + optional("color", mesh.faceColor(index)) + "}";
  }

  private String placement(Placement child) {
    String name = child.name();
    return ("{" + (name == null ? "" : "\"name\": " + text(name) + ", "))
        + ("\"volume\": " + text(child.volume().name()) + transform(child.transform()))
        + (optional("paint", child.paint()) + "}");
  }

  private static String transform(Transform t) {
    if (t.isMatrix()) {
      return ", \"matrix\": " + numbers(t.toMatrix(new Matrix4x3d()).getTransposed(new double[12]));
    }
    Vector3dc scale = t.scale();
    boolean even = Defaults.same(scale, new Vector3d(scale.x()));
    return (Defaults.isOne(scale)
            ? ""
            : ", \"scale\": " + (even ? number(scale.x()) : vector(scale)))
        + (Defaults.isZero(t.rotation()) ? "" : ", \"rotate\": " + vector(t.rotation()))
        + (Defaults.isZero(t.position()) ? "" : ", \"at\": " + vector(t.position()));
  }

  private String optional(String key, @Nullable Rgb color) {
    return color == null ? "" : ", " + text(key) + ": " + color(color);
  }

  /** As {@code #rrggbb} or {@code #rrggbbaa} where that loses nothing. */
  private String color(Rgb color) {
    return colors.computeIfAbsent(
        color, c -> Rgb.hex(c.toHex()).equals(c) ? text(c.toHex()) : channels(c));
  }

  private static String channels(Rgb c) {
    return c.isOpaque() ? numbers(c.r(), c.g(), c.b()) : numbers(c.r(), c.g(), c.b(), c.opacity());
  }

  private static String vector(Vector3dc v) {
    return numbers(v.x(), v.y(), v.z());
  }

  private static String numbers(double... values) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (double value : values) {
      list.add(number(value));
    }
    return list.toString();
  }

  /** The shortest digits that read back as the same bits, whichever Java runs this. */
  static String number(double value) {
    return trimmed(NumberOutput.toString(value, true));
  }

  static String single(float value) {
    return trimmed(NumberOutput.toString(value, true));
  }

  private static String trimmed(String digits) {
    return digits.endsWith(".0") && !digits.equals("-0.0")
        ? digits.substring(0, digits.length() - 2)
        : digits;
  }

  static String text(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
