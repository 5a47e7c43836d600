package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.Importer;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.ldraw.LDrawFormat;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

/** Reads LDraw files with the library of {@link LDrawParts}, and by default without seams. */
abstract class LDrawTestBase extends FileTestBase {
  final Map<String, String> given = new HashMap<>();

  @BeforeEach
  void writeLibrary() {
    LDrawParts.library().forEach((path, text) -> write("library/" + path, text.getBytes(UTF_8)));
    given.put("--library", folder.resolve("library").toString());
    given.put("--seams", "0");
  }

  @Override
  Scene read(String name, byte[] content) {
    OptionValues values = OptionValues.NONE;
    for (FormatOption<?> option : new LDrawFormat().options()) {
      String text = given.get(option.name());
      values = text == null ? values : values.with(option, text);
    }
    return new Importer(FormatRegistry.READERS, values, warnings::add)
        .scene(write("models/" + name, content));
  }

  void beside(String name, String content) {
    write("models/" + name, content.getBytes(UTF_8));
  }

  static List<String> placed(Volume group) {
    return group.children().stream().map(child -> child.volume().name()).toList();
  }
}
