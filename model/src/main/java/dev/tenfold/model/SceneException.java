package dev.tenfold.model;

import java.util.HexFormat;

/** Bad input. The message is one line for the user, with the place and the cause. */
public class SceneException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public SceneException(String message) {
    super(oneLine(message));
  }

  public SceneException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** Names from files may hold anything, and must not break the line or steer a terminal. */
  private static String oneLine(String message) {
    StringBuilder line = new StringBuilder();
    message.codePoints().forEach(c -> line.append(shown(c)));
    return line.toString();
  }

  private static String shown(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
          "\\u" + HexFormat.of().toHexDigits((char) c);
      case Character.SURROGATE -> "?";
      default -> Character.toString(c);
    };
  }

  /** The same fault, with the place where it was met in front. */
  public SceneException at(String place) {
    return new SceneException(place + ": " + getMessage(), this);
  }
}
