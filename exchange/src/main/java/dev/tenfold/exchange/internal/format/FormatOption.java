package dev.tenfold.exchange.internal.format;

import dev.tenfold.model.SceneException;
import java.util.function.Function;

/**
 * An option of a format, such as {@code --cell NAME}.
 *
 * @param name with its dashes
 * @param label stands for the value in the help; empty for a flag, whose value is "true"
 * @param description for the help, with the default
 * @param parser throws a {@link SceneException} with the bare reason; it opens no file, since its
 *     faults count as those of the call
 */
public record FormatOption<T>(
    String name, String label, String description, Function<String, T> parser) {
  public static FormatOption<Boolean> flag(String name, String description) {
    return new FormatOption<>(name, "", description, Boolean::valueOf);
  }

  public boolean isFlag() {
    return label.isEmpty();
  }

  T parse(String text) {
    try {
      return parser.apply(text);
    } catch (SceneException e) {
      throw e.at(name);
    }
  }
}
