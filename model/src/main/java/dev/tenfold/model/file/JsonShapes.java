package dev.tenfold.model.file;

import static dev.tenfold.model.file.JsonCursor.required;
import static dev.tenfold.model.file.JsonCursor.unknown;

import dev.tenfold.model.Patches;
import dev.tenfold.model.Prism;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Texture;
import dev.tenfold.model.TriangleMesh;
import java.io.IOException;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a solid's shape. No object is made for a point or a triangle. */
final class JsonShapes {
  private static final String CHOICES =
      "\"box\", \"ball\", \"cylinder\", \"cone\", or an object with one of the keys prism, patches,"
          + " mesh";

  private final JsonCursor in;

  /** A shape that may name an image which the file has yet to give. */
  interface UnlinkedShape {
    Shape link(Map<String, Texture> images);
  }

  private JsonShapes(JsonCursor in) {
    this.in = in;
  }

  static UnlinkedShape read(JsonCursor in) throws IOException {
    in.sinceVersionTwo("shape");
    if (in.atText()) {
      return whole(stretched(in.text()));
    }
    String key = in.atObject() ? in.nextKey() : null;
    if (key == null) {
      throw new SceneException("expected " + CHOICES);
    }
    JsonShapes reader = new JsonShapes(in);
    UnlinkedShape shape =
        switch (key) {
          case "prism" -> whole(Prism.of(in.list(reader::ring)));
          case "patches" -> whole(reader.patches());
          case "mesh" -> reader.mesh();
          default -> throw unknown(key, "prism, patches, mesh");
        };
    String more = in.nextKey();
    if (more != null) {
      throw new SceneException("a shape has one key, but \"" + more + "\" follows \"" + key + "\"");
    }
    return shape;
  }

  private static UnlinkedShape whole(Shape shape) {
    return images -> shape;
  }

  private static Shape stretched(String word) {
    return Shape.STRETCHED.stream()
        .filter(shape -> shape.kind().equals(word))
        .findFirst()
        .orElseThrow(() -> new SceneException("unknown shape \"" + word + "\"; write " + CHOICES));
  }

  private double[] ring() throws IOException {
    return doubles(2, Prism.MAX_POINTS);
  }

  private Patches patches() throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    JsonCursor.ItemReader point = i -> in.tuple(3, "numbers", k -> numbers.add(in.number()));
    each(Patches.MAX_COUNT, i -> in.tuple(Patches.POINTS, "points", point));
    return Patches.of(numbers.build().toArray());
  }

  private UnlinkedShape mesh() throws IOException {
    double[] points = null;
    int[] triangles = null;
    float[] normals = null;
    float[] colors = null;
    double[] uvs = null;
    String image = null;
    String imagePlace = "";
    boolean oneSided = false;
    in.openObject();
    for (String key; (key = in.nextKey()) != null; ) {
      switch (key) {
        case "points" -> points = doubles(3, TriangleMesh.MAX_COUNT);
        case "triangles" -> triangles = triangles(points == null ? -1 : points.length / 3);
        case "normals" -> normals = floats(false);
        case "colors" -> colors = floats(true);
        case "uvs" -> uvs = doubles(2, TriangleMesh.MAX_COUNT);
        case "image" -> {
          image = in.text();
          imagePlace = in.place();
        }
        case "oneSided" -> oneSided = in.truth();
        default -> throw unknown(key, "points, triangles, normals, colors, uvs, image, oneSided");
      }
    }
    TriangleMesh mesh =
        TriangleMesh.of(required(points, "points"), required(triangles, "triangles"))
            .withOneSided(oneSided);
    mesh = normals == null ? mesh : mesh.withNormals(normals);
    mesh = colors == null ? mesh : mesh.withColors(colors);
    mesh = uvs == null ? mesh : mesh.withUvs(uvs);
    return image == null ? whole(mesh) : textured(mesh, image, imagePlace);
  }

  private static UnlinkedShape textured(TriangleMesh mesh, String image, String place) {
    return images -> {
      Texture texture = images.get(image);
      if (texture == null) {
        throw new SceneException("there is no image \"" + image + "\"").at(place);
      }
      return mesh.withTexture(texture);
    };
  }

  /** Where the points came first, and so are counted, a wrong index is found on its own line. */
  private int[] triangles(int points) throws IOException {
    IntStream.Builder indices = IntStream.builder();
    JsonCursor.ItemReader corner =
        k -> {
          int index = in.integer();
          if (points >= 0 && (index < 0 || index >= points)) {
            throw new SceneException(
                "there is no point " + index + " among " + points + ", which count from 0");
          }
          indices.add(index);
        };
    each(TriangleMesh.MAX_COUNT, i -> in.tuple(3, "indices", corner));
    return indices.build().toArray();
  }

  private double[] doubles(int width, int limit) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    JsonCursor.ItemReader number = k -> numbers.add(in.number());
    each(limit, i -> in.tuple(width, "numbers", number));
    return numbers.build().toArray();
  }

  private float[] floats(boolean colors) throws IOException {
    // There is no stream of floats.
    IntStream.Builder bits = IntStream.builder();
    JsonCursor.ItemReader number = k -> bits.add(Float.floatToRawIntBits(in.single()));
    each(
        TriangleMesh.MAX_COUNT,
        i -> {
          if (colors && in.atText()) {
            Rgb color = in.opaqueColor();
            DoubleStream.of(color.r(), color.g(), color.b())
                .forEach(value -> bits.add(Float.floatToRawIntBits((float) value)));
          } else {
            in.tuple(3, "numbers", number);
          }
        });
    int[] all = bits.build().toArray();
    float[] values = new float[all.length];
    for (int i = 0; i < all.length; i++) {
      values[i] = Float.intBitsToFloat(all[i]);
    }
    return values;
  }

  private void each(int limit, JsonCursor.ItemReader item) throws IOException {
    in.openList();
    for (int i = 0; in.nextItem(); i++) {
      if (i == limit) {
        throw new SceneException("the list is over the limit of " + limit + " items");
      }
      item.read(i);
    }
  }
}
