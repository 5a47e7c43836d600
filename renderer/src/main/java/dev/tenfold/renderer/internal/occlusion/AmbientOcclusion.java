package dev.tenfold.renderer.internal.occlusion;

import dev.tenfold.renderer.internal.deferred.AmbientPass;
import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.deferred.Receivers;
import dev.tenfold.renderer.internal.view.FrameWindow;
import dev.tenfold.renderer.internal.view.View;
import java.util.stream.Stream;

/**
 * Dims each fragment's ambient light by how steeply the surfels round it rise over its plane. All
 * of them count, under a smooth kernel, and those further off from coarser levels; so nothing is
 * left to chance.
 */
public final class AmbientOcclusion implements AmbientPass {
  /** So that a right-angled corner, which hides half the sky, loses about half its light. */
  private static final double GAIN = 2.5;

  /** A surfel is only a mean, so within this share of its cell its direction counts for little. */
  private static final double BLUR = 0.5;

  /** What rises by less than this share of the reach lies in the plane. */
  private static final double FLAT = 1e-6;

  private final SurfelMap map;
  private final SurfelGrid[] grids;

  /** From a map that has been rendered. */
  public AmbientOcclusion(SurfelMap map) {
    this.map = map;
    grids =
        Stream.iterate(map.finest, SurfelGrid::halved).limit(map.levels).toArray(SurfelGrid[]::new);
  }

  @Override
  public void apply(View strip, int top, Receivers ambient, double[] colors) {
    double[] place = new double[3];
    double[] normal = new double[3];
    for (int cell = 0; cell < ambient.cells(); cell++) {
      int x = cell % strip.width;
      int y = top + cell / strip.width;
      for (Receiver at = ambient.peek(cell); at != null; at = at.next) {
        SurfelMap.place(strip, at, x, y, place, 0);
        normal[0] = strip.right.dot(at.normalX, at.normalY, at.normalZ);
        normal[1] = -strip.up.dot(at.normalX, at.normalY, at.normalZ);
        normal[2] = strip.forward.dot(at.normalX, at.normalY, at.normalZ);
        double clear = at.isBlock() ? ambient.clearness(at, x + 0.5, y + 0.5) : 1;
        at.takeFrom(colors, cell, clear * enclosure(strip, place, normal));
      }
    }
  }

  private double enclosure(View view, double[] place, double[] normal) {
    FrameWindow window = map.spec.window();
    double perPixel = view.focal / (view.orthographic ? 1 : place[2]);
    double perCell = perPixel * window.frameHeight() / map.frameHeight;
    double x = place[0] * perCell + window.frameWidth() / 2.0 - window.left();
    double y = place[1] * perCell + window.frameHeight() / 2.0 - window.top();
    double sum = 0;
    for (int level = 0; level < grids.length; level++) {
      double blur = BLUR * (1 << level) * perPixel / (perCell * map.reach);
      sum +=
          (1 << level)
              * meanRise(
                  grids[level],
                  x / (1 << level),
                  y / (1 << level),
                  place,
                  normal,
                  perPixel / map.reach,
                  blur * blur);
    }
    return Math.min(1, GAIN * sum / ((1 << grids.length) - 1));
  }

  /** The mean, over a disc of one level, of the sine of what rises within the reach. */
  private static double meanRise(
      SurfelGrid grid,
      double x,
      double y,
      double[] place,
      double[] normal,
      double perReach,
      double blur) {
    double radius = SurfelMap.RADIUS;
    int left = Math.max(0, (int) (x - radius + 0.5));
    int right = Math.min(grid.width - 1, (int) (x + radius - 0.5));
    int bottom = Math.min(grid.height - 1, (int) (y + radius - 0.5));
    double[] v = grid.values;
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (int row = Math.max(0, (int) (y - radius + 0.5)); row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        double across = column + 0.5 - x;
        double down = row + 0.5 - y;
        double weight = positive(radius * radius - across * across - down * down);
        int cell = SurfelGrid.CELL * (row * grid.width + column);
        double rise = 0;
        for (int at = cell; at < cell + SurfelGrid.CELL; at += SurfelGrid.SURFEL) {
          double dx = (v[at + SurfelGrid.PLACE] - place[0]) * perReach;
          double dy = (v[at + SurfelGrid.PLACE + 1] - place[1]) * perReach;
          double dz = (v[at + SurfelGrid.PLACE + 2] - place[2]) * perReach;
          double height = dx * normal[0] + dy * normal[1] + dz * normal[2];
          double square = dx * dx + dy * dy + dz * dz;
          if (square < 1 && height > FLAT) {
            rise += v[at + SurfelGrid.AREA] * height * (1 - square) / Math.sqrt(square + blur);
          }
        }
        sum += weight * rise;
        total += weight;
      }
    }
    return sum / total;
  }

  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
