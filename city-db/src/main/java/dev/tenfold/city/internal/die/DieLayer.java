package dev.tenfold.city.internal.die;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.Locale;
import org.joml.Vector3d;

/** The layers, from the lowest up, with their heights in µm. */
enum DieLayer {
  SUBSTRATE(0, 1.98, "#2d3446"),
  NWELL(1, 2, "#44557c"),
  DIFF(1.8, 2.02, "#2fa37c"),
  POLY(2, 2.16, "#e0483e"),
  CONTACT(2, 2.6, "#c3c8d4"),
  MET1(2.6, 2.85, "#2a93b0"),
  VIA1(2.85, 3.3, "#c3c8d4"),
  MET2(3.3, 3.65, "#3563d4"),
  VIA2(3.65, 4.1, "#c3c8d4"),
  MET3(4.1, 4.5, "#8a4fd0"),
  VIA3(4.5, 5.1, "#c3c8d4"),
  MET4(5.1, 5.9, "#ee8547"),
  VIA4(5.9, 6.8, "#c3c8d4"),
  MET5(6.8, 8.6, "#f0b840");

  final double bottom;
  final double thickness;
  private final String color;

  DieLayer(double bottom, double top, String color) {
    this.bottom = bottom;
    this.thickness = top - bottom;
    this.color = color;
  }

  /** Named as an imported layout's solids are, so that the editor and the command know a chip. */
  Volume solid(String suffix, double width, double depth) {
    String name = "layer " + name().toLowerCase(Locale.ROOT) + suffix;
    return Volume.solid(name, new Vector3d(width, thickness, depth)).withColor(Rgb.hex(color));
  }
}
