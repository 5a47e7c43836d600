package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Lights;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Follows single rays down the hierarchy, as the design defines the picture. For one thread. */
public final class Tracer {
  private static final Comparator<Visit> FARTHEST_FIRST =
      (a, b) -> Double.compare(b.enter, a.enter);

  private final View view;
  private final Fade fade;
  private final Lights lights;
  private final Atmosphere air;
  private final Node root;
  private final Budget budget;
  private final Deque<Visit> waiting = new ArrayDeque<>();
  private final List<Visit> children = new ArrayList<>();
  private final double[] light = new double[3];
  private @Nullable Visit hit;
  private Rgb hitColor = Rgb.BLACK;

  /** {@code root} is the node of the view's outermost volume. */
  public Tracer(View view, Fade fade, Lights lights, Atmosphere air, Node root, Budget budget) {
    this.view = view;
    this.fade = fade;
    this.lights = lights;
    this.air = air;
    this.root = root;
    this.budget = budget;
  }

  /**
   * The children that lead to the solid seen at a point of the screen, or null if there is none.
   */
  public int @Nullable [] pathAt(double x, double y) {
    Visit seen = trace(x, y);
    return seen == null ? null : seen.path(view);
  }

  @Nullable Trail trailAt(double x, double y) {
    Visit seen = trace(x, y);
    return seen == null ? null : new Trail(view, fade, seen);
  }

  /** Adds {@code weight} times the colour at a point of the screen. */
  public void addColor(double x, double y, double weight, double[] sum) {
    Visit seen = trace(x, y);
    if (seen == null) {
      air.addBackground(x, y, weight, sum, 0);
      return;
    }
    Vector3d normal = seen.normal(view);
    lights.shade(normal.x, normal.y, normal.z, light, 0);
    double clear = air.addHaze(x, y, seen.enter, weight, sum, 0);
    sum[0] += clear * light[0] * hitColor.r();
    sum[1] += clear * light[1] * hitColor.g();
    sum[2] += clear * light[2] * hitColor.b();
  }

  private @Nullable Visit trace(double x, double y) {
    hit = null;
    waiting.clear();
    waiting.push(new Visit(view, root, x, y));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.pop();
      if (visit.isCrossed() && visit.enter <= limit()) {
        enter(visit);
      }
    }
    return hit;
  }

  private double limit() {
    return hit == null ? Double.POSITIVE_INFINITY : hit.enter * (1 + Surface.FLUSH);
  }

  private void enter(Visit visit) {
    Visit parent = visit.parent;
    boolean fades = fade.rule() == Fade.Rule.PAPER || fade.rule() == Fade.Rule.CLIP;
    double size = fades && parent != null ? visit.size(view, fade) : Double.POSITIVE_INFINITY;
    if (parent != null && size < fade.high()) {
      boolean empty = !visit.node.solid && visit.node.children.isEmpty();
      if (fade.rule() == Fade.Rule.PAPER && size > fade.low() && !empty) {
        offer(visit, parent.color().mix(visit.color(), fade.ownShare(size)));
      }
    } else if (visit.node.solid) {
      offer(visit, visit.color());
    } else {
      open(visit);
    }
  }

  private void open(Visit group) {
    children.clear();
    int tried = group.childrenAhead(view, limit(), i -> children.add(new Visit(view, group, i)));
    budget.spend(8 + tried / 4);
    children.sort(FARTHEST_FIRST);
    children.forEach(waiting::push);
  }

  private void offer(Visit solid, Rgb color) {
    if (solid.enter > 0
        && (hit == null
            || solid.enter < hit.enter * (1 - Surface.FLUSH)
            || solid.follows(view, hit))) {
      hit = solid;
      hitColor = color;
    }
  }
}
