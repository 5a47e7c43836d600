package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import org.joml.Vector3d;

/** Pitched roofs, each a box cut by two or four slopes. */
final class Roofs {
  private Roofs() {}

  /**
   * A roof over a plan round the origin. Its gables are wall, and so take the house's paint.
   *
   * @param turn 0 for a ridge along x, 90 for one along z
   */
  static void gabled(Assembly a, Rect plan, double eaves, double rise, int turn, Rgb tiles) {
    double length = turn == 0 ? plan.width() : plan.depth();
    double span = turn == 0 ? plan.depth() : plan.width();
    Vector3d foot = new Vector3d(plan.midX(), eaves, plan.midZ());
    a.add(Shapes.GABLE)
        .scale(length - 0.1, rise + 0.3, span + 0.5)
        .turn(turn)
        .at(foot.x, eaves, foot.z)
        .paint(tiles);
    a.add(Shapes.GABLE).scale(length, rise, span).turn(turn).at(foot.x, eaves, foot.z);
  }

  static void hipped(Assembly a, Rect plan, double eaves, double rise, Rgb tiles) {
    Arrangement.solid(
            a,
            Shapes.HIP,
            plan.midX(),
            eaves,
            plan.midZ(),
            plan.width() + 0.8,
            rise,
            plan.depth() + 0.8)
        .paint(tiles);
  }

  /** A steep slope all round, cut off flat. */
  static Part mansard(Kit kit) {
    return kit.part(
        "mansard",
        a -> {
          Assembly slopes = kit.scene.assembly("mansard-slopes");
          slopes.add(Shapes.cone(4)).scale(1, 4, 1);
          a.add(slopes.cut(-0.5, 0, -0.5, 1, 1, 1));
        });
  }
}
