package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Finds the solids in a small region of a scene, as boxes in the root's coordinates. */
final class NearbySolids {
  /** A search ends after this many solids or steps, since a region may hold any number. */
  private static final int MOST_SOLIDS = 20_000;

  private static final int MOST_STEPS = 3_000_000;

  record Found(Volume solid, Aabb box) {}

  private final Aabb region;
  private final List<Found> found = new ArrayList<>();
  private int steps;

  private NearbySolids(Aabb region) {
    this.region = region;
  }

  static List<Found> in(Volume root, Aabb region) {
    NearbySolids search = new NearbySolids(region.intersection(Aabb.ofSize(root.size())));
    search.visit(root, new Matrix4x3d());
    return search.found;
  }

  private void visit(Volume group, Matrix4x3d toRoot) {
    Aabb local = new Aabb().add(region, toRoot.invert(new Matrix4x3d()));
    Matrix4x3d m = new Matrix4x3d();
    Vector3d low = new Vector3d();
    Vector3d high = new Vector3d();
    for (Placement child : group.children()) {
      if (found.size() == MOST_SOLIDS || ++steps > MOST_STEPS) {
        return;
      }
      Volume volume = child.volume();
      child.transform().toMatrix(m).transformAab(low.zero(), volume.size(), low, high);
      if (Intersectiond.testAabAab(low, high, local.min(), local.max())) {
        Matrix4x3d childToRoot = toRoot.mul(m, new Matrix4x3d());
        if (volume.isSolid()) {
          found.add(new Found(volume, new Aabb().add(volume.size(), childToRoot)));
        } else {
          visit(volume, childToRoot);
        }
      }
    }
  }
}
