package dev.tenfold.exchange.internal.gltf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Light;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix4x3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The directional lights of {@code KHR_lights_punctual}. Each shines down its node's −z. */
final class PunctualLights {
  /** A white face under so many lux is as bright as under Tenfold's intensity of 1. */
  private static final double LUX = Math.PI;

  /** Every light costs time at every face. */
  private static final int MOST_LIGHTS = 16;

  private PunctualLights() {}

  /** All of a few lights, or the brightest of many. */
  static List<Light> brightest(List<Light> lights, Omissions omissions) {
    if (lights.size() <= MOST_LIGHTS) {
      return lights;
    }
    omissions.add("all but the " + MOST_LIGHTS + " brightest lights");
    return lights.stream()
        .sorted(Comparator.comparingDouble(light -> -light.intensity() * peak(light.color())))
        .limit(MOST_LIGHTS)
        .toList();
  }

  /** The light of a node, if it has one that shines. The faces are worth having without it. */
  static Optional<Light> read(
      GltfValue document, GltfValue node, Matrix4x3dc toScene, Omissions omissions) {
    GltfValue index = node.extension(GltfExtensions.LIGHTS).get("light");
    if (!index.exists()) {
      return Optional.empty();
    }
    try {
      List<GltfValue> all = document.extension(GltfExtensions.LIGHTS).get("lights").elements();
      if (index.count() >= all.size()) {
        throw index.fault("there is no such light");
      }
      GltfValue light = all.get(index.count());
      if (!light.get("type").text().equals("directional")) {
        omissions.add("point and spot lights");
        return Optional.empty();
      }
      double[] color = light.get("color").numbers(1, 1, 1);
      double lux = light.get("intensity").exists() ? light.get("intensity").number() : 1;
      Light read =
          new Light(Matrices.column(toScene, 2), lux / LUX, new Rgb(color[0], color[1], color[2]));
      return lux * peak(read.color()) > 0 ? Optional.of(read) : Optional.empty();
    } catch (SceneException e) {
      omissions.add("light", Objects.requireNonNullElse(node.name(), node.place()), e.getMessage());
      return Optional.empty();
    }
  }

  /** Adds a light to a document, and gives it to a node. */
  static void write(Light light, ObjectNode document, ObjectNode node) {
    var lights = extension(document).withArrayProperty("lights");
    if (lights.isEmpty()) {
      document.withArrayProperty("extensionsUsed").add(GltfExtensions.LIGHTS);
    }
    extension(node).put("light", lights.size());
    Quaterniond q = new Quaterniond().rotationTo(new Vector3d(0, 0, 1), light.direction());
    q.normalize();
    node.putArray("rotation").add(q.x).add(q.y).add(q.z).add(q.w);
    // A colour of glTF is at most 1.
    Rgb color = light.color();
    double excess = Math.max(1, peak(color));
    ObjectNode written = lights.addObject().put("type", "directional");
    written.put("intensity", LUX * excess * light.intensity());
    BinaryChunk.put(written, "color", new Vector3d(color.r(), color.g(), color.b()).div(excess));
  }

  private static ObjectNode extension(ObjectNode owner) {
    return owner.withObjectProperty("extensions").withObjectProperty(GltfExtensions.LIGHTS);
  }

  private static double peak(Rgb color) {
    return Math.max(color.r(), Math.max(color.g(), color.b()));
  }
}
