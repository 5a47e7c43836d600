package dev.tenfold.city.internal.die;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;

/** Draws cells on the layers, with x east and z south. */
final class DiePlotter {
  final SceneBuilder scene = new SceneBuilder();

  private final Map<DieLayer, Volume> boxes = new EnumMap<>(DieLayer.class);
  private int prisms;

  DiePlotter() {
    for (DieLayer layer : DieLayer.values()) {
      boxes.put(layer, layer.solid("", 1, 1));
    }
  }

  /** Each layer's box, from the lowest up. */
  Collection<Volume> boxes() {
    return boxes.values();
  }

  void rect(Assembly cell, DieLayer layer, double x, double z, double width, double depth) {
    cell.add(Part.of(Objects.requireNonNull(boxes.get(layer))))
        .scale(width, 1, depth)
        .at(x, layer.bottom, z);
  }

  /** A square round a point. */
  void via(Assembly cell, DieLayer layer, double x, double z, double side) {
    rect(cell, layer, x - side / 2, z - side / 2, side, side);
  }

  /** From x0, z0, x1, z1 and so on. */
  void polygon(Assembly cell, DieLayer layer, double... points) {
    Aabb bounds = new Aabb();
    for (int i = 0; i < points.length; i += 2) {
      bounds.add(new Vector3d(points[i], 0, points[i + 1]));
    }
    double[] ring = new double[points.length];
    Arrays.setAll(ring, i -> points[i] - bounds.min().get(2 * (i % 2)));
    Volume solid = layer.solid(" #" + (++prisms + 1), bounds.size().x, bounds.size().z);
    cell.add(Part.of(solid.withShape(Prism.of(List.of(ring)))))
        .at(bounds.min().x(), layer.bottom, bounds.min().z());
  }

  /** Copies of a part in columns and rows. */
  Part array(String name, Part part, int columns, double stepX, int rows, double stepZ) {
    return scene.part(
        name,
        a -> {
          for (int i = 0; i < columns * rows; i++) {
            a.add(part).at(i % columns * stepX, 0, Math.floorDiv(i, columns) * stepZ);
          }
        });
  }
}
