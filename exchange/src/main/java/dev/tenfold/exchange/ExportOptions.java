package dev.tenfold.exchange;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;

/** How much of a scene is exported. A group that is not opened becomes a box of its mean colour. */
public final class ExportOptions {
  /** The whole scene, down to its last solid. */
  public static final ExportOptions ALL = new ExportOptions(ScenePath.ROOT, Integer.MAX_VALUE, 0);

  final ScenePath path;
  final int depth;
  final double minSize;

  private ExportOptions(ScenePath path, int depth, double minSize) {
    if (depth < 0) {
      throw new SceneException("the depth must not be negative, but is " + depth);
    }
    if (!(minSize >= 0) || Double.isInfinite(minSize)) {
      throw new SceneException("the least size must be a finite number from 0, not " + minSize);
    }
    this.path = path;
    this.depth = depth;
    this.minSize = minSize;
  }

  /** Only the volume at this path: as large as in the scene, but unturned and at the origin. */
  public ExportOptions withPath(ScenePath path) {
    return new ExportOptions(path, depth, minSize);
  }

  /** Opens no group that lies this many levels below the path. */
  public ExportOptions withDepth(int depth) {
    return new ExportOptions(path, depth, minSize);
  }

  /** Opens no group whose longest edge is shorter than this, in the root's units. */
  public ExportOptions withMinSize(double minSize) {
    return new ExportOptions(path, depth, minSize);
  }
}
