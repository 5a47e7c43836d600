package dev.tenfold.model.file;

import dev.tenfold.model.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** One scene with every feature, as each released format saved it. These files never change. */
final class Fixtures {
  private Fixtures() {}

  static byte[] bytes(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String json() {
    return new String(bytes("version-1.json"), StandardCharsets.UTF_8);
  }

  static Scene scene() {
    return SceneFiles.fromJson(json());
  }
}
