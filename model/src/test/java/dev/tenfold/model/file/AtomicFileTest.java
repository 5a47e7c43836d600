package dev.tenfold.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theOldFileIsWholeDuringAndAfterAFailedSave() throws IOException {
    Path file = Files.writeString(folder.resolve("a.tfs"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          assertThat(file).hasContent("old");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessage(file + ": cannot write: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.tfs");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
    AtomicFile.write(link, out -> out.write('n'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void namesABadPlace() {
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder))
        .hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("no/a.png")))
        .hasMessageEndingWith("there is no folder " + folder.resolve("no"));
    assertThatThrownBy(() -> AtomicFile.read(folder.resolve("a")))
        .hasMessageEndingWith("no such file");
  }
}
