package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.scan.MaskedFragments.A;
import static dev.tenfold.renderer.internal.scan.MaskedFragments.AREA;
import static dev.tenfold.renderer.internal.scan.MaskedFragments.B;
import static dev.tenfold.renderer.internal.scan.MaskedFragments.CENTRE;
import static dev.tenfold.renderer.internal.scan.MaskedFragments.CHUNK;
import static dev.tenfold.renderer.internal.scan.MaskedFragments.NUMBERS;

import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.stream.IntStream;

/**
 * Hidden surface removal in crowded pixels, as in Carpenter's A-buffer. A fragment has its true
 * area and a coverage mask. The masks tell only what share of one fragment another hides, so a face
 * that nothing partly hides keeps its area exactly.
 *
 * <p>The areas in a list add up to 1, and its masks part the pixel's points. But a fragment that
 * falls between the points borrows a near one, so that it can still be hidden.
 */
final class MaskedPixels {
  /** Less area than this is the rounding of {@link FaceCoverage}. */
  private static final double GONE = 1e-6;

  /** How far, in a mask's steps, points are first looked for round a face that holds none. */
  private static final int NEAR = 4;

  /** In a list this long, fragments that borrow the same point are merged. */
  private static final int LONG_LIST = 64;

  private static final double[] ONE_OVER =
      IntStream.rangeClosed(0, CoverageMasks.POINTS).mapToDouble(n -> 1.0 / n).toArray();

  final MaskedFragments fragments;
  private final BandPixels pixels;
  private final BspPixels exact;

  MaskedPixels(BandPixels pixels, BspPixels exact) {
    this.exact = exact;
    this.pixels = pixels;
    fragments = new MaskedFragments(pixels.first.length);
  }

  /** Adds a face to pixel (x, y), which has masks from now on. */
  void insert(int pixel, int x, int y, Face face, FaceCoverage coverage) {
    double area = coverage.area(x);
    if (area < GONE) {
      return;
    }
    convert(pixel, x, y);
    long points = coverage.mask(x, 0);
    if (points != 0) {
      insert(pixel, x, y, face.surface, points, area);
      return;
    }
    for (int margin = NEAR; points == 0; margin *= 2) {
      points = coverage.mask(x, margin);
    }
    insertBetween(pixel, x, y, face, points, area);
  }

  /** Gives pixel (x, y) masks, if it has none. */
  void convert(int pixel, int x, int y) {
    if (pixels.first[pixel] != BandPixels.MASKED) {
      findMasks(pixel, x + 0.5, y + 0.5);
    }
  }

  private void findMasks(int pixel, double x, double y) {
    int first = pixels.first[pixel];
    pixels.first[pixel] = BandPixels.MASKED;
    fragments.open(pixel);
    if (first == BandPixels.FILLED) {
      Surface filling = pixels.unfill(pixel);
      fragments.add(pixel, filling, filling.nearnessAt(x, y), CoverageMasks.ALL, 1);
      return;
    }
    exact.findMasks(pixel, first);
    Fragments old = exact.fragments;
    for (int f = first; f != Fragments.NONE; f = old.next[f]) {
      if (old.mask[f] != 0) {
        fragments.add(
            pixel,
            old.surface[f],
            old.surface[f].nearnessAt(x, y),
            old.mask[f],
            Math.max(0, old.area[f]));
      }
    }
    // A point's owner must come before those that borrow it. Which one they borrow is chance.
    for (int f = first; f != Fragments.NONE; f = old.next[f]) {
      if (old.mask[f] == 0 && old.shows(f)) {
        fragments.add(
            pixel, old.surface[f], old.surface[f].nearnessAt(x, y), 1L << (37 * f), old.area[f]);
      }
    }
  }

  /** Adds a face that covers an area, and at least one point, of pixel (x, y). */
  void insert(int pixel, int x, int y, Surface added, long points, double area) {
    long[] masks = fragments.mask;
    double[] numbers = fragments.numbers;
    int own = Long.bitCount(points);
    double centre = added.nearnessAt(x + 0.5, y + 0.5);
    double tolerance = added.tolerance(x + 0.5, y + 0.5);
    long won = 0;
    double gained = 0;
    boolean deepestWent = false;
    for (int chunk = fragments.start[pixel]; chunk < fragments.end[pixel]; chunk += CHUNK) {
      for (int met = fragments.overlapping(chunk, points); met != 0; met &= met - 1) {
        int f = chunk + Integer.numberOfTrailingZeros(met);
        long theirs = masks[f];
        long taken = theirs & points & inFront(added, centre, tolerance, f);
        int count = Long.bitCount(theirs);
        double had = numbers[NUMBERS * f + AREA];
        // The smaller of the two tells better how much area a point stands for.
        double basis = had + ((own - count) >>> 31) * (area - had);
        double moved = Long.bitCount(taken) * basis * ONE_OVER[Math.min(own, count)];
        if (taken == theirs || (moved > had - GONE && taken != 0)) {
          taken = theirs;
          moved = had;
          deepestWent |= fragments.farthest(f) <= pixels.farthest[pixel];
        }
        masks[f] = theirs & ~taken;
        numbers[NUMBERS * f + AREA] = had - moved;
        won |= taken;
        gained += moved;
      }
    }
    if (won != 0) {
      fragments.add(pixel, added, centre, won, gained);
      if (deepestWent) {
        findFarthest(pixel);
      }
    }
  }

  /**
   * Adds a face that falls between the points. It shows as far as it would at those {@code near}.
   */
  private void insertBetween(int pixel, int x, int y, Face face, long near, double area) {
    Surface added = face.surface;
    long[] masks = fragments.mask;
    double[] numbers = fragments.numbers;
    long telling = ~pointsOfSameSolid(pixel, added) & pointsOfWideFragments(pixel);
    long asked = (near & telling) != 0 ? near & telling : telling != 0 ? telling : near;
    double share = area * ONE_OVER[Long.bitCount(asked)];
    double centre = added.nearnessAt(x + 0.5, y + 0.5);
    double tolerance = added.tolerance(x + 0.5, y + 0.5);
    long won = 0;
    double gained = 0;
    for (int chunk = fragments.start[pixel]; chunk < fragments.end[pixel]; chunk += CHUNK) {
      for (int met = fragments.overlapping(chunk, asked); met != 0; met &= met - 1) {
        int f = chunk + Integer.numberOfTrailingZeros(met);
        long front =
            face.small ? middleInFront(face, tolerance, f) : inFront(added, centre, tolerance, f);
        long taken = masks[f] & asked & front;
        asked &= ~masks[f];
        double moved = Math.min(numbers[NUMBERS * f + AREA], share * Long.bitCount(taken));
        numbers[NUMBERS * f + AREA] -= moved;
        gained += moved;
        won |= taken;
      }
    }
    if (gained > 0) {
      borrow(pixel, added, centre, Long.lowestOneBit(won), gained);
    }
  }

  /**
   * A sliver near another mostly lies beside it, so only the fragments with several points count.
   */
  private long pointsOfWideFragments(int pixel) {
    long points = 0;
    for (int f = fragments.start[pixel]; f < fragments.end[pixel]; f++) {
      long mask = fragments.mask[f];
      long others = mask & (mask - 1);
      points |= mask & ((others | -others) >> 63);
    }
    return points;
  }

  /** A solid's faces come one after another, so they are the newest in the list. */
  private long pointsOfSameSolid(int pixel, Surface added) {
    long points = 0;
    for (int f = fragments.end[pixel] - 1;
        f > fragments.start[pixel] && fragments.surface[f].isOfSameSolid(added);
        f--) {
      points |= fragments.mask[f];
    }
    return points;
  }

  private void borrow(int pixel, Surface added, double centre, long point, double area) {
    int end = fragments.end[pixel];
    for (int f = fragments.start[pixel] + LONG_LIST; f < end; f++) {
      if (fragments.mask[f] == point) {
        // One of the two stands for both, chosen by a lot that follows their areas.
        double both = fragments.area(f) + area;
        double lot = (PreparedPlacement.mix(pixel, Double.doubleToLongBits(both)) >>> 11) * 0x1p-53;
        fragments.numbers[NUMBERS * f + AREA] = both;
        if (lot * both < area) {
          fragments.set(f, added, centre, point, both);
        }
        return;
      }
    }
    fragments.add(pixel, added, centre, point, area);
  }

  /** The points of pixel (x, y) at which a plane is in front of all that shows. */
  long pointsInFront(int pixel, int x, int y, Surface surface) {
    double centre = surface.nearnessAt(x + 0.5, y + 0.5);
    double tolerance = surface.tolerance(x + 0.5, y + 0.5);
    long front = 0;
    long settled = 0;
    for (int f = fragments.start[pixel]; f < fragments.end[pixel]; f++) {
      front |= fragments.mask[f] & ~settled & inFront(surface, centre, tolerance, f);
      settled |= fragments.mask[f];
    }
    return front;
  }

  /** The points at which a new face's plane is in front of a fragment's. */
  private long inFront(Surface added, double centre, double tolerance, int fragment) {
    double[] numbers = fragments.numbers;
    int at = NUMBERS * fragment;
    double a = added.a - numbers[at + A];
    double b = added.b - numbers[at + B];
    double lead = centre - numbers[at + CENTRE];
    if (lead == Double.POSITIVE_INFINITY) {
      return CoverageMasks.ALL;
    }
    double slope = Math.abs(a) + Math.abs(b);
    if (Math.abs(lead) + slope / 2 <= tolerance) {
      return added.follows(fragments.surface[fragment]) ? CoverageMasks.ALL : 0;
    }
    // Mostly the planes do not cross in the pixel, but a branch on that costs more than it saves.
    // The share of the lead keeps the offset within an int, past which a cast is slow.
    double scale = 1 / (slope + 0x1p-16 * Math.abs(lead));
    return ~CoverageMasks.below(
        CoverageMasks.direction(a * scale, b), CoverageMasks.offset(-lead * scale));
  }

  /** The plane of a sliver seen edge-on says nothing at points beside it, so its middle decides. */
  private long middleInFront(Face face, double tolerance, int fragment) {
    Surface old = fragments.surface[fragment];
    double[] p = face.vertices;
    double x = (p[0] + p[2 * PolygonStack.STRIDE]) / 2;
    double y = (p[1] + p[2 * PolygonStack.STRIDE + 1]) / 2;
    double lead = face.surface.nearnessAt(x, y) - old.nearnessAt(x, y);
    if (Math.abs(lead) <= tolerance) {
      return face.surface.follows(old) ? CoverageMasks.ALL : 0;
    }
    return ~Double.doubleToRawLongBits(lead) >> 63;
  }

  private void findFarthest(int pixel) {
    double least = Double.POSITIVE_INFINITY;
    for (int f = fragments.start[pixel]; f < fragments.end[pixel]; f++) {
      least = fragments.mask[f] == 0 ? least : Math.min(least, fragments.farthest(f));
    }
    pixels.farthest[pixel] = least;
  }
}
