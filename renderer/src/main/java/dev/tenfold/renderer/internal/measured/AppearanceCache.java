package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.Measurement.AREA;
import static dev.tenfold.renderer.internal.measured.Measurement.COLOR;
import static dev.tenfold.renderer.internal.measured.Measurement.NORMAL;
import static dev.tenfold.renderer.internal.measured.Measurement.PAIRS;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Turns measurements into appearances, and remembers one thread's recent ones. Directions are
 * rounded to under a degree, so the many uses of a volume near each other share an appearance; and
 * an appearance is made from the rounded direction, so it does not matter which use came first.
 */
final class AppearanceCache {

  private static final int BITS = 13;

  /** The mean normal of leaves that lie every way is about this long, and that of a tube's side. */
  private static final double SCATTERED = 0.6;

  private static final double TUBE = 0.78;

  private final MeasurementCache measurements;
  private final RayBudget rayBudget;
  private final Budget budget;
  private final Exposures exposures;
  private final @Nullable Slot[] slots = new Slot[1 << BITS];
  private final DirectionGrid directions = new DirectionGrid();
  private final double[] rounded = new double[3];
  private final double[] pairs = new double[Measurement.FIRST_LOBE];
  private final float[] cells;
  private final Vector3d meanNormal = new Vector3d();
  private final double[] shade = new double[3];

  /** A look, and what it was made for. */
  private record Slot(BvhNode node, Rgb paint, long shader, int direction, Appearance appearance) {}

  AppearanceCache(MeasurementCache measurements, RayBudget rayBudget, int lights, Budget budget) {
    exposures = new Exposures(measurements, rayBudget, lights);
    this.measurements = measurements;
    this.rayBudget = rayBudget;
    cells = SideImages.cells(rayBudget.imageSize());
    this.budget = budget;
  }

  @SuppressWarnings("ReferenceEquality") // An equal paint that is another object is only a miss.
  Appearance of(BvhNode node, @Nullable Rgb groupColor, Rgb paint, LocalProjection projection) {
    Shader shader = projection.instance.shader;
    // Images cost so much to paint that fewer directions are worth their small steps.
    int direction =
        rayBudget.rough()
                || (node.hasShapes() && rayBudget.imageFactor() > 1)
                || (node.hasSurfaces() && rayBudget.isVast())
            ? DirectionGrid.roughen(projection.direction)
            : projection.direction;
    int lobe = (int) (paint.r() * 7919 + paint.g() * 104729);
    int index = ((node.hash + (int) shader.hash + direction + lobe) * 0x9E3779B9) >>> (32 - BITS);
    Slot slot = slots[index];
    if (slot == null
        || slot.node != node
        || slot.direction != direction
        || slot.shader != shader.hash
        || slot.paint != paint) {
      slot =
          new Slot(
              node,
              paint,
              shader.hash,
              direction,
              make(node, groupColor, paint, shader, direction));
      slots[index] = slot;
    }
    return slot.appearance;
  }

  private Appearance make(
      BvhNode node, @Nullable Rgb groupColor, Rgb paint, Shader shader, int direction) {
    budget.spend(64);
    directions.surround(rounded, DirectionGrid.unpack(direction, rounded));
    Appearance appearance = new Appearance();
    appearance.exposures = exposures.start();
    Arrays.fill(pairs, 0);
    boolean hasCells = false;
    meanNormal.zero();
    double opacity = paint.opacity();
    for (int i = 0; i < 3; i++) {
      Measurement measurement =
          measurements.of(node, directions.numbers[i], rayBudget, groupColor, opacity);
      add(appearance, measurement, directions.weights[i], paint, shader);
      float[] own = measurement.cells();
      for (int at = 0; at < own.length; at++) {
        cells[at] = (hasCells ? cells[at] : 0) + (float) directions.weights[i] * own[at];
      }
      hasCells |= own.length > 0;
    }
    if (node.hasSurfaces() && node.isOfShape() && !node.isTop) {
      double length =
          meanNormal.length()
              / (appearance.coverage[0] + appearance.coverage[1] + appearance.coverage[2]);
      appearance.continuity =
          length > SCATTERED ? Math.min(1, (length - SCATTERED) / (TUBE - SCATTERED)) : 0;
    }
    exposures.finish(
        appearance.exposures, appearance.colors, node, rounded, directions, shader, opacity);
    appearance.opaque = true;
    for (int k = 0; k < 3; k++) {
      double covered = appearance.coverage[k];
      for (int channel = 3 * k; channel < 3 * k + 3 && covered > 0; channel++) {
        appearance.colors[channel] /= covered;
      }
      appearance.coverage[k] = covered * node.area() / (node.sideArea(k) * Math.abs(rounded[k]));
      double hits = pairs[PAIRS + 3 * k] + pairs[PAIRS + 3 * k + 1] + pairs[PAIRS + 3 * k + 2];
      appearance.inPlane[k] = hits > 0 ? pairs[Measurement.IN_PLANE + k] / hits : 1;
      for (int exit = 0; exit < 3; exit++) {
        int stopped = (int) (CoverageMasks.POINTS * stoppedShare(k, exit) + 0.5);
        appearance.stopped[3 * k + exit] = (byte) stopped;
        appearance.opaque &= stopped == CoverageMasks.POINTS;
      }
    }
    appearance.images = hasCells ? new SideImages(cells, appearance, paint, shader) : null;
    return appearance;
  }

  private void add(
      Appearance appearance, Measurement measurement, double weight, Rgb paint, Shader shader) {
    float[] values = measurement.values();
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] += weight * values[i];
    }

    for (int at = Measurement.FIRST_LOBE; at < values.length; at += Measurement.LOBE) {
      int entry = (int) values[at + Measurement.KIND] / 6;
      int painted = at + Measurement.PAINT;
      shade[0] = values[at + COLOR] + values[painted] * paint.r();
      shade[1] = values[at + COLOR + 1] + values[painted + 1] * paint.g();
      shade[2] = values[at + COLOR + 2] + values[painted + 2] * paint.b();
      if (measurement.cells().length == 0) {
        shader.shade(values[at + NORMAL], values[at + NORMAL + 1], values[at + NORMAL + 2], shade);
      } else {
        shader.shadeSpread(
            values[at + NORMAL], values[at + NORMAL + 1], values[at + NORMAL + 2], shade);
      }

      if (appearance.exposures.length > 0) {
        exposures.addLobe(
            appearance.exposures,
            entry,
            values,
            at + NORMAL,
            measurement.cells().length > 0,
            shade,
            weight,
            shader);
      }
      appearance.coverage[entry] += weight * values[at + AREA];
      if (measurement.cells().length > 0) {
        double area = weight * values[at + AREA];
        meanNormal.add(
            area * values[at + NORMAL],
            area * values[at + NORMAL + 1],
            area * values[at + NORMAL + 2]);
      }
      for (int channel = 0; channel < 3; channel++) {
        appearance.colors[3 * entry + channel] += weight * shade[channel];
      }
    }
  }

  /** The share of rays that are stopped; for a pair that no ray took, the larger of its sides'. */
  private double stoppedShare(int entry, int exit) {
    int pair = 3 * entry + exit;
    return pairs[pair] > 0
        ? pairs[PAIRS + pair] / pairs[pair]
        : Math.max(stoppedShareOf(3 * entry, 1), stoppedShareOf(exit, 3));
  }

  private double stoppedShareOf(int first, int step) {
    double rays = pairs[first] + pairs[first + step] + pairs[first + 2 * step];
    int at = PAIRS + first;
    return rays > 0 ? (pairs[at] + pairs[at + step] + pairs[at + 2 * step]) / rays : 0;
  }
}
