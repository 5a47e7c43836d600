package dev.tenfold.exchange.internal.ldraw;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names by which LDraw files refer to each other. */
final class FileNames {
  static final List<String> ENDINGS = List.of(".ldr", ".mpd", ".dat");

  private FileNames() {}

  /** In lower case, with forward slashes and without quotation marks. */
  static String normal(String name) {
    boolean quoted = name.length() > 2 && name.startsWith("\"") && name.endsWith("\"");
    String bare = quoted ? name.substring(1, name.length() - 1) : name;
    return Normalizer.normalize(bare, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('\\', '/');
  }

  static String lastStep(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** All before the last step, with its slash. */
  static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  static String ending(String name) {
    return ENDINGS.stream().filter(name::endsWith).findFirst().orElse("");
  }

  static String stem(String name) {
    return name.substring(0, name.length() - ending(name).length());
  }

  /** The path without empty steps, dots and double dots; null if those lead out of its root. */
  static @Nullable String confined(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          return null;
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
