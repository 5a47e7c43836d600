package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.Rgb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One model, part or primitive: a whole plain file, or one block of an MPD. */
final class LDrawFile {
  private static final Pattern LIBRARY_FOLDERS = Pattern.compile("^(.*/)?(parts|p)/");

  /** What a file's header or its folder says that it is. */
  enum Role {
    UNSTATED,
    PART,
    /** A subpart or a primitive, which is only ever a piece of a part's surface. */
    PIECE
  }

  /** Statements, the latest first. Steps and MLCad's buffers each keep a state of this list. */
  private record Drawn(Statement last, @Nullable Drawn before) {}

  /** As {@link FileNames#normal} gives it, without a library's folder. */
  final String name;

  final Map<Integer, Rgb> colors = new HashMap<>();
  String title = "";
  Role role;

  /** Whether it is one of the short sections of which a hose or a band is made. */
  boolean flexible;

  /** Whether it has pictures on its faces, which are not read. */
  boolean textured;

  /** The lines that could not be read, each with its number and the reason. */
  final List<String> faults = new ArrayList<>();

  private final List<Optional<Drawn>> steps = new ArrayList<>();
  private final Map<String, Optional<Drawn>> buffers = new HashMap<>();
  private @Nullable Drawn drawn;

  /** {@code path} may start with the library's folders. */
  LDrawFile(String path) {
    name = nameOf(path);
    if (name.equals(path)) {
      role = name.matches("(s|48|8)/.*") ? Role.PIECE : Role.UNSTATED;
    } else {
      role = path.endsWith("parts/" + name) && !name.startsWith("s/") ? Role.PART : Role.PIECE;
    }
  }

  static String nameOf(String path) {
    return LIBRARY_FOLDERS.matcher(path).replaceFirst("");
  }

  void add(Statement statement) {
    drawn = new Drawn(statement, drawn);
  }

  boolean isEmpty() {
    return drawn == null;
  }

  void endStep() {
    steps.add(Optional.ofNullable(drawn));
  }

  void store(String buffer) {
    buffers.put(buffer, Optional.ofNullable(drawn));
  }

  void retrieve(String buffer) {
    drawn = buffers.getOrDefault(buffer, Optional.ofNullable(drawn)).orElse(null);
  }

  /** The last step need not be ended. */
  @SuppressWarnings("ReferenceEquality") // A state is one object.
  int stepCount() {
    boolean ended = !steps.isEmpty() && steps.get(steps.size() - 1).orElse(null) == drawn;
    return steps.size() + (ended ? 0 : 1);
  }

  /** All that the finished model shows. */
  List<Statement> statements() {
    return statements(Integer.MAX_VALUE);
  }

  /** What shows at the end of a step, which counts from 1. */
  List<Statement> statements(int step) {
    List<Statement> all = new ArrayList<>();
    Drawn last = step > steps.size() ? drawn : steps.get(step - 1).orElse(null);
    for (Drawn at = last; at != null; at = at.before) {
      all.add(at.last);
    }
    Collections.reverse(all);
    return all;
  }
}
