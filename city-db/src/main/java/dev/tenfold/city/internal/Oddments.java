package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.city.builder.Surfaces;
import org.joml.Vector3d;

/** Small things for a desk, each round the middle of its base. */
final class Oddments {
  private final SceneBuilder scene;

  Oddments(SceneBuilder scene) {
    this.scene = scene;
  }

  /** The lines of a cutting mat, one every 20 mm. */
  static void grid(Assembly a, Rect mat) {
    for (int i = 0; i <= Math.round(mat.width() / 0.02); i++) {
      a.box(mat.x() + 0.02 * i, 0, mat.z(), 0.0005, 1e-7, mat.depth());
    }
    for (int i = 0; i <= Math.round(mat.depth() / 0.02); i++) {
      a.box(mat.x(), 0, mat.z() + 0.02 * i, mat.width(), 1e-7, 0.0005);
    }
  }

  private Part turned(String name, double... profile) {
    return scene.solid(name, Surfaces.revolve(profile));
  }

  void spectacles(Assembly a) {
    Part rim =
        turned("spectacle-rim", 20.5, 0, 20.5, 2, 23.5, 2, 23.5, 0, 23.5, -2, 20.5, -2, 20.5, 0);
    for (int side = -1; side <= 1; side += 2) {
      a.add(rim).scale(0.001).rotate(90, 0, 0).at(0.031 * side, 0.0235, 0).paint(CityColors.IRON);
      a.add(Shapes.CYLINDER)
          .scale(0.042, 0.001, 0.042)
          .rotate(90, 0, 0)
          .at(0.031 * side, 0.0235, 0)
          .paint("#d8ecf440");
      a.rod(
              Shapes.CYLINDER,
              new Vector3d(0.054 * side, 0.028, 0),
              new Vector3d(0.04 * side, 0.002, -0.11),
              0.0028)
          .paint(CityColors.IRON);
    }
    a.box(-0.01, 0.028, -0.001, 0.02, 0.0028, 0.0028).paint(CityColors.IRON);
  }

  static void letter(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0, 0, 0.17, 0.002, 0.11).paint("#f3e7cc");
    a.box(0.046, 0.002, -0.046, 0.028, 0.0001, 0.034).paint(CityColors.WHITE);
    a.box(0.049, 0.002, -0.043, 0.022, 0.0002, 0.028).paint(CityColors.RED);
    for (int i = 0; i < 3; i++) {
      a.box(-0.05, 0.002, 0.014 * i, 0.085 - 0.017 * i, 0.0001, 0.003).paint("#5a6a90");
    }
  }

  void apple(Assembly a) {
    double[] skin = {0, 5, 8, -3, 20, -2, 29, 14, 36, 26, 42, 46, 33, 60, 25, 72, 8, 70, 0, 59};
    a.add(turned("apple-skin", skin)).scale(0.001).paint("#a8c04c");
    a.rod(Shapes.CYLINDER, new Vector3d(0, 0.058, 0), new Vector3d(0.005, 0.082, 0), 0.003)
        .paint(CityColors.WALNUT);
  }

  static void compass(Assembly a) {
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, 0.052, 0.01, 0.052).paint(CityColors.GOLD);
    a.add(Shapes.CYLINDER).scale(0.044, 0.0101, 0.044).paint(CityColors.WHITE);
    for (int side = -1; side <= 1; side += 2) {
      GroundSheets.triangle(
              a,
              new Vector3d(-0.004, 0.011, 0),
              new Vector3d(0.004, 0.011, 0),
              new Vector3d(0, 0.011, 0.019 * side),
              0.0005)
          .paint(side < 0 ? CityColors.RED : CityColors.IRON);
    }
  }

  static void clip(Assembly a) {
    double[] bends = {
      6, 2, -10, 2, -12, 0, -10, -2, 12, -2, 15, 0.5, 12, 3.5, -12, 3.5, -15, 0, -12, -3.5, 7, -3.5
    };
    for (int i = 2; i < bends.length; i += 2) {
      Vector3d from = new Vector3d(bends[i - 2], 0.4, bends[i - 1]).div(1000);
      Vector3d to = new Vector3d(bends[i], 0.4, bends[i + 1]).div(1000);
      a.rod(Shapes.CYLINDER, from, to, 0.0008).paint("#c9ced4");
      a.add(Shapes.SPHERE).scale(0.0008).at(to.x, 0, to.z).paint("#c9ced4");
    }
  }

  void mug(Assembly a) {
    Assembly mug = scene.assembly("mug-in-millimetres");
    double[] outside = {0, 0, 10, 0, 20, 0, 28, 0, 38, 0, 40, 10, 40, 26, 40, 45, 40, 65, 40, 84};
    mug.add(turned("mug-outside", outside)).paint("#2f6fa8");
    mug.add(turned("mug-inside", 40, 84, 40, 87, 36, 87, 36, 84, 36, 75, 36, 65, 36, 56))
        .paint(CityColors.WHITE);
    mug.add(Shapes.CYLINDER).scale(74, 2, 74).at(0, 68, 0).paint("#5a3620");
    Surfaces.Formula handle =
        (round, along) -> {
          double out = 4 * StrictMath.cos(2 * Math.PI * round);
          double across = 6 * StrictMath.sin(2 * Math.PI * round);
          return Rotations.aboutZ(0, 24 + out, across, -Math.PI * along).mul(1.1, 1, 1);
        };
    mug.add(scene.solid("mug-handle", Surfaces.fit(4, 4, handle))).at(38.5, 48, 0).paint("#2f6fa8");
    a.add(mug.build()).scale(0.001);
  }

  /** A glass of tea, with a slice of lemon. */
  void tumbler(Assembly a) {
    double[] wall = {0, 0, 8, 0, 18, 0, 26, 0, 28, 25, 30, 55, 32, 85};
    a.add(turned("tumbler-wall", wall)).scale(0.001).paint("#cfe8f428");
    a.add(Shapes.CYLINDER).scale(0.05, 0.048, 0.05).at(0, 0.006, 0).paint("#c8780cc8");
    a.add(Shapes.CYLINDER)
        .scale(0.036, 0.004, 0.036)
        .rotate(62, 30, 0)
        .at(0, 0.045, 0)
        .paint("#f6e05a");
  }

  static void lamp(Assembly a) {
    Arrangement.solid(a, Shapes.DOME, 0, 0, 0, 0.15, 0.03, 0.15).paint(CityColors.GOLD);
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0.02, 0, 0.016, 0.26, 0.016).paint(CityColors.GOLD);
    Arrangement.solid(a, Shapes.FRUSTUM, 0, 0.26, 0, 0.24, 0.15, 0.24).paint("#fbe6b4");
  }

  static void pencils(Assembly a) {
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, 0.07, 0.09, 0.07).paint("#e2793b");
    a.add(Shapes.CYLINDER).scale(0.062, 0.001, 0.062).at(0, 0.0891, 0).paint("#4a2a1c");
    for (int i = 0; i < 5; i++) {
      Vector3d end = Rotations.aboutY(0.034, 0.14 + 0.007 * (2 * i % 5), 0, 1.3 * i);
      a.rod(Shapes.CYLINDER, new Vector3d(), end, 0.007).paint(CityColors.BRIGHTS.get(i));
      a.rod(Shapes.CONE, end, end.mul(1.12, new Vector3d()), 0.007).paint("#ecd0a0");
    }
  }

  static void ruler(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0, 0, 0.21, 0.002, 0.026).paint("#f4c85c90");
    for (int i = 0; i <= 40; i++) {
      a.box(-0.1002 + 0.005 * i, 0.002, -0.013, 0.0004, 0.00002, i % 2 == 0 ? 0.008 : 0.005)
          .paint(CityColors.IRON);
    }
  }
}
