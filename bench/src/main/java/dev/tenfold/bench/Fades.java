package dev.tenfold.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How far each fade lies from the unfaded picture, at a size where most detail is under a pixel.
 */
final class Fades {
  private Fades() {}

  static void print(Lab lab) throws IOException {
    Table table = new Table("view", "`clip`", "`paper`", "`measured`", "its brightness");
    for (Lab.Shot shot :
        List.of(
            lab.shot("town", "aerial"),
            lab.shot("town", "street"),
            lab.shot("country", "orbit"),
            lab.shot("sponge8", "corner"),
            new Lab.Shot(Path.of("city"), "coast"),
            new Lab.Shot(Path.of("city"), "skyline"),
            new Lab.Shot(Path.of("city"), "chip"))) {
      Lab.Run measured = report(lab, shot, "measured");
      table.row(
          "%s | %.1f dB | %.1f dB | %.1f dB | %.3f",
          shot,
          report(lab, shot, "clip").figure("psnr"),
          report(lab, shot, "paper").figure("psnr"),
          measured.figure("psnr"),
          measured.figure("brightness"));
    }
  }

  private static Lab.Run report(Lab lab, Lab.Shot shot, String fade) throws IOException {
    String options =
        "--size 160x120 --shadows off --truth rays --rays 256 -o report.json --fade " + fade;
    Lab.Run run = lab.tenfold(Map.of(), "inspect", shot, options.split(" ", -1));
    return new Lab.Run(Files.readString(lab.work().resolve("report.json")), run.seconds());
  }
}
