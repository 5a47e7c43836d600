package dev.tenfold.renderer.internal.deferred;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Incidence;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.Atmosphere;
import dev.tenfold.renderer.internal.view.Bend;
import dev.tenfold.renderer.internal.view.EyeSpace;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.Surface;
import dev.tenfold.renderer.internal.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Deferred shading, for one thread. A tile is first coloured as if all light arrived. Each fragment
 * also leaves its share of every light that may not, to be taken away once that is known.
 */
public final class DeferredLight {
  /** A curve is taken to rise over its fragment by no more than this many pixels. */
  private static final double MOST_LIFT = 0.5;

  /** Light that grazes it more than this is too faint for a false shadow to show. */
  private static final double LEAST_COSINE = 0.15;

  /**
   * A pixel keeps the polygons of so many receivers, and only masks for the rest: under the
   * measured fade, and else.
   */
  private static final int FEW_CELLS = 16;

  private static final int MOST_CELLS = 128;

  /**
   * One for each light that casts shadows, and last, under occlusion, one for the ambient light.
   */
  private final List<Receivers> lights = new ArrayList<>();

  public final EyeSpace space;
  public final DeferredDetail detail;

  private final View view;
  private final Atmosphere air;
  private final Shader shader;
  private final FragmentShader fragments;
  private final int mostCells;
  private int top;

  /** For a fragment whose shading normal is not its plane's. */
  private final double[] bentShares;

  private final double[] bentNormal = new double[3];
  private final double[] shade = new double[Shader.SHADE];

  private DeferredLight(RenderContext context, int rows) {
    view = context.view();
    air = context.air();
    mostCells = context.fade().rule() == Fading.Rule.MEASURED ? FEW_CELLS : MOST_CELLS;
    space = new EyeSpace(view);
    shader = context.shader();
    fragments = new FragmentShader(view, air);
    for (int light : Shader.castingLights(context.lighting())) {
      lights.add(
          new Receivers(context.lighting().lights().get(light).direction(), view, air, rows));
    }
    if (context.occludes()) {
      lights.add(new Receivers(new Vector3d(), view, air, rows));
    }
    bentShares = new double[3 * lights.size()];
    detail = new DeferredDetail(view, context.fade().high(), space, lights);
  }

  /** For tiles of up to so many scanlines; null if all light arrives. */
  public static @Nullable DeferredLight of(RenderContext context, int rows) {
    return context.deferredLights() > 0 ? new DeferredLight(context, rows) : null;
  }

  /** The receivers of each light that casts shadows. */
  public List<Receivers> casting() {
    return lights.stream().filter(list -> !list.isAmbient()).toList();
  }

  /** Those of the ambient light, under occlusion. */
  public Receivers ambient() {
    return lights.get(lights.size() - 1);
  }

  /** Starts the tile whose first scanline this is. */
  public void start(int top) {
    this.top = top;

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

  /** Adds the pixels of a scanline, from {@code from} up to {@code to}, that one surface fills. */
  public void addRun(Surface surface, int y, int from, int to) {
    boolean even = surface.shading == null && surface.bend == null;
    for (int x = from, end; x < to && !surface.isBackground(); x = end) {
      end = even ? Math.min(to, x - x % Receivers.BLOCK + Receivers.BLOCK) : x + 1;
      if (end - x == 1) {
        add(surface, x, y, 1, CoverageMasks.ALL);
      } else {
        addBlock(surface, x, y, end - x);
      }
    }
  }

  private void addBlock(Surface surface, int x, int y, int pixels) {
    fragments.shadePixel(surface, x, y, shade);
    for (int i = 0; i < lights.size(); i++) {
      Receivers list = lights.get(i);
      Receiver first =
          list.extend((y - top) * view.width + x, x, pixels, surface)
              ? null
              : inClearAir(i, surface, shade, x, y, 1);
      if (first != null) {
        first.mask = CoverageMasks.ALL;
        first.face = surface;
        list.widen(first, pixels);
      }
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
        if (polygon != null) {
          lights.get(i).mergeIfCrowded(added, surface, mostCells);
        }
        if (polygon == null && Long.bitCount(mask) == 1) {
          // The point may be only borrowed, and far from a face that is seen edge-on.
          int point = Long.numberOfTrailingZeros(mask);
          added.shrinkTo(CoverageMasks.x(point), CoverageMasks.y(point));
        }
      }
    }
  }

  /** Adds to the one receiver that a surface has in pixel (x, y). */
  public void addMerged(Surface surface, double[] known, int x, int y, double weight, long mask) {
    for (int i = 0; i < lights.size(); i++) {
      Receiver added = receiver(i, surface, known, x, y, weight);
      if (added != null) {
        added.mask = mask;
        lights.get(i).mergeIfCrowded(added, surface, 0);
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
    Receiver added =
        surface.isBackground() || !(weight > 0)
            ? null
            : inClearAir(light, surface, known, x, y, weight);
    if (added != null && air.isHazy()) {
      added.scale(lights.get(light).clearness(added, added.x, added.y));
    }
    return added;
  }

  private @Nullable Receiver inClearAir(
      int light, Surface surface, double[] known, int x, int y, double weight) {
    Incidence incidence = incidenceOn(surface);
    boolean bent = surface.shading != null || surface.bend != null;
    double[] shares = bent ? bentShares(surface, known) : incidence.shares;
    double red = weight * known[0] * shares[3 * light];
    double green = weight * known[1] * shares[3 * light + 1];
    double blue = weight * known[2] * shares[3 * light + 2];
    Receivers list = lights.get(light);
    if ((!(red + green + blue > 0) && !list.isAmbient())
        || !(view.orthographic || surface.nearest > 0)) {
      return null;
    }
    boolean glass = surface.opacity < 1 || (surface.shading != null && known[3] < 1);
    Receiver added =
        list.add(
            glass ? Receiver.Kind.GLASS : Receiver.Kind.FACE, (y - top) * view.width + x, x, y);
    added.area = weight * (surface.shading == null ? surface.opacity : known[3]);
    added.red = red;
    added.green = green;
    added.blue = blue;
    place(added, surface, bent && list.isAmbient() ? bentNormal : incidence.normal);
    if (bent) {
      startAbove(added, surface, list.cosine(incidence.normal));
    }
    return added;
  }

  private Incidence incidenceOn(Surface surface) {
    Incidence known = surface.incidence;
    if (known == null) {
      known = new Incidence(lights.size());
      space.normalOf(surface.a, surface.b, surface.c, known.normal);
      shader.shares(known.normal, 0, false, known.shares);
      surface.incidence = known;
    }
    return known;
  }

  private double[] bentShares(Surface surface, double[] known) {
    Bend bend = surface.bend;
    bentNormal[0] = bend == null ? known[Shader.NORMAL] : bend.x();
    bentNormal[1] = bend == null ? known[Shader.NORMAL + 1] : bend.y();
    bentNormal[2] = bend == null ? known[Shader.NORMAL + 2] : bend.z();
    shader.shares(bentNormal, 0, false, bentShares);
    return bentShares;
  }

  private void place(Receiver added, Surface surface, double[] normal) {
    added.nearness = surface.nearnessAt(added.x, added.y);
    added.a = surface.a;
    added.b = surface.b;
    // At a curve's outline, a sheet's plane may pass the horizon.
    added.farthest =
        surface.bend == null || view.orthographic
            ? surface.farthest
            : Math.max(surface.farthest, surface.nearest / 2);
    added.nearest = surface.nearest;
    added.normalX = normal[0];
    added.normalY = normal[1];
    added.normalZ = normal[2];
    added.solid = Objects.requireNonNull(surface.solid).id;
  }

  /**
   * A plane that stands for a curve may lie under it, so its rays start where they have risen above
   * that.
   */
  private void startAbove(Receiver added, Surface surface, double cosine) {
    Bend bend = surface.bend;
    double strays =
        bend != null
            ? bend.tolerance()
            : surface.shading == null ? 0 : surface.shading.shading().tolerance();
    double nearness = added.nearnessWithin(added.x, added.y);
    // The nearness that moves the plane by one pixel along its normal.
    double unit = (view.orthographic ? 1 : nearness) / view.focal + 2 * surface.spread();
    double lift = Math.min(MOST_LIFT, 2 * strays + (bend == null ? 0 : bend.roughness() / unit));
    added.start = space.pixelSize(nearness) * lift / Math.max(LEAST_COSINE, Math.abs(cosine));
    added.measured = added.start;
    if (cosine < 0) {
      added.normalX = -added.normalX;
      added.normalY = -added.normalY;
      added.normalZ = -added.normalZ;
    }
  }
}
