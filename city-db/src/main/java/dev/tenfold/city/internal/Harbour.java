package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import org.joml.Vector3d;

/** What lies off the quays: the boats under way, the ripples, the mole and the pleasure pier. */
final class Harbour {
  private static final double WATER = Geography.WATER_LEVEL;

  private final Kit kit;
  private final Geography map;
  private final Boats boats;

  Harbour(Kit kit, Geography map) {
    this.kit = kit;
    this.map = map;
    boats = new Boats(kit);
  }

  void draw(Assembly a) {
    shipping(a);
    for (double v = 90; v < 620; v += 105) {
      for (double u = -900; u < 1400; u += 120) {
        ripple(a, u + kit.between(-20, 20), v + kit.between(-10, 10), 1);
      }
    }
    for (double v = 0; v > -1500; v -= 100) {
      ripple(a, 100, v, 0.9);
    }
    Vector3d last = map.at(-700, 0, 10);
    for (int i = 1; i <= 6; i++) {
      Vector3d next = map.at(-700 + 8.0 * i * i, 0, 10 + 95 * i - 7.5 * i * i);
      GroundSheets.along(
              a, kit.part("mole-stretch", b -> b.box(-2, -3, -4.5, 104, 3.5, 9)), 100, last, next)
          .paint(CityColors.STONE);
      last = next;
    }
    Part lighthouse = new Landmarks(kit).lighthouse();
    a.add(lighthouse).at(last.x, 0, last.z).name("lighthouse");
    for (int u = 16; u < 200; u += 168) {
      Vector3d p = map.at(u, 0, 18);
      a.add(Shapes.CYLINDER).scale(26, 3.4, 26).at(p.x, -3.2, p.z).paint(CityColors.STONE);
      a.add(lighthouse).scale(0.45).at(p.x, 0.2, p.z);
    }
    Vector3d pier = map.at(296, 0, 20);
    a.add(kit.part("pleasure-pier", this::pleasurePier))
        .at(pier.x, 0, pier.z)
        .name("pleasure-pier");
  }

  private void shipping(Assembly a) {
    for (int i = 0; i < 32; i++) {
      double out = kit.between(290, 850);
      Vector3d p = map.at(kit.between(-100 - out, 200 + out / 4), WATER, out);
      sail(
              a,
              boats.yacht(true),
              11,
              p,
              kit.between(-50, 50) + 180 * kit.below(2),
              kit.between(1, 1.4))
          .paint(kit.pick(Boats.HULLS));
    }
    for (double v = 60; v > -2200; v -= kit.between(150, 260)) {
      int way = kit.chance(0.5) ? 1 : -1;
      Vector3d p = map.at(100 + 28 * way, WATER, v);
      boolean ferry = kit.chance(0.5);
      double heading = GroundSheets.heading(p, map.at(100 + 28 * way, WATER, v - 30 * way));
      sail(a, ferry ? boats.ferry() : boats.trawler(), ferry ? 34 : 13, p, heading, 1)
          .paint(kit.pick(Boats.HULLS));
    }
    for (int i = 0; i < 4; i++) {
      Vector3d p = new Vector3d(1300 - 420 * i + i % 2 * 500, WATER, 1500 + 1150 * i);
      sail(a, boats.freighter(), 190, p, kit.between(40, 75) + 180 * (i % 2), 1).paint("#2b3f58");
    }
    for (int i = 0; i < 30; i++) {
      Vector3d p =
          map.at(
              -620 + 42 * (i % 6) + kit.between(-12, 12),
              WATER,
              100 + 28 * Math.floorDiv(i, 6) + kit.between(-8, 8));
      a.add(boats.yacht(false))
          .turn(kit.between(190, 215))
          .at(p.x, p.y, p.z)
          .paint(kit.pick(Boats.HULLS));
    }
    sail(a, boats.barque(), 52, new Vector3d(-45, WATER, 120), -25, 1)
        .paint("#22344c")
        .name("barque");
    sail(a, boats.ferry(), 34, new Vector3d(110, WATER, 125), -110, 1).paint("#c8453a");
    sail(a, boats.yacht(true), 11, new Vector3d(45, WATER, 160), 160, 1.2).paint(CityColors.WHITE);
    sail(a, boats.yacht(true), 11, new Vector3d(-185, WATER, 115), 15, 1).paint(CityColors.RED);
    sail(a, boats.trawler(), 13, new Vector3d(-135, WATER, 62), 200, 1).paint("#2f7f72");
  }

  private Placing sail(
      Assembly a, Part boat, double length, Vector3d p, double heading, double scale) {
    a.add(boats.wake())
        .scale(length * scale, 1, length * scale)
        .turn(heading)
        .at(p.x, p.y + 0.03, p.z);
    return a.add(boat).scale(scale).turn(heading).at(p.x, p.y + 0.04, p.z);
  }

  private void ripple(Assembly a, double u, double v, double scale) {
    Part ripples =
        kit.part(
            "ripples-" + kit.below(3),
            b -> {
              for (int i = 0; i < 44; i++) {
                b.add(Shapes.prism(8))
                    .scale(kit.between(3, 11), 0.004, kit.between(0.35, 0.9))
                    .at(kit.between(-60, 60), 0, kit.between(-55, 55))
                    .paint(i % 3 == 0 ? "#2c8cac" : "#5cb2c8");
              }
            });
    Vector3d p = map.at(u, WATER, v);
    a.add(ripples).scale(scale).turn(180 * kit.below(2)).at(p.x, p.y, p.z);
  }

  private void pleasurePier(Assembly a) {
    new Rect(-4, 0, 8, 60).slab(a, Streets.FOOTING, 0.03).paint(CityColors.SAND);
    new Rect(-34, 60, 68, 38).slab(a, Streets.FOOTING, 0.03).paint(CityColors.SAND);
    a.add(kit.part("big-wheel", Harbour::wheel)).at(0, 0, 72);
    for (int i = -1; i <= 1; i++) {
      Arrangement.solid(a, Shapes.CYLINDER, 22 * i, 0, 89, 9, 3.5, 9).paint(CityColors.WHITE);
      Arrangement.solid(a, Shapes.CONE, 22 * i, 3.5, 89, 11, 4, 11)
          .paint(CityColors.BRIGHTS.get(i + 1));
    }
    new Streets(kit).crowd(a, new Rect(-3, 2, 6, 80), 0.03, 30);
  }

  private static void wheel(Assembly a) {
    int cabins = 20;
    Vector3d hub = new Vector3d(0, 33, 0);
    for (int i = 0; i < cabins; i++) {
      Vector3d p = Rotations.aboutZ(0, 28, 0, 2 * Math.PI * i / cabins).add(hub);
      Vector3d q = Rotations.aboutZ(0, 28, 0, 2 * Math.PI * (i + 1) / cabins).add(hub);
      a.rod(Shapes.BOX, hub, p, 0.3).paint(CityColors.WHITE);
      a.rod(Shapes.BOX, p, q, 0.7).paint(CityColors.WHITE);
      a.rod(Shapes.BOX, hub.lerp(p, 0.7, new Vector3d()), hub.lerp(q, 0.7, new Vector3d()), 0.35)
          .paint(CityColors.WHITE);
      a.add(Shapes.prism(8))
          .scale(2.8, 2.6, 2.8)
          .at(p.x, p.y - 3.2, 0)
          .paint(CityColors.BRIGHTS.get(i % 2 * 2));
    }
    for (int i = 0; i < 4; i++) {
      a.rod(
              Shapes.BOX,
              new Vector3d(i % 2 * 26 - 13, 0, i < 2 ? -6 : 6),
              new Vector3d(0, 33, i < 2 ? -1 : 1),
              1)
          .paint(CityColors.WHITE);
    }
  }
}
