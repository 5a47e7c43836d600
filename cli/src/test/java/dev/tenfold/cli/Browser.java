package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** What a headless Chromium makes of a page, in a window of 800 × 600 and with no network. */
record Browser(String document, BufferedImage screen) {
  /** Skips the test if there is no such browser. */
  static Browser open(String address, Path scratch) throws IOException, InterruptedException {
    Path screen = scratch.resolve("screen.png");
    Path document = scratch.resolve("document.html");
    Path log = scratch.resolve("browser.log");
    Process browser =
        new ProcessBuilder(
                program(),
                "--headless",
                // Its sandbox cannot start in a container, and the page is our own.
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--force-color-profile=srgb",
                "--window-size=800,600",
                "--virtual-time-budget=5000",
                "--screenshot=" + screen,
                "--dump-dom",
                address)
            .redirectOutput(document.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("the browser ends").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    assertThat(screen).as(Files.readString(log)).exists();
    return new Browser(Files.readString(document), ImageIO.read(screen.toFile()));
  }

  private static String program() {
    String[] folders = System.getenv("PATH").split(File.pathSeparator, -1);
    return Stream.of("google-chrome", "chromium")
        .flatMap(name -> Stream.of(folders).map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toString)
        .findFirst()
        .orElseGet(() -> abort("needs Chromium"));
  }
}
