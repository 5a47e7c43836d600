package dev.tenfold.city.builder;

import dev.tenfold.model.Placement;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A group in the making. Draw round any origin, negative coordinates included: {@link #build} fits
 * the box to what was added. Of two faces in one plane, the one added later shows.
 */
public final class Assembly {
  private final SceneBuilder scene;
  private final String name;
  private final List<Placing> placings = new ArrayList<>();

  Assembly(SceneBuilder scene, String name) {
    this.scene = scene;
    this.name = name;
  }

  /** Adds a part with its origin on this one's. */
  public Placing add(Part part) {
    Placing placing = new Placing(part);
    placings.add(placing);
    return placing;
  }

  /** Adds a box by its low corner and its size. */
  public Placing box(double x, double y, double z, double width, double height, double depth) {
    return fill(Shapes.BOX, x, y, z, width, height, depth);
  }

  /** Adds a part, stretched to fill the box with this low corner and size. */
  public Placing fill(
      Part part, double x, double y, double z, double width, double height, double depth) {
    Vector3dc size = part.volume().size();
    return add(Part.of(part.volume()))
        .scale(width / size.x(), height / size.y(), depth / size.z())
        .at(x, y, z);
  }

  /** Adds a part, stretched so that its upright runs between two points, this thick both ways. */
  public Placing rod(Part part, Vector3dc from, Vector3dc to, double thickness) {
    Vector3dc size = part.volume().size();
    Vector3d way = to.sub(from, new Vector3d());
    double tilt = StrictMath.atan2(StrictMath.hypot(way.x, way.z), way.y);
    return add(new Part(part.volume(), new Vector3d(size.x() / 2, 0, size.z() / 2)))
        .scale(thickness / size.x(), way.length() / size.y(), thickness / size.z())
        .rotate(Math.toDegrees(tilt), Math.toDegrees(StrictMath.atan2(way.x, way.z)), 0)
        .at(from.x(), from.y(), from.z());
  }

  public boolean isEmpty() {
    return placings.isEmpty();
  }

  /** The group whose box just holds all that was added. */
  public Part build() {
    if (placings.isEmpty()) {
      throw new SceneException("assembly \"" + name + "\" is empty, so it has no size");
    }
    Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    Matrix4x3d m = new Matrix4x3d();
    Vector3d from = new Vector3d();
    Vector3d to = new Vector3d();
    for (Placement child : placements(new Vector3d())) {
      child.transform().toMatrix(m).transformAab(from.zero(), child.volume().size(), from, to);
      low.min(from);
      high.max(to);
    }
    return cut(low.x, low.y, low.z, high.x - low.x, high.y - low.y, high.z - low.z);
  }

  /** The group with this low corner and size. Whatever sticks out of it is cut off. */
  public Part cut(double x, double y, double z, double width, double height, double depth) {
    Vector3d corner = new Vector3d(x, y, z);
    List<Placement> children = placements(corner);
    try {
      Volume group = Volume.group(scene.unique(name), new Vector3d(width, height, depth), children);
      return scene.remember(new Part(group, new Vector3d().sub(corner)));
    } catch (SceneException e) {
      throw e.at("assembly \"" + name + "\"");
    }
  }

  private List<Placement> placements(Vector3dc corner) {
    List<Placement> children = new ArrayList<>(placings.size());
    for (Placing placing : placings) {
      try {
        children.add(placing.toPlacement(corner));
      } catch (SceneException e) {
        throw e.at("assembly \"" + name + "\", child " + children.size());
      }
    }
    return children;
  }
}
