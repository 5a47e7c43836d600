package dev.tenfold.bench;

import java.io.IOException;
import java.util.Map;

/** What pixels, threads, filters, quality and memory cost, on the town from the air. */
final class Scaling {
  private Scaling() {}

  static void print(Lab lab) throws IOException {
    Table table = new Table("town, aerial", "time", "against 1920×1080 with the defaults");
    Lab.Shot town = lab.shot("town", "aerial");
    double plain = lab.frame(town);
    table.row("the defaults | %.3f s | 1", plain);
    for (String options :
        new String[] {
          "--size 6072x3415",
          "--threads 1",
          "--filter tent",
          "--filter gaussian",
          "--fade paper",
          "--size 960x540 --coverage point --fade-range 2:6"
        }) {
      double seconds = lab.frame(town, options.split(" ", -1));
      table.row("`%s` | %.3f s | %.2f", options, seconds, seconds / plain);
    }
    double small =
        lab.tenfold(Map.of("JAVA_OPTS", "-Xmx256m"), "bench", town).figure("renderSeconds");
    table.row("a heap of 256 MB | %.3f s | %.2f", small, small / plain);
    double cold = lab.tenfold(Map.of(), "render", town, "-o", "cold.png").seconds();
    table.row("the whole process, cold, to PNG | %.2f s | %.2f", cold, cold / plain);
  }
}
