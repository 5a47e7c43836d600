package dev.tenfold.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What shadows and occlusion add to a frame, and what shadows add to the city's zoom. */
final class ShadowTimes {
  private ShadowTimes() {}

  static void print(Lab lab) throws IOException {
    Table table = new Table("view", "frame", "with shadows", "with occlusion instead");
    Path city = Path.of("city");
    for (Lab.Shot shot :
        List.of(
            lab.shot("town", "aerial"),
            lab.shot("town", "street"),
            lab.shot("country", "orbit"),
            new Lab.Shot(city, "skyline"),
            new Lab.Shot(city, "desk"))) {
      double plain = lab.frame(shot, "--shadows", "off");
      table.row(
          "%s | %.2f s | %.1f× | %.1f×",
          shot,
          plain,
          lab.frame(shot, "--shadows", "on") / plain,
          lab.frame(shot, "--shadows", "off", "--occlusion", "32") / plain);
    }
    double plain = zoom(lab, "off");
    table.row(
        "the city's zoom, a frame a second, as a process | %.0f s | %.1f× | ",
        plain, zoom(lab, "on") / plain);
  }

  private static double zoom(Lab lab, String shadows) throws IOException {
    String size = Lab.WIDTH + "x" + Lab.HEIGHT;
    return lab.run(
            Map.of(),
            lab.launcher(),
            "film",
            "city",
            "--size",
            size,
            "--fps",
            1,
            "--shadows",
            shadows,
            "-o",
            "shadows-" + shadows + ".mp4")
        .seconds();
  }
}
