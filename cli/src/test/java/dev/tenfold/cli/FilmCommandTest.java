package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilmCommandTest {
  private static final String SCENE =
      """
      {"format": "tenfold-scene", "version": 1, "root": "room",
       "cameras": {"door": {"eye": [6, 3, 7], "target": [2, 0.5, 2]},
                   "near": {"in": "desk", "eye": [2, 2, 3], "target": [0.5, 0.5, 0.5]}},
       "films": {"tour": {"keys": [{"time": 1, "camera": "door"}, {"time": 3, "camera": "near"}]}},
       "volumes": {"box": {"color": "#8a5a30"},
         "room": {"size": [5, 3, 4], "children": [
           {"volume": "box", "scale": [5, 0.1, 4]},
           {"name": "desk", "volume": "box", "at": [1, 0.1, 2], "scale": 0.3}]}}}
      """;

  @TempDir Path folder;
  private Path scene;

  @BeforeEach
  void writeScene() throws IOException {
    scene = Files.writeString(folder.resolve("room.json"), SCENE);
  }

  private List<String> words(String output, String options) {
    List<String> words =
        new ArrayList<>(List.of("film", scene.toString(), "-o", folder + "/" + output));
    words.addAll(
        List.of(
            (options.contains("--size") ? options : options + " --size 32x18")
                .strip()
                .split(" ", -1)));
    return words;
  }

  private Call film(String output, String options) {
    return Call.of(words(output, options).toArray());
  }

  @Test
  void theScenesFilmEndsOnItsLastCamera() {
    assertThat(film("a/", "--fps 3 --format pfm").out()).contains(": 6 frames");
    Path still = folder.resolve("near.pfm");
    Call.ok("render", scene, "--camera", "near", "--size", "32x18", "-o", still);
    assertThat(folder.resolve("a/frame-00005.pfm")).hasSameBinaryContentAs(still);
  }

  @Test
  void aPathNeedsNoSetUpAndRangesAddUp() {
    String zoom = "--to desk --seconds 1 --fps 5 --caption";
    assertThat(film("a", zoom + " --frames 1:2").out()).contains(": 2 of 5 frames");
    assertThat(film("a.mp4", zoom + " --frame-folder " + folder.resolve("a")).out())
        .contains(": 5 frames, 2 from an earlier run");
    assertThat(film("a", "--fps 2").err()).contains("--overwrite");
    assertThat(film("a", "--fps 2 --overwrite").code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.avi | --fps 1                | 1 | must end in .mp4, .gif, or / for a folder
          a.mp4 | --size 33x19           | 1 | use 34x20
          a/    | --to desk/pen          | 1 | has no child "pen"; the cameras are door, near
          a/    | --to no/box            | 1 | has no child "no"; did you mean 0?
          a/    | --film zoom            | 1 | no film "zoom"; the scene has tour
          a/    | --frames 0:60          | 1 | the film has 0 to 59
          a/    | --seconds 1e9          | 1 | over the limit
          room.json/ | --fps 1           | 1 | a file is in the way
          a/    | --frames 3             | 2 | --frames takes FIRST:LAST
          a/    | --frames 3:2           | 2 | first <= last
          a/    | --fps NaN              | 2 | fps must be from
          a/    | --seconds 0            | 2 | --seconds must be above 0
          a/    | --unit -1              | 2 | more than 0 metres
          a/    | --film tour --to desk  | 2 | not both
          a.gif | --format pfm           | 2 | --format is for a folder
          a.mp4 | --bits 16              | 2 | for PNG alone
          """)
  void aFaultIsOneLineAndLeavesNothing(String output, String options, int code, String message) {
    Call call = film(output, options);
    assertThat(call.code()).isEqualTo(code);
    assertThat(call.err()).contains(message).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("room.json");
  }

  /** The command in a process of its own, after some words for the shell. */
  private Process start(String shell, String output, String options) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", shell + " exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx64m", "-XX:-UsePerfData", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(output, options));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKilledFilmGoesOnAndComesOutTheSame() throws Exception {
    Process process = start("", "killed/", "--fps 150");
    while (process.isAlive() && !Files.exists(folder.resolve("killed/frame-00005.png"))) {
      Thread.sleep(2);
    }
    assertThat(process.destroyForcibly().waitFor()).isNotZero();
    assertThat(film("killed/", "--fps 150").out()).contains("from an earlier run");
    film("whole/", "--fps 150");
    String[] names = folder.resolve("whole").toFile().list();
    assertThat(folder.resolve("killed").toFile().list()).hasSize(301).containsOnly(names);
    for (String name : names) {
      assertThat(folder.resolve("killed/" + name))
          .hasSameBinaryContentAs(folder.resolve("whole/" + name));
    }
  }

  /** A limit on the size of files stands in for a full disk. An empty PATH hides ffmpeg. */
  @ParameterizedTest
  @CsvSource({"a.gif,", "a.mp4,", "a.mp4, PATH=;"})
  @DisabledOnOs(OS.WINDOWS)
  void withoutRoomTheOldFileAndTheFramesAreKept(String name, String path) throws Exception {
    Path output = Files.writeString(folder.resolve(name), "old");
    String options = "--size 96x54 --fps 25";
    Process process =
        start("ulimit -f 8; export LC_ALL=C; " + (path == null ? "" : path), name, options);
    assertThat(process.inputReader().lines().filter(line -> !line.startsWith("filming")))
        .singleElement()
        .asString()
        .contains(name + ": cannot write", "too large");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(output).hasContent("old");
    assertThat(film(name, options).out()).contains("50 frames, 50 from an earlier run");
  }
}
