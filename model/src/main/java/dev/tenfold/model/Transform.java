package dev.tenfold.model;

import java.util.Arrays;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * An invertible affine map from a child's coordinates to its parent's. It keeps the form that it
 * was written in, either scale, rotation and position or a matrix, so that files lose nothing.
 */
public final class Transform {
  public static final Transform IDENTITY = at(0, 0, 0);

  /** Unit columns that span less volume than this are coplanar up to rounding. */
  private static final double FLAT = 1e-14;

  /** Nine numbers (scale, degrees, position) or twelve (the rows of a matrix). */
  private final double[] numbers;

  private Transform(double... numbers) {
    this.numbers = numbers;
  }

  /** A plain shift. */
  public static Transform at(double x, double y, double z) {
    return of(new Vector3d(1), new Vector3d(), new Vector3d(x, y, z));
  }

  /** Scales, then turns by degrees about x, y and z in that order, then shifts. */
  public static Transform of(Vector3dc scale, Vector3dc degrees, Vector3dc at) {
    double[] numbers = new double[9];
    for (int i = 0; i < 3; i++) {
      numbers[i] = Checks.finite("scale", scale.get(i));
      numbers[3 + i] = Checks.finite("rotate", degrees.get(i));
      numbers[6 + i] = Checks.finite("at", at.get(i));
      if (Math.abs(numbers[i]) < Double.MIN_NORMAL) {
        throw new SceneException("scale must not be 0");
      }
    }
    return new Transform(numbers);
  }

  /** Any invertible matrix, shear included. */
  public static Transform of(Matrix4x3dc m) {
    return ofRows(m.getTransposed(new double[12]));
  }

  /** The three rows of an invertible 3×4 matrix. */
  public static Transform ofRows(double... rows) {
    if (rows.length != 12) {
      throw new SceneException("matrix needs 12 numbers, not " + rows.length);
    }
    double[] m = rows.clone();
    for (double value : m) {
      Checks.finite("matrix", value);
    }
    Vector3d x = Checks.unit(m[0], m[4], m[8]);
    double volume = x.cross(Checks.unit(m[1], m[5], m[9])).dot(Checks.unit(m[2], m[6], m[10]));
    if (Double.isNaN(volume) || Math.abs(volume) < FLAT) {
      throw new SceneException("matrix is singular: it flattens the volume");
    }
    return new Transform(m);
  }

  /** Whether this was given as a matrix, and so has no {@link #scale} or {@link #rotation}. */
  public boolean isMatrix() {
    return numbers.length == 12;
  }

  /** The scale along the child's axes; not for a matrix. */
  public Vector3dc scale() {
    return part(0);
  }

  /** Degrees about x, y and z; not for a matrix. */
  public Vector3dc rotation() {
    return part(3);
  }

  /** Where the child's origin lands. */
  public Vector3dc position() {
    return isMatrix() ? new Vector3d(numbers[3], numbers[7], numbers[11]) : part(6);
  }

  /** Writes the map into {@code dest}, and returns it. Quarter turns are exact. */
  public Matrix4x3d toMatrix(Matrix4x3d dest) {
    double[] n = numbers;
    if (isMatrix()) {
      double[] columns = {n[0], n[4], n[8], n[1], n[5], n[9], n[2], n[6], n[10], n[3], n[7], n[11]};
      return dest.set(columns);
    }
    double sx = sine(n[3], 0);
    double cx = sine(n[3], 1);
    double sy = sine(n[4], 0);
    double cy = sine(n[4], 1);
    double sz = sine(n[5], 0);
    double cz = sine(n[5], 1);
    return dest.set(
        new double[] {
          cz * cy * n[0],
          sz * cy * n[0],
          -sy * n[0],
          (cz * sy * sx - sz * cx) * n[1],
          (sz * sy * sx + cz * cx) * n[1],
          cy * sx * n[1],
          (cz * sy * cx + sz * sx) * n[2],
          (sz * sy * cx - cz * sx) * n[2],
          cy * cx * n[2],
          n[6],
          n[7],
          n[8]
        });
  }

  /** The sine of an angle in degrees plus some quarter turns. */
  private static double sine(double degrees, int quarters) {
    if (degrees == 0) {
      return quarters;
    }
    double turn = degrees % 360;
    double whole = Math.rint(turn / 90);
    double rest = Math.toRadians(turn - 90 * whole);
    return switch (((int) whole + quarters) & 3) {
      case 0 -> StrictMath.sin(rest);
      case 1 -> StrictMath.cos(rest);
      case 2 -> -StrictMath.sin(rest);
      default -> -StrictMath.cos(rest);
    };
  }

  private Vector3dc part(int first) {
    if (isMatrix()) {
      throw new IllegalStateException("a matrix has no separate scale or rotation");
    }
    return new Vector3d(numbers[first], numbers[first + 1], numbers[first + 2]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transform t && Arrays.equals(numbers, t.numbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  @Override
  public String toString() {
    return (isMatrix() ? "matrix " : "scale, rotate, at ") + Arrays.toString(numbers);
  }
}
