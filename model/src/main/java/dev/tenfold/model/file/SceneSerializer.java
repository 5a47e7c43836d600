package dev.tenfold.model.file;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Texture;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A scene as a flat table of volumes, children first. A placement names its volume by its row, so
 * sharing survives, a cycle cannot be written down, and no depth needs recursion.
 */
final class SceneSerializer extends Serializer<Scene> {
  private final boolean hasShapes;
  private final boolean hasOcclusion;

  SceneSerializer(Set<FormatFeature> features) {
    hasShapes = features.contains(FormatFeature.SHAPES);
    hasOcclusion = features.contains(FormatFeature.OCCLUSION);
  }

  @Override
  public void write(Kryo kryo, Output out, Scene scene) {
    Map<Shape, Integer> shapes =
        hasShapes ? TfsShapes.write(out, scene, TfsImages.write(out, scene)) : Map.of();
    Map<Volume, Integer> rows = new HashMap<>();
    out.writeVarInt(scene.volumes().size(), true);
    for (Volume volume : VolumeOrder.childrenFirst(scene.volumes().values())) {
      writeVolume(kryo, out, volume, rows);
      if (hasShapes && volume.isSolid()) {
        out.writeVarInt(Objects.requireNonNull(shapes.get(volume.shape())), true);
      }
      rows.put(volume, rows.size());
    }
    scene.volumes().values().forEach(volume -> writeRow(out, volume, rows));
    writeRow(out, scene.root(), rows);
    kryo.writeObject(out, scene.lighting());
    if (hasOcclusion) {
      out.writeDouble(scene.occlusion());
    }
    writeMap(kryo, out, scene.cameras());
    writeMap(kryo, out, scene.films());
  }

  private static void writeVolume(Kryo kryo, Output out, Volume volume, Map<Volume, Integer> rows) {
    TfsInput.writeText(out, volume.name());
    ValueSerializers.write(out, volume.size());
    kryo.writeObjectOrNull(out, volume.color(), Rgb.class);
    kryo.writeObjectOrNull(out, volume.reference(), Mesh.class);
    out.writeBoolean(volume.isSolid());
    out.writeVarInt(volume.children().size(), true);
    for (Placement child : volume.children()) {
      writeRow(out, child.volume(), rows);
      kryo.writeObject(out, child.transform());
      TfsInput.writeText(out, Objects.requireNonNullElse(child.name(), ""));
      kryo.writeObjectOrNull(out, child.paint(), Rgb.class);
    }
  }

  private static void writeRow(Output out, Volume volume, Map<Volume, Integer> rows) {
    out.writeVarInt(Objects.requireNonNull(rows.get(volume)), true);
  }

  private static void writeMap(Kryo kryo, Output out, Map<String, ?> map) {
    out.writeVarInt(map.size(), true);
    map.forEach(
        (name, value) -> {
          TfsInput.writeText(out, name);
          kryo.writeObject(out, value);
        });
  }

  @Override
  public Scene read(Kryo kryo, Input in, Class<? extends Scene> type) {
    List<Texture> textures = hasShapes ? TfsImages.read(in) : List.of();
    List<Shape> shapes = hasShapes ? TfsShapes.read(in, textures) : List.of();
    List<Volume> table = new ArrayList<>();
    Map<Rgb, Rgb> paints = new HashMap<>();
    long room = Scene.MAX_PLACEMENTS;
    for (int left = TfsInput.count(in); left > 0; left--) {
      Volume volume = readVolume(kryo, in, table, paints, room);
      if (hasShapes && volume.isSolid()) {
        volume = volume.withShape(TfsInput.itemOf(in, shapes));
      }
      room -= volume.children().size();
      table.add(volume);
    }
    List<Volume> library = new ArrayList<>();
    while (library.size() < table.size()) {
      library.add(TfsInput.itemOf(in, table));
    }
    return Scene.of(TfsInput.itemOf(in, table), library)
        .withTextures(textures)
        .withLighting(kryo.readObject(in, Lighting.class))
        .withOcclusion(hasOcclusion ? in.readDouble() : 0)
        .withCameras(readMap(kryo, in, Camera.class))
        .withFilms(readMap(kryo, in, Film.class));
  }

  private static Volume readVolume(
      Kryo kryo, Input in, List<Volume> table, Map<Rgb, Rgb> paints, long room) {
    Volume box =
        Volume.solid(TfsInput.text(in), ValueSerializers.vector(in))
            .withColor(kryo.readObjectOrNull(in, Rgb.class))
            .withReference(kryo.readObjectOrNull(in, Mesh.class));
    boolean solid = in.readBoolean();
    int count = TfsInput.count(in);
    if (count > room) {
      throw new SceneException("more than " + Scene.MAX_PLACEMENTS + " placements");
    }
    List<Placement> children = new ArrayList<>();
    while (children.size() < count) {
      Volume volume = TfsInput.itemOf(in, table);
      Transform transform = kryo.readObject(in, Transform.class);
      String name = TfsInput.text(in);
      Rgb paint = kryo.readObjectOrNull(in, Rgb.class);
      // A million faces may have one colour.
      paint = paint == null ? null : paints.computeIfAbsent(paint, same -> same);
      children.add(new Placement(volume, transform, name.isEmpty() ? null : name, paint));
    }
    return solid ? box : box.withChildren(children);
  }

  private static <T> Map<String, T> readMap(Kryo kryo, Input in, Class<T> type) {
    Map<String, T> map = new LinkedHashMap<>();
    for (int left = TfsInput.count(in); left > 0; left--) {
      map.put(TfsInput.text(in), kryo.readObject(in, type));
    }
    return map;
  }
}
