package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Haze;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Sky;
import org.jspecify.annotations.Nullable;

/** The background or sky behind the volumes, and the haze in front of them. */
public final class Atmosphere {
  private final View view;
  private final Rgb background;
  private final @Nullable Sky sky;
  private final @Nullable Haze haze;
  private final double density;
  private final double slopeByPixel;

  public Atmosphere(Lighting lighting, View view) {
    this.view = view;
    background = lighting.background();
    sky = lighting.sky();
    haze = lighting.haze();
    density = haze == null ? 0 : view.depthUnit / haze.distance();
    slopeByPixel = view.orthographic ? 0 : 1 / view.focal;
  }

  /** Adds {@code weight} times what lies behind everything at a point of the screen. */
  public void addBackground(double x, double y, double weight, double[] sum, int at) {
    if (sky == null) {
      add(background, weight, sum, at);
      return;
    }
    double across = slope(x - view.centreX());
    double upward = slope(view.centreY() - y);
    double rise = view.forward.y() + across * view.right.y() + upward * view.up.y();
    double low = 1 - Math.max(0, rise / rayLength(x, y));
    // The fourth power keeps the pale band near the horizon, as in a real sky.
    double pale = (low * low) * (low * low);
    add(sky.horizon(), weight * pale, sum, at);
    add(sky.zenith(), weight * (1 - pale), sum, at);
  }

  boolean hasSky() {
    return sky != null;
  }

  public boolean isHazy() {
    return haze != null;
  }

  /**
   * Adds {@code weight} times the haze in front of a surface at this depth, and returns the weight
   * that is left for the surface.
   */
  public double addHaze(double x, double y, double depth, double weight, double[] sum, int at) {
    if (haze == null) {
      return weight;
    }
    double clear = weight * Exponential.decay(Math.max(0, depth) * extinction(x, y));
    addHaze(weight - clear, sum, at);
    return clear;
  }

  /**
   * The share of the light from a depth, behind a point of the screen, that gets through the haze.
   */
  public double clearness(double depth, double x, double y) {
    return Exponential.decay(Math.max(0, depth) * extinction(x, y));
  }

  /** The haze's optical depth to one unit of depth, along the ray through a point. */
  double extinction(double x, double y) {
    return density * rayLength(x, y);
  }

  void addHaze(double weight, double[] sum, int at) {
    if (haze != null) {
      add(haze.color(), weight, sum, at);
    }
  }

  private double slope(double pixels) {
    return pixels * slopeByPixel;
  }

  private double rayLength(double x, double y) {
    double across = slope(x - view.centreX());
    double upward = slope(y - view.centreY());
    return Math.sqrt(1 + across * across + upward * upward);
  }

  private static void add(Rgb color, double weight, double[] sum, int at) {
    sum[at] += weight * color.r();
    sum[at + 1] += weight * color.g();
    sum[at + 2] += weight * color.b();
  }
}
