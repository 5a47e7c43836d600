package dev.tenfold.renderer.internal.inspect;

import dev.tenfold.renderer.internal.scan.Loupe;
import java.util.List;

/** One pixel's depth list, front to back, as the scanline renderer has it. */
public record Pixel(int x, int y, List<Loupe.Fragment> fragments) {
  public static Pixel of(Shot shot, int x, int y) {
    return new Pixel(x, y, Loupe.depthList(shot.scene(), shot.camera(), shot.settings(), x, y));
  }

  public String summary() {
    long standIns = fragments.stream().filter(Loupe.Fragment::standIn).count();
    return ("Pixel " + x + "," + y + " has " + fragments.size())
        + (fragments.size() == 1 ? " fragment" : " fragments")
        + (standIns == 0 ? "" : ", " + standIns + " standing in");
  }

  /** A fragment's area, size, t and colour. */
  public static String figures(Loupe.Fragment fragment) {
    String area =
        (fragment.standIn() ? "stand-in, area " : "area ") + Words.number(fragment.area());
    String fade = ", " + Words.number(fragment.size()) + " px, t " + Words.number(fragment.t());
    return area + (fragment.path() == null ? "" : fade) + ", " + fragment.color().toHex();
  }

  /** The share of its polygons that a fragment fills: under 1 for a sparse stand-in. */
  public static double opacity(Loupe.Fragment fragment) {
    double outline = 0;
    for (double[] p : fragment.polygons()) {
      double twice = 0;
      for (int i = 0; i < p.length; i += 2) {
        twice += p[i] * p[(i + 3) % p.length] - p[(i + 2) % p.length] * p[i + 1];
      }
      outline += Math.abs(twice) / 2;
    }
    return fragment.standIn() && fragment.area() < outline
        ? Math.max(0, fragment.area()) / outline
        : 1;
  }
}
