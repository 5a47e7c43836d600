package dev.tenfold.exchange.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what an import or export leaves out, for one warning. */
public final class Omissions {
  private static final int MOST_LISTED = 10;

  private final Set<String> items = new LinkedHashSet<>();

  public void add(String what) {
    items.add(what);
  }

  public Optional<String> warning(Object file) {
    if (items.isEmpty()) {
      return Optional.empty();
    }
    String listed = items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int more = items.size() - MOST_LISTED;
    return Optional.of(
        Names.plain(file + ": left out " + listed + (more > 0 ? " and " + more + " more" : "")));
  }
}
