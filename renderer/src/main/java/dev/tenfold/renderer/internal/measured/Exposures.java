package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.deferred.Exposure;
import dev.tenfold.renderer.internal.shade.Incidence;
import dev.tenfold.renderer.internal.shade.Shader;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Works out what each light that casts shadows finds of an impostor. For one thread. */
final class Exposures {
  static final Exposure[] NONE = {};

  private final MeasurementCache measurements;
  private final RayBudget rayBudget;
  private final double[] normal = new double[3];
  private final double[] shares;
  private final double[] sums = new double[3 * ShadowSampler.SIDE];
  private final Exposure[] ofBox;

  Exposures(MeasurementCache measurements, RayBudget rayBudget, int lights) {
    this.measurements = measurements;
    this.rayBudget = rayBudget;
    shares = new double[3 * lights];
    ofBox = start(lights, true);
  }

  private static Exposure[] start(int lights, boolean isBox) {
    return lights == 0
        ? NONE
        : Stream.generate(() -> new Exposure(isBox)).limit(lights).toArray(Exposure[]::new);
  }

  /** Those of a node, ready for its lobes. */
  Exposure[] start() {
    return start(ofBox.length, false);
  }

  /** Those of a solid box. The next call overwrites them. */
  Exposure[] ofBox(LocalProjection projection, CentredBox box) {
    Shader shader = projection.instance.shader;
    for (int k = 0; k < 3 && ofBox.length > 0; k++) {
      double sign = projection.axis(k).sign;
      Incidence side = Objects.requireNonNull(shader.incidence(2 * k + (sign > 0 ? 1 : 0)));
      for (int light = 0; light < ofBox.length; light++) {
        System.arraycopy(side.shares, 3 * light, ofBox[light].shares, 3 * k, 3);
        for (int i = 0; i < 3; i++) {
          ofBox[light].normals[3 * k + i] = side.normal[i];
          ofBox[light].places[3 * k + i] = i == k ? sign * box.half(k) / box.girth() : 0;
        }
      }
    }
    return ofBox;
  }

  /** Adds a lobe, given its local normal and its shade times its weight. */
  void addLobe(
      Exposure[] all,
      int side,
      float[] values,
      int at,
      boolean spread,
      double[] shade,
      double weight,
      Shader shader) {
    shader.toRoot(values[at], values[at + 1], values[at + 2], normal, 0);
    shader.shares(normal, 0, spread, shares);
    for (int light = 0; light < all.length; light++) {
      for (int channel = 0; channel < 3; channel++) {
        all[light].shares[3 * side + channel] +=
            weight * shade[channel] * shares[3 * light + channel];
      }
    }
  }

  /**
   * Finishes them, given the sums of all lobes' shades and the directions that those were seen
   * from.
   */
  void finish(
      Exposure[] all,
      double[] colors,
      BvhNode node,
      double[] toEye,
      DirectionGrid directions,
      Shader shader,
      double opacity) {
    for (int light = 0; light < all.length; light++) {
      Exposure exposure = all[light];
      boolean faced = !shader.isAmbient(light) && Arrays.stream(exposure.shares).sum() > 0;
      double[] toward = faced ? shader.toward(light, exposure.toward) : toEye;
      int rounded = DirectionGrid.round(toward[0], toward[1], toward[2]);
      Arrays.fill(sums, 0);
      for (int i = 0; i < 3 && faced; i++) {
        float[] values =
            measurements.exposure(node, directions.numbers[i], rounded, rayBudget, opacity);
        for (int at = 0; at < sums.length; at++) {
          sums[at] += directions.weights[i] * values[at];
        }
      }
      for (int side = 0; side < 3; side++) {
        finish(exposure, side, colors, node);
        Incidence own =
            Objects.requireNonNull(shader.incidence(2 * side + (toEye[side] > 0 ? 1 : 0)));
        System.arraycopy(own.normal, 0, exposure.normals, 3 * side, 3);
      }
    }
  }

  private void finish(Exposure exposure, int side, double[] colors, BvhNode node) {

    int at = 3 * side;

    double offered = sum(side, ShadowSampler.OFFERED);
    double lit = sum(side, ShadowSampler.LIT);
    double scale = lit > 0 ? 1 / lit : 0;
    exposure.lit[side] = offered > 0 ? lit / offered : 1;
    exposure.followed[side] = lit > 0 ? scale * sum(side, ShadowSampler.FOLLOWED) : 1;
    for (int k = 0; k < 3; k++) {
      exposure.shares[at + k] = colors[at + k] > 0 ? exposure.shares[at + k] / colors[at + k] : 0;

      exposure.places[at + k] = scale * sum(side, ShadowSampler.PLACE + k);
    }
    double[] place = new double[3];
    Arrays.setAll(place, k -> node.centre(k) + node.girth() * exposure.places[at + k]);
    double end = lit > 0 ? BoxSides.distanceOut(node, place, exposure.toward) / node.girth() : 1;
    exposure.ends[side] = Math.min(end, exposure.followed[side]);
  }

  /** A side's sum. All three count for a little, in case its few rays met nothing. */
  private double sum(int side, int item) {
    int step = ShadowSampler.SIDE;
    return sums[step * side + item]
        + 1e-3 * (sums[item] + sums[step + item] + sums[2 * step + item]);
  }
}
