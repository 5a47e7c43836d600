package dev.tenfold.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.tenfold.model.Counts;
import dev.tenfold.model.Scene;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description = "Counts what a scene holds.",
    footer = {"  tenfold info city", "  tenfold info room.tfs --json"})
final class InfoCommand extends Subcommand {
  private static final int LONGEST_PLAIN_NUMBER = 15;

  @Mixin SceneArgument source = new SceneArgument();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Scene scene = source.load();
    Counts counts = Counts.of(scene);
    BigDecimal ratio = counts.sizeRatio();
    boolean plain = Math.abs(ratio.precision() - ratio.scale()) <= LONGEST_PLAIN_NUMBER;
    Map<String, Object> numbers = new LinkedHashMap<>();
    numbers.put("volumes", counts.volumes());
    numbers.put("placements", counts.placements());
    numbers.put("boxes", counts.boxes());
    numbers.put("depth", counts.depth());
    numbers.put("sizeRatio", plain ? ratio.toPlainString() : ratio);
    Map<String, Set<String>> names = new LinkedHashMap<>();
    names.put("cameras", scene.cameras().keySet());
    names.put("films", scene.films().keySet());
    if (json) {
      out().println(json(numbers, names));
    } else {
      numbers.forEach(this::row);
      names.forEach((key, all) -> row(key, all.isEmpty() ? "none" : String.join(", ", all)));
    }
  }

  private void row(String key, Object value) {
    out().printf(Locale.ROOT, "%-11s %s%n", key, value.toString().replaceAll("\\p{Cc}", "?"));
  }

  private static String json(Map<String, Object> numbers, Map<String, Set<String>> names) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator out = factory.createGenerator(text)) {
      out.writeStartObject();
      for (Map.Entry<String, Object> number : numbers.entrySet()) {
        out.writeFieldName(number.getKey());
        out.writeNumber(number.getValue().toString());
      }
      for (Map.Entry<String, Set<String>> list : names.entrySet()) {
        out.writeFieldName(list.getKey());
        out.writeArray(list.getValue().toArray(String[]::new), 0, list.getValue().size());
      }
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
