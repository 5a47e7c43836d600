package dev.tenfold.renderer.internal.bvh;

import static dev.tenfold.renderer.internal.bvh.BvhPrimitives.WIDTH;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.model.internal.geometry.PackedAabbs;

/**
 * Finds the floors of a group: large solids that much finer detail stands on, and that nothing
 * pierces. From afar, a floor of a few pixels is best drawn along with its detail, which fills the
 * same pixels anyway, so it does not count in full toward the group's feature size.
 */
final class Floors {
  private static final double DISCOUNT = 4;
  private static final double LEAST_SOLIDS = 64;
  private static final double LEAST_AREA = 0.5;
  private static final int MOST = 4;

  private Floors() {}

  static void discount(BvhPrimitives children, int count) {
    double[] rows = children.rows;
    double solids = 0;
    for (int i = 0; i < count; i++) {
      solids += rows[i * WIDTH + BvhPrimitives.SOLIDS];
    }
    double least = LEAST_AREA * children.box.sideArea(thinnest(children.box));
    for (int i = 0, tried = 0; i < count && tried < MOST && solids >= LEAST_SOLIDS; i++) {
      if (children.isOpaqueBox(i) && rows[i * WIDTH + BvhPrimitives.AREA] >= least) {
        tried++;
        double discount = isUnpierced(rows, i, count) ? DISCOUNT : 1;
        for (int k = 0; k < 3; k++) {
          rows[i * WIDTH + BvhPrimitives.FEATURE + k] /= discount;
        }
      }
    }
  }

  private static int thinnest(CentredBox box) {
    return box.halfX < Math.min(box.halfY, box.halfZ) ? 0 : box.halfY < box.halfZ ? 1 : 2;
  }

  private static boolean isUnpierced(double[] rows, int floor, int count) {
    for (int i = 0; i < count; i++) {
      if (i != floor && PackedAabbs.overlap(rows, i * WIDTH, rows, floor * WIDTH) > 0) {
        return false;
      }
    }
    return true;
  }
}
