package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.Placing;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.city.builder.Surfaces;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Furnished rooms. Each lies behind its windows: round x = 0, and from z = 0 toward -z. */
final class Interiors {
  /** Where the desk stands in the study: in the sunlight from the middle window. */
  static final Vector3dc DESK = new Vector3d(0.18, 0.05, -0.86);

  private static final Rect ROOM = new Rect(-4.2, -4, 8.4, 4);
  private static final double CEILING = 2.95;
  private static final List<Rgb> WALLPAPER =
      CityColors.of("#4f7773 #9a6a55 #6c7a94 #a08c68 #7b8a68 #8c6670");
  private static final List<Rgb> CLOTH =
      CityColors.of("#a8433a #2f5878 #d2a248 #3f7563 #e6dcc4 #6a4468 #c56a3c");

  private final Kit kit;

  Interiors(Kit kit) {
    this.kit = kit;
  }

  /** The rooms of a whole building, round the middle of its base. */
  Part storeys(double width, double depth, double height, int floors) {
    int across = (int) Math.max(1, width / 8.6);
    Part storey =
        kit.part(
            "storey-" + across,
            a -> {
              for (int i = 0; i < 2 * across; i++) {
                int side = i % 2 * 2 - 1;
                a.add(parlour(kit.below(6)))
                    .turn(90 - 90 * side)
                    .at(8.4 * (Math.floorDiv(i, 2) - (across - 1) / 2.0), 0, 4.1 * side);
              }
            });
    return kit.part(
        "storeys-" + Math.round(width) + "x" + Math.round(depth) + "x" + floors,
        a -> {
          for (int i = 0; i < floors; i++) {
            a.add(storey)
                .scale(
                    Math.min(1, (width - 2) / (8.4 * across)), 0.98, Math.min(1, (depth - 2) / 8.2))
                .at(0, i * height, 0);
          }
        });
  }

  Part parlour(int variant) {
    return kit.part(
        "parlour-" + variant,
        a -> {
          walls(a, WALLPAPER.get(variant), Rgb.hex("#8a6544"));
          int side = variant % 2 * 2 - 1;
          stand(a, bookcase(variant % 3), 2.4 * side, -3.75, 0);
          stand(a, kit.part("sofa", Interiors::sofa), -0.6 * side, -2.6, 0).paint(kit.pick(CLOTH));
          a.add(new Desk(kit).plain()).at(2.7 * side, 0.05, -1.3);
          stand(a, kit.part("pot-plant", this::potPlant), -3 * side, -1, 0);
          picture(a, -0.6 * side);
        });
  }

  Part study() {
    return kit.part(
        "study",
        a -> {
          walls(a, WALLPAPER.get(0), Rgb.hex("#a67a50"));
          for (double x = ROOM.x() + 0.2; x < ROOM.east(); x += 0.2) {
            a.box(x, 0.05, ROOM.z(), 0.006, 0.001, ROOM.depth()).paint("#6e4e34");
          }
          Rect rug = new Rect(-1.6, -2.8, 3.2, 2.5);
          rug.slab(a, 0.05, 0.055).paint("#e0cfa8");
          rug.inset(0.08).slab(a, 0.05, 0.056).paint("#34506c");
          rug.inset(0.25).slab(a, 0.05, 0.058).paint(CLOTH.get(0));
          for (int i = 0; i < 3; i++) {
            stand(a, bookcase(i), -2.7 + 1.32 * i, -3.75, 0);
          }
          picture(a, 1.9);
          stand(a, kit.part("sofa", Interiors::sofa), 2.4, -3.2, 0).paint(CLOTH.get(2));
          stand(a, kit.part("pot-plant", this::potPlant), -3.3, -1.1, 0);
          stand(a, kit.part("pot-plant", this::potPlant), 3.5, -1.1, 40);
          stand(a, kit.part("chair", Interiors::chair), -1, -0.75, 115);
          stand(a, kit.part("globe", this::globe), 0.85, -2.3, 0);
          Arrangement.stand(a, new Desk(kit).laid(), DESK, 0, new Vector3d(1)).name("desk");
        });
  }

  private static Placing stand(Assembly a, Part part, double x, double z, double turn) {
    return Arrangement.stand(a, part, new Vector3d(x, 0.05, z), turn, new Vector3d(1));
  }

  private static void walls(Assembly a, Rgb paper, Rgb floor) {
    ROOM.slab(a, 0, 0.05).paint(floor);
    a.box(ROOM.x(), 0, ROOM.z() - 0.05, ROOM.width(), CEILING, 0.1).paint(paper);
    a.box(ROOM.x(), 0, ROOM.z(), 0.05, CEILING, ROOM.depth()).paint(paper);
    a.box(ROOM.east() - 0.05, 0, ROOM.z(), 0.05, CEILING, ROOM.depth()).paint(paper);
    a.box(ROOM.x(), 0, ROOM.z(), ROOM.width(), 0.2, 0.07).paint("#d8cfbc");
    ROOM.slab(a, CEILING, CEILING + 0.1).paint(CityColors.WHITE);
  }

  private static void picture(Assembly a, double x) {
    a.box(x - 0.6, 1.35, -3.95, 1.2, 0.85, 0.03).paint(CityColors.GOLD);
    a.box(x - 0.54, 1.41, -3.95, 1.08, 0.73, 0.032).paint("#c4dcea");
    a.box(x - 0.54, 1.41, -3.95, 1.08, 0.25, 0.034).paint(CityColors.WATER);
    a.add(Shapes.GABLE)
        .scale(0.01, 0.36, 0.24)
        .turn(90)
        .at(x + 0.15, 1.62, -3.915)
        .paint(CityColors.WHITE);
  }

  private Part bookcase(int variant) {
    return kit.part(
        "bookcase-" + variant,
        a -> {
          a.box(-0.65, 0, -0.18, 1.3, 2.3, 0.02).paint("#33241c");
          a.box(-0.65, 0, -0.18, 0.04, 2.3, 0.36).paint(CityColors.WALNUT);
          a.box(0.61, 0, -0.18, 0.04, 2.3, 0.36).paint(CityColors.WALNUT);
          for (int i = 0; i <= 6; i++) {
            a.box(-0.65, 0.377 * i, -0.18, 1.3, 0.04, 0.36).paint(CityColors.WALNUT);
            if (i < 6) {
              a.add(kit.part("shelf-of-books-" + kit.below(8), this::books))
                  .at(-0.6, 0.377 * i + 0.04, 0.14);
            }
          }
        });
  }

  private void books(Assembly a) {
    Part book =
        kit.part(
            "shelved-book",
            b -> {
              b.box(0, 0, -0.2, 0.04, 0.25, 0.2);
              b.box(0.004, 0.25, -0.2, 0.032, 0.0005, 0.194).paint("#efe6d0");
              b.box(0.006, 0.17, 0, 0.028, 0.03, 0.0005).paint("#e8cf8c");
            });
    double end = kit.between(0.85, 1.14);
    for (double x = 0; x < end; ) {
      double thickness = kit.between(0.7, 1.5);
      a.add(book)
          .scale(thickness, kit.between(0.8, 1.2), 1)
          .at(x, 0, kit.between(-0.02, 0))
          .paint(kit.pick(CLOTH));
      x += 0.04 * thickness + 0.002;
    }
  }

  private static void sofa(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0.08, 0, 2, 0.24, 0.85);
    Arrangement.solid(a, Shapes.BOX, 0, 0.3, -0.33, 2, 0.55, 0.2);
    for (int side = -1; side <= 1; side += 2) {
      a.box(0.91 * side - 0.09, 0.3, -0.42, 0.18, 0.3, 0.85);
      a.box(0.41 * side - 0.39, 0.32, -0.22, 0.78, 0.13, 0.68);
    }
  }

  private static void chair(Assembly a) {
    Arrangement.solid(a, Shapes.BOX, 0, 0.42, 0, 0.44, 0.05, 0.44).paint(CLOTH.get(3));
    for (int i = 0; i < 4; i++) {
      Arrangement.solid(
              a,
              Shapes.BOX,
              i % 2 * 0.38 - 0.19,
              0,
              i < 2 ? -0.19 : 0.19,
              0.04,
              i < 2 ? 0.9 : 0.42,
              0.04)
          .paint(CityColors.WALNUT);
    }
    a.box(-0.2, 0.78, -0.205, 0.4, 0.1, 0.03).paint(CityColors.WALNUT);
    a.box(-0.2, 0.62, -0.205, 0.4, 0.05, 0.03).paint(CityColors.WALNUT);
  }

  private void globe(Assembly a) {
    Arrangement.solid(a, Shapes.CONE, 0, 0, 0, 0.36, 0.16, 0.36).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.CYLINDER, 0, 0, 0, 0.05, 0.8, 0.05).paint(CityColors.WALNUT);
    Arrangement.solid(a, Shapes.SPHERE, 0, 0.78, 0, 0.44, 0.44, 0.44).paint("#5fa5c0");
    a.add(kit.scene.solid("globe-land", Surfaces.fit(12, 6, Interiors::land)))
        .scale(0.22)
        .at(0, 1, 0)
        .paint("#c9c47c");
    a.add(Shapes.CYLINDER).scale(0.54, 0.015, 0.54).at(0, 0.98, 0).paint(CityColors.GOLD);
  }

  /** A bumpy unit sphere. What rises above the sea's is land. */
  private static Vector3d land(double east, double south) {
    Vector3d p = Rotations.aboutZ(0, 1, 0, Math.PI * south);
    p = Rotations.aboutY(p.x, p.y, 0, 2 * Math.PI * east);
    double height =
        StrictMath.sin(3 * p.x + 2 * p.y + 1) * StrictMath.sin(3.5 * p.z - p.y)
            + 0.5 * StrictMath.sin(7 * p.y + 4 * p.z) * StrictMath.sin(6 * p.x - 2 * p.z);
    return p.mul(0.996 + 0.03 * height);
  }

  private void potPlant(Assembly a) {
    a.add(Shapes.FRUSTUM).scale(0.42, -0.4, 0.42).at(0, 0.4, 0).paint("#bd6a45");
    for (int i = 0; i < 11; i++) {
      a.add(Shapes.SPHERE)
          .scale(0.17, kit.between(0.6, 1.05), 0.03)
          .rotate(kit.between(8, 38), 137 * i, 0)
          .at(0, 0.35, 0)
          .paint(kit.pick(CityColors.LEAVES));
    }
  }
}
