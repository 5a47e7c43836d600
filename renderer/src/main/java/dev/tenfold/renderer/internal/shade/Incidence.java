package dev.tenfold.renderer.internal.shade;

/** How the light that may not arrive falls on one normal. */
public final class Incidence {
  /** The unit normal, in root coordinates. */
  public final double[] normal = new double[3];

  /** As {@link Shader#shares} writes them. */
  public final double[] shares;

  public Incidence(int lights) {
    shares = new double[3 * lights];
  }
}
