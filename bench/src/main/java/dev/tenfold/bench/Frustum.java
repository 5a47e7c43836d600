package dev.tenfold.bench;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A perspective camera in the root. At depth 1, right and up reach from the centre to the edges.
 */
record Frustum(Vector3dc eye, Vector3dc forward, Vector3dc right, Vector3dc up) {
  static Frustum of(Camera camera) {
    if (!camera.in().steps().isEmpty() || !(camera.lens() instanceof Lens.Perspective lens)) {
      throw new IllegalArgumentException("the peers need a perspective camera in the root");
    }
    double half = Math.tan(Math.toRadians(lens.fov()) / 2);
    Vector3d forward = camera.target().sub(camera.eye(), new Vector3d()).normalize();
    Vector3d right = forward.cross(camera.up(), new Vector3d()).normalize();
    Vector3d up = right.cross(forward, new Vector3d());
    return new Frustum(
        camera.eye(), forward, right.mul(half * Lab.WIDTH / Lab.HEIGHT), up.mul(half));
  }
}
