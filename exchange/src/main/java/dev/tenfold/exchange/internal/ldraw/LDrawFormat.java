package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.model.Scene;
import java.util.List;
import java.util.stream.Stream;

/** LDraw's models and parts, also in a zip. */
public final class LDrawFormat implements FormatReader {
  @Override
  public List<String> endings() {
    return Stream.concat(FileNames.ENDINGS.stream(), Stream.of(LDrawReader.ZIP)).toList();
  }

  @Override
  public List<FormatOption<?>> options() {
    return LDrawOptions.ALL;
  }

  @Override
  public Scene scene(ImportSource source) {
    return LDrawReader.read(source);
  }
}
