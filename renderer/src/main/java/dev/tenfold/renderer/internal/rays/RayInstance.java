package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.RaySpan;
import dev.tenfold.renderer.internal.shape.Primitives;
import dev.tenfold.renderer.internal.shape.ShapeRay;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.View;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One ray in one placed volume. Distances along the ray are depths, the same in every volume. */
final class RayInstance {
  /** A ray that stays inside for less than this share of its length has only grazed the volume. */
  private static final double GRAZE = 1e-12;

  private static final double ROUNDING = 1e-13;

  final TracedVolume node;
  final @Nullable RayInstance parent;

  /** Where the ray is inside this volume and all its ancestors. */
  final RaySpan span = new RaySpan();

  /** The volume, this or an ancestor, whose side the ray enters by. */
  private RayInstance entered;

  private final int index;
  private final int depth;
  private final boolean holdsCamera;
  private final Rgb paint;

  /** The ray's origin and direction in screen space. */
  private final double[] ray;

  private final double[] origin = new double[3];
  private final double[] direction = new double[3];
  private double @Nullable [] toScreen;

  /**
   * The line of sight through a point of the screen, as its origin and direction in screen space.
   */
  static double[] sight(View view, double x, double y) {
    return view.orthographic ? new double[] {x, y, 0, 0, 0, 1} : new double[] {0, 0, 0, x, y, 1};
  }

  /** A ray in the view's outermost volume. */
  RayInstance(View view, TracedVolume root, double[] ray) {
    this.ray = ray;
    node = root;
    parent = null;
    index = 0;
    depth = view.outermost;
    holdsCamera = true;
    paint = view.outermostPaint();

    entered = this;
    startAtEye(view);
    cut();
  }

  /** The ray of {@code parent} in one of its children. */
  RayInstance(View view, RayInstance parent, int index) {
    TracedVolume.Child child = parent.node.children.get(index);
    this.parent = parent;
    this.index = index;
    ray = parent.ray;
    node = child.node;
    depth = parent.depth + 1;
    holdsCamera = parent.holdsCamera && view.leadsToCamera(parent.depth, index);
    paint = Objects.requireNonNullElse(child.paint, parent.paint);
    span.set(parent.span);
    entered = parent.entered;

    if (holdsCamera) {
      startAtEye(view);
    } else {
      for (int k = 0; k < 3; k++) {
        origin[k] = parent.originIn(child, k);
        direction[k] = parent.directionIn(child, k);
      }
    }
    cut();
  }

  private double originIn(TracedVolume.Child child, int k) {
    return Affine.point(child.toChild, k, origin[0], origin[1], origin[2]);
  }

  private double directionIn(TracedVolume.Child child, int k) {
    return Affine.direction(child.toChild, k, direction[0], direction[1], direction[2]);
  }

  private void startAtEye(View view) {
    double[] m = view.toLocal(depth);
    toScreen = view.toScreen(depth);
    for (int k = 0; k < 3; k++) {
      origin[k] = Affine.point(m, k, ray[0], ray[1], ray[2]);
      direction[k] = Affine.direction(m, k, ray[3], ray[4], ray[5]);
    }
  }

  private void cut() {
    double before = span.enter;
    for (int k = 0; k < 3; k++) {
      span.clip(k, origin[k], direction[k], 0, node.size.get(k));
    }
    entered = span.enter > before ? this : entered;
  }

  boolean isCrossed() {
    return span.leave > 0 && span.leave - span.enter > GRAZE * span.leave;
  }

  /** Whether it stays inside for longer than the rounding of this volume's own coordinates. */
  boolean outlastsRounding() {
    int k = 0;
    while (k < 3 && Math.abs(span.leave * direction[k]) <= ROUNDING * node.size.get(k)) {
      k++;
    }
    return k < 3;
  }

  /**
   * Tells a ray of all its hits on this solid's shape up to {@code limit}, and returns the work
   * done.
   */
  int meet(View view, Primitives shape, double limit, ShapeRay ray) {
    if (!ray.isLight && !view.orthographic && span.enter < 0 && shape.holds(origin)) {
      return 0;
    }
    System.arraycopy(origin, 0, ray.origin, 0, 3);
    System.arraycopy(direction, 0, ray.direction, 0, 3);
    ray.span.set(span);
    ray.span.enter = ray.isLight ? Math.max(0, span.enter) : span.enter;
    int[] tried = {0};
    node.tree()
        .along(
            new Vector3d(origin),
            new Vector3d(direction),
            Math.max(0, span.enter),
            Math.min(span.leave, limit),
            piece -> tried[0] += shape.intersect(piece, ray));
    return tried[0];
  }

  /** Names the children that the ray may meet before {@code limit}, and returns the work done. */
  int childrenAhead(View view, double limit, IntConsumer found) {
    int toCamera =
        holdsCamera && depth < view.cameraIndices.length ? view.cameraIndices[depth] : -1;
    // The child that holds the camera gets its ray from the eye, since this one is too coarse.
    if (toCamera >= 0) {
      found.accept(toCamera);
    }
    int[] tried = {0};
    node.tree()
        .along(
            new Vector3d(origin),
            new Vector3d(direction),
            Math.max(0, span.enter),
            Math.min(span.leave, limit),
            child -> {
              tried[0]++;
              if (child != toCamera && mayCross(child, limit)) {
                found.accept(child);
              }
            });
    return tried[0];
  }

  private boolean mayCross(int index, double limit) {
    TracedVolume.Child child = node.children.get(index);
    RaySpan inChild = new RaySpan(span.enter, Math.min(span.leave, limit));
    for (int k = 0; k < 3 && !inChild.isEmpty(); k++) {
      inChild.clip(k, originIn(child, k), directionIn(child, k), 0, child.node.size.get(k));
    }
    return !inChild.isEmpty();
  }

  Rgb color() {
    return node.tint.under(paint);
  }

  double opacity() {
    return (node.color != null ? node.color : paint).opacity();
  }

  /**
   * The size by which this volume fades. Its parent's must have been asked for, or be the root's.
   */
  double size(View view, Fading fade) {
    if (toScreen == null) {
      RayInstance outer = Objects.requireNonNull(parent);
      double[] toParent = outer.node.children.get(index).toParent;
      toScreen = Affine.mul(Objects.requireNonNull(outer.toScreen), toParent, new double[12]);
    }
    return ScreenSize.of(toScreen, node.size, view.orthographic, fade);
  }

  /**
   * The unit normal, in root coordinates, of a local one; or else of the side that the ray enters
   * by.
   */
  double[] normal(View view, double @Nullable [] local) {
    double[] normal = local == null ? new double[3] : local.clone();
    if (local == null) {
      normal[span.side / 2] = span.side % 2 == 0 ? -1 : 1;
    }
    RayInstance at = local == null ? entered : this;
    for (; at.parent != null && !at.holdsCamera; at = at.parent) {
      Affine.normal(at.parent.node.children.get(at.index).toChild, normal, normal);
    }
    Affine.normal(Affine.invert(view.toRoot(at.depth)), normal, normal);
    return normal;
  }

  boolean follows(View view, RayInstance other) {
    return Arrays.compare(path(view), other.path(view)) > 0;
  }

  /** The index of the child at each step from the scene's root. */
  int[] path(View view) {
    int[] path = Arrays.copyOf(view.cameraIndices, depth);
    for (RayInstance at = this; at.parent != null; at = at.parent) {
      path[at.depth - 1] = at.index;
    }
    return path;
  }
}
