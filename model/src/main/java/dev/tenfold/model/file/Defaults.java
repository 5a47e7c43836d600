package dev.tenfold.model.file;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The values that files leave out. They are compared bit for bit, so that -0 is kept. */
final class Defaults {
  static final Vector3dc ZERO = new Vector3d();
  static final Vector3dc ONE = new Vector3d(1);
  static final Vector3dc UP = new Vector3d(0, 1, 0);

  private Defaults() {}

  static boolean isZero(Vector3dc v) {
    return same(v, ZERO);
  }

  static boolean isOne(Vector3dc v) {
    return same(v, ONE);
  }

  static boolean same(Vector3dc a, Vector3dc b) {
    return Double.compare(a.x(), b.x()) == 0
        && Double.compare(a.y(), b.y()) == 0
        && Double.compare(a.z(), b.z()) == 0;
  }
}
