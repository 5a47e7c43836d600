package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Names that records refer to by number, before or after they are given. */
final class NameTable {
  private final String kind;
  private final Layout layout;
  private final Map<Long, String> names = new HashMap<>();

  /** The offset of each number's first use. */
  private final Map<Long, Long> uses = new LinkedHashMap<>();

  private boolean numbered;

  NameTable(String kind, Layout layout) {
    this.kind = kind;
    this.layout = layout;
  }

  /** Reads a name's number if its record has one; else that is its place in the file. */
  void define(String name, boolean hasNumber, OasisInput in) {
    if (!names.isEmpty() && hasNumber != numbered) {
      throw new SceneException("some " + kind + " records have a number, and some have none");
    }
    layout.count(1);
    numbered = hasNumber;
    long number = hasNumber ? in.unsigned() : names.size();
    String before = names.put(number, name);
    if (before != null && !before.equals(name)) {
      throw new SceneException("two " + kind + " records have the number " + number);
    }
  }

  /** Reads a number that refers to a name. */
  long use(OasisInput in) {
    long number = in.unsigned();
    if (uses.putIfAbsent(number, in.recordOffset()) == null) {
      layout.count(1);
    }
    return number;
  }

  /** Throws if a number that is used has no name. */
  void checkUses() {
    uses.forEach(
        (number, offset) -> {
          if (!names.containsKey(number)) {
            throw new SceneException("no " + kind + " record has the number " + number)
                .at(LayoutInput.place(offset));
          }
        });
  }

  /** Once {@link #checkUses} has passed. */
  String name(long number) {
    return Objects.requireNonNull(names.get(number));
  }
}
