package dev.tenfold.editor.internal.kit.viewport;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.editor.internal.kit.geometry.PickRay;
import dev.tenfold.editor.internal.kit.geometry.RoundNumbers;
import dev.tenfold.editor.internal.kit.view.Picker;
import dev.tenfold.editor.internal.kit.view.Projection;
import dev.tenfold.model.edit.Geometry;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds a place in the open level for something new. */
public final class InsertionPoint {
  /** A free place is looked for up to so many of the box's own sizes away. */
  private static final int REACH = 8;

  private final SceneDocument document;
  private final Viewport viewport;
  private final Snapping snapping;

  public InsertionPoint(SceneDocument document, Viewport viewport, Snapping snapping) {
    this.document = document;
    this.viewport = viewport;
    this.snapping = snapping;
  }

  /** The pixel of the wireframe at which new things stand, unless the user points elsewhere. */
  public Point2D middle() {
    return new Point2D(viewport.getWidth() / 2, viewport.getHeight() * 0.55);
  }

  /**
   * The near corner for a box of this size, in the middle of the view or at a free place near it.
   */
  public Vector3d inView(Vector3dc size) {
    Point2D middle = middle();
    Vector3d wanted = under(size, middle.getX(), middle.getY());
    Obstacles obstacles = new Obstacles(document.state().volume());
    if (obstacles.isFree(wanted, size)) {
      return wanted;
    }
    Aabb room = Aabb.ofSize(document.state().volume().size());
    return steps(viewport.projection().ray(middle.getX(), middle.getY()).direction()).stream()
        .map(step -> step.mul(size).add(wanted))
        .filter(
            corner ->
                room.holds(new Aabb().add(corner).add(corner.add(size, new Vector3d())), 1e-9))
        .filter(corner -> obstacles.isFree(corner, size))
        .findFirst()
        .map(corner -> lowered(corner, size, obstacles))
        .orElse(wanted);
  }

  /** Steps over the floor and straight up: the nearest first, and toward the eye before away. */
  private static List<Vector3d> steps(Vector3dc sight) {
    List<Vector3d> steps = new ArrayList<>();
    for (int i = -REACH; i <= REACH; i++) {
      for (int j = -REACH; j <= REACH; j++) {
        steps.add(new Vector3d(i, 0, j));
      }
    }
    Vector3d away = sight.normalize(0.7, new Vector3d());
    steps.sort(Comparator.comparingDouble(step -> step.length() + step.dot(away)));
    IntStream.rangeClosed(1, REACH).forEach(up -> steps.add(new Vector3d(0, up, 0)));
    return steps;
  }

  /** Stands a box on what is under its middle, if it is free there too. */
  private Vector3d lowered(Vector3d corner, Vector3dc size, Obstacles obstacles) {
    Vector3d lower =
        new Vector3d(corner.x, groundUnder(new Vector3d(corner).fma(0.5, size)), corner.z);
    Vector3d found = obstacles.isFree(lower, size) ? lower : corner;
    double among = document.state().volume().size().length();
    return found.set(
        Geometry.tidy(found.x, among),
        Geometry.tidy(found.y, among),
        Geometry.tidy(found.z, among));
  }

  private double groundUnder(Vector3d point) {
    double height =
        viewport
            .picker()
            .surfaceAlong(new PickRay(point, new Vector3d(0, -1, 0)))
            .map(hit -> hit.point().y())
            .orElse(0.0);
    return Geometry.tidy(height, 10 * document.state().volume().size().length());
  }

  /** Whether a box with this near corner would reach into no solid of the level. */
  public boolean isFree(Vector3dc corner, Vector3dc size) {
    return new Obstacles(document.state().volume()).isFree(corner, size);
  }

  /** The share of the view's height that a box's longest edge takes, if it stands at a pixel. */
  public double shareOfView(Vector3dc size, Point2D pixel) {
    Projection projection = viewport.projection();
    Vector3dc at =
        viewport.picker().groundAt(pixel.getX(), pixel.getY()).orElse(projection.target());
    return IntStream.range(0, 3)
        .mapToDouble(
            k -> size.get(k) / projection.perPixel(at, BoxGeometry.axis(k)) / projection.height())
        .max()
        .orElseThrow();
  }

  /** The near corner for a box that stands on what is under a pixel, on the grid, in the level. */
  public Vector3d under(Vector3dc size, double x, double y) {
    Picker picker = viewport.picker();
    Projection projection = viewport.projection();
    Vector3dc room = document.state().volume().size();
    Vector3d at =
        new Vector3d(
            picker
                .groundAt(x, y)
                .orElseGet(
                    () ->
                        projection
                            .ray(x, y)
                            .meet(new Vector3d(), BoxGeometry.axis(1))
                            .orElse(projection.target())));
    // From just before and above the point: a wall gives the ground at its foot, a slope itself.
    double epsilon = 1e-3 * projection.perPixel(at, BoxGeometry.axis(1));
    Vector3d before =
        projection
            .ray(x, y)
            .direction()
            .normalize(-epsilon, new Vector3d())
            .add(at)
            .add(0, epsilon, 0);
    Vector3d corner = new Vector3d(0, groundUnder(before), 0);
    for (int k = 0; k < 3; k++) {
      if (k != 1) {
        corner.setComponent(
            k,
            RoundNumbers.multiple(
                at.get(k) - size.get(k) / 2,
                snapping.stepFor(projection.perPixel(at, BoxGeometry.axis(k)))));
      }
      double most = Geometry.tidy(room.get(k) - size.get(k), room.get(k));
      corner.setComponent(k, Math.max(0, Math.min(most, corner.get(k))));
    }
    return corner;
  }

  /** A round size for a new box: easy to see, and well inside the level. */
  public Vector3d handySize() {
    Projection projection = viewport.projection();
    Vector3dc room = document.state().volume().size();
    double edge =
        RoundNumbers.atLeast(
            Math.min(
                22 * projection.perPixel(projection.target(), BoxGeometry.axis(0)),
                Math.max(room.x(), room.z()) / 10));
    return new Vector3d(edge).min(room);
  }
}
