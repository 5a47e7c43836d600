package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import java.util.Arrays;

/**
 * Adds impostors to the A-buffer. The mask's points tell what hides what. They are too few to tell
 * the area of so small a box, so each side's true area is shared among the points that fall in it:
 * a lone speck then keeps its brightness as it moves.
 */
final class ImpostorRasterizer {
  /** With this area in pixels, counting a box's points is precise enough. */
  private static final double LARGE = 4;

  /** A pixel with no more open points than this is closed. */
  private static final int LEAK = 1;

  /** The three front sides, by the axis across them. */
  private static final int X = 0;

  private static final int Y = 1;
  private static final int Z = 2;
  private static final int SIDES = 3;

  private final ABuffer buffer;
  private final OccluderBuffer occluders;
  private final Footprint footprint;
  private final Impostor box = new Impostor();
  private final DepthTest depthTest;
  private final Transmittance transmittance;
  private final double[] light = new double[3];
  private final double[] sideLight = new double[3];

  /** The pixels in which the impostor shows, and for each the points seen of its three sides. */
  private int[] pixels = new int[16];

  private double[] seen = new double[SIDES * 16];

  /** Those points, as near as a mask can say. */
  private long[] masks = new long[SIDES * 16];

  private int shown;

  /** The points in each side, seen or not; none if they were not all counted. */
  private int pointsX;

  private int pointsY;
  private int pointsZ;

  ImpostorRasterizer(ABuffer buffer, Footprint footprint, boolean orthographic) {
    this.buffer = buffer;
    this.footprint = footprint;
    occluders = buffer.occluders;
    transmittance = buffer.transmittance;
    depthTest = new DepthTest(orthographic);
  }

  /**
   * Draws a box at the footprint.
   *
   * @param colors the appearance's, or others in their place
   * @param share how much of the box no ancestor cuts away
   */
  void draw(
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      double[] colors,
      double share) {

    depthTest.reset();
    shown = 0;

    boolean counted = cover(projection, bounds, appearance, share >= 0.5);
    if (counted && pointsX + pointsY + pointsZ == 0) {
      coverNearestPoint(projection, bounds, appearance);
    }
    if (shown > 0) {

      add(projection, bounds, appearance, colors, share, counted);
    }
  }

  /** Stops the box's points, and tells whether it counted them all. */
  private boolean cover(
      LocalProjection projection, CentredBox bounds, Appearance appearance, boolean stops) {
    int left = floor(footprint.x - footprint.reachX);
    int right = floor(footprint.x + footprint.reachX);
    int bottom = floor(footprint.y + footprint.reachY);
    int top = floor(footprint.y - footprint.reachY);
    box.set(projection, bounds, footprint.x - 0.5 - left, footprint.y - 0.5 - top);
    boolean counting = box.areaX + box.areaY + box.areaZ < LARGE;
    pointsX = 0;
    pointsY = 0;
    pointsZ = 0;
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        int pixel = buffer.pixel(x, y);
        long open = pixel < 0 ? 0 : buffer.open[pixel];
        // Beside a closed pixel the detail is dense, and the noise of counting evens out.
        counting &= pixel < 0 || open != 0;
        boolean layered = projection.layerAxis != CoplanarImpostors.NONE && open != 0;
        open |= layered ? buffer.layers.stopped(pixel) : 0;
        long wanted = counting ? CoverageMasks.ALL : open;
        if (wanted != 0 && box.cover(x - left, y - top, wanted, appearance)) {
          pointsX += Long.bitCount(box.sideX);
          pointsY += Long.bitCount(box.sideY);
          pointsZ += Long.bitCount(box.sideZ);
          if ((open & (box.sideX | box.sideY | box.sideZ)) != 0) {
            see(pixel, projection, bounds, appearance, stops ? box.stopped : 0);
          }
        }
      }
    }
    return counting;
  }

  private static int floor(double value) {
    return (int) (value + (1 << 20)) - (1 << 20);
  }

  /** A box that falls between the points is seen if the nearest one is. */
  private void coverNearestPoint(
      LocalProjection projection, CentredBox bounds, Appearance appearance) {
    int x = floor(footprint.x);
    int y = floor(footprint.y);
    int pixel = buffer.pixel(x, y);
    long point = CoverageMasks.nearest(footprint.x - x, footprint.y - y);
    pointsX = 1;
    pointsY = 1;
    pointsZ = 1;
    box.sideX = point;
    box.sideY = point;
    box.sideZ = point;
    boolean layered = projection.layerAxis != CoplanarImpostors.NONE;
    if (pixel >= 0 && (layered || (buffer.open[pixel] & point) != 0)) {
      see(pixel, projection, bounds, appearance, 0);
    }
  }

  /** Notes what shows of the box in one pixel, and closes the points that it stops there. */
  private void see(
      int pixel,
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      long stopped) {
    if (shown == pixels.length) {
      pixels = Arrays.copyOf(pixels, 2 * shown);
      seen = Arrays.copyOf(seen, 2 * SIDES * shown);
      masks = Arrays.copyOf(masks, seen.length);
    }
    int at = SIDES * shown;
    pixels[shown++] = pixel;
    long open = buffer.open[pixel];
    buffer.sums[ABuffer.SUMS * pixel + ABuffer.HIDDEN] +=
        CoverageMasks.area(~open & (box.sideX | box.sideY | box.sideZ));
    long inFront = open;
    if (footprint.depth + footprint.deep < occluders.nearestDepth[pixel]
        && transmittance.isClear()) {
      seen[at + X] = Long.bitCount(open & box.sideX);
      seen[at + Y] = Long.bitCount(open & box.sideY);
      seen[at + Z] = Long.bitCount(open & box.sideZ);
    } else if (footprint.depth + footprint.deep < occluders.nearestDepth[pixel]) {
      for (int side = 0; side < SIDES; side++) {
        seen[at + side] = transmittance.count(pixel, open & box.side(side));
      }
    } else {
      inFront = seeAgainstOccluders(pixel, projection, bounds, at);
    }

    for (int side = 0; side < SIDES && buffer.deferred != null; side++) {
      masks[at + side] = box.side(side) & inFront;
    }
    open &= ~(stopped & inFront);
    if (projection.layerAxis != CoplanarImpostors.NONE) {
      open = seeInLayer(pixel, projection, bounds, appearance, open, stopped);
    }
    buffer.open[pixel] = Long.bitCount(open) > LEAK ? open : 0;
  }

  /** Adds what others in the box's own plane seemed to hide, and returns the points left open. */
  private long seeInLayer(
      int pixel,
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      long open,
      long stopped) {
    int axis = projection.layerAxis;
    long side = box.side(axis);
    double plane = CoplanarImpostors.planeOf(projection, bounds);
    long shared = side & buffer.layers.stopped(pixel, plane);
    double inPlane = appearance.inPlane[axis];
    seen[SIDES * (shown - 1) + axis] += inPlane * Long.bitCount(shared);
    buffer.sums[ABuffer.SUMS * pixel + ABuffer.HIDDEN] -= CoverageMasks.area(shared);
    // For each point that both would stop, another is stopped.
    long free = open & side;
    for (long n = Math.round(inPlane * Long.bitCount(shared & stopped)); n > 0; n--) {
      free &= free - 1;
    }
    long left = (open & ~side) | free;
    buffer.layers.add(pixel, plane, buffer.open[pixel] & ~left & side);
    return left;
  }

  /** Returns the points at which the box is mostly in front. */
  private long seeAgainstOccluders(
      int pixel, LocalProjection projection, CentredBox bounds, int at) {
    long open = buffer.open[pixel] & (box.sideX | box.sideY | box.sideZ);
    double[] shares = depthTest.shares;
    long inFront = 0;
    boolean clear = transmittance.isClear();
    seen[at + X] = 0;
    seen[at + Y] = 0;
    seen[at + Z] = 0;
    for (int patch = occluders.start[pixel]; patch < occluders.start[pixel + 1]; patch++) {
      long points = open & occluders.masks[patch];
      if (points != 0) {
        depthTest.compare(occluders.surfaces[patch], projection, bounds, footprint.depth);
        seen[at + X] +=
            (clear
                    ? Long.bitCount(points & box.sideX)
                    : transmittance.count(pixel, points & box.sideX))
                * shares[X];
        seen[at + Y] +=
            (clear
                    ? Long.bitCount(points & box.sideY)
                    : transmittance.count(pixel, points & box.sideY))
                * shares[Y];
        seen[at + Z] +=
            (clear
                    ? Long.bitCount(points & box.sideZ)
                    : transmittance.count(pixel, points & box.sideZ))
                * shares[Z];
        inFront |= shares[X] > 0.5 ? points & box.sideX : 0;
        inFront |= shares[Y] > 0.5 ? points & box.sideY : 0;
        inFront |= shares[Z] > 0.5 ? points & box.sideZ : 0;
      }
    }
    return inFront;
  }

  private void add(
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      double[] colors,
      double share,
      boolean counted) {
    double[] coverage = appearance.coverage;
    double byX = 1.0 / CoverageMasks.POINTS;
    double byY = byX;
    double byZ = byX;
    // A side that has no point of its own is taken to show as much as the whole box does.
    double anyX = 0;
    double anyY = 0;
    double anyZ = 0;
    if (counted) {
      double any = 1.0 / (pointsX + pointsY + pointsZ);
      byX = box.areaX / Math.max(1, pointsX);
      byY = box.areaY / Math.max(1, pointsY);
      byZ = box.areaZ / Math.max(1, pointsZ);
      anyX = pointsX == 0 ? box.areaX * any : 0;
      anyY = pointsY == 0 ? box.areaY * any : 0;
      anyZ = pointsZ == 0 ? box.areaZ * any : 0;
    }

    for (int i = 0; i < shown; i++) {
      double all = seen[SIDES * i + X] + seen[SIDES * i + Y] + seen[SIDES * i + Z];
      double x = (seen[SIDES * i + X] * byX + all * anyX) * coverage[X] * share;
      double y = (seen[SIDES * i + Y] * byY + all * anyY) * coverage[Y] * share;
      double z = (seen[SIDES * i + Z] * byZ + all * anyZ) * coverage[Z] * share;
      double red = mix(colors, 0, x, y, z);
      double green = mix(colors, 1, x, y, z);
      double blue = mix(colors, 2, x, y, z);
      if (buffer.deferred != null) {
        Arrays.fill(light, 0);
        defer(i, X, x, projection, bounds, appearance, colors);
        defer(i, Y, y, projection, bounds, appearance, colors);
        defer(i, Z, z, projection, bounds, appearance, colors);
        buffer.add(pixels[i], footprint, projection.instance, bounds, x + y + z, light);
      } else if (buffer.isPlain()) {
        buffer.addToSums(pixels[i], footprint.depth, x + y + z, red, green, blue);
      } else {
        light[0] = red;
        light[1] = green;
        light[2] = blue;
        buffer.add(pixels[i], footprint, projection.instance, bounds, x + y + z, light);
      }
    }
  }

  /** Adds to {@link #light} what its own shadows leave of one side in a pixel. */
  private void defer(
      int index,
      int side,
      double area,
      LocalProjection projection,
      CentredBox bounds,
      Appearance appearance,
      double[] colors) {
    if (area > 0) {
      for (int channel = 0; channel < 3; channel++) {
        sideLight[channel] = area * colors[3 * side + channel];
      }
      buffer.defer(
          pixels[index],
          footprint,
          projection.instance,
          bounds,
          appearance,
          side,
          masks[SIDES * index + side],
          area,
          sideLight);
      for (int channel = 0; channel < 3; channel++) {
        light[channel] += sideLight[channel];
      }
    }
  }

  /** One channel of the three sides' colours, each times its area. */
  private static double mix(double[] colors, int channel, double x, double y, double z) {
    return x * colors[3 * X + channel] + y * colors[3 * Y + channel] + z * colors[3 * Z + channel];
  }
}
