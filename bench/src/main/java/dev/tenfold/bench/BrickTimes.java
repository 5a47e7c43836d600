package dev.tenfold.bench;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.file.SceneFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Datsville and Cafe Corner, against LeoCAD. The models are others', so the environment names them.
 */
final class BrickTimes {
  private static final Map<String, String> HEAP = Map.of("JAVA_OPTS", "-Xmx2g");

  /** LeoCAD is stopped after so many seconds. */
  private static final int PATIENCE = 600;

  private BrickTimes() {}

  static void print(Lab lab) throws IOException {
    String library = System.getenv("LDRAWDIR");
    String town = System.getenv("DATSVILLE");
    String cafe = System.getenv("CAFE_CORNER");
    if (library == null || town == null || cafe == null) {
      System.err.println("bench: bricks needs whole paths in LDRAWDIR, DATSVILLE and CAFE_CORNER");
      return;
    }
    Table table = new Table("1920×1080", "with shadows", "without", "LeoCAD");
    printProcess(lab, table, "Cafe Corner", Path.of(cafe), library);
    printProcess(lab, table, "Datsville", Path.of(town), library);
    Path file = lab.work().resolve("datsville.tfs");
    lab.run(HEAP, lab.launcher(), "convert", town, file);
    Scene scene = SceneFiles.read(file);
    Vector3d middle = scene.root().size().mul(0.5, 0, 0.5, new Vector3d());
    Camera air = Camera.of(new Vector3d(9000, 14_000, 17_000).add(middle), middle);
    Camera street =
        Camera.of(new Vector3d(-4000, 480, 320).add(middle), new Vector3d(0, 460, 320).add(middle));
    SceneFiles.write(scene.withCamera("air", air).withCamera("street", street), file);
    for (String camera : List.of("street", "air")) {
      Lab.Shot shot = new Lab.Shot(file, camera);
      table.row(
          "a frame of %s | %.1f s | %.1f s | ",
          shot,
          lab.tenfold(HEAP, "bench", shot).figure("renderSeconds"),
          lab.tenfold(HEAP, "bench", shot, "--shadows", "off").figure("renderSeconds"));
    }
  }

  private static void printProcess(Lab lab, Table table, String name, Path model, String library)
      throws IOException {
    Lab.Shot shot = new Lab.Shot(model, "overview");
    table.row(
        "%s, the process | %.1f s | %.1f s | %s",
        name,
        lab.tenfold(HEAP, "render", shot, "-o", "ours.png").seconds(),
        lab.tenfold(HEAP, "render", shot, "-o", "ours.png", "--shadows", "off").seconds(),
        leocad(lab, model, library));
  }

  private static String leocad(Lab lab, Path model, String library) {
    String call =
        "xvfb-run -a timeout %d leocad --aa-samples 4 --camera-angles 25 35 -w %d -h %d -i leocad.png"
            .formatted(PATIENCE, Lab.WIDTH, Lab.HEIGHT);
    Stream<Object> words =
        Stream.concat(Stream.of(call.split(" ")), Stream.of("-l", library, model));
    try {
      return String.format(Locale.ROOT, "%.1f s", lab.run(Map.of(), words.toArray()).seconds());
    } catch (IOException e) {
      System.err.println("bench: " + e.getMessage());
      return "no picture";
    }
  }
}
