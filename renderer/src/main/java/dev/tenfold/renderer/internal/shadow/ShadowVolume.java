package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Crow's shadow volume of a convex solid or a facet: the points that lie inside all of some planes.
 * Each plane meets a receiver's in a line of the screen, so a shadow's edge is as exact as a
 * face's.
 */
final class ShadowVolume extends Caster {
  /**
   * A plane's factors of x, y, 1 and nearness; how it grows toward the light; and its factors of a
   * {@link SweptBox}'s axes, and of 1.
   */
  private static final int WIDTH = 9;

  private static final int RATE = 4;
  private static final int SWEPT = 5;

  /** A receiver with more pieces gives them up for masks: if all is to be exact, and if not. */
  private static final int MOST_PIECES = 48;

  private static final int FEW_PIECES = 8;

  /** In pixels. */
  private static final double SMALL = 4;

  static final long NO_SOLID = -1;

  /** A facet whose opacity varies over it. */
  interface CutOut {
    double opacityOver(ShadedReceiver receiver);
  }

  double opacity;
  @Nullable CutOut cutOut;

  /** The id of a convex solid, which does not shade itself; else {@link #NO_SOLID}. */
  long spares;

  /** The id of a solid that counts once however often a ray enters it; else 0. */
  long countsOnce;

  private final Sunlight sun;
  private final LitPoints points;
  private final LitPolygons pieces;
  private final boolean exact;
  private final PolygonStack polygons = new PolygonStack();
  private double[] planes = new double[16 * WIDTH];
  private int end;
  private boolean swept;

  /** Where the planes are that the current leaf is not known to lie inside. */
  private int[] crossing = new int[16];

  private int crossingCount;
  private double[] lines = new double[16 * 3];

  /** With {@code exact}, whole pixels have polygons too. */
  ShadowVolume(Sunlight sun, ReceiverBvh bvh, LitPoints points, LitPolygons pieces, boolean exact) {
    super(bvh);
    this.sun = sun;
    this.points = points;
    this.pieces = pieces;
    this.exact = exact;
  }

  /** Starts a volume, whose bounds must be set too. */
  void start(double opacity) {
    this.opacity = opacity;
    cutOut = null;
    spares = NO_SOLID;
    countsOnce = 0;
    end = 0;
    swept = false;
  }

  int planes() {
    return end / WIDTH;
  }

  /** Keeps the half of screen space where aX + bY + cZ + d is not negative. */
  void keep(double a, double b, double c, double d) {
    if (end == planes.length) {
      planes = Arrays.copyOf(planes, 2 * end);
      crossing = new int[2 * crossing.length];
      lines = new double[2 * lines.length];
    }
    planes[end] = a;
    planes[end + 1] = b;
    planes[end + 2] = sun.orthographic ? d : c;
    planes[end + 3] = sun.orthographic ? -c : d;
    planes[end + RATE] = 0;
    end += WIDTH;
  }

  /**
   * The same for a face that is turned to the light, less what is flush with it.
   *
   * @param terms the size of those that made d
   */
  void keepBehind(double a, double b, double c, double d, double terms) {
    double across = sun.focal * (Math.abs(a) + Math.abs(b));
    keep(a, b, c - 4 * Surface.FLUSH * (across + Math.abs(c)), d - 1e-13 * (terms + Math.abs(d)));
    planes[end - WIDTH + RATE] = Affine.direction(sun.onScreen, 0, a, b, c);
  }

  @Override
  boolean misses(ReceiverNode node) {
    if (node.solid == spares) {
      return true;
    }
    boolean asks = girth > node.girth / 2;
    if (asks && !swept) {
      sweep();
    }
    crossingCount = 0;
    double[] p = planes;
    for (int at = 0; at < end; at += WIDTH) {
      double centre = 0;
      double reach = Double.POSITIVE_INFINITY;
      if (asks) {
        centre =
            p[at + SWEPT] * (node.highX + node.lowX)
                + p[at + SWEPT + 1] * (node.highY + node.lowY)
                + p[at + SWEPT + 2] * (node.highZ + node.lowZ)
                + 2 * p[at + SWEPT + 3];
        reach =
            Math.abs(p[at + SWEPT]) * (node.highX - node.lowX)
                + Math.abs(p[at + SWEPT + 1]) * (node.highY - node.lowY)
                + Math.abs(p[at + SWEPT + 2]) * (node.highZ - node.lowZ);
      }
      if (centre + reach < 0) {
        return true;
      }
      if (!(centre - reach + 2 * p[at + RATE] * node.start > 0)) {
        crossing[crossingCount++] = at;
      }
    }
    return false;
  }

  private void sweep() {
    double[] m = sun.space.toScreen;
    for (int at = 0; at < end; at += WIDTH) {
      double c = sun.orthographic ? -planes[at + 3] : planes[at + 2];
      for (int k = 0; k < 3; k++) {
        planes[at + SWEPT + k] =
            sun.toward[k] * (planes[at] * m[k] + planes[at + 1] * m[4 + k] + c * m[8 + k]);
      }
      planes[at + SWEPT + 3] = planes[at + (sun.orthographic ? 2 : 3)];
    }
    swept = true;
  }

  @Override
  boolean cast(ShadedReceiver shaded) {
    Receiver receiver = shaded.receiver();
    if (receiver.solid == spares) {
      return true;
    }
    double[] p = planes;
    // What is small has been seen by a measurement, if that has looked so far.
    double start =
        (girth < SMALL * shaded.pixel ? receiver.measured : receiver.start)
            * (sun.orthographic ? 1 : receiver.nearness);
    int last = 0;
    for (int i = 0; i < crossingCount; i++) {
      int at = crossing[i];
      double centre =
          p[at] * receiver.x
              + p[at + 1] * receiver.y
              + p[at + 2]
              + p[at + 3] * receiver.nearness
              + p[at + RATE] * start;
      double a = p[at] + p[at + 3] * receiver.a;
      double b = p[at + 1] + p[at + 3] * receiver.b;
      double reach = receiver.reachX * Math.abs(a) + receiver.reachY * Math.abs(b);
      if (centre + reach <= 0) {
        return true;
      }
      if (centre < reach) {
        double scale = 0.5 / reach;
        last = PolygonStack.put(lines, last, a * scale, b * scale, (centre - (a + b) / 2) * scale);
      }
    }
    if (receiver.isBlock() && (last > 0 || cutOut != null || countsOnce != 0)) {
      return false;
    }
    double own = cutOut == null ? opacity : cutOut.opacityOver(shaded);
    boolean whole = last == 0 && shaded.pieces == null && countsOnce == 0;
    if (whole || !(own > 0)) {
      points.dim(shaded, CoverageMasks.ALL, own);
    } else if (keepsPolygon(shaded)) {
      int count = pieces.dim(shaded, lines, last, own, countsOnce);
      if (count > (exact ? MOST_PIECES : FEW_PIECES)) {
        pieces.toPoints(shaded, points);
      }

    } else {
      dimPoints(shaded, last, own);
    }
    return true;
  }

  private boolean keepsPolygon(ShadedReceiver shaded) {
    Receiver receiver = shaded.receiver();
    return shaded.pieces != null
        || (!receiver.isPoint()
            && shaded.lit == receiver.mask
            && shaded.dimmed < 0
            && (receiver.polygon != null || (exact && receiver.mask == CoverageMasks.ALL)));
  }

  private void dimPoints(ShadedReceiver shaded, int last, double own) {
    long inside = CoverageMasks.ALL;
    for (int i = 0; i < last; i += 3) {
      inside &= CoverageMasks.above(lines[i], lines[i + 1], lines[i + 2]);
    }
    if (last > 0 && shaded.receiver().mask == CoverageMasks.ALL && girth > shaded.pixel / 2) {
      points.correct(shaded, inside, area(last), own);
    }
    if (countsOnce != 0) {
      long before = shaded.lastSolid == countsOnce ? shaded.lastPoints : 0;
      shaded.lastSolid = countsOnce;
      shaded.lastPoints = before | inside;
      inside &= ~before;
    }
    points.dim(shaded, inside, own);
  }

  private double area(int last) {
    int at = 0;
    int to = polygons.rectangle(0, 0, 1, 1, PolygonStack.BORDER, 0);
    for (int i = 0; i < last && at < to; i += 3) {
      int inside = polygons.clip(at, to, lines[i], lines[i + 1], lines[i + 2], PolygonStack.BORDER);
      at = to;
      to = inside;
    }
    return at < to ? polygons.area(at, to) : 0;
  }
}
