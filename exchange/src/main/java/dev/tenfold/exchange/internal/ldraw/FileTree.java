package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.io.InputStream;

/** A folder or a zip, whose files are known by {@link FileNames#confined confined} paths. */
interface FileTree {
  int MOST_BYTES = 256 << 20;

  boolean has(String path);

  /** Of a file that it {@link #has}. The message of a fault is the bare reason. */
  byte[] read(String path);

  /** {@code size} is what the file claims, which in a zip need not be true. */
  static byte[] readAll(InputStream in, long size) throws IOException {
    if (size > MOST_BYTES) {
      throw new SceneException("it is over the limit of " + (MOST_BYTES >> 20) + " MB for a file");
    }
    return in.readNBytes((int) Math.max(0, size));
  }
}
