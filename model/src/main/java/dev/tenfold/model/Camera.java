package dev.tenfold.model;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A view. Its vectors are in the coordinates of the placed volume {@code in}, and so is its
 * precision: a camera far down the hierarchy sees as sharply as one at the root.
 */
public record Camera(ScenePath in, Vector3dc eye, Vector3dc target, Vector3dc up, Lens lens) {
  private static final double LEAST_ANGLE = 1e-9;

  public Camera {
    eye = Checks.finite("eye", eye);
    target = Checks.finite("target", target);
    up = Checks.direction("up", up);
    Vector3dc view = Checks.finite("target - eye", target.sub(eye, new Vector3d()));
    if (view.x() == 0 && view.y() == 0 && view.z() == 0) {
      throw new SceneException("eye and target are the same point");
    }
    Vector3d forward = Checks.unit(view.x(), view.y(), view.z());
    if (forward.cross(Checks.unit(up.x(), up.y(), up.z())).length() < LEAST_ANGLE) {
      throw new SceneException("up lies along the view; give an up that points across it");
    }
  }

  /** An upright camera with the default lens, in root coordinates. */
  public static Camera of(Vector3dc eye, Vector3dc target) {
    return new Camera(ScenePath.ROOT, eye, target, new Vector3d(0, 1, 0), Lens.DEFAULT);
  }

  /**
   * A three-quarter view that holds the whole box of a placed volume.
   *
   * @param aspect the picture's width over its height
   */
  public static Camera framing(Volume root, ScenePath path, double aspect) {
    return Framing.camera(root, path, aspect);
  }

  public Camera withIn(ScenePath in) {
    return new Camera(in, eye, target, up, lens);
  }

  public Camera withLens(Lens lens) {
    return new Camera(in, eye, target, up, lens);
  }
}
