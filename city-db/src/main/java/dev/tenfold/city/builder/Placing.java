package dev.tenfold.city.builder;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Transform;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One use of a part in an {@link Assembly}. Whatever the order of the calls, the part is scaled,
 * then rotated, both about its origin, and then moved.
 */
public final class Placing {
  private final Part part;
  private final Vector3d scale = new Vector3d(1);
  private final Vector3d degrees = new Vector3d();
  private final Vector3d at = new Vector3d();
  private @Nullable Matrix4x3d axes;
  private @Nullable String name;
  private @Nullable Rgb paint;

  Placing(Part part) {
    this.part = part;
  }

  /** Where the part's origin lands. */
  public Placing at(double x, double y, double z) {
    at.set(x, y, z);
    return this;
  }

  public Placing scale(double factor) {
    return scale(factor, factor, factor);
  }

  /** A negative factor mirrors. */
  public Placing scale(double x, double y, double z) {
    scale.set(x, y, z);
    return this;
  }

  /** Degrees about x, then y, then z. */
  public Placing rotate(double x, double y, double z) {
    degrees.set(x, y, z);
    return this;
  }

  /** Degrees about the upright, anticlockwise from above. */
  public Placing turn(double angle) {
    return rotate(0, angle, 0);
  }

  /** Sends the part's three axes to these vectors before all else. They may shear it. */
  public Placing axes(Vector3dc x, Vector3dc y, Vector3dc z) {
    axes = new Matrix4x3d().set(x, y, z, new Vector3d());
    return this;
  }

  /** The colour of the part's solids that have no nearer one. */
  public Placing paint(Rgb color) {
    paint = color;
    return this;
  }

  /** The same, as {@code #rrggbb}. */
  public Placing paint(String hex) {
    return paint(Rgb.hex(hex));
  }

  /** The step that paths take to get here. */
  public Placing name(String name) {
    this.name = name;
    return this;
  }

  /** The placement in a group whose low corner is at {@code corner} of the assembly. */
  Placement toPlacement(Vector3dc corner) {
    Matrix4x3d m = Transform.of(scale, degrees, at).toMatrix(new Matrix4x3d());
    if (axes != null) {
      m.mul(axes);
    }
    Vector3d position = m.transformPosition(part.origin().negate(new Vector3d())).sub(corner);
    Transform transform =
        axes == null
            ? Transform.of(scale, degrees, position)
            : Transform.of(m.setTranslation(position));
    return new Placement(part.volume(), transform, name, paint);
  }
}
