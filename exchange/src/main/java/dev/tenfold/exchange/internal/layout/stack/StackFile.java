package dev.tenfold.exchange.internal.layout.stack;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a user's stack: JSON with a list of {@code layers}. */
final class StackFile {
  private static final List<String> FIELDS =
      List.of("name", "layer", "datatype", "bottom", "thickness", "color");
  private static final double MOST_MICRONS = 1e9;

  private StackFile() {}

  static LayerStack read(Path file) {
    String text = LineScanner.decode(AtomicFile.read(file));
    try {
      JsonNode list =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(text)
              .path("layers");
      if (!list.isArray() || list.isEmpty()) {
        throw new SceneException("a stack needs \"layers\", a list of at least one layer");
      }
      List<StackLayer> layers = new ArrayList<>();
      for (JsonNode entry : list) {
        try {
          layers.add(layer(entry, layers.size()));
        } catch (SceneException e) {
          throw e.at("layers[" + layers.size() + "]");
        }
      }
      return new LayerStack(SafeNames.plain(String.valueOf(file.getFileName())), layers);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          SafeNames.plain(e.getOriginalMessage()).replaceAll(" \\((for|start marker).*", "");
      throw new SceneException(
          file + (at == null ? "" : ": line " + at.getLineNr()) + ": " + cause, e);
    } catch (SceneException e) {
      throw e.at(file.toString());
    }
  }

  private static StackLayer layer(JsonNode entry, int index) {
    entry
        .fieldNames()
        .forEachRemaining(
            field -> {
              if (!FIELDS.contains(field)) {
                throw new SceneException(
                    "there is no field "
                        + SafeNames.quoted(field)
                        + "; a layer has "
                        + String.join(", ", FIELDS));
              }
            });
    LayerKey key =
        new LayerKey(
            whole(entry, "layer"), entry.hasNonNull("datatype") ? whole(entry, "datatype") : 0);
    double thickness = length(entry, "thickness");
    if (thickness < 1 / MOST_MICRONS) {
      throw new SceneException("\"thickness\" must be above 0");
    }
    String name = SafeNames.plain(entry.path("name").asText(""));
    return new StackLayer(
        name.isEmpty() ? key.toString() : name,
        key,
        length(entry, "bottom"),
        thickness,
        entry.hasNonNull("color") ? color(entry.path("color")) : PlainStack.color(index),
        StackLayer.Role.OTHER);
  }

  private static long whole(JsonNode entry, String field) {
    JsonNode value = entry.path(field);
    if (!value.canConvertToExactIntegral() || !value.canConvertToLong() || value.longValue() < 0) {
      throw new SceneException("\"" + field + "\" must be a whole number from 0");
    }
    return value.longValue();
  }

  private static double length(JsonNode entry, String field) {
    JsonNode value = entry.path(field);
    if (!value.isNumber() || !(Math.abs(value.doubleValue()) <= MOST_MICRONS)) {
      throw new SceneException("\"" + field + "\" must be a number of µm");
    }
    return value.doubleValue();
  }

  /** As in a scene: in sRGB as text, or as numbers in linear light. */
  private static Rgb color(JsonNode value) {
    if (value.isTextual()) {
      return Rgb.hex(SafeNames.plain(value.textValue()));
    }
    if (value.size() != 3 || !IntStream.range(0, 3).allMatch(i -> value.path(i).isNumber())) {
      throw new SceneException("\"color\" must be #rrggbb or three numbers");
    }
    return new Rgb(
        value.path(0).doubleValue(), value.path(1).doubleValue(), value.path(2).doubleValue());
  }
}
