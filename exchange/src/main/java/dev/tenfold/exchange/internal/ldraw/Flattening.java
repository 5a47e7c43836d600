package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.Matrices;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Singular matrices, with which authors place discs and other flat things. */
final class Flattening {
  private static final double SINGULAR = 1e-9;

  /** The thickness that a flattened thing keeps, as a share of its own. */
  private static final double THIN = 1e-4;

  private Flattening() {}

  static boolean flattens(Matrix4x3dc m) {
    return !(Math.abs(Matrices.squareness(m)) > SINGULAR);
  }

  /** An invertible map that is as good as this one; null if it leaves only a line or a point. */
  static @Nullable Matrix4x3dc invertible(Matrix4x3dc m) {
    if (!flattens(m)) {
      return m;
    }
    Vector3d normal = new Vector3d();
    int lost = 0;
    for (int k = 0; k < 3; k++) {
      Vector3d across = Matrices.column(m, (k + 1) % 3).cross(Matrices.column(m, (k + 2) % 3));
      if (across.length() > normal.length()) {
        normal = across;
        lost = k;
      }
    }
    Vector3d column = Matrices.column(m, lost).fma(THIN / Math.sqrt(normal.length()), normal);
    Matrix4x3d thin = new Matrix4x3d(m).setColumn(lost, column);
    return flattens(thin) ? null : thin;
  }
}
