package dev.tenfold.exchange.internal;

import dev.tenfold.exchange.internal.format.FileFormat;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.model.SceneException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Some readers, or some writers, found by the ending of a file's name. */
public final class FormatTable<F extends FileFormat> {
  private final List<F> formats;

  public FormatTable(List<F> formats) {
    this.formats = List.copyOf(formats);
  }

  public List<String> endings() {
    return formats.stream().flatMap(format -> format.endings().stream()).toList();
  }

  /** Each once, though formats may share it. */
  public List<FormatOption<?>> options() {
    return formats.stream().flatMap(format -> format.options().stream()).distinct().toList();
  }

  /** Throws if no format has an option of this name. */
  public FormatOption<?> option(String name) {
    return options().stream()
        .filter(option -> option.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new SceneException("no format has the option " + name));
  }

  /** The endings of the formats that have an option. */
  public List<String> endingsWith(FormatOption<?> option) {
    return new FormatTable<>(formats.stream().filter(f -> f.options().contains(option)).toList())
        .endings();
  }

  public Optional<F> find(Path file) {
    String ending = ending(file);
    return formats.stream().filter(format -> format.endings().contains(ending)).findFirst();
  }

  /** Throws, listing the endings, if there is none. */
  public F get(Path file) {
    return find(file)
        .orElseThrow(
            () ->
                new SceneException(
                    file + ": the name must end in one of " + String.join(", ", endings())));
  }

  /** A file's name without its ending. */
  public String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - ending(file).length());
  }

  /** The longest that fits, or the empty text. */
  private String ending(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return endings().stream()
        .filter(name::endsWith)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }
}
