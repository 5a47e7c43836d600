package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.shape.ShapeRay;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayDeque;
import java.util.Deque;
import org.joml.Vector3dc;

/**
 * Follows single rays from a point toward a light, as the design defines a shadow. For one thread.
 */
final class ShadowRays extends ShapeRay {
  /** A ray starts this share of the point's depth from it, which is past what is flush with it. */
  private static final double START = 1e-8;

  private final View view;
  private final Fading fade;
  private final TracedVolume root;
  private final Budget budget;
  private final EyeSpace space;
  private final Deque<RayInstance> waiting = new ArrayDeque<>();
  private double through;

  /**
   * The shape that is being met: its opacity, whether it is a surface, and whether the ray has hit
   * it.
   */
  private double opacity;

  private boolean isSurface;
  private boolean met;

  ShadowRays(View view, Fading fade, TracedVolume root, Budget budget) {
    super(0);
    isLight = true;
    this.view = view;
    this.fade = fade;
    this.root = root;
    this.budget = budget;
    space = new EyeSpace(view);
  }

  /** The share of a light that gets to what lies at a depth behind a point of the screen. */
  double through(double x, double y, double depth, Vector3dc toward) {
    double scale = view.orthographic ? 1 : depth;
    double[] ray = {x * scale, y * scale, depth, 0, 0, 0};
    for (int k = 0; k < 3; k++) {
      ray[3 + k] = Affine.direction(space.toScreen, k, toward.x(), toward.y(), toward.z());
      ray[k] += START * depth * ray[3 + k];
    }
    through = 1;
    waiting.clear();
    waiting.push(new RayInstance(view, root, ray));
    while (through > 0 && !waiting.isEmpty()) {
      RayInstance visit = waiting.pop();
      if (visit.isCrossed() && (!visit.node.solid || visit.outlastsRounding())) {
        enter(visit);
      }
    }
    return through;
  }

  private void enter(RayInstance visit) {
    double size =
        fade.byVolume() && visit.parent != null ? visit.size(view, fade) : Double.POSITIVE_INFINITY;
    if (size < fade.high()) {
      boolean empty = !visit.node.solid && visit.node.children.isEmpty();
      if (fade.rule() == Fading.Rule.PAPER && size > fade.low() && !empty) {
        through *= 1 - visit.opacity();
      }
    } else if (!visit.node.solid) {
      int tried =
          visit.childrenAhead(
              view, Double.POSITIVE_INFINITY, i -> waiting.push(new RayInstance(view, visit, i)));
      budget.spend(8 + tried / 4);
    } else if (visit.node.shape == null) {
      through *= 1 - visit.opacity();
    } else {
      opacity = visit.opacity();
      isSurface = visit.node.shape.isSurface();
      met = false;
      budget.spend(visit.meet(view, visit.node.shape, Double.POSITIVE_INFINITY, this));
    }
  }

  @Override
  protected void hit(double at, int order, boolean cut) {
    if (isSurface ? at > 0 : !met) {
      through *= 1 - opacity * tint[3];
      met = true;
    }
  }
}
