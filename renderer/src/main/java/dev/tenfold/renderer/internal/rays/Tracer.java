package dev.tenfold.renderer.internal.rays;

import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.shape.ShapeRay;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Follows single rays down the hierarchy, as the design defines the picture. For one thread. */
public final class Tracer {
  private static final Comparator<RayInstance> FARTHEST_FIRST =
      (a, b) -> Double.compare(b.span.enter, a.span.enter);

  private final View view;
  private final Fading fade;
  private final Shader shader;
  private final Atmosphere air;
  private final TracedVolume root;
  private final Budget budget;
  private final ShadowRays shadows;

  /** The directions toward the lights that cast shadows. */
  private final List<Vector3dc> casting;

  private final Deque<RayInstance> waiting = new ArrayDeque<>();
  private final List<RayInstance> children = new ArrayList<>();

  private final ShapeHits shapeHits = new ShapeHits();

  /** The hits so far, front to back. None lies behind an opaque one. */
  private final List<RayHit> hits = new ArrayList<>();

  /**
   * A place where the ray meets a solid. Without a normal, it is on the side by which it enters.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record RayHit(
      RayInstance solid,
      double at,
      int order,
      double @Nullable [] normal,
      Rgb color,
      double opacity) {}

  private final class ShapeHits extends ShapeRay {
    private @Nullable RayInstance solid;

    ShapeHits() {
      super(0);
    }

    @Override
    protected void hit(double at, int order, boolean cut) {
      RayInstance met = Objects.requireNonNull(solid);
      Rgb own = met.color();
      Rgb color = new Rgb(own.r() * tint[0], own.g() * tint[1], own.b() * tint[2]);
      offer(
          new RayHit(met, at, order, cut ? null : normal.clone(), color, met.opacity() * tint[3]));
    }
  }

  /** {@code root} is the node of the view's outermost volume. */
  public Tracer(View view, Fading fade, Lighting lighting, TracedVolume root, Budget budget) {
    this.view = view;
    this.fade = fade;
    shader = new Shader(lighting);
    air = new Atmosphere(lighting, view);
    this.root = root;
    this.budget = budget;
    shadows = new ShadowRays(view, fade, root, budget);
    casting =
        Arrays.stream(Shader.castingLights(lighting))
            .mapToObj(i -> lighting.lights().get(i).direction())
            .toList();
  }

  /**
   * The children that lead to the solid seen at a point of the screen, or null if there is none.
   */
  public int @Nullable [] pathAt(double x, double y) {
    RayInstance seen = solidAt(x, y);
    return seen == null ? null : seen.path(view);
  }

  @Nullable HitPath hitPathAt(double x, double y) {
    RayInstance seen = solidAt(x, y);
    return seen == null ? null : new HitPath(view, fade, seen);
  }

  /** The first solid that is at least half opaque, or else the first of all. */
  private @Nullable RayInstance solidAt(double x, double y) {
    trace(x, y);
    return hits.stream()
        .filter(hit -> hit.opacity >= 0.5)
        .findFirst()
        .or(() -> hits.stream().findFirst())
        .map(RayHit::solid)
        .orElse(null);
  }

  /** Adds {@code weight} times the colour at a point of the screen. */
  public void addColor(double x, double y, double weight, double[] sum) {
    trace(x, y);
    double through = weight;
    for (RayHit hit : hits) {
      double[] normal = hit.solid.normal(view, hit.normal);
      double[] shade = {hit.color.r(), hit.color.g(), hit.color.b()};
      shader.shade(normal[0], normal[1], normal[2], shade);
      takeShadows(x, y, hit.at, normal, shade);
      double clear = air.addHaze(x, y, hit.at, through * hit.opacity, sum, 0);
      for (int channel = 0; channel < 3; channel++) {
        sum[channel] += clear * shade[channel];
      }
      through *= 1 - hit.opacity;
    }
    air.addBackground(x, y, through, sum, 0);
  }

  private void takeShadows(double x, double y, double depth, double[] normal, double[] shade) {
    double[] shares = new double[3 * casting.size()];
    double[] unshadowed = shade.clone();
    shader.shares(normal, 0, false, shares);
    for (int light = 0, at = 0; light < casting.size(); light++, at += 3) {
      if (shares[at] + shares[at + 1] + shares[at + 2] > 0) {
        double lost = 1 - shadows.through(x, y, depth, casting.get(light));
        for (int channel = 0; channel < 3; channel++) {
          shade[channel] =
              Math.max(0, shade[channel] - lost * shares[at + channel] * unshadowed[channel]);
        }
      }
    }
  }

  private void trace(double x, double y) {
    hits.clear();
    waiting.clear();
    waiting.push(new RayInstance(view, root, RayInstance.sight(view, x, y)));
    while (!waiting.isEmpty()) {
      RayInstance visit = waiting.pop();
      if (visit.isCrossed() && visit.span.enter <= limit()) {
        enter(visit);
      }
    }
  }

  private double limit() {
    RayHit last = hits.isEmpty() ? null : hits.get(hits.size() - 1);
    return last == null || last.opacity < 1
        ? Double.POSITIVE_INFINITY
        : last.at * (1 + Surface.FLUSH);
  }

  private void enter(RayInstance visit) {
    RayInstance parent = visit.parent;

    double size =
        fade.byVolume() && parent != null ? visit.size(view, fade) : Double.POSITIVE_INFINITY;
    if (parent != null && size < fade.high()) {
      boolean empty = !visit.node.solid && visit.node.children.isEmpty();
      if (fade.rule() == Fading.Rule.PAPER && size > fade.low() && !empty) {
        offer(visit, parent.color().mix(visit.color(), fade.ownShare(size)));
      }
    } else if (!visit.node.solid) {
      open(visit);
    } else if (visit.node.shape != null) {
      shapeHits.solid = visit;
      budget.spend(visit.meet(view, visit.node.shape, limit(), shapeHits));
    } else {
      offer(visit, visit.color());
    }
  }

  private void open(RayInstance group) {
    children.clear();
    int tried =
        group.childrenAhead(view, limit(), i -> children.add(new RayInstance(view, group, i)));
    budget.spend(8 + tried / 4);
    children.sort(FARTHEST_FIRST);
    children.forEach(waiting::push);
  }

  private void offer(RayInstance box, Rgb color) {
    offer(new RayHit(box, box.span.enter, 0, null, color, box.opacity()));
  }

  private void offer(RayHit hit) {
    int place = 0;
    while (place < hits.size() && !isInFront(hit, hits.get(place))) {
      place++;
    }
    if (hit.at > 0 && (place == 0 || hits.get(place - 1).opacity < 1)) {
      if (hit.opacity >= 1) {
        hits.subList(place, hits.size()).clear();
      }
      hits.add(place, hit);
    }
  }

  private boolean isInFront(RayHit hit, RayHit other) {
    if (Math.abs(hit.at - other.at) > Surface.FLUSH * other.at) {
      return hit.at < other.at;
    }
    return hit.solid.equals(other.solid)
        ? hit.order > other.order
        : hit.solid.follows(view, other.solid);
  }
}
