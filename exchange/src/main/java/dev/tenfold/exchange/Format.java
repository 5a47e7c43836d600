package dev.tenfold.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats of other programs, each known by the ending of a file's name. */
enum Format {
  OBJ,
  STL,
  GLTF,
  GLB,
  VOX;

  static Optional<Format> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.ending())).findFirst();
  }

  String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  boolean isWritten() {
    return this == OBJ || this == GLB;
  }
}
