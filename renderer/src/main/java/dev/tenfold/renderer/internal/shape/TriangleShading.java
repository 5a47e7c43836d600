package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.shade.LocalFragment;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shade.Shading;
import dev.tenfold.renderer.internal.texture.MipMap;
import org.jspecify.annotations.Nullable;

/** Shades a triangle of a mesh by its normals, its points' colours and its texture. */
final class TriangleShading implements Shading {
  private final MeshTriangle triangle;
  private final FlatTriangle plane;
  private final @Nullable MipMap texture;
  private final int sign;
  private final Shader shader;
  private final Rgb color;
  private final double opacity;

  TriangleShading(
      MeshTriangle triangle,
      FlatTriangle plane,
      @Nullable MipMap texture,
      boolean front,
      FacetSink sink) {
    this.triangle = triangle;
    this.plane = plane;
    this.texture = texture;
    sign = front ? 1 : -1;
    shader = sink.shader();
    color = sink.color();
    opacity = sink.opacity();
  }

  @Override
  public boolean isTextured() {
    return texture != null;
  }

  @Override
  public boolean isOpaque() {
    return texture == null
        || texture.isOpaque()
        || texture.isOpaque(
            triangle.leastUv(0),
            triangle.leastUv(1),
            triangle.greatestUv(0),
            triangle.greatestUv(1));
  }

  @Override
  public void shade(LocalFragment fragment, double[] dest) {
    double s = plane.second(fragment.centroid, 0);
    double t = plane.third(fragment.centroid, 0);
    dest[0] = sign * plane.normalX;
    dest[1] = sign * plane.normalY;
    dest[2] = sign * plane.normalZ;
    triangle.smooth(s, t, dest);
    shader.shade(color, opacity, dest[0], dest[1], dest[2], dest);
    triangle.tint(s, t, dest);

    if (texture != null) {
      multiplyBy(texture, fragment, dest);
    }
  }

  private void multiplyBy(MipMap map, LocalFragment fragment, double[] dest) {
    double[] corners = fragment.corners;
    for (int i = 0; i < fragment.count; i++) {
      double s = plane.second(corners, 3 * i);
      double t = plane.third(corners, 3 * i);
      corners[2 * i] = triangle.uv(s, t, 0);
      corners[2 * i + 1] = triangle.uv(s, t, 1);
    }
    double red = dest[0];
    double green = dest[1];
    double blue = dest[2];
    double opacity = dest[3];
    fragment.filter.mean(map, corners, fragment.count, dest);
    dest[0] *= red;
    dest[1] *= green;
    dest[2] *= blue;
    dest[3] *= opacity;
  }
}
