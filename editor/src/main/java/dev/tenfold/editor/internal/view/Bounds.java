package dev.tenfold.editor.internal.view;

import dev.tenfold.model.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes that grows to hold what it is given. */
public final class Bounds {
  public final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
  public final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

  public static Bounds of(List<Placement> placements) {
    Bounds bounds = new Bounds();
    placements.forEach(placement -> corners(placement).forEach(bounds::add));
    return bounds;
  }

  /** The map from the unit cube to a placed box. */
  public static Matrix4x3d box(Placement placement) {
    return placement.transform().toMatrix(new Matrix4x3d()).scale(placement.volume().size());
  }

  public static List<Vector3d> corners(Placement placement) {
    return corners(box(placement));
  }

  /** The unit cube's corners under a map. Bits 0, 1 and 2 of the index are x, y and z. */
  public static List<Vector3d> corners(Matrix4x3dc box) {
    List<Vector3d> corners = new ArrayList<>(8);
    for (int i = 0; i < 8; i++) {
      corners.add(box.transformPosition(new Vector3d(i & 1, (i >> 1) & 1, i >> 2)));
    }
    return corners;
  }

  /** The corners round one of a box's faces: 0 to 5 are at low x, high x, low y and so on. */
  public static List<Vector3d> face(Matrix4x3dc box, int face) {
    return Arrays.stream(Outline.FACES[face]).mapToObj(corners(box)::get).toList();
  }

  /** The unit vector along x, y or z. */
  public static Vector3d axis(int k) {
    return new Vector3d().setComponent(k, 1);
  }

  public void add(Vector3dc point) {
    min.min(point);
    max.max(point);
  }

  public Vector3d centre() {
    return min.lerp(max, 0.5, new Vector3d());
  }

  public Vector3d size() {
    return max.sub(min, new Vector3d());
  }

  public Matrix4x3d box() {
    return new Matrix4x3d().translation(min).scale(size());
  }
}
