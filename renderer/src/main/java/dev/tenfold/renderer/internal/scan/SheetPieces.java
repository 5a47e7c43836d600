package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The facets that a band's sheets were merged from. A sheet that is partly hidden has the shade of
 * those that still show: in a field of balls, only the bright tops do.
 */
final class SheetPieces {
  static final int NONE = -1;

  /** Tiny facets share a piece, until that has this many points. */
  private static final int FEW_POINTS = 8;

  /** Red, green and blue, each times area, and then the area. */
  private static final int WIDTH = 4;

  /** The points in each of a pixel's 4 × 4 cells. */
  private static final long[] CELLS =
      IntStream.range(0, 16)
          .mapToLong(
              i ->
                  CoverageMasks.columns(i % 4 * 16, i % 4 * 16 + 15)
                      & CoverageMasks.rows(i / 4 * 16, i / 4 * 16 + 15))
          .toArray();

  private final FragmentShader shader;
  private final double[] sample = new double[Shader.SHADE];

  /** Where it can be shaded again at a point. */
  private @Nullable Surface[] smooth = new Surface[0];

  private long[] mask = new long[0];

  /** At a sheet's first piece: the points that the sheet had before anything hid a part of it. */
  private long[] whole = new long[0];

  private double[] light = new double[0];
  private int[] next = new int[0];
  private int count;

  SheetPieces(FragmentShader shader) {
    this.shader = shader;
  }

  void clear() {
    Arrays.fill(smooth, 0, count, null);
    count = 0;
  }

  /** Records the facet that a sheet has just been made of. */
  void start(FacetSheet sheet, Surface facet) {
    if (count == next.length) {
      int room = 2 * count + 1024;
      smooth = Arrays.copyOf(smooth, room);
      mask = Arrays.copyOf(mask, room);
      whole = Arrays.copyOf(whole, room);
      light = Arrays.copyOf(light, WIDTH * room);
      next = Arrays.copyOf(next, room);
    }
    smooth[count] = facet.shading != null && facet.shading.shading().isSteep() ? facet : null;
    mask[count] = sheet.mask == 0 ? sheet.near : sheet.mask;
    System.arraycopy(sheet.shade, 0, light, WIDTH * count, 3);
    light[WIDTH * count + 3] = sheet.area;
    next[count] = NONE;
    sheet.firstPiece = count;
    sheet.lastPiece = count++;
  }

  /** Gives a sheet the pieces of another. */
  void join(FacetSheet sheet, FacetSheet other) {
    int piece = sheet.firstPiece;
    int into = other.firstPiece;
    if (piece == sheet.lastPiece
        && piece == count - 1
        && smooth[piece] == null
        && Long.bitCount(mask[piece] | mask[into]) <= FEW_POINTS) {
      mask[into] |= mask[piece];
      for (int i = 0; i < WIDTH; i++) {
        light[WIDTH * into + i] += light[WIDTH * piece + i];
      }
      sheet.firstPiece = into;
      count--;
    } else {
      next[sheet.lastPiece] = into;
    }
    sheet.lastPiece = other.lastPiece;
  }

  void finish(FacetSheet sheet, long points) {
    whole[sheet.firstPiece] = points;
  }

  /** Whether a surface is a sheet of which only some of the points still show. */
  boolean isPartlyHidden(Surface surface, long shown) {
    return surface.pieces >= 0 && shown != 0 && shown != whole[surface.pieces];
  }

  /** Writes the shade of the part of a sheet that shows at some points of pixel (x, y). */
  void shade(Surface sheet, long shown, int x, int y, double[] dest) {
    // The whole counts for a little, in case those points are only borrowed.
    double total = 1e-9;
    dest[0] = total * sheet.red;
    dest[1] = total * sheet.green;
    dest[2] = total * sheet.blue;
    for (int piece = sheet.pieces; piece != NONE; piece = next[piece]) {
      long points = mask[piece] & shown;
      if (points == 0) {
        continue;
      }
      double share = (double) Long.bitCount(points) / Long.bitCount(mask[piece]);
      double area = share * light[WIDTH * piece + 3];
      Surface facet = points == mask[piece] ? null : smooth[piece];
      if (facet != null) {
        addSamples(facet, points, x, y, area / Long.bitCount(points), dest);
      }
      for (int channel = 0; channel < 3 && facet == null; channel++) {
        dest[channel] += share * light[WIDTH * piece + channel];
      }
      total += area;
    }
    for (int channel = 0; channel < 3; channel++) {
      dest[channel] /= total;
    }
  }

  /** Adds a facet's shade at the middle of some points, in each cell of the pixel. */
  private void addSamples(Surface facet, long points, int x, int y, double each, double[] dest) {
    for (long cell : CELLS) {
      long part = points & cell;
      int weight = Long.bitCount(part);
      if (weight > 0) {
        shader.shadePoint(
            facet,
            x + CoverageMasks.sumOfX(part) / weight,
            y + CoverageMasks.sumOfY(part) / weight,
            sample);
        for (int channel = 0; channel < 3; channel++) {
          dest[channel] += each * weight * sample[channel];
        }
      }
    }
  }
}
