package dev.tenfold.model.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Texture;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed values from a stream of JSON, so that no tree of a huge file is built. Each method
 * starts on its value's first token and ends on its last, which is then the place of any fault.
 */
final class JsonCursor {
  /** Room for the largest image in base64. */
  private static final int LONGEST_TEXT = Texture.MAX_BYTES / 2 * 3;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LONGEST_TEXT).build())
          .build();

  private final JsonParser parser;
  private final Map<String, Rgb> colors = new HashMap<>();
  private @Nullable SceneException faultInVersionOne;

  /** Reads one value. */
  interface ValueReader<T> {
    T read() throws IOException;
  }

  /** Reads a list's item of this index. */
  interface ItemReader {
    void read(int index) throws IOException;
  }

  JsonCursor(Reader text) throws IOException {
    parser = FACTORY.createParser(text);
  }

  /** Reads the text's one value, and puts the place in front of any fault. */
  <T> T whole(ValueReader<T> reading) throws IOException {
    if (atPlace(parser::nextToken) == null) {
      throw new SceneException("the file is empty");
    }
    return atPlace(
        () -> {
          T value = reading.read();
          if (parser.nextToken() != null) {
            throw new SceneException("there is more text after the scene's closing }");
          }
          return value;
        });
  }

  private <T> T atPlace(ValueReader<T> reading) throws IOException {
    try {
      return reading.read();
    } catch (SceneException e) {
      throw e.at(place(parser.currentTokenLocation()));
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      throw new SceneException(plain(e), e)
          .at(place(location == null ? parser.currentLocation() : location));
    }
  }

  private String place(JsonLocation location) {
    String pointer = parser.getParsingContext().pathAsPointer().toString();
    return ("line " + location.getLineNr() + ", column " + location.getColumnNr())
        + (pointer.isEmpty() ? "" : ", in " + pointer.substring(1));
  }

  /** The parser's message, less its advice to programmers. */
  private static String plain(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    return e instanceof JsonEOFException || message.contains("end-of-input")
        ? "the file ends too soon"
        : message.replaceFirst("(?s)( \\(for \\w+ starting at|, from `|: enable `).*", "");
  }

  /** Notes a key of version 2. The file may give its version only later. */
  void sinceVersionTwo(String key) {
    if (faultInVersionOne == null) {
      faultInVersionOne =
          new SceneException("\"" + key + "\" needs \"version\": 2, but the file says 1")
              .at(place());
    }
  }

  /** Throws if a key that was read is newer than this version. */
  void checkKeysOf(int version) {
    if (version == 1 && faultInVersionOne != null) {
      throw faultInVersionOne;
    }
  }

  /** The place of the current value, for a fault that shows only later. */
  String place() {
    return place(parser.currentTokenLocation());
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  boolean atList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  boolean atText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  boolean atObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  void openObject() {
    expect(atObject(), "an object in { }");
  }

  /** Moves to the value of an object's next key, and returns the key; null at the end. */
  @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  void openList() {
    expect(atList(), "a list in [ ]");
  }

  /** Moves to a list's next item, and tells whether there is one. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  <T> List<T> list(ValueReader<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (openList(); nextItem(); ) {
      items.add(item.read());
    }
    return items;
  }

  /** An object whose keys are names that the user chose. */
  <T> Map<String, T> map(ValueReader<T> value) throws IOException {
    Map<String, T> map = new LinkedHashMap<>();
    openObject();
    for (String key; (key = nextKey()) != null; ) {
      map.put(key, value.read());
    }
    return map;
  }

  String text() throws IOException {
    expect(atText(), "text in quotes");
    return parser.getText();
  }

  boolean truth() throws IOException {
    expect(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  /** A number rounded once, from its digits, to a float. */
  float single() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    float value = parser.getFloatValue();
    if (!Float.isFinite(value)) {
      throw new SceneException(parser.getText() + " is not a finite number under 3.4e38");
    }
    return value == 0 && parser.getText().startsWith("-") ? -0f : value;
  }

  double number() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    double value = parser.getDoubleValue();
    if (!Double.isFinite(value)) {
      throw new SceneException(parser.getText() + " is not a finite number");
    }
    return value == 0 && parser.getText().startsWith("-") ? -0.0 : value;
  }

  int integer() throws IOException {
    double value = number();
    if (value != (int) value) {
      throw new SceneException("expected a whole number, not " + parser.getText());
    }
    return (int) value;
  }

  double[] numbers(int count) throws IOException {
    double[] values = new double[count];
    tuple(count, "numbers", i -> values[i] = number());
    return values;
  }

  /** Reads a list of just {@code count} items, which a fault calls {@code what}. */
  void tuple(int count, String what, ItemReader item) throws IOException {
    if (!atList()) {
      throw new SceneException("expected a list of " + count + " " + what);
    }
    int found = items(count, item);
    if (found != count) {
      throw new SceneException("expected " + count + " " + what + ", not " + found);
    }
  }

  /** Reads up to {@code most} items of a list, and counts them all. */
  private int items(int most, ItemReader item) throws IOException {
    int found = 0;
    for (; nextItem(); found++) {
      if (found < most) {
        item.read(found);
      } else {
        parser.skipChildren();
      }
    }
    return found;
  }

  Vector3dc vector() throws IOException {
    return new Vector3d(numbers(3));
  }

  Rgb opaqueColor() throws IOException {
    Rgb color = anyColor();
    if (!color.isOpaque()) {
      throw new SceneException("only a solid's color or a paint can have an opacity");
    }
    return color;
  }

  Rgb color() throws IOException {
    Rgb color = anyColor();
    if (!color.isOpaque()) {
      sinceVersionTwo(color.toHex());
    }
    return color;
  }

  private Rgb anyColor() throws IOException {
    if (atList()) {
      double[] values = {0, 0, 0, 1};
      int found = items(values.length, i -> values[i] = number());
      expect(found == 3 || found == 4, "3 numbers, or 4 with an opacity, not " + found);
      return new Rgb(values[0], values[1], values[2]).withOpacity(values[3]);
    }
    expect(atText(), "a colour: \"#rrggbb\" or three numbers");
    return colors.computeIfAbsent(parser.getText(), Rgb::hex);
  }

  private static void expect(boolean found, String what) {
    if (!found) {
      throw new SceneException("expected " + what);
    }
  }

  static SceneException unknown(String key, String known) {
    return new SceneException("unknown key \"" + key + "\"; the keys here are " + known);
  }

  static <T> T required(@Nullable T value, String key) {
    if (value == null) {
      throw new SceneException("\"" + key + "\" is missing");
    }
    return value;
  }
}
