package dev.tenfold.city;

import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** The light of the small scenes: a warm key and a cool fill, so that no two sides match. */
final class Studio {
  private Studio() {}

  static Lighting before(String background) {
    List<Light> lights =
        List.of(
            new Light(new Vector3d(-1.2, 4, 1.7), 0.85, Rgb.hex("#fff3e0")),
            new Light(new Vector3d(3, 0.5, 0.3), 0.16, Rgb.hex("#c4d8ff")));
    return new Lighting(Rgb.hex(background), 0.22, lights, null, null);
  }
}
