package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.Bend;
import dev.tenfold.renderer.internal.view.InstancePath;
import dev.tenfold.renderer.internal.view.Surface;
import org.jspecify.annotations.Nullable;

/** Facets of one solid that lie side by side in a pixel, merged into one fragment. */
final class FacetSheet {
  /** Pieces whose normals have a smaller cosine meet at a crease, and each keeps its own plane. */
  private static final double SMOOTH = 0.8;

  /** Pieces further apart in depth than this many pixels are not neighbours. */
  private static final double GAP = 2;

  /** A curve's facets and the face of a cut overlap a little, but by no more than this. */
  private static final double OVERLAP = 0.05;

  /** A count of points is seldom further than this from the area that holds them. */
  private static final int SAMPLING_ERROR = 2;

  /** Facets stray from their mean plane by up to about this many standard deviations. */
  private static final double STRAYS = 2;

  Face.Kind kind = Face.Kind.FRONT;
  int order;
  double area;

  long mask;

  /** A point near it, in case it holds none. */
  long near;

  /** Its {@link Shader#SHADE}, times area. */
  final double[] shade = new double[Shader.SHADE];

  /** The plane's slopes, and a point of it from the pixel's centre, each times area. */
  double a;

  double b;
  double x;
  double y;
  double nearness;

  /** The nearness of its facets' planes at the pixel's centre, times area. */
  double centre;

  /** Where light is deferred: the mean square of those planes over the pixel, times area. */
  double square;

  /** How far its facets may stray from their curve, in pixels. */
  double tolerance;

  double farthest;
  double nearest;
  boolean tiny;
  int firstPiece;
  int lastPiece;
  @Nullable FacetSheet next;

  /**
   * Whether another lies beside this one, given the nearness that is as deep as a pixel is wide.
   */
  boolean adjoins(FacetSheet other, double unit) {
    if (kind != other.kind
        || (area + other.area > 1 + OVERLAP && !(tiny && other.tiny))
        || other.farthest > nearest + GAP * unit
        || farthest > other.nearest + GAP * unit
        || Long.bitCount(mask & other.mask) > (tiny && other.tiny ? 0 : 1)) {
      return false;
    }

    double across = a / (unit * area);
    double down = b / (unit * area);
    double otherAcross = other.a / (unit * other.area);
    double otherDown = other.b / (unit * other.area);

    double dot = across * otherAcross + down * otherDown + 1;
    // Tiny facets may be rough, but those on either side of an outline still slope opposite ways.
    return dot > 0
        && (tiny
            || other.tiny
            || dot * dot
                > SMOOTH
                    * SMOOTH
                    * (across * across + down * down + 1)
                    * (otherAcross * otherAcross + otherDown * otherDown + 1));
  }

  /**
   * The area that it covers. A tiny facet that holds no point may have joined it from a layer close
   * behind, so a sum that the points do not bear out gives way to their count.
   */
  double covered() {
    int points = Long.bitCount(mask);
    boolean borneOut =
        points > SAMPLING_ERROR && Math.abs(area * CoverageMasks.POINTS - points) <= SAMPLING_ERROR;
    return !tiny || borneOut ? area : (double) points / CoverageMasks.POINTS;
  }

  void absorb(FacetSheet other) {
    order = Math.max(order, other.order);
    area += other.area;
    mask |= other.mask;
    square += other.square;
    for (int i = 0; i < Shader.SHADE; i++) {
      shade[i] += other.shade[i];
    }
    a += other.a;
    b += other.b;
    x += other.x;
    y += other.y;
    nearness += other.nearness;
    centre += other.centre;
    farthest = other.farthest < farthest ? other.farthest : farthest;
    nearest = other.nearest > nearest ? other.nearest : nearest;
    tiny |= other.tiny;
  }

  /** Its mean plane and shade in a pixel. The sheet is spent. */
  Surface toSurface(
      InstancePath solid, int column, int row, long points, double[] plane, boolean bends) {
    double scale = 1 / area;
    for (int i = 0; i < Shader.SHADE; i++) {
      shade[i] *= scale;
    }
    shade[3] = shade[3] > Sheets.WHOLE ? 1 : shade[3];
    plane[0] = a * scale;
    plane[1] = b * scale;
    // An arc's mean plane stands out at its ends, by about as much as its facets' planes do in the
    // middle. Away from the outline it is moved back by that, or it would pierce a wall that it
    // touches.
    double middle = nearness * scale - plane[0] * x * scale - plane[1] * y * scale;
    double bulge =
        kind == Face.Kind.ROUND && points == CoverageMasks.ALL
            ? Math.max(0, centre * scale - middle)
            : 0;
    plane[2] = middle - bulge - plane[0] * (column + 0.5) - plane[1] * (row + 0.5);
    plane[Surface.FARTHEST] = farthest;
    plane[Surface.NEAREST] = nearest;
    return Surface.merged(solid, order, plane, shade, firstPiece, bends ? bend() : null);
  }

  /** A round solid never shades itself, so its roughness does not matter. */
  private Bend bend() {
    double variance = square / area - meanSquare(a / area, b / area, centre / area);
    int n = Shader.NORMAL;
    return new Bend(
        shade[n],
        shade[n + 1],
        shade[n + 2],
        kind == Face.Kind.ROUND ? 0 : STRAYS * Math.sqrt(Math.max(0, variance)),
        tolerance);
  }

  /** Of a nearness over a pixel, given its slopes and its value at the centre. */
  static double meanSquare(double a, double b, double centre) {
    return centre * centre + (a * a + b * b) / 12;
  }
}
