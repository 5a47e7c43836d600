package dev.tenfold.renderer.internal.filter;

import java.util.Locale;

/** The filters that have names. The letters are Bunker's. */
public enum NamedWeighting implements Weighting {
  /** F: the plain mean over the pixel. */
  BOX(1, 1, 1),
  /** C: the pyramid, Crow's triangular filter. */
  TENT(2, 2, 1),
  /** A: Gardner and Berlin's main lobe of the ideal filter. */
  SINC(2, 2, NamedWeighting.CURVED),
  /** E. */
  CONE(2, 2, NamedWeighting.CURVED),
  /** Sinc across, and level down two lines as interlaced fields need. */
  B(2, 2, NamedWeighting.CURVED),
  /** Tent across, and level down two lines. */
  D(2, 2, 1),
  /** Level over one pixel and two lines. */
  G(1, 2, 1),
  /** Level over two pixels and two lines. */
  H(2, 2, 1),
  GAUSSIAN(3, 3, NamedWeighting.CURVED),
  MITCHELL(4, 4, NamedWeighting.CURVED);

  /** With this many pieces a side, a curved filter's integrals are right to about 1e-4. */
  private static final int CURVED = 8;

  private final int width;
  private final int height;
  private final int pieces;

  NamedWeighting(int width, int height, int pieces) {
    this.width = width;
    this.height = height;
    this.pieces = pieces;
  }

  @Override
  public double at(double x, double y) {
    return switch (this) {
      case BOX, G, H -> 1;
      case TENT -> tent(x) * tent(y);
      case SINC -> sinc(x) * sinc(y);
      case CONE -> Math.max(0, 1 - Math.sqrt(x * x + y * y));
      case B -> sinc(x);
      case D -> tent(x);
      case GAUSSIAN -> gaussian(x) * gaussian(y);
      case MITCHELL -> mitchell(Math.abs(x)) * mitchell(Math.abs(y));
    };
  }

  private static double tent(double x) {
    return 1 - Math.abs(x);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }

  /** A deviation of half a pixel, lowered so that it ends at 0. */
  private static double gaussian(double x) {
    return StrictMath.exp(-2 * x * x) - StrictMath.exp(-4.5);
  }

  /** The cubic with B = C = 1/3, times 18. */
  private static double mitchell(double x) {
    return x < 1 ? (21 * x - 36) * x * x + 16 : ((36 - 7 * x) * x - 60) * x + 32;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int pieces() {
    return pieces;
  }

  @Override
  public String toString() {
    return name().length() == 1 ? name() : name().toLowerCase(Locale.ROOT);
  }
}
