package dev.tenfold.cli;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Counts;
import dev.tenfold.model.Scene;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description = "Counts what a scene holds, and lists a chip's layers and cells.",
    footer = {"  tenfold info city", "  tenfold info room.tfs --json"})
final class InfoCommand extends Subcommand {
  private static final int LONGEST_PLAIN_NUMBER = 15;

  @Mixin SceneArgument source = new SceneArgument();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Map<String, Object> ofFile = new LinkedHashMap<>();
    Scene scene = source.load(ofFile::put);
    Counts counts = Counts.of(scene);
    BigDecimal ratio = counts.sizeRatio();
    boolean plain = Math.abs(ratio.precision() - ratio.scale()) <= LONGEST_PLAIN_NUMBER;
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("volumes", counts.volumes());
    facts.put("placements", counts.placements());
    facts.put("boxes", counts.boxes());
    facts.put("depth", counts.depth());
    facts.put("sizeRatio", plain ? ratio.setScale(Math.max(0, ratio.scale())) : ratio);
    facts.put("cameras", List.copyOf(scene.cameras().keySet()));
    facts.put("films", List.copyOf(scene.films().keySet()));
    facts.put("shapes", counts.shapes());
    facts.put("triangles", counts.triangles());
    facts.put("patches", counts.patches());
    facts.put("images", scene.textures().size());
    facts.put(
        "texels",
        scene.textures().values().stream().mapToLong(t -> (long) t.width() * t.height()).sum());
    facts.putAll(ofFile);
    ChipScene.of(scene)
        .ifPresent(
            chip ->
                facts.putIfAbsent(
                    "layers", chip.layers().stream().map(InfoCommand::describe).toList()));
    if (json) {
      out().println(JsonPrinter.oneLine(facts));
    } else {
      facts.forEach(this::print);
    }
  }

  private static Map<String, Object> describe(ChipScene.ChipLayer layer) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", layer.label());
    row.put("color", layer.color().toHex());
    return row;
  }

  /** A list of maps is a table. */
  private void print(String key, Object value) {
    if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
      row(key, Integer.toString(items.size()));
      List<Map<?, ?>> rows = items.stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
      TextTable.lines(rows, cell -> plain(text(cell))).forEach(out()::println);
    } else {
      row(key, text(value));
    }
  }

  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String text(Object value) {
    if (value instanceof Map<?, ?> counts) {
      return text(counts.entrySet().stream().map(e -> e.getKey() + " " + e.getValue()).toList());
    }
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? "none"
          : items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
    return value.toString();
  }

  private void row(String key, String value) {
    out().printf(Locale.ROOT, "%-11s %s%n", key, plain(value));
  }
}
