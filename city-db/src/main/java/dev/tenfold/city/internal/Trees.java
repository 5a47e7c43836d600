package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Trees one unit high, whose leaves take paint. */
final class Trees {
  private static final List<Rgb> BLOSSOM = CityColors.of("#e3a83f #d9803c #e9b4bd");

  private final Kit kit;

  Trees(Kit kit) {
    this.kit = kit;
  }

  /** A plain tree of any kind. */
  void plant(Assembly a, double x, double z, double height) {
    Part tree = kit.chance(0.12) ? kit.part("fir", Trees::fir) : kit.part("lime", Trees::lime);
    Arrangement.stand(a, tree, new Vector3d(x, 0, z), kit.below(180), new Vector3d(height))
        .paint(kit.pick(kit.chance(0.05) ? BLOSSOM : CityColors.LEAVES));
  }

  /** Leaves alone, half sunk in the ground: a tree in a wood. */
  void crown(Assembly a, Vector3dc at, double size) {
    a.add(Shapes.PEBBLE)
        .scale(size, 0.85 * size, size)
        .turn(kit.below(90))
        .at(at.x(), at.y() - 0.15 * size, at.z())
        .paint(kit.pick(CityColors.LEAVES.subList(0, 5)));
  }

  /** A tree with boughs, for where cameras come close. */
  void plantPlane(Assembly a, double x, double z, double height) {
    Part tree = kit.part("plane-tree-" + kit.below(3), this::plane);
    Arrangement.stand(a, tree, new Vector3d(x, 0, z), kit.below(360), new Vector3d(height))
        .paint(kit.pick(CityColors.LEAVES));
  }

  private static void lime(Assembly a) {
    a.box(-0.025, -0.03, -0.025, 0.05, 0.33, 0.05).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.PEBBLE, 0, 0.22, 0, 0.8, 0.78, 0.8);
  }

  private static void fir(Assembly a) {
    a.box(-0.025, -0.03, -0.025, 0.05, 0.18, 0.05).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.cone(8), 0, 0.12, 0, 0.5, 1.1, 0.5).paint("#39704b");
  }

  private void plane(Assembly a) {
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, 0.05, 0.5, 0.05).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.SPHERE, 0, 0.5, 0, 0.52, 0.5, 0.52);
    for (int i = 0; i < 4; i++) {
      double angle = 1.57 * i + kit.between(-0.4, 0.4);
      Vector3d tip =
          new Vector3d(
              0.22 * StrictMath.cos(angle), kit.between(0.48, 0.62), 0.22 * StrictMath.sin(angle));
      double size = kit.between(0.3, 0.42);
      a.rod(Shapes.BOX, new Vector3d(0, 0.28, 0), tip, 0.022).paint(CityColors.WALNUT);
      Arrangement.solid(a, Shapes.SPHERE, tip.x, tip.y - 0.12, tip.z, size, size * 0.9, size);
    }
  }
}
