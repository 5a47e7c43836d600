package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Bend;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Deferred shading, for one thread. A tile is first coloured as if all light arrived. Each fragment
 * also leaves its share of every light that may not, to be taken away once that is known.
 */
public final class DeferredLight {
  /** A curve's fragment is lifted off it by no more than this many pixels. */
  private static final double MOST_LIFT = 0.5;

  /** One for each light that casts shadows. */
  public final List<Receivers> lights = new ArrayList<>();

  public final EyeSpace space;
  public final DeferredDetail detail;

  private final View view;
  private final Atmosphere air;
  private final Shader shader;
  private final FragmentShader fragments;
  private int top;

  /** The last surface's normal, and for each light its share of the shade there. */
  private @Nullable Surface last;

  private final double[] normal = new double[3];
  private final double[] shares;
  private final double[] shade = new double[Shader.SHADE];

  private DeferredLight(RenderContext context, int rows) {
    view = context.view();
    air = context.air();
    space = new EyeSpace(view);
    shader = new Shader(context.lighting());
    fragments = new FragmentShader(view, air);
    for (int light : Shader.castingLights(context.lighting())) {
      lights.add(
          new Receivers(
              light, context.lighting().lights().get(light).direction(), rows * view.width));
    }
    shares = new double[3 * lights.size()];
    detail = new DeferredDetail(view, space, lights);
  }

  /** For tiles of up to so many scanlines; null if all light arrives. */
  public static @Nullable DeferredLight of(RenderContext context, int rows) {
    return context.castingLights() > 0 ? new DeferredLight(context, rows) : null;
  }

  /** Starts the tile whose first scanline this is. */
  public void start(int top) {
    this.top = top;
    last = null;
    space.update();
    lights.forEach(Receivers::clear);
    detail.clear();
  }

  /** Adds what a surface shows at some points of pixel (x, y), shaded as all of that would be. */
  public void add(Surface surface, int x, int y, double weight, long mask) {
    if (!surface.isBackground()) {
      fragments.shadePixel(surface, x, y, shade);
      add(surface, shade, x, y, weight, mask, null);
    }
  }

  /** The same with its shade, and perhaps its polygon. */
  public void add(
      Surface surface,
      double[] known,
      int x,
      int y,
      double weight,
      long mask,
      double @Nullable [] polygon) {
    for (int i = 0; i < lights.size(); i++) {
      Receiver added = receiver(i, surface, known, x, y, weight);
      if (added != null) {
        added.mask = mask;
        added.polygon = polygon;
        if (polygon == null && Long.bitCount(mask) == 1) {
          // The point may be only borrowed, and far from a face that is seen edge-on.
          int point = Long.numberOfTrailingZeros(mask);
          added.shrinkTo(CoverageMasks.x(point), CoverageMasks.y(point));
        }
      }
    }
  }

  /** Adds one sample of a surface, at a point of the screen. It stands for a part of its pixel. */
  public void addSample(
      Surface surface,
      double[] known,
      double x,
      double y,
      double weight,
      long mask,
      double @Nullable [] part) {
    for (int i = 0; i < lights.size(); i++) {
      Receiver added = receiver(i, surface, known, (int) x, (int) y, weight);
      if (added != null) {
        added.mask = mask;
        added.polygon = part;
        added.shrinkTo(x - (int) x, y - (int) y);
      }
    }
  }

  private @Nullable Receiver receiver(
      int light, Surface surface, double[] known, int x, int y, double weight) {
    if (surface.isBackground() || !(weight > 0)) {
      return null;
    }
    if (light == 0) {
      findShares(surface, known);
    }
    double red = known[0] * shares[3 * light];
    double green = known[1] * shares[3 * light + 1];
    double blue = known[2] * shares[3 * light + 2];
    if (!(red + green + blue > 0)) {
      return null;
    }
    Receivers list = lights.get(light);
    Receiver added =
        list.add(
            surface.opacity < 1 || (surface.shading != null && known[3] < 1)
                ? Receiver.Kind.GLASS
                : Receiver.Kind.FACE,
            (y - top) * view.width + x,
            x,
            y);
    double clear = weight * air.clearness(surface, x + 0.5, y + 0.5);
    added.red = clear * red;
    added.green = clear * green;
    added.blue = clear * blue;
    place(added, surface, list.cosine(normal) < 0 ? -1 : 1);
    return added;
  }

  @SuppressWarnings("ReferenceEquality") // A face has one surface.
  private void findShares(Surface surface, double[] known) {
    if (surface != last) {
      space.normalOf(surface.a, surface.b, surface.c, normal);
    }
    Bend bend = surface.bend;
    if (bend != null) {
      shader.shares(new double[] {bend.x(), bend.y(), bend.z()}, 0, false, shares);
    } else if (surface.shading != null) {
      shader.shares(known, Shader.NORMAL, false, shares);
    } else if (surface != last) {
      shader.shares(normal, 0, false, shares);
    }
    last = surface;
  }

  /** {@code side} is 1 if the light is on the eye's side of the plane, and else -1. */
  private void place(Receiver added, Surface surface, int side) {
    double nearness = surface.nearnessAt(added.x, added.y);
    double lift = side * lift(surface, surface.nearnessWithin(added.x, added.y));
    added.nearness = nearness + lift;
    added.a = surface.a;
    added.b = surface.b;
    added.farthest = surface.farthest + lift;
    added.nearest = surface.nearest + lift;
    added.normalX = side * normal[0];
    added.normalY = side * normal[1];
    added.normalZ = side * normal[2];
    added.solid = Objects.requireNonNull(surface.solid).id;
  }

  /** The nearness by which a plane that stands for a curve is moved, so that it is not under it. */
  private double lift(Surface surface, double nearness) {
    Bend bend = surface.bend;
    double strays =
        bend != null
            ? bend.tolerance()
            : surface.shading == null ? 0 : surface.shading.shading().tolerance();
    if (bend == null && strays == 0) {
      return 0;
    }
    // The nearness that moves the plane by one pixel along its normal.
    double unit = (view.orthographic ? 1 : nearness) / view.focal + 2 * surface.spread();
    double lift =
        Math.min(MOST_LIFT * unit, 2 * strays * unit + (bend == null ? 0 : bend.roughness()));
    return view.orthographic ? lift : Math.min(lift, surface.farthest / 2);
  }
}
