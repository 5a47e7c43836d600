package dev.tenfold.editor.internal.view;

import java.util.Optional;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A line of sight, in the open level's coordinates. */
public record Ray(Vector3dc origin, Vector3dc direction) {
  public Vector3d at(double t) {
    return origin.fma(t, direction, new Vector3d());
  }

  /** Where the ray meets a plane, unless that is behind it or they are all but parallel. */
  public Optional<Vector3d> meet(Vector3dc point, Vector3dc normal) {
    double rate = direction.dot(normal);
    double t = point.sub(origin, new Vector3d()).dot(normal) / rate;
    return t > 0 && Math.abs(rate) > 1e-3 * direction.length() * normal.length()
        ? Optional.of(at(t))
        : Optional.empty();
  }

  /**
   * The s at which {@code point + s × along} comes nearest to the ray; NaN if they are parallel.
   */
  public double along(Vector3dc point, Vector3dc along) {
    Vector3d facing = direction.cross(along, new Vector3d()).cross(along).normalize();
    return meet(point, facing)
        .map(hit -> hit.sub(point).dot(along) / along.lengthSquared())
        .orElse(Double.NaN);
  }

  Ray through(Matrix4x3dc map) {
    return new Ray(
        map.transformPosition(new Vector3d(origin)),
        map.transformDirection(new Vector3d(direction)));
  }

  /** Narrows a span of t to the part inside the box from the origin to size; false if none is. */
  boolean clip(Vector3dc size, double[] span) {
    for (int k = 0; k < 3; k++) {
      double from = origin.get(k);
      double rate = direction.get(k);
      if (rate == 0) {
        if (from < 0 || from > size.get(k)) {
          return false;
        }
      } else {
        double a = -from / rate;
        double b = (size.get(k) - from) / rate;
        span[0] = Math.max(span[0], Math.min(a, b));
        span[1] = Math.min(span[1], Math.max(a, b));
      }
    }
    return span[0] <= span[1];
  }
}
