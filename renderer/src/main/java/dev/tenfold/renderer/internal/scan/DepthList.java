package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.filter.Leans;
import dev.tenfold.renderer.internal.measured.Backdrop;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.function.BiConsumer;

/**
 * What shows in each pixel of one scanline. Faces may come in any order; near ones first is faster.
 */
interface DepthList {
  /** Starts scanline {@code y} with only the background in it. */
  void start(int y);

  /**
   * Lets a face that is about to be inserted take the pixels that it fills. Small faces are cheaper
   * to lay on a wall than the wall is to fit round them.
   */
  default void underlay(Face face) {}

  /** Slices a face to the scanline, and removes what it hides or what hides it. */
  void insert(Face face);

  /** Whether the faces so far hide all that a level could show in this scanline. */
  boolean hides(ClosedLevel closed);

  /** Adds each pixel's colour, three numbers a pixel from {@code at} on. */
  void addColors(double[] colors, int at);

  /** Adds how each pixel's light leans, to the cells from {@code cell} on. */
  void addLeans(Leans leans, int cell);

  /** Gives the convex parts of pixel {@code x}, each with what shows there. */
  void cells(int x, BiConsumer<Surface, double[]> visitor);

  /** Tells the measured fade what shows where in pixel {@code x}. */
  void describe(int x, Backdrop backdrop);
}
