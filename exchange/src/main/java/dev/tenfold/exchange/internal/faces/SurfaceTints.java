package dev.tenfold.exchange.internal.faces;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.Texture;
import dev.tenfold.model.TriangleMesh;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Estimates what a mesh's point colours and texture do to its colour, over all its area. */
final class SurfaceTints {
  private static final int SAMPLES = 1024;

  /** Steps of a low-discrepancy sequence in the plane: the plastic number's inverse, and square. */
  private static final double STEP_A = 0.7548776662466927;

  private static final double STEP_B = STEP_A * STEP_A;

  private final IdentityHashMap<TriangleMesh, Vector3d> tints = new IdentityHashMap<>();

  /** Only the last is kept: meshes that share a texture tend to come together, and it is large. */
  private @Nullable Texture decoded;

  private int[] texels = {};

  Rgb tinted(Rgb color, TriangleMesh mesh) {
    if (!mesh.hasColors() && mesh.texture() == null) {
      return color;
    }
    Vector3d tint = tints.computeIfAbsent(mesh, this::mean);
    return new Rgb(color.r() * tint.x, color.g() * tint.y, color.b() * tint.z)
        .withOpacity(color.opacity());
  }

  private Vector3d mean(TriangleMesh mesh) {
    double total = IntStream.range(0, mesh.triangleCount()).mapToDouble(t -> area(mesh, t)).sum();
    Vector3d sum = new Vector3d();
    double weight = 0;
    double passed = 0;
    for (int t = 0, sample = 0; t < mesh.triangleCount(); t++) {
      passed += area(mesh, t);
      for (; sample + 0.5 < SAMPLES * passed / total; sample++) {
        SurfacePoint point =
            corner(mesh, t, 1)
                .mix(corner(mesh, t, 2), sample * STEP_A % 1)
                .mix(corner(mesh, t, 0), 1 - Math.sqrt((0.5 + sample * STEP_B) % 1));
        int texel = mesh.texture() == null ? -1 : texel(mesh.texture(), point);
        Vector3d color = new Vector3d(linear(texel >> 16), linear(texel >> 8), linear(texel));
        sum.fma(texel >>> 24, color.mul(point.color()));
        weight += texel >>> 24;
      }
    }
    return weight > 0 ? sum.div(weight).max(new Vector3d()) : new Vector3d(1);
  }

  private static double area(TriangleMesh mesh, int triangle) {
    return SurfacePoint.front(mesh, triangle).length();
  }

  private static SurfacePoint corner(TriangleMesh mesh, int triangle, int corner) {
    return SurfacePoint.of(mesh, mesh.point(triangle, corner));
  }

  private static double linear(int channel) {
    return Rgb.decode((channel & 255) / 255.0);
  }

  private int texel(Texture texture, SurfacePoint point) {
    if (!texture.equals(decoded)) {
      texels = texture.texels();
      decoded = texture;
    }
    int x = wrapped(point.uv().x(), texture.width(), texture.wrapU());
    int y = wrapped(point.uv().y(), texture.height(), texture.wrapV());
    return texels[y * texture.width() + x];
  }

  private static int wrapped(double at, int count, Texture.Wrap wrap) {
    double within =
        switch (wrap) {
          case REPEAT -> at - Math.floor(at);
          case CLAMP -> at;
          case MIRROR -> Math.abs(at - 2 * Math.rint(at / 2));
        };
    return Math.max(0, Math.min(count - 1, (int) (within * count)));
  }
}
