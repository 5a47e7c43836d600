package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The plain: estates of fields, each with its own bearing, and woods, farms and villages. */
final class Countryside {
  private static final double ESTATE = 1250;
  private static final double PATTERN = 2500;
  private static final Rgb HEDGE = Rgb.hex("#4d7c48");
  private static final Rgb TRACK = Rgb.hex("#dcd2b8");
  private static final List<Rgb> PASTURES =
      CityColors.of("#8fb55e #9dbd66 #7fa957 #a9c26c #74a056 #b9c573");
  private static final List<Rgb> CROPS =
      CityColors.of("#dcc878 #e6d590 #cdb56c #c2c470 #b99c6c #e3cb5e");

  private final Kit kit;
  private final Geography map;
  private final Plan plan;
  private final Trees trees;
  private final Suburbs suburbs;

  Countryside(Kit kit, Geography map, Plan plan) {
    this.kit = kit;
    this.map = map;
    this.plan = plan;
    trees = new Trees(kit);
    suburbs = new Suburbs(kit);
  }

  void addTo(Assembly world) {
    world.add(kit.part("fields", this::estates)).at(0, Geography.FIELD_LEVEL, 0).name("fields");
    world
        .add(kit.part("countryside", this::scatter))
        .at(0, Geography.FIELD_LEVEL, 0)
        .name("countryside");
  }

  private void estates(Assembly a) {
    for (int i = -9; i < 9; i++) {
      for (int j = -11; j < 4; j++) {
        List<Vector3d> corners =
            List.of(post(i, j), post(i + 1, j), post(i + 1, j + 1), post(i, j + 1));
        if (corners.stream().anyMatch(p -> !map.isHilly(p, 0.5) && p.z < map.shore(p.x) + 800)) {
          a.add(estate(corners));
        }
      }
    }
  }

  private Vector3d post(int i, int j) {
    return new Vector3d(
        ESTATE * (i + 0.24 * kit.noise(12, i, j)), 0, ESTATE * (j + 0.24 * kit.noise(13, i, j)));
  }

  /** A shared pattern of fields, turned to follow one side and cut to four corners. */
  private Part estate(List<Vector3d> c) {
    Vector3d middle = c.get(0).lerp(c.get(2), 0.5, new Vector3d());
    int side = kit.below(4);
    double crops = kit.noise(14, middle.x / 3000, middle.z / 3000) + kit.between(-0.4, 0.4);
    int kind = (int) (7.9 * Kit.ease(0.5 + crops / 2));
    Assembly turned = kit.scene.assembly("estate-fields");
    turned
        .add(kit.part("field-pattern-" + kind, a -> pattern(a, 0.1 + 0.08 * kind)))
        .turn(GroundSheets.heading(c.get(side), c.get((side + 1) % 4)))
        .at(middle.x, 0, middle.z);
    Part half =
        GroundSheets.inAngle(
            kit, "estate-half", turned.build(), c.get(0), c.get(1), c.get(3), PATTERN);
    return GroundSheets.inAngle(kit, "estate", half, c.get(2), c.get(3), c.get(1), PATTERN);
  }

  private void pattern(Assembly a, double crops) {
    Rect all = Rect.centred(PATTERN, PATTERN);
    all.slab(a, -0.3, -0.2).paint(HEDGE);
    fields(a, all, crops);
  }

  private void fields(Assembly a, Rect rect, double crops) {
    if (rect.width() * rect.depth() > kit.between(20_000, 110_000)) {
      rect.split(kit.between(0.3, 0.7)).forEach(part -> fields(a, part, crops));
      return;
    }
    rect.inset(3).slab(a, -0.01, 0).paint(kit.pick(kit.chance(crops) ? CROPS : PASTURES));
  }

  private void scatter(Assembly a) {
    for (double row = -11_000; row < 2500; row += 210) {
      for (double column = -8000; column < 8000; column += 210) {
        double u = column + kit.between(-70, 70);
        double v = row + kit.between(-70, 70);
        Vector3d p = map.at(u, 0, v);
        if (map.isDry(u, v, 110) && !plan.isNearTown(u, v) && !map.isHilly(p, 0.8)) {
          Part part = feature(u, v);
          if (part != null) {
            a.add(part).turn(kit.between(-35, 35)).at(p.x, 0, p.z);
          }
        }
      }
    }
    road(a, -700, -1500, -0.55, -1);
    road(a, 900, -1500, 0.5, -1);
    road(a, -1500, -500, -1, -0.3);
    road(a, 1500, -700, 1, -0.35);
    for (int i = 0; i < 9; i++) {
      a.add(kit.part("wind-turbine-" + i % 3, this::turbine))
          .turn(20)
          .at(1300 + 260 * i, 0, -3300 + 130 * i + i % 2 * 260);
    }
  }

  private @Nullable Part feature(double u, double v) {
    int kind = kit.below(4);
    if (kit.noise(15, u / 1100, v / 1100) + 0.4 * kit.noise(16, u / 400, v / 400) > 0.62) {
      return kit.part("wood-" + kind, a -> wood(a, 130, 70));
    }
    if (kit.noise(17, u / 500, v / 500) > 0.88) {
      return kit.part("village-" + kind, a -> village(a, 16, 85));
    }
    return switch (kit.below(24)) {
      case 0 -> kit.part("farm-" + kind, a -> village(a, 3, 26));
      case 1, 2 -> kit.part("copse-" + kind, a -> wood(a, 34, 9));
      default -> null;
    };
  }

  private void wood(Assembly a, double radius, int count) {
    a.add(Shapes.prism(8)).scale(1.8 * radius, 0.15, 1.8 * radius).paint("#35603f");
    for (int i = 0; i < count; i++) {
      trees.crown(a, spiral(i, count, radius), kit.between(20, 30));
    }
  }

  private void village(Assembly a, int houses, double radius) {
    Rect.centred(2.3 * radius, 2.1 * radius).slab(a, 0, 0.1).paint(CityColors.LAWN);
    a.box(-1.15 * radius, 0.1, -2, 2.3 * radius, 0.05, 4).paint(TRACK);
    for (int i = 0; i < 2 * houses; i++) {
      Vector3d p = spiral(i, 2 * houses, radius);
      p.z += Math.copySign(6, p.z);
      if (i % 2 == 0) {
        Arrangement.stand(a, suburbs.house(), p, 90 * kit.below(2), new Vector3d(1.25))
            .paint(kit.pick(CityColors.MASONRY));
      } else {
        trees.plant(a, p.x, p.z, kit.between(9, 15));
      }
    }
  }

  /** Points that fill a disc evenly, as a sunflower's seeds do. */
  private Vector3d spiral(int i, int count, double radius) {
    double r = radius * Math.sqrt((i + kit.between(0.1, 0.9)) / count);
    return new Vector3d(r * StrictMath.cos(2.4 * i), 0, r * StrictMath.sin(2.4 * i));
  }

  private void road(Assembly a, double u, double v, double east, double south) {
    Part stretch = kit.part("country-road", b -> b.box(-2, 0, -6, 104, 0.2, 12).paint(TRACK));
    Vector3d last = map.at(u, 0, v);
    for (int step = 1; !map.isHilly(last, 0.6) && step < 60; step++) {
      double sway = 45 * Math.min(step, 9) * kit.noise(18, step / 6.0, u);
      Vector3d next =
          map.at(u + 200 * step * east - sway * south, 0, v + 200 * step * south + sway * east);
      GroundSheets.along(a, stretch, 100, last, next);
      last = next;
    }
  }

  private void turbine(Assembly a) {
    a.add(Shapes.frustum(8)).scale(5.5, 95, 5.5).paint(CityColors.WHITE);
    a.box(-2, 93, -6, 4, 4, 10).paint(CityColors.WHITE);
    double phase = kit.between(0, 120);
    for (int i = 0; i < 3; i++) {
      a.add(Shapes.cone(4))
          .scale(5, 52, 1)
          .rotate(0, 0, phase + 120 * i)
          .at(0, 95, 4)
          .paint(CityColors.WHITE);
    }
  }
}
