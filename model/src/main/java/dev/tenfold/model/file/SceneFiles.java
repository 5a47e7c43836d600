package dev.tenfold.model.file;

import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads and writes the native {@code .tfs} file and its lossless text twin, {@code .json}. The same
 * scene gives the same bytes. Every fault is a {@link SceneException} with the place and the cause.
 */
public final class SceneFiles {
  private SceneFiles() {}

  /** Whether a file's name ends in {@code .tfs} or {@code .json}, in either letter case. */
  public static boolean handles(Path file) {
    return endsWith(file, ".tfs") || endsWith(file, ".json");
  }

  public static Scene read(Path file) {
    boolean json = isJson(file);
    try (FileChannel channel = FileChannel.open(file)) {
      InputStream in = Channels.newInputStream(channel);
      return json ? JsonReader.read(JsonText.decode(in)) : TfsFile.read(in, channel.size());
    } catch (IOException e) {
      throw AtomicFile.fault(file, "read", e);
    } catch (SceneException e) {
      throw e.at(file.toString());
    }
  }

  /** Saves atomically: a failure or a kill leaves the old file whole. */
  public static void write(Scene scene, Path file) {
    boolean json = isJson(file);
    AtomicFile.write(
        file,
        out -> {
          if (json) {
            JsonWriter.write(scene, new OutputStreamWriter(out, StandardCharsets.UTF_8));
          } else {
            TfsFile.write(scene, out);
          }
        });
  }

  /** The bytes of a {@code .tfs} file. */
  public static byte[] toBytes(Scene scene) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      TfsFile.write(scene, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static Scene fromBytes(byte[] bytes) {
    try {
      return TfsFile.read(new ByteArrayInputStream(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a {@code .json} file. */
  public static String toJson(Scene scene) {
    StringWriter out = new StringWriter();
    try {
      JsonWriter.write(scene, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  public static Scene fromJson(String text) {
    try {
      return JsonReader.read(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isJson(Path file) {
    if (!handles(file)) {
      throw new SceneException(file + ": a scene's name must end in .tfs or .json");
    }
    return endsWith(file, ".json");
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
