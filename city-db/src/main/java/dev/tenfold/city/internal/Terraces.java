package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Lines the four sides of a block with houses, wall to wall. */
final class Terraces {
  /** A house that faces z, round the middle of its base. */
  record House(Part part, double width, Rgb paint) {}

  /** Chooses a house; one at the end of a row needs windows in its side. */
  interface HouseMaker {
    House next(boolean atEnd);
  }

  private Terraces() {}

  static void ring(Assembly a, Rect plot, double depth, HouseMaker builder) {
    row(a, plot.midX(), plot.south() - depth / 2, plot.width(), 0, true, builder);
    backAndSides(a, plot, depth, builder);
  }

  static void backAndSides(Assembly a, Rect plot, double depth, HouseMaker builder) {
    double between = plot.depth() - 2 * depth;
    row(a, plot.midX(), plot.z() + depth / 2, plot.width(), 180, true, builder);
    row(a, plot.east() - depth / 2, plot.midZ(), between, 90, false, builder);
    row(a, plot.x() + depth / 2, plot.midZ(), between, 270, false, builder);
  }

  /** A row with its middle at (x, z). The houses stretch a little to fill it. */
  static void row(
      Assembly a, double x, double z, double length, int turn, boolean ends, HouseMaker builder) {
    List<House> houses = new ArrayList<>();
    double total = 0;
    for (boolean last = false; !last; ) {
      last = !houses.isEmpty() && total + 1.5 * total / houses.size() > length;
      House house = builder.next(ends && (last || houses.isEmpty()));
      houses.add(house);
      total += house.width();
    }
    double stretch = length / total;
    double along = -length / 2;
    double east = Math.rint(StrictMath.cos(Math.toRadians(turn)));
    double north = Math.rint(StrictMath.sin(Math.toRadians(turn)));
    for (House house : houses) {
      double middle = along + stretch * house.width() / 2;
      Vector3d at = new Vector3d(x + east * middle, 0, z - north * middle);
      Arrangement.stand(a, house.part(), at, turn, new Vector3d(stretch, 1, 1))
          .paint(house.paint());
      along += stretch * house.width();
    }
  }
}
