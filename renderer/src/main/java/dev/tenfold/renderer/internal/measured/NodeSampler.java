package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.BvhSplit;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures one BVH node from one direction, by quasi-Monte Carlo sampling: with rays spread evenly
 * over its box. Few of those would hit a sparse node, so there more rays are aimed at its dense
 * parts, and count only for the part that they were aimed at. The result depends on nothing but the
 * node, direction, ray budget and the opacity of its paint.
 */
final class NodeSampler {
  /** A node whose contents could cover less than this share of it is sparse. */
  private static final double SPARSE = 0.4;

  /** A ray has too few digits to be aimed inside a part that is this share of the whole. */
  private static final double TINY = 1e-9;

  private static final int ROUND = 32;
  private static final int MOST_RAYS = 4096;
  private static final int RAYS_IF_SPARSE = 96;

  private final BvhNode top;
  private final double steps;
  private final double[] toEye;
  private final ParallelRays probe;
  private final MeasurementSums sums = new MeasurementSums();
  private final double[] point = new double[3];
  private final double[] local = new double[3];
  private final List<PreparedPlacement> path = new ArrayList<>();
  private int aimed;
  private final float[] cells;
  private final int factor;

  /** The hits on other shapes, less those on boxes. */
  private int shapesLead;

  NodeSampler(
      BvhNode top,
      int direction,
      RayBudget rayBudget,
      @Nullable Rgb groupColor,
      double paintOpacity) {
    this.top = top;
    factor = top.hasShapes() ? rayBudget.imageFactor() : 1;
    steps = factor * rayBudget.steps(top);
    toEye = DirectionGrid.vector(direction);
    cells = top.hasShapes() ? SideImages.cells(rayBudget.imageSize()) : Measurement.NO_CELLS;
    probe = new ParallelRays(top, toEye, groupColor, paintOpacity);
    aimed = (top.hash + direction) & 0xffff;
  }

  Measurement run(long key) {
    boolean sparse = top.density() < SPARSE;
    spread(sparse);
    if (sparse) {
      sums.clearLobes();
      double stepsARay = 8 + 2 * StrictMath.log(1 + Math.min(top.solids, 1e18)) / StrictMath.log(2);
      int rays = (int) Math.max(ROUND, Math.min(MOST_RAYS, steps / stepsARay));
      aim(top, Affine.identity(), rays, 1);
    }
    return new Measurement(key, sums.values(), shapesLead > 0 ? cells : Measurement.NO_CELLS);
  }

  private void spread(boolean sparse) {
    double[] areas = BoxSides.areas(top, toEye);
    int[] share = BoxSides.shares(areas, ROUND, 2);
    int most =
        sparse && factor == 1
            ? RAYS_IF_SPARSE
            : (int) Math.min(MOST_RAYS, 256 * factor * top.solids);
    int rounds = 0;
    do {
      for (int k = 0; k < 3; k++) {
        for (int i = 0; i < share[k]; i++) {
          BoxSides.point(top, k, toEye[k] > 0, aimed + rounds * share[k] + i, point);
          boolean hit = probe.cast(point);
          sums.addRay(k, BoxSides.axisOfLeaving(top, point, toEye, -1), areas[k] / share[k], hit);
          if (cells.length > 0) {
            SideImages.addRay(
                cells, k, placeAlong((k + 1) % 3), placeAlong((k + 2) % 3), hit ? probe : null);
            shapesLead += !hit ? 0 : probe.onShape ? 1 : -1;
          }
          if (hit) {
            sums.addLobe(k, probe, areas[k] / share[k]);
            sums.addHitInPlane(k, probe.hitsAtStart() ? areas[k] / share[k] : 0);
          }
        }
      }
      rounds++;
    } while (rounds * ROUND < most && probe.steps < steps);
    sums.scale(1.0 / rounds);
  }

  private double placeAlong(int axis) {
    return (point[axis] - top.centre(axis)) / top.half(axis);
  }

  private void aim(BvhNode node, double[] toTop, int rays, double weight) {
    PreparedPlacement placement = node.placement;
    if (node.isPiece() || isTiny(node, toTop)) {
      shoot(node, node, toTop, rays, weight);
    } else if (placement != null && placement.crossedSides == 0) {
      double[] childToTop = Affine.mul(toTop, placement.toParent, new double[12]);
      if (placement.volume.top == null) {
        shoot(node, placement.volume.box, childToTop, rays, weight);
      } else {
        path.add(placement);
        aim(placement.volume.top, childToTop, rays, weight);
        path.remove(path.size() - 1);
      }
    } else if (placement != null || node.density() >= 2 * SPARSE) {
      shoot(node, node, toTop, rays, weight);
    } else {
      aimAtHalves(node.split(), toTop, rays, weight);
    }
  }

  private boolean isTiny(BvhNode node, double[] toTop) {
    double reach = 0;
    for (int k = 0; k < 3; k++) {
      reach += Affine.reach(toTop, k, node.halfX, node.halfY, node.halfZ);
    }
    return reach < TINY * (top.halfX + top.halfY + top.halfZ);
  }

  private void aimAtHalves(BvhSplit split, double[] toTop, int rays, double weight) {
    double first = split.first.density() * split.first.area();
    double share = first / (first + split.second.density() * split.second.area());
    if (rays >= 6) {
      int toFirst = Math.max(3, Math.min(rays - 3, (int) Math.round(rays * share)));
      aim(split.first, toTop, toFirst, weight);
      aim(split.second, toTop, rays - toFirst, weight);
    } else if ((PreparedPlacement.mix(0, aimed++) >>> 11) * 0x1p-53 < share) {
      // Too few rays for both halves: one, chosen by lot, stands for the two.
      aim(split.first, toTop, rays, weight / share);
    } else {
      aim(split.second, toTop, rays, weight / (1 - share));
    }
  }

  private void shoot(BvhNode part, CentredBox box, double[] toTop, int rays, double weight) {
    double[] areas = new double[3];
    boolean[] high = new boolean[3];
    for (int k = 0; k < 3; k++) {
      double facing = facing(toTop, k, toEye[0], toEye[1], toEye[2]);
      high[k] = facing * facing(toTop, k, toTop[k], toTop[4 + k], toTop[8 + k]) > 0;
      areas[k] = Math.abs(facing) * box.sideArea(k) / top.area();
    }
    int[] share = BoxSides.shares(areas, rays, 1);
    probe.aimAt(path, part);
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < share[k]; i++) {
        BoxSides.point(box, k, high[k], aimed++, local);
        for (int axis = 0; axis < 3; axis++) {
          point[axis] = Affine.point(toTop, axis, local[0], local[1], local[2]);
        }
        if (probe.cast(point) && probe.inPart) {
          sums.addLobe(
              BoxSides.axisOfLeaving(top, point, toEye, 1), probe, weight * areas[k] / share[k]);
        }
      }
    }
  }

  /** The volume that a vector spans with the unit square across an axis of {@code m}. */
  private static double facing(double[] m, int axis, double x, double y, double z) {
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    return x * (m[4 + i] * m[8 + j] - m[8 + i] * m[4 + j])
        + y * (m[8 + i] * m[j] - m[i] * m[8 + j])
        + z * (m[i] * m[4 + j] - m[4 + i] * m[j]);
  }
}
