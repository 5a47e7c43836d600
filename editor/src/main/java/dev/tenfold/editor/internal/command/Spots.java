package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.tool.Snapping;
import dev.tenfold.editor.internal.view.Bounds;
import dev.tenfold.editor.internal.view.Grid;
import dev.tenfold.editor.internal.view.Picker;
import dev.tenfold.editor.internal.view.Projection;
import dev.tenfold.editor.internal.view.Ray;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Geometry;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds a place in the open level for something new. */
public final class Spots {
  private Spots() {}

  /** The pixel of the wireframe at which new things stand, unless the user points elsewhere. */
  public static Point2D middle(Workbench bench) {
    return new Point2D(bench.viewport().getWidth() / 2, bench.viewport().getHeight() * 0.55);
  }

  /** The near corner for a box of this size, in the middle of the view. */
  public static Vector3d inView(Workbench bench, Vector3dc size) {
    Point2D middle = middle(bench);
    return under(bench, size, middle.getX(), middle.getY());
  }

  /** The share of the view's height that a box's longest edge takes, if it stands at a pixel. */
  public static double shareOfView(Workbench bench, Vector3dc size, Point2D pixel) {
    Projection projection = bench.viewport().projection();
    Vector3dc at =
        bench.viewport().picker().groundAt(pixel.getX(), pixel.getY()).orElse(projection.target());
    return IntStream.range(0, 3)
        .mapToDouble(
            k -> size.get(k) / projection.perPixel(at, Bounds.axis(k)) / projection.height())
        .max()
        .orElseThrow();
  }

  /** The near corner for a box that stands on what is under a pixel, on the grid, in the level. */
  public static Vector3d under(Workbench bench, Vector3dc size, double x, double y) {
    Picker picker = bench.viewport().picker();
    Projection projection = bench.viewport().projection();
    Vector3dc room = bench.state().volume().size();
    Vector3d at =
        new Vector3d(
            picker
                .groundAt(x, y)
                .orElseGet(
                    () ->
                        projection
                            .ray(x, y)
                            .meet(new Vector3d(), Bounds.axis(1))
                            .orElse(projection.target())));
    // From just before and above the point: a wall gives the ground at its foot, a slope itself.
    double hair = 1e-3 * projection.perPixel(at, Bounds.axis(1));
    Vector3d before =
        projection.ray(x, y).direction().normalize(-hair, new Vector3d()).add(at).add(0, hair, 0);
    double height =
        picker
            .surfaceAlong(new Ray(before, new Vector3d(0, -1, 0)))
            .map(hit -> hit.point().y())
            .orElse(0.0);
    Vector3d corner = new Vector3d(0, Geometry.tidy(height, 10 * room.length()), 0);
    for (int k = 0; k < 3; k++) {
      if (k != 1) {
        corner.setComponent(
            k,
            Snapping.round(
                at.get(k) - size.get(k) / 2,
                bench.snapping().stepFor(projection.perPixel(at, Bounds.axis(k)))));
      }
      double most = Geometry.tidy(room.get(k) - size.get(k), room.get(k));
      corner.setComponent(k, Math.max(0, Math.min(most, corner.get(k))));
    }
    return corner;
  }

  /** A round size for a new box: easy to see, and well inside the level. */
  static Vector3d handySize(Workbench bench) {
    Projection projection = bench.viewport().projection();
    Vector3dc room = bench.state().volume().size();
    double edge =
        Grid.roundStep(
            Math.min(
                22 * projection.perPixel(projection.target(), Bounds.axis(0)),
                Math.max(room.x(), room.z()) / 10));
    return new Vector3d(edge).min(room);
  }

  /** A round step along an axis that leaves a gap between copies of a box. */
  static double pitch(Bounds bounds, int axis) {
    double side = bounds.size().get(axis);
    return Snapping.round(1.25 * side, Grid.roundStep(side / 20));
  }

  /** The shift to the first side on which a copy fits, or none if there is no such side. */
  static Vector3d beside(Bounds bounds, Volume level) {
    for (int side : new int[] {1, -1}) {
      for (int axis : new int[] {0, 2}) {
        Vector3d shift = Bounds.axis(axis).mul(side * pitch(bounds, axis));
        if (fits(bounds, shift, level)) {
          return shift;
        }
      }
    }
    return new Vector3d();
  }

  static boolean fits(Bounds bounds, Vector3dc shift, Volume level) {
    return IntStream.range(0, 3)
        .allMatch(
            k ->
                bounds.min.get(k) + shift.get(k) > -1e-9 * level.size().get(k)
                    && bounds.max.get(k) + shift.get(k) < (1 + 1e-9) * level.size().get(k));
  }
}
