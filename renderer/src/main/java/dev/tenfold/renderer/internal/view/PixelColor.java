package dev.tenfold.renderer.internal.view;

import dev.tenfold.renderer.internal.shade.Shader;

/** Adds up a pixel's fragments. What the air needs of the pixel is worked out once for them all. */
public final class PixelColor {
  private final View view;
  private final Atmosphere air;
  private final boolean hazy;
  private final FragmentShader shader;
  private final double[] shade = new double[Shader.SHADE];
  private double x;
  private double y;
  private double extinction;
  private double red;
  private double green;
  private double blue;

  /** The areas that show the background, and the haze. */
  private double behind;

  private double hazed;

  public PixelColor(View view, Atmosphere air) {
    this.view = view;
    this.air = air;
    hazy = air.isHazy();
    shader = new FragmentShader(view, air);
  }

  /** Starts on the pixel with this centre. */
  public void start(double x, double y) {
    this.x = x;
    this.y = y;
    extinction = hazy ? air.extinction(x, y) : 0;
    red = 0;
    green = 0;
    blue = 0;
    behind = 0;
    hazed = 0;
  }

  /** Adds an opaque fragment. One that is not even is shaded as all of the pixel would be. */
  public void add(Surface surface, double area) {
    if (surface.shading != null) {
      addUneven(surface, area);
      return;
    }
    double clear = throughAir(surface, area);
    red += clear * surface.red;
    green += clear * surface.green;
    blue += clear * surface.blue;
  }

  private void addUneven(Surface surface, double area) {
    shader.shadePixel(surface, (int) x, (int) y, shade);
    add(surface, shade, area);
  }

  /** Adds one whose shade is known. */
  public void add(Surface surface, double[] known, double area) {
    addLight(known, throughAir(surface, area));
  }

  /** Notes what the air takes of a fragment's area, and returns the rest. */
  private double throughAir(Surface surface, double area) {
    double clear = area;
    if (surface.isBackground()) {
      behind += area;
    } else if (hazy) {
      clear *= Exponential.decay(extinction * surface.depthAt(view, x, y));
      hazed += area - clear;
    }
    return clear;
  }

  private void addLight(double[] known, double area) {
    red += area * known[0];
    green += area * known[1];
    blue += area * known[2];
  }

  /** Writes the colours of a run of pixels, from (x, y) rightward, that one surface fills. */
  public void writeRun(Surface surface, int x, int y, double[] colors, int from, int to) {
    boolean even = surface.isBackground() ? !air.hasSky() : !hazy && surface.shading == null;
    int at = from;
    do {
      start(x++ + 0.5, y + 0.5);
      add(surface, 1);
      write(colors, at);
      at += 3;
    } while (!even && at < to);
    double r = colors[from];
    double g = colors[from + 1];
    double b = colors[from + 2];
    for (; at < to; at += 3) {
      colors[at] = r;
      colors[at + 1] = g;
      colors[at + 2] = b;
    }
  }

  /** Writes the three channels. */
  public void write(double[] colors, int at) {
    colors[at] = red;
    colors[at + 1] = green;
    colors[at + 2] = blue;
    if (hazed != 0) {
      air.addHaze(hazed, colors, at);
    }
    if (behind != 0) {
      air.addBackground(x, y, behind, colors, at);
    }
  }
}
