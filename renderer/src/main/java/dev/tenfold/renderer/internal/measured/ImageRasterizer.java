package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.Arrays;

/**
 * Adds an impostor that has {@link SideImages} to the A-buffer, point by point. The points are too
 * few to sample an image well, so one that nothing hides has its true area and mean colours, and
 * the images count the more, the more is hidden.
 */
final class ImageRasterizer {
  /** With this share hidden, the images count in full. */
  private static final double MUCH_HIDDEN = 0.25;

  /** For each pixel and side: the points seen, and then their sum of texels. */
  private static final int WIDTH = 5;

  /** Less than this leaves a point untouched. */
  private static final double FAINT = 1e-3;

  private final ABuffer buffer;
  private final OccluderBuffer occluders;
  private final Transmittance transmittance;
  private final Footprint footprint;
  private final Impostor box = new Impostor();
  private final DepthTest depthTest;

  /** For each side, u and v as linear functions of the offset from the box's centre. */
  private final double[] toSide = new double[3 * 6];

  private final int[] points = new int[3];
  private final double[] light = new double[3];
  private final double[] sideLight = new double[3];
  private int[] pixels = new int[16];
  private double[] seen = new double[3 * WIDTH * 16];
  private long[] masks = new long[3 * 16];
  private int shown;

  /** The box's points that lie in the tile, and how many of those are hidden. */
  private double inTile;

  private double hidden;
  private double stopping;
  private double continuity;

  ImageRasterizer(ABuffer buffer, Footprint footprint, boolean orthographic) {
    this.buffer = buffer;
    this.footprint = footprint;
    occluders = buffer.occluders;
    transmittance = buffer.transmittance;
    depthTest = new DepthTest(orthographic);
  }

  /** As {@link ImpostorRasterizer#draw}, but tells whether the box held any point to draw it by. */
  boolean draw(
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      SideImages images,
      double[] colors,
      double share) {
    int left = (int) Math.floor(footprint.x - footprint.reachX);
    int top = (int) Math.floor(footprint.y - footprint.reachY);
    box.set(projection, bounds, footprint.x - 0.5 - left, footprint.y - 0.5 - top);
    mapSides(projection, bounds);
    depthTest.reset();
    Arrays.fill(points, 0);
    shown = 0;
    hidden = 0;
    inTile = 0;
    stopping = share;
    continuity = appearance.continuity;
    for (int y = top; y <= footprint.y + footprint.reachY; y++) {
      for (int x = left; x <= footprint.x + footprint.reachX; x++) {
        if (box.cover(x - left, y - top, CoverageMasks.ALL, null)) {
          see(x, y, projection, bounds, images);
        }
      }
    }
    int all = points[0] + points[1] + points[2];
    for (int i = 0; i < shown; i++) {
      add(i, projection, bounds, appearance, colors, Math.min(1, hidden / inTile / MUCH_HIDDEN));
    }
    return all > 0;
  }

  private void mapSides(LocalProjection projection, CentredBox bounds) {
    for (int k = 0, at = 0; k < 3; k++, at += 6) {
      LocalProjection.Axis own = projection.axis(k);
      LocalProjection.Axis u = projection.axis((k + 1) % 3);
      LocalProjection.Axis v = projection.axis((k + 2) % 3);
      double area = u.byX * v.byY - u.byY * v.byX;
      double byU = 1 / (area * bounds.half((k + 1) % 3));
      double byV = 1 / (area * bounds.half((k + 2) % 3));
      toSide[at] = v.byY * byU;
      toSide[at + 1] = -v.byX * byU;
      toSide[at + 3] = -u.byY * byV;
      toSide[at + 4] = u.byX * byV;
      for (int i = at; i < at + 6; i += 3) {
        toSide[i + 2] =
            -own.sign * bounds.half(k) * (toSide[i] * own.byX + toSide[i + 1] * own.byY);
      }
    }
  }

  private void see(int x, int y, LocalProjection projection, CentredBox bounds, SideImages images) {
    for (int side = 0; side < 3; side++) {
      points[side] += Long.bitCount(box.side(side));
    }
    int pixel = buffer.pixel(x, y);
    long inside = box.sideX | box.sideY | box.sideZ;
    double unseen = pixel < 0 ? 0 : Long.bitCount(inside);
    inTile += unseen;
    if (pixel >= 0 && (buffer.open[pixel] & inside) != 0) {
      int at = open(pixel);
      boolean inFront = footprint.depth + footprint.deep < occluders.nearestDepth[pixel];
      for (int patch = occluders.start[pixel]; patch < occluders.start[pixel + 1]; patch++) {
        long part =
            buffer.open[pixel] & inside & (inFront ? CoverageMasks.ALL : occluders.masks[patch]);
        depthTest.compare(
            inFront || part == 0 ? Surface.BACKGROUND : occluders.surfaces[patch],
            projection,
            bounds,
            footprint.depth);
        for (int side = 0; side < 3; side++) {
          seeSide(pixel, x, y, side, part & box.side(side), images, at + WIDTH * side);
        }
        inside &= ~part;
      }
      unseen -= seen[at] + seen[at + WIDTH] + seen[at + 2 * WIDTH];
      buffer.sums[ABuffer.SUMS * pixel + ABuffer.HIDDEN] += unseen / CoverageMasks.POINTS;
    }
    hidden += unseen;
  }

  private int open(int pixel) {
    if (shown == pixels.length) {
      pixels = Arrays.copyOf(pixels, 2 * shown);
      seen = Arrays.copyOf(seen, 2 * seen.length);
      masks = Arrays.copyOf(masks, 6 * shown);
    }
    pixels[shown] = pixel;
    Arrays.fill(masks, 3 * shown, 3 * shown + 3, 0);
    int at = 3 * WIDTH * shown++;
    Arrays.fill(seen, at, at + 3 * WIDTH, 0);
    return at;
  }

  private void seeSide(int pixel, int x, int y, int side, long part, SideImages images, int at) {
    float[] texels = images.texels;
    double share = depthTest.shares[side];
    double[] m = toSide;
    int map = 6 * side;
    long closed = 0;
    masks[at / WIDTH] |= share > 0 ? part : 0;
    for (long rest = share > 0 ? part : 0; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      double dx = x + CoverageMasks.x(point) - footprint.x;
      double dy = y + CoverageMasks.y(point) - footprint.y;
      int texel =
          4
              * SideImages.cell(
                  images.size,
                  side,
                  m[map] * dx + m[map + 1] * dy + m[map + 2],
                  m[map + 3] * dx + m[map + 4] * dy + m[map + 5]);
      double through = transmittance.at(pixel, point);
      double reaching = through + continuity * (1 - through);
      double weight =
          share * (reaching * texels[texel] > through ? through / texels[texel] : reaching);
      seen[at] += weight;
      seen[at + 1] += weight * texels[texel];
      seen[at + 2] += weight * texels[texel + 1];
      seen[at + 3] += weight * texels[texel + 2];
      seen[at + 4] += weight * texels[texel + 3];
      double stopped = share * reaching * stopping * texels[texel];
      closed |= stopped > FAINT ? transmittance.set(pixel, point, through - stopped) : 0;
    }
    buffer.open[pixel] &= ~closed;
  }

  private void add(
      int index,
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      double[] colors,
      double byImage) {
    double area = 0;
    Arrays.fill(light, 0);
    int first = 3 * WIDTH * index;
    double all =
        (seen[first] + seen[first + WIDTH] + seen[first + 2 * WIDTH])
            / (points[0] + points[1] + points[2]);
    for (int side = 0, at = first; side < 3; side++, at += WIDTH) {
      // A side that has no point of its own is taken to show as much as the whole box does.
      double even =
          (1 - byImage)
              * box.area(side)
              * appearance.coverage[side]
              * (points[side] == 0 ? all : seen[at] / points[side]);
      double each = byImage / CoverageMasks.POINTS;
      double sideArea = stopping * (even + each * seen[at + 1]);
      area += sideArea;
      for (int channel = 0; channel < 3; channel++) {
        int k = 3 * side + channel;
        double faded = seen[at + 1] * (colors[k] - appearance.colors[k]);
        sideLight[channel] =
            stopping * (even * colors[k] + each * Math.max(0, seen[at + 2 + channel] + faded));
      }
      if (buffer.deferred != null) {
        buffer.defer(
            pixels[index],
            footprint,
            projection.instance,
            bounds,
            appearance,
            side,
            masks[3 * index + side],
            sideArea,
            sideLight);
      }
      for (int channel = 0; channel < 3; channel++) {
        light[channel] += sideLight[channel];
      }
    }
    buffer.add(pixels[index], footprint, projection.instance, bounds, area, light);
  }
}
