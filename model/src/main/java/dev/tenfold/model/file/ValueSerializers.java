package dev.tenfold.model.file;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Haze;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Sky;
import dev.tenfold.model.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How the model's small values lie in a {@code .tfs} file. The order of fields is the format. */
final class ValueSerializers {
  /** A transform's first byte: which of its parts follow. */
  private static final int SCALE = 1;

  private static final int ROTATION = 2;
  private static final int POSITION = 4;
  private static final int MATRIX = 8;

  private ValueSerializers() {}

  private interface KryoWriter<T> {
    void write(Kryo kryo, Output out, T value);
  }

  private interface KryoReader<T> {
    T read(Kryo kryo, Input in);
  }

  /** With glass, every colour ends in its opacity; with shadows, every light in a flag. */
  static void registerIn(Kryo kryo, Set<FormatFeature> features) {
    boolean glass = features.contains(FormatFeature.GLASS);
    boolean shadows = features.contains(FormatFeature.SHADOWS);
    register(
        kryo,
        Rgb.class,
        (k, out, c) -> write(out, c, glass),
        (k, in) -> glass ? rgb(in).withOpacity(in.readDouble()) : rgb(in));
    register(kryo, Transform.class, (k, out, t) -> write(out, t), (k, in) -> transform(in));
    register(kryo, Camera.class, (k, out, c) -> write(out, c), (k, in) -> camera(in));
    register(kryo, Film.class, (k, out, film) -> write(out, film), (k, in) -> film(in));
    register(
        kryo,
        Light.class,
        (k, out, light) -> write(k, out, light, shadows),
        (k, in) -> light(k, in, shadows));
    register(kryo, Lighting.class, ValueSerializers::write, ValueSerializers::lighting);
  }

  private static <T> void register(Kryo kryo, Class<T> type, KryoWriter<T> to, KryoReader<T> from) {
    kryo.register(
        type,
        new Serializer<T>() {
          @Override
          public void write(Kryo owner, Output out, T value) {
            to.write(owner, out, value);
          }

          @Override
          public T read(Kryo owner, Input in, Class<? extends T> asked) {
            return from.read(owner, in);
          }
        });
  }

  private static void write(Output out, double... values) {
    out.writeDoubles(values, 0, values.length);
  }

  private static void write(Output out, Rgb color, boolean glass) {
    write(out, color.r(), color.g(), color.b());
    if (glass) {
      out.writeDouble(color.opacity());
    }
  }

  static void write(Output out, Vector3dc v) {
    write(out, v.x(), v.y(), v.z());
  }

  private static void write(Output out, Transform t) {
    if (t.isMatrix()) {
      out.writeByte(MATRIX);
      write(out, t.toMatrix(new Matrix4x3d()).getTransposed(new double[12]));
      return;
    }
    Vector3dc[] parts = {t.scale(), t.rotation(), t.position()};
    int present =
        (Defaults.isOne(parts[0]) ? 0 : SCALE)
            | (Defaults.isZero(parts[1]) ? 0 : ROTATION)
            | (Defaults.isZero(parts[2]) ? 0 : POSITION);
    out.writeByte(present);
    for (int i = 0; i < 3; i++) {
      if (((present >> i) & 1) != 0) {
        write(out, parts[i]);
      }
    }
  }

  private static void write(Output out, Camera camera) {
    TfsInput.writeText(out, camera.in().toString());
    write(out, camera.eye());
    write(out, camera.target());
    write(out, camera.up());
    out.writeBoolean(camera.lens() instanceof Lens.Orthographic);
    out.writeDouble(
        camera.lens() instanceof Lens.Orthographic flat
            ? flat.height()
            : ((Lens.Perspective) camera.lens()).fov());
  }

  private static void write(Output out, Film film) {
    out.writeVarInt(film.keys().size(), true);
    for (Film.Key key : film.keys()) {
      out.writeDouble(key.time());
      TfsInput.writeText(out, key.camera());
    }
  }

  private static void write(Kryo kryo, Output out, Light light, boolean shadows) {
    write(out, light.toward());
    out.writeDouble(light.intensity());
    kryo.writeObject(out, light.color());
    if (shadows) {
      out.writeBoolean(light.shadows());
    }
  }

  private static void write(Kryo kryo, Output out, Lighting lighting) {
    kryo.writeObject(out, lighting.background());
    out.writeDouble(lighting.ambient());
    out.writeVarInt(lighting.lights().size(), true);
    lighting.lights().forEach(light -> kryo.writeObject(out, light));
    Sky sky = lighting.sky();
    out.writeBoolean(sky != null);
    if (sky != null) {
      kryo.writeObject(out, sky.zenith());
      kryo.writeObject(out, sky.horizon());
    }
    Haze haze = lighting.haze();
    out.writeBoolean(haze != null);
    if (haze != null) {
      out.writeDouble(haze.distance());
      kryo.writeObject(out, haze.color());
    }
  }

  static Vector3d vector(Input in) {
    return new Vector3d(in.readDouble(), in.readDouble(), in.readDouble());
  }

  private static Rgb rgb(Input in) {
    return new Rgb(in.readDouble(), in.readDouble(), in.readDouble());
  }

  private static Transform transform(Input in) {
    int present = in.readByte();
    return present == MATRIX
        ? Transform.ofRows(in.readDoubles(12))
        : Transform.of(
            (present & SCALE) == 0 ? Defaults.ONE : vector(in),
            (present & ROTATION) == 0 ? Defaults.ZERO : vector(in),
            (present & POSITION) == 0 ? Defaults.ZERO : vector(in));
  }

  private static Camera camera(Input in) {
    return new Camera(
        ScenePath.parse(TfsInput.text(in)),
        vector(in),
        vector(in),
        vector(in),
        in.readBoolean()
            ? new Lens.Orthographic(in.readDouble())
            : new Lens.Perspective(in.readDouble()));
  }

  private static Film film(Input in) {
    List<Film.Key> keys = new ArrayList<>();
    for (int left = TfsInput.count(in); left > 0; left--) {
      keys.add(new Film.Key(in.readDouble(), TfsInput.text(in)));
    }
    return new Film(keys);
  }

  private static Light light(Kryo kryo, Input in, boolean shadows) {
    return new Light(vector(in), in.readDouble(), kryo.readObject(in, Rgb.class))
        .withShadows(shadows && in.readBoolean());
  }

  private static Lighting lighting(Kryo kryo, Input in) {
    Rgb background = kryo.readObject(in, Rgb.class);
    double ambient = in.readDouble();
    List<Light> lights = new ArrayList<>();
    for (int left = TfsInput.count(in); left > 0; left--) {
      lights.add(kryo.readObject(in, Light.class));
    }
    Sky sky =
        in.readBoolean()
            ? new Sky(kryo.readObject(in, Rgb.class), kryo.readObject(in, Rgb.class))
            : null;
    Haze haze = in.readBoolean() ? new Haze(in.readDouble(), kryo.readObject(in, Rgb.class)) : null;
    return new Lighting(background, ambient, lights, sky, haze);
  }
}
