package dev.tenfold.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times whole chips, and arrays of 10×10 of them, beside KLayout's flat picture. */
final class ChipTimes {
  private static final Map<String, String> HEAP = Map.of("JAVA_OPTS", "-Xmx1g");
  private static final List<String> CAMERAS = List.of("oblique", "top", "section", "transistor");
  private static final int RUNS = 3;

  private final Lab lab;
  private final Path script;

  private ChipTimes(Lab lab) {
    this.lab = lab;
    script = lab.checkout().resolve("bench/src/main/python/chips.py");
  }

  /** The files are parted as in a PATH. */
  static void print(Lab lab, String files) throws IOException {
    if (files.isEmpty()) {
      System.err.println(
          "bench: chips is passed over; name its files in LAYOUTS, parted as in a PATH");
      return;
    }
    ChipTimes times = new ChipTimes(lab);
    Table table =
        new Table("layout", "process", "frames: " + String.join(", ", CAMERAS), "KLayout, process");
    for (String name : files.split(File.pathSeparator, -1)) {
      Path file = Path.of(name).toAbsolutePath();
      Path array = lab.work().resolve("array.oas");
      times.row(table, String.valueOf(file.getFileName()), file);
      times.klayout(file, "array=" + array);
      times.row(table, "10×10 of it", array);
    }
  }

  private void row(Table table, String name, Path file) throws IOException {
    double ours = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      ours =
          Math.min(
              ours,
              lab.tenfold(HEAP, "render", new Lab.Shot(file, CAMERAS.get(0)), "-o", "ours.png")
                  .seconds());
      theirs = Math.min(theirs, klayout(file, "picture=theirs.png"));
    }
    List<String> frames = new ArrayList<>();
    for (String camera : CAMERAS) {
      double seconds =
          lab.tenfold(HEAP, "bench", new Lab.Shot(file, camera)).figure("renderSeconds");
      frames.add(String.format(Locale.ROOT, "%.2f", seconds));
    }
    table.row("%s | %.1f s | %s s | %.1f s", name, ours, String.join(", ", frames), theirs);
  }

  private double klayout(Path file, String job) throws IOException {
    return lab.run(
            Map.of("QT_QPA_PLATFORM", "offscreen"),
            "klayout",
            "-z",
            "-nc",
            "-rx",
            "-r",
            script,
            "-rd",
            "layout=" + file,
            "-rd",
            job)
        .seconds();
  }
}
