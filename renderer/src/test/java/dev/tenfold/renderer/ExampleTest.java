package dev.tenfold.renderer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Counts;
import dev.tenfold.model.file.SceneFiles;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's program, compiled and run against the model and the renderer alone. */
class ExampleTest {
  @Test
  void itBuildsSavesAndRendersAScene(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("../docs/library.md"));
    int start = page.indexOf("```java") + "```java".length();
    Files.writeString(
        folder.resolve("Tetrix.java"), page.substring(start, page.indexOf("```", start)));
    String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    assertThat(classes).doesNotContain("javafx");

    Process process =
        new ProcessBuilder(launcher, "-cp", classes, "Tetrix.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    assertThat(Counts.of(SceneFiles.read(folder.resolve("tetrix.tfs"))).boxes())
        .isEqualTo(1L << 40);
    BufferedImage picture = ImageIO.read(folder.resolve("tetrix.png").toFile());
    int[] pixels = picture.getRGB(0, 0, 640, 480, null, 0, 640);
    long orange =
        Arrays.stream(pixels)
            .mapToObj(Color::new)
            .filter(c -> c.getRed() > c.getBlue() + 20)
            .count();
    assertThat(orange).isBetween(pixels.length / 20L, pixels.length / 2L);
  }
}
