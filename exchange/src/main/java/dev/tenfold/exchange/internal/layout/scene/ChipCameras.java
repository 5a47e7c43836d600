package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.ScenePath;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The views of a chip, whose north is -z. Those of all of it are fitted to a picture's shape. */
final class ChipCameras {
  /** A stored camera fits a picture of this width over height. */
  static final double STORED_ASPECT = 16.0 / 9;

  private static final double FOV = 26;
  private static final double SECTION_FOV = 12;
  private static final double MARGIN = 1.06;
  private static final Vector3dc UP = new Vector3d(0, 1, 0);

  private ChipCameras() {}

  /** The unit vector at an angle east of south, and one over the ground, in degrees. */
  static Vector3d toward(double azimuth, double elevation) {
    double level = StrictMath.cos(Math.toRadians(elevation));
    return new Vector3d(
        level * StrictMath.sin(Math.toRadians(azimuth)),
        StrictMath.sin(Math.toRadians(elevation)),
        level * StrictMath.cos(Math.toRadians(azimuth)));
  }

  static Camera top(Vector3dc size, double aspect) {
    double height = MARGIN * Math.max(size.z(), size.x() / aspect);
    Vector3d target = new Vector3d(size.x() / 2, size.y(), size.z() / 2);
    Vector3d eye = new Vector3d(target).add(0, height, 0);
    return new Camera(
        ScenePath.ROOT, eye, target, new Vector3d(0, 0, -1), new Lens.Orthographic(height));
  }

  /**
   * From the south and a little east. Each side of the frustum is pushed in until it meets the box.
   */
  static Camera oblique(Vector3dc size, double aspect) {
    Vector3d back = toward(20, 42);
    Vector3d right = UP.cross(back, new Vector3d()).normalize();
    Vector3d up = back.cross(right, new Vector3d());
    double slope = StrictMath.tan(Math.toRadians(FOV / 2)) / MARGIN;
    Vector2d across = fit(size, right, back, aspect * slope);
    Vector2d upright = fit(size, up, back, slope);
    double reach = Math.max(across.y, upright.y);
    Vector3d eye = new Vector3d().fma(across.x, right).fma(upright.x, up).fma(reach, back);
    Vector3d target = new Vector3d(eye).fma(size.dot(back) / 2 - reach, back);
    return Camera.of(eye, target).withLens(new Lens.Perspective(FOV));
  }

  /** Where along an axis, and how far back, two opposite sides of the frustum meet. */
  private static Vector2d fit(Vector3dc size, Vector3dc axis, Vector3dc back, double slope) {
    double high = support(size, new Vector3d(axis).fma(slope, back));
    double low = support(size, new Vector3d(axis).negate().fma(slope, back));
    return new Vector2d((high - low) / 2, (high + low) / (2 * slope));
  }

  private static double support(Vector3dc size, Vector3d direction) {
    return direction.max(new Vector3d()).dot(size);
  }

  /**
   * Faces the plane z from the south, and sees a stretch of it round x, and a little of the top.
   */
  static Camera section(Vector3dc size, double x, double z) {
    double width = Math.min(size.x(), 2.2 * size.y());
    double margin = Math.min(size.x() / 2, 2 * width);
    double height = Math.max(1.45 * size.y(), 1.15 * width / STORED_ASPECT);
    Vector3d target =
        new Vector3d(Math.max(margin, Math.min(size.x() - margin, x)), 0.6 * size.y(), z);
    return closeUp(target, toward(7, 9), height, SECTION_FOV);
  }

  /** Sees so high a picture at its target. */
  static Camera closeUp(Vector3dc target, Vector3dc toEye, double height, double fov) {
    double distance = height / 2 / StrictMath.tan(Math.toRadians(fov / 2));
    return Camera.of(new Vector3d(target).fma(distance, toEye), target)
        .withLens(new Lens.Perspective(fov));
  }
}
