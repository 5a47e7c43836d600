package dev.tenfold.exchange.internal.format;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SidecarFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A file being imported.
 *
 * @param name the file's, without its ending; it becomes the root's
 * @param bytes none for a reader that {@link FormatReader#streams}
 * @param omissions takes what is left out
 * @param facts takes, by their names, values, lists and tables that describe the file
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ImportSource(
    Path file,
    String name,
    byte[] bytes,
    OptionValues options,
    Omissions omissions,
    Map<String, Supplier<Object>> facts) {
  public ImportSource(
      Path file, String name, byte[] bytes, OptionValues options, Omissions omissions) {
    this(file, name, bytes, options, omissions, new LinkedHashMap<>());
  }

  public InputStream open() throws IOException {
    return bytes.length > 0 ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
  }

  public SidecarFiles sidecars() {
    return new SidecarFiles(file);
  }
}
